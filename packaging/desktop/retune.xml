<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-retune">
    <comment>Retune project</comment>
    <comment xml:lang="de">Retune-Projekt</comment>
    <comment xml:lang="es">Proyecto de Retune</comment>
    <sub-class-of type="application/json"/>
    <icon name="retune"/>
    <glob pattern="*.retune"/>
  </mime-type>
</mime-info>
