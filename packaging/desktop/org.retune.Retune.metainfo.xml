<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.retune.Retune</id>
  <name>Retune</name>
  <summary>Plan cellular frequencies through the day</summary>
  <summary xml:lang="de">Mobilfunkfrequenzen über den Tag planen</summary>
  <summary xml:lang="es">Planificar frecuencias celulares a lo largo del día</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Draw or import a cellular network, plan its channels for each part of the day with few retunes
      between them, and test the plans against random traffic.
    </p>
    <p xml:lang="de">
      Zeichnen oder importieren Sie ein Mobilfunknetz, planen Sie seine Kanäle für jede Tageszeit mit wenigen
      Umstimmungen dazwischen und prüfen Sie die Pläne mit zufälligem Verkehr.
    </p>
    <p xml:lang="es">
      Dibuje o importe una red celular, planifique sus canales para cada parte del día con pocas resintonías
      entre ellas y pruebe los planes con tráfico aleatorio.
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
