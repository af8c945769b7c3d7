<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-retune">
    <comment>Retune project</comment>
    <sub-class-of type="application/json"/>
    <icon name="retune"/>
    <glob pattern="*.retune"/>
  </mime-type>
</mime-info>
