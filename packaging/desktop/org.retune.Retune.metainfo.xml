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
      Draw or import a cellular network, audit it, and plan its GSM channels or its LTE and NR cell identities
      with few changes. Predict its coverage over terrain, and test the plans against random traffic.
    </p>
    <p xml:lang="de">
      Zeichnen oder importieren Sie ein Mobilfunknetz, prüfen Sie es und planen Sie seine GSM-Kanäle oder seine
      LTE- und NR-Zellkennungen mit wenigen Änderungen. Berechnen Sie seine Versorgung über dem Gelände und
      prüfen Sie die Pläne mit zufälligem Verkehr.
    </p>
    <p xml:lang="es">
      Dibuje o importe una red celular, audítela y planifique sus canales GSM o sus identidades de celda LTE y NR
      con pocos cambios. Prediga su cobertura sobre el terreno y pruebe los planes con tráfico aleatorio.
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
