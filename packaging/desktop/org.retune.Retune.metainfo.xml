<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.retune.Retune</id>
  <name>Retune</name>
  <summary>Plan cellular frequencies through the day</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Draw or import a cellular network, plan its channels for each part of the day with few retunes
      between them, and test the plans against random traffic.
    </p>
  </description>
  <launchable type="desktop-id">retune.desktop</launchable>
  <provides>
    <binary>retune</binary>
    <binary>retune-cli</binary>
    <mediatype>application/x-retune</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
