<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>core</name>
    <message>
        <source>Cell {} uses channel {}, which is outside the band</source>
        <translation>Zelle {} nutzt Kanal {}, der außerhalb des Bandes liegt</translation>
    </message>
    <message>
        <source>Cell {} uses channel {}, which is blocked there</source>
        <translation>Zelle {} nutzt Kanal {}, der dort gesperrt ist</translation>
    </message>
    <message>
        <source>Cell {} has channel {} on a carrier whose control or traffic list lacks it</source>
        <translation>Zelle {} hat Kanal {} auf einem Träger, in dessen Steuer- oder Verkehrsliste er fehlt</translation>
    </message>
    <message>
        <source>Cell {} lacks its locked channel {}</source>
        <translation>Zelle {} fehlt ihr fixierter Kanal {}</translation>
    </message>
    <message>
        <source>Cell {} uses channels {} and {}, but needs a gap of {}</source>
        <translation>Zelle {} nutzt die Kanäle {} und {}, braucht aber einen Abstand von {}</translation>
    </message>
    <message>
        <source>Cell {} on channel {} and cell {} on channel {} need a gap of {}</source>
        <translation>Zelle {} auf Kanal {} und Zelle {} auf Kanal {} brauchen einen Abstand von {}</translation>
    </message>
    <message>
        <source>Cell {} on channel {} hands over to cell {} on channel {}, which needs a gap of {}</source>
        <translation>Zelle {} auf Kanal {} übergibt an Zelle {} auf Kanal {}, was einen Abstand von {} erfordert</translation>
    </message>
    <message>
        <source>Cell {} falls below the C/I threshold on channel {}</source>
        <translation>Zelle {} unterschreitet auf Kanal {} die C/I-Schwelle</translation>
    </message>
    <message>
        <source>In any order, the channels of these cells and the gaps between them take up {}.</source>
        <translation>In jeder Reihenfolge belegen die Kanäle dieser Zellen samt Abständen {}.</translation>
    </message>
    <message>
        <source>These cells cannot all keep their channels and leave room for their neighbours.</source>
        <translation>Diese Zellen können nicht alle ihre Kanäle behalten und ihren Nachbarn Platz lassen.</translation>
    </message>
    <message>
        <source>These cells hold channels that the band, the locks or their spacing rule out.</source>
        <translation>Diese Zellen haben Kanäle, die das Band, die Fixierungen oder ihre Abstände ausschließen.</translation>
    </message>
    <message>
        <source>Nothing was found that forces a retune.</source>
        <translation>Es wurde nichts gefunden, was eine Umstimmung erzwingt.</translation>
    </message>
    <message>
        <source>These cells ask for more than the band can hold: at least {} of the channels demanded must go unserved.</source>
        <translation>Diese Zellen verlangen mehr, als das Band fasst: Mindestens {} der verlangten Kanäle bleiben unversorgt.</translation>
    </message>
    <message>
        <source>No group of cells was found that asks for more than the band holds.</source>
        <translation>Es wurde keine Zellgruppe gefunden, die mehr verlangt, als das Band fasst.</translation>
    </message>
    <message>
        <source>However these cells divide the band between them, this share of all calls is lost.</source>
        <translation>Wie auch immer diese Zellen das Band aufteilen, dieser Anteil aller Anrufe geht verloren.</translation>
    </message>
    <message>
        <source>So few of these cells can share a channel that together they need {}.</source>
        <translation>So wenige dieser Zellen können einen Kanal teilen, dass sie zusammen {} brauchen.</translation>
    </message>
    <message>
        <source>These cells are locked to {} different channels.</source>
        <translation>Diese Zellen sind auf {} verschiedene Kanäle fixiert.</translation>
    </message>
    <message>
        <source>The locked channels of these cells lie {} apart.</source>
        <translation>Die fixierten Kanäle dieser Zellen liegen {} auseinander.</translation>
    </message>
    <message>
        <source>These cells need {} different channels, which the band&apos;s holes spread over {}.</source>
        <translation>Diese Zellen brauchen {} verschiedene Kanäle, die sich wegen der Lücken im Band über {} erstrecken.</translation>
    </message>
    <message>
        <source>Its own spacing stretches each of these cells over {} channels, and no two can start on the same one.</source>
        <translation>Ihr eigener Kanalabstand dehnt jede dieser Zellen über {} Kanäle, und keine zwei können auf demselben beginnen.</translation>
    </message>
    <message>
        <source>This cell needs {} channels, each at least {} from the next.</source>
        <translation>Diese Zelle braucht {} Kanäle, jeder mindestens {} vom nächsten entfernt.</translation>
    </message>
    <message>
        <source>No cell needs a channel.</source>
        <translation>Keine Zelle braucht einen Kanal.</translation>
    </message>
    <message>
        <source>This cell alone needs {}.</source>
        <translation>Diese Zelle allein braucht {}.</translation>
    </message>
    <message>
        <source>These cells cannot share a channel, and together they need {}.</source>
        <translation>Diese Zellen können keinen Kanal teilen und brauchen zusammen {}.</translation>
    </message>
    <message>
        <source>Retune&apos;s own search, for every goal and rule. It plans a whole day at once.</source>
        <translation>Retunes eigene Suche, für jedes Ziel und jede Regel. Sie plant einen ganzen Tag auf einmal.</translation>
    </message>
    <message>
        <source>cells × channels × zones comes to {}, and the search takes at most {}; use a narrower band or fewer zones</source>
        <translation>Zellen × Kanäle × Zonen ergibt {}, die Suche schafft höchstens {}; verwenden Sie ein schmaleres Band oder weniger Zonen</translation>
    </message>
    <message>
        <source>CBC is not installed, so GLPK solved the exact model. Install coinor-cbc for larger problems.</source>
        <translation>CBC ist nicht installiert, daher hat GLPK das exakte Modell gelöst. Installieren Sie coinor-cbc für größere Probleme.</translation>
    </message>
    <message>
        <source>network colour codes run from 0 to 7</source>
        <translation>Netzfarbcodes reichen von 0 bis 7</translation>
    </message>
    <message>
        <source>{}: there is no export to &quot;{}&quot; files</source>
        <translation>{}: Es gibt keinen Export in „{}“-Dateien</translation>
    </message>
    <message>
        <source>an OsmoBSC configuration needs channels that are the ARFCNs of one GSM band</source>
        <translation>eine OsmoBSC-Konfiguration braucht Kanäle, die ARFCNs eines einzigen GSM-Bandes sind</translation>
    </message>
    <message>
        <source>channels 512 to 810 may be DCS 1800 or PCS 1900; name the band in spectrum.name</source>
        <translation>die Kanäle 512 bis 810 können DCS 1800 oder PCS 1900 sein; nennen Sie das Band in spectrum.name</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has {} carriers, but OsmoBSC takes {}</source>
        <translation>Zelle „{}“ hat {} Träger, OsmoBSC erlaubt aber {}</translation>
    </message>
    <message>
        <source>there is no plan to export yet</source>
        <translation>es gibt noch keinen Plan zum Exportieren</translation>
    </message>
    <message>
        <source>The BSIC changes in {}, starting with &quot;{}&quot;</source>
        <translation>Der BSIC ändert sich in {}, beginnend mit „{}“</translation>
    </message>
    <message>
        <source>No BSIC was free for {}, starting with &quot;{}&quot;: a nearby cell has the same BCCH and BSIC</source>
        <translation>Für {} war kein BSIC frei, beginnend mit „{}“: Eine nahe Zelle hat denselben BCCH und BSIC</translation>
    </message>
    <message>
        <source>The plan of zone &quot;{}&quot; names {} that the network lacks, starting with &quot;{}&quot;</source>
        <translation>Der Plan der Zone „{}“ nennt {} ohne Gegenstück im Netz, beginnend mit „{}“</translation>
    </message>
    <message>
        <source>{} cell</source>
        <translation>{} Zelle</translation>
    </message>
    <message>
        <source>{} cells</source>
        <translation>{} Zellen</translation>
    </message>
    <message>
        <source>there is no table &quot;{}&quot;; the tables are: summary, plan, changes, violations, cells</source>
        <translation>es gibt keine Tabelle „{}“; die Tabellen sind: summary, plan, changes, violations, cells</translation>
    </message>
    <message>
        <source>{} cannot be written: {}</source>
        <translation>{} kann nicht geschrieben werden: {}</translation>
    </message>
    <message>
        <source>the workbook cannot be made: {}</source>
        <translation>die Arbeitsmappe kann nicht erstellt werden: {}</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; would have {} rows, more than a workbook can hold; export .csv instead</source>
        <translation>das Blatt „{}“ hätte {} Zeilen, mehr als eine Arbeitsmappe fasst; exportieren Sie stattdessen .csv</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>Vermutet</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Geschätzt</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>row {}</source>
        <translation>Zeile {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {})</source>
        <translation>„{}“ (Zeile {})</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} und {} weitere</translation>
    </message>
    <message>
        <source>{}: {} can only hold longitudes, so latitude and longitude were swapped</source>
        <translation>{}: {} kann nur Längengrade enthalten, daher wurden Breite und Länge vertauscht</translation>
    </message>
    <message>
        <source>{}: no column was recognised as the cell&apos;s id; the columns are: {}</source>
        <translation>{}: Keine Spalte wurde als Zell-ID erkannt; die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{}: {} and {} need a column each; the columns are: {}</source>
        <translation>{}: {} und {} brauchen je eine Spalte; die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{}: a BSIC such as {} (row {}) may be two octal digits, NCC and BCC, or a decimal number from 0 to 63</source>
        <translation>{}: Ein BSIC wie {} (Zeile {}) kann aus zwei Oktalziffern, NCC und BCC, bestehen oder eine Dezimalzahl von 0 bis 63 sein</translation>
    </message>
    <message>
        <source>{}: BSICs are two octal digits, NCC and BCC</source>
        <translation>{}: BSICs sind zwei Oktalziffern, NCC und BCC</translation>
    </message>
    <message>
        <source>{}: BSICs are decimal numbers from 0 to 63</source>
        <translation>{}: BSICs sind Dezimalzahlen von 0 bis 63</translation>
    </message>
    <message>
        <source>the id in &quot;{}&quot; is empty</source>
        <translation>die ID in „{}“ ist leer</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot;, which is not {}</source>
        <translation>{} ist „{}“; erwartet: {}</translation>
    </message>
    <message>
        <source>a whole number from 0 to {}</source>
        <translation>eine ganze Zahl von 0 bis {}</translation>
    </message>
    <message>
        <source>an angle from -{0} to {0} degrees</source>
        <translation>ein Winkel von -{0} bis {0} Grad</translation>
    </message>
    <message>
        <source>a number from {} to {}</source>
        <translation>eine Zahl von {} bis {}</translation>
    </message>
    <message>
        <source>a list of channel numbers</source>
        <translation>eine Liste von Kanalnummern</translation>
    </message>
    <message>
        <source>it has only one of its two coordinates</source>
        <translation>sie hat nur eine ihrer zwei Koordinaten</translation>
    </message>
    <message>
        <source>two octal digits</source>
        <translation>zwei Oktalziffern</translation>
    </message>
    <message>
        <source>one channel number</source>
        <translation>eine einzelne Kanalnummer</translation>
    </message>
    <message>
        <source>{}: {} left out by the filter on &quot;{}&quot;: {}</source>
        <translation>{}: {} durch den Filter auf „{}“ ausgelassen: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (rows {} and {})</source>
        <translation>„{}“ (Zeilen {} und {})</translation>
    </message>
    <message>
        <source>{}: duplicate ids in {}: {}</source>
        <translation>{}: doppelte IDs in {}: {}</translation>
    </message>
    <message>
        <source>{}: rows with one id are the carriers of one cell</source>
        <translation>{}: Zeilen gleicher ID sind die Träger einer Zelle</translation>
    </message>
    <message>
        <source>{}: {} merged into earlier ones: {}</source>
        <translation>{}: {} mit früheren zusammengeführt: {}</translation>
    </message>
    <message>
        <source>{}: merged rows disagree, and the first was kept: {}</source>
        <translation>{}: Zusammengeführte Zeilen widersprechen sich, die erste wurde behalten: {}</translation>
    </message>
    <message>
        <source>{}: a channel listed twice for a cell is one carrier: {}</source>
        <translation>{}: Ein für eine Zelle doppelt genannter Kanal ist ein Träger: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a filter; write COLUMN=VALUE or COLUMN!=VALUE</source>
        <translation>„{}“ ist kein Filter; schreiben Sie SPALTE=WERT oder SPALTE!=WERT</translation>
    </message>
    <message>
        <source>{} has more than {} cells, the most that a project can hold</source>
        <translation>{} hat mehr als {} Zellen, die Höchstzahl für ein Projekt</translation>
    </message>
    <message>
        <source>{}: {} from {}</source>
        <translation>{}: {} aus {}</translation>
    </message>
    <message>
        <source>{} row</source>
        <translation>{} Zeile</translation>
    </message>
    <message>
        <source>{} rows</source>
        <translation>{} Zeilen</translation>
    </message>
    <message>
        <source>{}: the date &quot;{}&quot; (row {}) does not fit the order of day and month in the rest</source>
        <translation>{}: Das Datum „{}“ (Zeile {}) passt nicht zur Reihenfolge von Tag und Monat der übrigen</translation>
    </message>
    <message>
        <source>{}: dates are day-first</source>
        <translation>{}: Im Datum steht der Tag zuerst</translation>
    </message>
    <message>
        <source>{}: dates are month-first</source>
        <translation>{}: Im Datum steht der Monat zuerst</translation>
    </message>
    <message>
        <source>{}: dates such as &quot;{}&quot; (row {}) are ambiguous: day-first or month-first</source>
        <translation>{}: Datumsangaben wie „{}“ (Zeile {}) sind mehrdeutig: Tag oder Monat zuerst</translation>
    </message>
    <message>
        <source>{}. Either gives the same loads</source>
        <translation>{}. Beides ergibt dieselben Lasten</translation>
    </message>
    <message>
        <source>{}: hours run from 1 to 24, so hour 1 starts at midnight</source>
        <translation>{}: Die Stunden reichen von 1 bis 24, Stunde 1 beginnt also um Mitternacht</translation>
    </message>
    <message>
        <source>{}: weekdays and weekends cannot be told apart without dates</source>
        <translation>{}: Ohne Datum lassen sich Werktage und Wochenenden nicht unterscheiden</translation>
    </message>
    <message>
        <source>{}: {} of the other days of the week</source>
        <translation>{}: {} der anderen Wochentage</translation>
    </message>
    <message>
        <source>{} has no traffic on the chosen days</source>
        <translation>{} hat an den gewählten Tagen keinen Verkehr</translation>
    </message>
    <message>
        <source>{}: cell &quot;{}&quot; would carry {:.6g} Erlangs, so the traffic must be in another unit</source>
        <translation>{}: Zelle „{}“ trüge {:.6g} Erlang; der Verkehr muss also in einer anderen Einheit vorliegen</translation>
    </message>
    <message>
        <source>{}: {} in {} of {}</source>
        <translation>{}: {} in {} ({})</translation>
    </message>
    <message>
        <source>{}: values for the same cell and time were averaged: {}</source>
        <translation>{}: Werte für dieselbe Zelle und Zeit wurden gemittelt: {}</translation>
    </message>
    <message>
        <source>{}: hours without a value take the greater of the hours round them: {}</source>
        <translation>{}: Stunden ohne Wert erhalten den größeren der angrenzenden Stunden: {}</translation>
    </message>
    <message>
        <source>{} value</source>
        <translation>{} Wert</translation>
    </message>
    <message>
        <source>{} values</source>
        <translation>{} Werte</translation>
    </message>
    <message>
        <source>{} hour</source>
        <translation>{} Stunde</translation>
    </message>
    <message>
        <source>{} hours</source>
        <translation>{} Stunden</translation>
    </message>
    <message>
        <source>{} day</source>
        <translation>{} Tag</translation>
    </message>
    <message>
        <source>{} days</source>
        <translation>{} Tage</translation>
    </message>
    <message>
        <source>there is no field &quot;{}&quot;; the fields are: {}</source>
        <translation>es gibt kein Feld „{}“; die Felder sind: {}</translation>
    </message>
    <message>
        <source>{}: the columns {}</source>
        <translation>{}: die Spalten {}</translation>
    </message>
    <message>
        <source>nothing can be estimated for cells without a position: {}</source>
        <translation>für Zellen ohne Position lässt sich nichts schätzen: {}</translation>
    </message>
    <message>
        <source>cells lie over {} km from the middle of the network: {}</source>
        <translation>Zellen liegen über {} km von der Netzmitte entfernt: {}</translation>
    </message>
    <message>
        <source>cells at one position share a site: {}</source>
        <translation>Zellen an derselben Position teilen einen Standort: {}</translation>
    </message>
    <message>
        <source>{} of neighbours, from positions and azimuths; this is an estimate, not a measurement</source>
        <translation>{} von Nachbarn, aus Positionen und Azimuten; das ist eine Schätzung, keine Messung</translation>
    </message>
    <message>
        <source>{} of interference, for flat ground and a path-loss exponent of {}</source>
        <translation>{} mit Interferenz, für ebenes Gelände und einen Pfadverlustexponenten von {}</translation>
    </message>
    <message>
        <source>the import was stopped</source>
        <translation>der Import wurde gestoppt</translation>
    </message>
    <message>
        <source>{} pair</source>
        <translation>{} Paar</translation>
    </message>
    <message>
        <source>{} pairs</source>
        <translation>{} Paare</translation>
    </message>
    <message>
        <source>no demand is given, so every cell gets {}</source>
        <translation>es ist kein Bedarf angegeben, daher erhält jede Zelle {}</translation>
    </message>
    <message>
        <source>cells without a demand get {}: {}</source>
        <translation>Zellen ohne Bedarf erhalten {}: {}</translation>
    </message>
    <message>
        <source>cells without traffic keep the demand in the cell table, or get {}: {}</source>
        <translation>Zellen ohne Verkehr behalten den Bedarf aus der Zelltabelle oder erhalten {}: {}</translation>
    </message>
    <message>
        <source>{} zones provide {:.0f} Erlang-hours beyond the load; a single zone would provide {:.0f}</source>
        <translation>{} Zonen stellen {:.0f} Erlangstunden über die Last hinaus bereit; bei einer einzigen Zone wären es {:.0f}</translation>
    </message>
    <message>
        <source>the busiest cell carries {:.0f} Erlangs, so the traffic may be in another unit</source>
        <translation>die am stärksten belastete Zelle trägt {:.0f} Erlang; der Verkehr liegt vielleicht in einer anderen Einheit vor</translation>
    </message>
    <message>
        <source>each cell demands the carriers that keep its blocking within {:.6g} %</source>
        <translation>jede Zelle verlangt die Träger, die ihre Blockierung auf {:.6g} % begrenzen</translation>
    </message>
    <message>
        <source>{} carrier</source>
        <translation>{} Träger</translation>
    </message>
    <message>
        <source>{} carriers</source>
        <translation>{} Träger</translation>
    </message>
    <message>
        <source>the band is {}, as none was named</source>
        <translation>das Band ist {}, da keines genannt wurde</translation>
    </message>
    <message>
        <source>the band is {}, going by the channel numbers</source>
        <translation>das Band ist {}, den Kanalnummern nach</translation>
    </message>
    <message>
        <source>the channels, from {} to {}, do not lie in one GSM band</source>
        <translation>die Kanäle von {} bis {} liegen nicht in einem GSM-Band</translation>
    </message>
    <message>
        <source>the channels, from {} to {}, may be DCS 1800 or PCS 1900</source>
        <translation>die Kanäle von {} bis {} können DCS 1800 oder PCS 1900 sein</translation>
    </message>
    <message>
        <source>channel {} of {} lies outside the band {}</source>
        <translation>Kanal {} ({}) liegt außerhalb des Bandes {}</translation>
    </message>
    <message>
        <source>the first frequency and the spacing must be given together</source>
        <translation>die erste Frequenz und das Raster müssen zusammen angegeben werden</translation>
    </message>
    <message>
        <source>a GSM band has its own frequencies; the first frequency and the spacing are for other bands</source>
        <translation>ein GSM-Band hat eigene Frequenzen; erste Frequenz und Raster sind für andere Bänder</translation>
    </message>
    <message>
        <source>the channel list</source>
        <translation>die Kanalliste</translation>
    </message>
    <message>
        <source>the control list</source>
        <translation>die Steuerliste</translation>
    </message>
    <message>
        <source>the traffic list</source>
        <translation>die Verkehrsliste</translation>
    </message>
    <message>
        <source>the live plan has {} outside the band</source>
        <translation>der Betriebsplan hat {} außerhalb des Bandes</translation>
    </message>
    <message>
        <source>{}: two columns must name cells; head them &quot;cell&quot; and &quot;neighbour&quot;. The columns are: {}</source>
        <translation>{}: Zwei Spalten müssen Zellen nennen; überschreiben Sie sie mit „cell“ und „neighbour“. Die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{}: none of its cells is in the cell table: {}</source>
        <translation>{}: Keine ihrer Zellen steht in der Zelltabelle: {}</translation>
    </message>
    <message>
        <source>{}: pairs with an unknown cell: {}</source>
        <translation>{}: Paare mit unbekannter Zelle: {}</translation>
    </message>
    <message>
        <source>{}: cells paired with themselves: {}</source>
        <translation>{}: mit sich selbst gepaarte Zellen: {}</translation>
    </message>
    <message>
        <source>{}: pairs that an earlier row gave: {}</source>
        <translation>{}: Paare, die schon eine frühere Zeile nannte: {}</translation>
    </message>
    <message>
        <source>an amount of interference</source>
        <translation>ein Interferenzwert</translation>
    </message>
    <message>
        <source>a square matrix of co-channel interference</source>
        <translation>eine quadratische Matrix der Gleichkanalinterferenz</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a whole number from {} to {}</source>
        <translation>„{}“ ist keine ganze Zahl von {} bis {}</translation>
    </message>
    <message>
        <source>{}: no column holds the interference; head it &quot;co&quot;. The columns are: {}</source>
        <translation>{}: Keine Spalte enthält die Interferenz; überschreiben Sie sie mit „co“. Die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{}: pairs without a co-channel value count as 0: {}</source>
        <translation>{}: Paare ohne Gleichkanalwert zählen als 0: {}</translation>
    </message>
    <message>
        <source>{} pair of cells</source>
        <translation>{} Zellpaar</translation>
    </message>
    <message>
        <source>{} pairs of cells</source>
        <translation>{} Zellpaare</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>Kommas</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>Semikolons</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>{} is empty</source>
        <translation>{} ist leer</translation>
    </message>
    <message>
        <source>{} has a header but no rows</source>
        <translation>{} hat eine Kopfzeile, aber keine Zeilen</translation>
    </message>
    <message>
        <source>{}: the sheet &quot;{}&quot; of a workbook</source>
        <translation>{}: das Blatt „{}“ einer Arbeitsmappe</translation>
    </message>
    <message>
        <source>{}: GeoJSON, each feature as a row at its centre</source>
        <translation>{}: GeoJSON, jedes Objekt als Zeile an seinem Mittelpunkt</translation>
    </message>
    <message>
        <source>{}: no header; the columns are OpenCelliD&apos;s</source>
        <translation>{}: keine Kopfzeile; die Spalten sind die von OpenCelliD</translation>
    </message>
    <message>
        <source>{}: titles above the header: {}</source>
        <translation>{}: Titel über der Kopfzeile: {}</translation>
    </message>
    <message>
        <source>{}: further header rows: {}</source>
        <translation>{}: weitere Kopfzeilen: {}</translation>
    </message>
    <message>
        <source>{}: footers, comments and rows without a value: {}</source>
        <translation>{}: Fußzeilen, Kommentare und Zeilen ohne Wert: {}</translation>
    </message>
    <message>
        <source>it has more values than the header has columns</source>
        <translation>sie hat mehr Werte, als die Kopfzeile Spalten hat</translation>
    </message>
    <message>
        <source>row {}: {}</source>
        <translation>Zeile {}: {}</translation>
    </message>
    <message>
        <source>{}: {} cannot be used: {}</source>
        <translation>{}: {} nicht verwendbar: {}</translation>
    </message>
    <message>
        <source>{} has no column &quot;{}&quot;; its columns are: {}</source>
        <translation>{} hat keine Spalte „{}“; die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{}: in numbers such as {} (row {}), &quot;{}&quot; is the decimal mark and does not group thousands</source>
        <translation>{}: In Zahlen wie {} (Zeile {}) ist „{}“ das Dezimalzeichen und kein Tausendertrenner</translation>
    </message>
    <message>
        <source>{}: no column was recognised as the traffic; the columns are: {}</source>
        <translation>{}: Keine Spalte wurde als Verkehr erkannt; die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{}: the traffic could be in any of the columns {}</source>
        <translation>{}: Der Verkehr könnte in jeder der Spalten {} stehen</translation>
    </message>
    <message>
        <source>{}: the traffic must come from one column</source>
        <translation>{}: Der Verkehr muss aus einer einzigen Spalte kommen</translation>
    </message>
    <message>
        <source>{}: every traffic value is missing</source>
        <translation>{}: Alle Verkehrswerte fehlen</translation>
    </message>
    <message>
        <source>{}: the traffic of {}: {}</source>
        <translation>{}: der Verkehr für {}: {}</translation>
    </message>
    <message>
        <source>{}: {} taken as missing, not as zero: {}</source>
        <translation>{}: {} als fehlend gewertet, nicht als null: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a date or a time</source>
        <translation>„{}“ ist weder Datum noch Uhrzeit</translation>
    </message>
    <message>
        <source>an amount of traffic</source>
        <translation>ein Verkehrswert</translation>
    </message>
    <message>
        <source>{} unknown cell</source>
        <translation>{} unbekannte Zelle</translation>
    </message>
    <message>
        <source>{} unknown cells</source>
        <translation>{} unbekannte Zellen</translation>
    </message>
    <message>
        <source>the id &quot;{}&quot; is used twice</source>
        <translation>die ID „{}“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>{}: the assignment has no CELLS section</source>
        <translation>{}: Die Zuteilung hat keinen Abschnitt CELLS</translation>
    </message>
    <message>
        <source>an .ass file cannot hold the cell &quot;{}&quot;, because of its &quot;|&quot;; write .csv instead</source>
        <translation>eine .ass-Datei kann die Zelle „{}“ wegen ihres „|“ nicht aufnehmen; schreiben Sie stattdessen .csv</translation>
    </message>
    <message>
        <source>expected &quot;{}&quot;, but found &quot;{}&quot;</source>
        <translation>„{}“ erwartet, aber „{}“ gefunden</translation>
    </message>
    <message>
        <source>expected &quot;{}&quot; before the end of the file; it may be cut short</source>
        <translation>„{}“ vor dem Dateiende erwartet; die Datei ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>expected {} before the opening brace, but found {}</source>
        <translation>{} vor der öffnenden Klammer erwartet, aber {} gefunden</translation>
    </message>
    <message>
        <source>the file&apos;s TYPE is {}, but {} is needed here</source>
        <translation>der TYPE der Datei ist {}, hier wird aber {} gebraucht</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a number from {} to {}</source>
        <translation>„{}“ ist keine Zahl von {} bis {}</translation>
    </message>
    <message>
        <source>a value is missing</source>
        <translation>ein Wert fehlt</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is one value too many</source>
        <translation>„{}“ ist ein Wert zu viel</translation>
    </message>
    <message>
        <source>{} name</source>
        <translation>{} Name</translation>
    </message>
    <message>
        <source>{} names</source>
        <translation>{} Namen</translation>
    </message>
    <message>
        <source>{}: the scenario has no {} section</source>
        <translation>{}: Das Szenario hat keinen Abschnitt {}</translation>
    </message>
    <message>
        <source>{}: GENERAL_INFORMATION does not give the SPECTRUM</source>
        <translation>{}: GENERAL_INFORMATION nennt kein SPECTRUM</translation>
    </message>
    <message>
        <source>the section {} comes twice</source>
        <translation>der Abschnitt {} kommt zweimal vor</translation>
    </message>
    <message>
        <source>{} is not a section of a COST 259 scenario</source>
        <translation>{} ist kein Abschnitt eines COST-259-Szenarios</translation>
    </message>
    <message>
        <source>only the DEMAND_MODEL ABSOLUTE can be read, not {}</source>
        <translation>nur das DEMAND_MODEL ABSOLUTE ist lesbar, nicht {}</translation>
    </message>
    <message>
        <source>there is no cell &quot;{}&quot;</source>
        <translation>es gibt keine Zelle „{}“</translation>
    </message>
    <message>
        <source>a quotation mark is opened and never closed</source>
        <translation>ein Anführungszeichen wird geöffnet und nie geschlossen</translation>
    </message>
    <message>
        <source>the row has {} columns, far more than a table can have</source>
        <translation>die Zeile hat {} Spalten, weit mehr, als eine Tabelle haben kann</translation>
    </message>
    <message>
        <source>the line &quot;p edge NODES EDGES&quot; must come first</source>
        <translation>die Zeile „p edge KNOTEN KANTEN“ muss zuerst kommen</translation>
    </message>
    <message>
        <source>{}: this is not a DIMACS graph: it has no line &quot;p edge NODES EDGES&quot;</source>
        <translation>{}: Dies ist kein DIMACS-Graph: Die Zeile „p edge KNOTEN KANTEN“ fehlt</translation>
    </message>
    <message>
        <source>the file declares {} edges but ends after {}; it may be cut short</source>
        <translation>die Datei kündigt {} Kanten an, endet aber nach {}; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>{} must be a whole number from {} to {}, but is &quot;{}&quot;</source>
        <translation>{} muss eine ganze Zahl von {} bis {} sein, ist aber „{}“</translation>
    </message>
    <message>
        <source>the graph is declared a second time</source>
        <translation>der Graph wird ein zweites Mal deklariert</translation>
    </message>
    <message>
        <source>the number of nodes</source>
        <translation>die Zahl der Knoten</translation>
    </message>
    <message>
        <source>the number of edges</source>
        <translation>die Zahl der Kanten</translation>
    </message>
    <message>
        <source>the demand</source>
        <translation>der Bedarf</translation>
    </message>
    <message>
        <source>the node</source>
        <translation>der Knoten</translation>
    </message>
    <message>
        <source>the gap</source>
        <translation>der Abstand</translation>
    </message>
    <message>
        <source>{} cannot be read: {}</source>
        <translation>{} kann nicht gelesen werden: {}</translation>
    </message>
    <message>
        <source>{} is larger than the limit of {} MB</source>
        <translation>{} überschreitet die Grenze von {} MB</translation>
    </message>
    <message>
        <source>{}, line {}: {}</source>
        <translation>{}, Zeile {}: {}</translation>
    </message>
    <message>
        <source>{} holds no plan</source>
        <translation>{} enthält keinen Plan</translation>
    </message>
    <message>
        <source>{}: a plan is written as .csv, .ass or .retune</source>
        <translation>{}: Ein Plan wird als .csv, .ass oder .retune geschrieben</translation>
    </message>
    <message>
        <source>{}: an .ass file holds one zone, not {}; write .csv or .retune</source>
        <translation>{}: Eine .ass-Datei fasst eine Zone, nicht {}; schreiben Sie .csv oder .retune</translation>
    </message>
    <message>
        <source>the coordinates are not degrees; convert the file to WGS 84 (EPSG:4326)</source>
        <translation>die Koordinaten sind keine Gradangaben; wandeln Sie die Datei in WGS 84 (EPSG:4326) um</translation>
    </message>
    <message>
        <source>this JSON is not a GeoJSON FeatureCollection: it has no &quot;features&quot;</source>
        <translation>dieses JSON ist keine GeoJSON-FeatureCollection: Es hat keine &quot;features&quot;</translation>
    </message>
    <message>
        <source>the features have {} different properties, too many to make a table of</source>
        <translation>die Objekte haben {} verschiedene Eigenschaften, zu viele für eine Tabelle</translation>
    </message>
    <message>
        <source>line {}: values are nested more than {} deep</source>
        <translation>Zeile {}: Werte sind tiefer als {} Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>line {}: the key &quot;{}&quot; comes twice</source>
        <translation>Zeile {}: Der Schlüssel „{}“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>line {}: the JSON ends too soon; the file may be cut short</source>
        <translation>Zeile {}: Das JSON endet zu früh; die Datei ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>line {}, column {}: this is not valid JSON</source>
        <translation>Zeile {}, Spalte {}: Dies ist kein gültiges JSON</translation>
    </message>
    <message>
        <source>a number is too large to be read</source>
        <translation>eine Zahl ist zu groß zum Einlesen</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>{} is too large</source>
        <translation>{} ist zu groß</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>the list needs {} entries, but has {}</source>
        <translation>die Liste braucht {} Einträge, hat aber {}</translation>
    </message>
    <message>
        <source>the list may have {} entries, but has {}</source>
        <translation>die Liste darf {} Einträge haben, hat aber {}</translation>
    </message>
    <message>
        <source>the key &quot;{}&quot; is missing</source>
        <translation>der Schlüssel „{}“ fehlt</translation>
    </message>
    <message>
        <source>expected {}, but found {}</source>
        <translation>{} erwartet, aber {} gefunden</translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation>ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
        <source>a plan must start with the header zone,cell,carrier,channel</source>
        <translation>ein Plan muss mit der Kopfzeile zone,cell,carrier,channel beginnen</translation>
    </message>
    <message>
        <source>carrier {} of cell &quot;{}&quot; was already given on line {}</source>
        <translation>Träger {} der Zelle „{}“ wurde schon in Zeile {} angegeben</translation>
    </message>
    <message>
        <source>the row names no cell</source>
        <translation>die Zeile nennt keine Zelle</translation>
    </message>
    <message>
        <source>the plan has more than {} zones</source>
        <translation>der Plan hat mehr als {} Zonen</translation>
    </message>
    <message>
        <source>the position is too far from the origin</source>
        <translation>die Position liegt zu weit vom Ursprung entfernt</translation>
    </message>
    <message>
        <source>{} is not between {} and {}</source>
        <translation>{} liegt nicht zwischen {} und {}</translation>
    </message>
    <message>
        <source>this is not a Retune project: it lacks &quot;format&quot;: &quot;retune&quot;</source>
        <translation>dies ist kein Retune-Projekt: Es fehlt &quot;format&quot;: &quot;retune&quot;</translation>
    </message>
    <message>
        <source>the project has format version {}, but this release of Retune reads up to version {}; install a newer release</source>
        <translation>das Projekt hat Formatversion {}, diese Ausgabe von Retune liest aber nur bis Version {}; installieren Sie eine neuere</translation>
    </message>
    <message>
        <source>format versions start at 1</source>
        <translation>Formatversionen beginnen bei 1</translation>
    </message>
    <message>
        <source>the numbering must be &quot;straight&quot; or &quot;gsm_wrapped&quot;</source>
        <translation>die Nummerierung muss &quot;straight&quot; oder &quot;gsm_wrapped&quot; sein</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time of day such as &quot;06:30&quot;</source>
        <translation>„{}“ ist keine Uhrzeit wie &quot;06:30&quot;</translation>
    </message>
    <message>
        <source>the unit must be &quot;channels&quot; or &quot;erlangs&quot;</source>
        <translation>die Einheit muss &quot;channels&quot; oder &quot;erlangs&quot; sein</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a layout; choose hex, square, streets or free</source>
        <translation>„{}“ ist keine Anordnung; wählen Sie hex, square, streets oder free</translation>
    </message>
    <message>
        <source>{} is a binary .xls workbook or is protected by a password; save as .xlsx or .csv</source>
        <translation>{} ist eine binäre .xls-Arbeitsmappe oder kennwortgeschützt; speichern Sie als .xlsx oder .csv</translation>
    </message>
    <message>
        <source>{} is compressed; unpack it first</source>
        <translation>{} ist komprimiert; entpacken Sie die Datei zuerst</translation>
    </message>
    <message>
        <source>{} is an XML or HTML page; open it in a spreadsheet program and save as .xlsx or .csv</source>
        <translation>{} ist eine XML- oder HTML-Seite; öffnen Sie sie in einer Tabellenkalkulation und speichern Sie als .xlsx oder .csv</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a known text encoding; try UTF-8, Windows-1250 or GBK</source>
        <translation>„{}“ ist keine bekannte Textkodierung; versuchen Sie UTF-8, Windows-1250 oder GBK</translation>
    </message>
    <message>
        <source>line {} is not UTF-8, though most of the file is; correct it, or name the encoding</source>
        <translation>Zeile {} ist kein UTF-8, der Großteil der Datei aber schon; korrigieren Sie sie oder nennen Sie die Kodierung</translation>
    </message>
    <message>
        <source>the file is not text in the encoding {}; save it as UTF-8, or name its encoding</source>
        <translation>die Datei ist kein Text in der Kodierung {}; speichern Sie sie als UTF-8 oder nennen Sie ihre Kodierung</translation>
    </message>
    <message>
        <source>the file holds binary data, not text</source>
        <translation>die Datei enthält Binärdaten, keinen Text</translation>
    </message>
    <message>
        <source>the workbook is damaged or is not XLSX; save as .xlsx or .csv</source>
        <translation>die Arbeitsmappe ist beschädigt oder kein XLSX; speichern Sie als .xlsx oder .csv</translation>
    </message>
    <message>
        <source>there is no sheet &quot;{}&quot;; the sheets are: {}</source>
        <translation>es gibt kein Blatt „{}“; die Blätter sind: {}</translation>
    </message>
    <message>
        <source>The solver of the exact model; GLPK serves when CBC is not installed</source>
        <translation>Der Löser des exakten Modells; GLPK springt ein, wenn CBC nicht installiert ist</translation>
    </message>
    <message>
        <source>an exact model of {} cells and {} channels is too large to solve</source>
        <translation>ein exaktes Modell mit {} Zellen und {} Kanälen ist zu groß zum Lösen</translation>
    </message>
    <message>
        <source>Channels whose best set of cells could not be proved in time: {}. The method afa-patterns suits large networks better.</source>
        <translation>Kanäle, deren beste Zellmenge nicht rechtzeitig bewiesen wurde: {}. Das Verfahren afa-patterns eignet sich besser für große Netze.</translation>
    </message>
    <message>
        <source>Gives each channel to the set of cells that saves the most calls with it</source>
        <translation>Gibt jeden Kanal der Zellmenge, die damit die meisten Anrufe rettet</translation>
    </message>
    <message>
        <source>Gives each channel to the best of a fixed list of reuse patterns</source>
        <translation>Gibt jeden Kanal dem besten aus einer festen Liste von Wiederverwendungsmustern</translation>
    </message>
    <message>
        <source>How many colourings of the network supply the patterns</source>
        <translation>Wie viele Färbungen des Netzes die Muster liefern</translation>
    </message>
    <message>
        <source>Least blocking by AFA, then renames and swaps channels to save retunes</source>
        <translation>Geringste Blockierung mit AFA; benennt dann Kanäle um und tauscht sie, um Umstimmungen zu sparen</translation>
    </message>
    <message>
        <source>The method that decides how many carriers each cell gets</source>
        <translation>Das Verfahren, das bestimmt, wie viele Träger jede Zelle erhält</translation>
    </message>
    <message>
        <source>1 only renames whole channels; 2 also swaps channels cell by cell</source>
        <translation>1 benennt nur ganze Kanäle um; 2 tauscht Kanäle auch Zelle für Zelle</translation>
    </message>
    <message>
        <source>Proven optimal in retunes: no plan with these numbers of carriers has fewer.</source>
        <translation>Bei den Umstimmungen bewiesen optimal: Kein Plan mit diesen Trägerzahlen hat weniger.</translation>
    </message>
    <message>
        <source>The search ended before it proved that these retunes are the fewest.</source>
        <translation>Die Suche endete vor dem Beweis, dass dies die wenigsten Umstimmungen sind.</translation>
    </message>
    <message>
        <source>Least blocking by AFA, then the fewest retunes by an exact model</source>
        <translation>Geringste Blockierung mit AFA, dann die wenigsten Umstimmungen mit einem exakten Modell</translation>
    </message>
    <message>
        <source>Only sequential assignment was used, because {}.</source>
        <translation>Nur die sequenzielle Zuteilung wurde verwendet. Grund: {}.</translation>
    </message>
    <message>
        <source>Fewest channels by exact models that retune ever more cells round each change</source>
        <translation>Wenigste Kanäle durch exakte Modelle, die immer mehr Zellen um jede Änderung umstimmen</translation>
    </message>
    <message>
        <source>How many cells away from a change in demand a cell may be retuned</source>
        <translation>Wie viele Zellen von einer Bedarfsänderung entfernt eine Zelle umgestimmt werden darf</translation>
    </message>
    <message>
        <source>Goes round the cells, giving each the lowest channel that fits</source>
        <translation>Geht die Zellen reihum durch und gibt jeder den niedrigsten passenden Kanal</translation>
    </message>
    <message>
        <source>Repeated patterns; each cell, neediest first, takes the lowest channel left</source>
        <translation>Wiederholte Muster; jede Zelle, die bedürftigste zuerst, nimmt den niedrigsten freien Kanal</translation>
    </message>
    <message>
        <source>A pattern repeats until a cell is served (simple), or until a cell left out lacks more (complex); unset, both are tried</source>
        <translation>Ein Muster wiederholt sich, bis eine Zelle versorgt ist (simple) oder einer ausgelassenen Zelle mehr fehlt (complex); ohne Angabe wird beides versucht</translation>
    </message>
    <message>
        <source>How much wider than the co-cell gap the first pattern is; unset, 0 and 1 are tried</source>
        <translation>Um wie viel das erste Muster breiter ist als der Abstand in einer Zelle; ohne Angabe werden 0 und 1 versucht</translation>
    </message>
    <message>
        <source>Whose co-cell gap sets the width when cells differ; unset, all three are tried</source>
        <translation>Wessen Abstand in der Zelle die Breite bestimmt, wenn Zellen sich unterscheiden; ohne Angabe werden alle drei versucht</translation>
    </message>
    <message>
        <source>Repeated patterns; each channel goes to the neediest cells that can take it</source>
        <translation>Wiederholte Muster; jeder Kanal geht an die bedürftigsten Zellen, die ihn nehmen können</translation>
    </message>
    <message>
        <source>Repeated patterns, filled several cells at a time by gradient projection</source>
        <translation>Wiederholte Muster, per Gradientenprojektion für mehrere Zellen zugleich gefüllt</translation>
    </message>
    <message>
        <source>How many allocations to decide at once; unset, 1 to 4 are tried</source>
        <translation>Wie viele Zuteilungen zugleich entschieden werden; ohne Angabe werden 1 bis 4 versucht</translation>
    </message>
    <message>
        <source>How much to favour cells that lack more; with neither factor set, three pairs are tried</source>
        <translation>Wie stark Zellen bevorzugt werden, denen mehr fehlt; ist keiner der Faktoren gesetzt, werden drei Paare versucht</translation>
    </message>
    <message>
        <source>How much to favour lower channels</source>
        <translation>Wie stark niedrigere Kanäle bevorzugt werden</translation>
    </message>
    <message>
        <source>this method would need a table of {} by {}, which is more than its limit of {} entries</source>
        <translation>dieses Verfahren bräuchte eine Tabelle von {} mal {}, mehr als seine Grenze von {} Einträgen</translation>
    </message>
    <message>
        <source>it follows a reuse pattern, so it needs hexagons with a cluster size such as 3, 4, 7 or 12</source>
        <translation>es folgt einem Wiederverwendungsmuster und braucht daher Sechsecke mit einer Clustergröße wie 3, 4, 7 oder 12</translation>
    </message>
    <message>
        <source>Trims demand to the band, follows the reuse pattern, and borrows what is missing</source>
        <translation>Kürzt den Bedarf auf das Band, folgt dem Wiederverwendungsmuster und leiht, was fehlt</translation>
    </message>
    <message>
        <source>Cell by cell, favouring the channels that it held before</source>
        <translation>Zelle für Zelle, mit Vorrang für ihre bisherigen Kanäle</translation>
    </message>
    <message>
        <source>Channel by channel, favouring the cells that held it before</source>
        <translation>Kanal für Kanal, mit Vorrang für seine bisherigen Zellen</translation>
    </message>
    <message>
        <source>Plans afresh, then renames the channels to match the old plan best</source>
        <translation>Plant neu und benennt dann die Kanäle so um, dass sie am besten zum alten Plan passen</translation>
    </message>
    <message>
        <source>The share of candidates searched for one that saves a retune: 0 for the least span, 1 for the fewest retunes</source>
        <translation>Der Anteil der Kandidaten, unter denen einer gesucht wird, der eine Umstimmung spart: 0 für die kleinste Spanne, 1 für die wenigsten Umstimmungen</translation>
    </message>
    <message>
        <source>it swaps whole channels, which is valid under co-channel rules only, and this problem has a gap of {}</source>
        <translation>es tauscht ganze Kanäle, was nur bei reinen Gleichkanalregeln gültig ist, und dieses Problem hat einen Abstand von {}</translation>
    </message>
    <message>
        <source>it swaps whole channels, which would move the locked ones</source>
        <translation>es tauscht ganze Kanäle, was die fixierten verschieben würde</translation>
    </message>
    <message>
        <source>it swaps whole channels, which could give a cell one that it has blocked</source>
        <translation>es tauscht ganze Kanäle, was einer Zelle einen dort gesperrten geben könnte</translation>
    </message>
    <message>
        <source>it treats all carriers alike, and this problem has rules of its own for the control carrier</source>
        <translation>es behandelt alle Träger gleich, und dieses Problem hat eigene Regeln für den Steuerträger</translation>
    </message>
    <message>
        <source>it knows only rules between two cells, and this problem has a cumulative C/I rule</source>
        <translation>es kennt nur Regeln zwischen zwei Zellen, und dieses Problem hat eine kumulative C/I-Regel</translation>
    </message>
    <message>
        <source>it shares out a band, and this problem has none</source>
        <translation>es teilt ein Band auf, und dieses Problem hat keines</translation>
    </message>
    <message>
        <source>How often to run, breaking ties at random; the best plan is kept</source>
        <translation>Wie oft gerechnet wird, mit Zufallswahl bei Gleichstand; der beste Plan wird behalten</translation>
    </message>
    <message>
        <source>channel numbers run from 0 to {}, so {} cannot be used</source>
        <translation>Kanalnummern reichen von 0 bis {}, daher ist {} nicht verwendbar</translation>
    </message>
    <message>
        <source>the channel range {}-{} runs backwards</source>
        <translation>der Kanalbereich {}-{} läuft rückwärts</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a channel or a range; write a band like 1-62,75-124</source>
        <translation>„{}“ ist weder Kanal noch Bereich; schreiben Sie ein Band wie 1-62,75-124</translation>
    </message>
    <message>
        <source>the band has no channels</source>
        <translation>das Band hat keine Kanäle</translation>
    </message>
    <message>
        <source>the project has no zones; add one with some demand</source>
        <translation>das Projekt hat keine Zonen; fügen Sie eine mit Bedarf hinzu</translation>
    </message>
    <message>
        <source>the goal {} needs a band: with endless channels there would be none</source>
        <translation>das Ziel {} braucht ein Band: Bei unbegrenzten Kanälen gäbe es nichts zu minimieren</translation>
    </message>
    <message>
        <source>the goal blocking needs demand in Erlangs, but zone &quot;{}&quot; is in channels</source>
        <translation>das Ziel Blockierung braucht Bedarf in Erlang, Zone „{}“ ist aber in Kanälen angegeben</translation>
    </message>
    <message>
        <source>a layout has between 1 and {} cells</source>
        <translation>eine Anordnung hat zwischen 1 und {} Zellen</translation>
    </message>
    <message>
        <source>the Philadelphia problems are numbered 1 to 13, not {}</source>
        <translation>die Philadelphia-Probleme haben die Nummern 1 bis 13, nicht {}</translation>
    </message>
    <message>
        <source>there is no zone &quot;{}&quot;; the zones are: {}</source>
        <translation>es gibt keine Zone „{}“; die Zonen sind: {}</translation>
    </message>
    <message>
        <source>{} is {}, but must be between {} and {}</source>
        <translation>{} ist {}, muss aber zwischen {} und {} liegen</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot;: {} holds channel {}, but channel numbers run from 0 to {}</source>
        <translation>Zelle „{}“: {} enthält Kanal {}, Kanalnummern reichen aber von 0 bis {}</translation>
    </message>
    <message>
        <source>spectrum.channels: a band whose numbers wrap must lie within 0-1023</source>
        <translation>spectrum.channels: Ein Band mit umlaufenden Nummern muss innerhalb von 0-1023 liegen</translation>
    </message>
    <message>
        <source>the number of cells</source>
        <translation>die Zahl der Zellen</translation>
    </message>
    <message>
        <source>cells[{}] has no id</source>
        <translation>cells[{}] hat keine ID</translation>
    </message>
    <message>
        <source>cells[{}]: the id &quot;{}&quot; is used twice</source>
        <translation>cells[{}]: Die ID „{}“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>cells &quot;{}&quot; and &quot;{}&quot; are both at [{}, {}]</source>
        <translation>die Zellen „{}“ und „{}“ liegen beide bei [{}, {}]</translation>
    </message>
    <message>
        <source>{} refers to a cell that does not exist</source>
        <translation>{} verweist auf eine Zelle, die es nicht gibt</translation>
    </message>
    <message>
        <source>{} relates cell &quot;{}&quot; to itself</source>
        <translation>{} verknüpft Zelle „{}“ mit sich selbst</translation>
    </message>
    <message>
        <source>rules.pairs: the gap of &quot;{}&quot; and &quot;{}&quot; is {}, but must be between 0 and {}</source>
        <translation>rules.pairs: Der Abstand von „{}“ und „{}“ ist {}, muss aber zwischen 0 und {} liegen</translation>
    </message>
    <message>
        <source>rules.ci needs a grid, but the layout is free</source>
        <translation>rules.ci braucht ein Raster, die Anordnung ist aber frei</translation>
    </message>
    <message>
        <source>{} does not have one entry for each cell</source>
        <translation>{} hat nicht genau einen Eintrag je Zelle</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot; does not have one demand for each cell</source>
        <translation>Zone „{}“ hat nicht genau einen Bedarf je Zelle</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot;: the demand of cell &quot;{}&quot; is {}, but must be between 0 and {}</source>
        <translation>Zone „{}“: Der Bedarf der Zelle „{}“ ist {}, muss aber zwischen 0 und {} liegen</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot;: cell &quot;{}&quot; demands {} channels, which is not a whole number</source>
        <translation>Zone „{}“: Zelle „{}“ verlangt {} Kanäle, was keine ganze Zahl ist</translation>
    </message>
    <message>
        <source>the number of zones</source>
        <translation>die Zahl der Zonen</translation>
    </message>
    <message>
        <source>two zones are named &quot;{}&quot;</source>
        <translation>zwei Zonen heißen „{}“</translation>
    </message>
    <message>
        <source>the start of zone &quot;{}&quot; in minutes</source>
        <translation>der Beginn der Zone „{}“ in Minuten</translation>
    </message>
    <message>
        <source>the plan of zone &quot;{}&quot;</source>
        <translation>der Plan der Zone „{}“</translation>
    </message>
    <message>
        <source>the number of carriers demanded in all zones</source>
        <translation>die Zahl der in allen Zonen verlangten Träger</translation>
    </message>
    <message>
        <source>Mean steps that a burst lasts</source>
        <translation>Mittlere Dauer eines Bursts in Schritten</translation>
    </message>
    <message>
        <source>Mean steps between bursts</source>
        <translation>Mittlere Schrittzahl zwischen Bursts</translation>
    </message>
    <message>
        <source>Channels that a burst adds each step</source>
        <translation>Kanäle, die ein Burst je Schritt hinzufügt</translation>
    </message>
    <message>
        <source>Steps for which a burst grows</source>
        <translation>Schritte, in denen ein Burst wächst</translation>
    </message>
    <message>
        <source>Requests that may wait</source>
        <translation>Anfragen, die warten dürfen</translation>
    </message>
    <message>
        <source>Probability that more requests wait</source>
        <translation>Wahrscheinlichkeit, dass mehr Anfragen warten</translation>
    </message>
    <message>
        <source>no cell is marked as bursty</source>
        <translation>keine Zelle ist als Burst-Zelle markiert</translation>
    </message>
    <message>
        <source>bursty demand takes 1 to {} steps, with at most {} carriers in all</source>
        <translation>Burst-Bedarf erlaubt 1 bis {} Schritte mit insgesamt höchstens {} Trägern</translation>
    </message>
    <message>
        <source>no valid plan was found for the fixed allocation</source>
        <translation>für die feste Zuteilung wurde kein gültiger Plan gefunden</translation>
    </message>
    <message>
        <source>{} found no valid plan for step {}</source>
        <translation>{} fand für Schritt {} keinen gültigen Plan</translation>
    </message>
    <message>
        <source>{} is left out: {}</source>
        <translation>{} wird ausgelassen: {}</translation>
    </message>
    <message>
        <source>{} had {} s for each step, so its figures may differ from run to run</source>
        <translation>{} hatte {} s je Schritt, daher können seine Zahlen von Lauf zu Lauf abweichen</translation>
    </message>
    <message>
        <source>there is no policy &quot;{}&quot;; the policies are fixed, schedule, threshold, borrow and lcar</source>
        <translation>es gibt keine Strategie „{}“; die Strategien sind fixed, schedule, threshold, borrow und lcar</translation>
    </message>
    <message>
        <source>Mean seconds that a call lasts</source>
        <translation>Mittlere Anrufdauer in Sekunden</translation>
    </message>
    <message>
        <source>Mean seconds in one cell; 0 turns mobility off</source>
        <translation>Mittlere Sekunden in einer Zelle; 0 schaltet die Mobilität ab</translation>
    </message>
    <message>
        <source>Seconds that load takes to move between zones</source>
        <translation>Sekunden, die die Last für den Übergang zwischen Zonen braucht</translation>
    </message>
    <message>
        <source>Blocking that triggers a switch of plans</source>
        <translation>Blockierung, die einen Planwechsel auslöst</translation>
    </message>
    <message>
        <source>Seconds over which blocking is measured</source>
        <translation>Sekunden, über die die Blockierung gemessen wird</translation>
    </message>
    <message>
        <source>the policy {} needs a day of several zones, and a plan for each</source>
        <translation>die Strategie {} braucht einen Tag mit mehreren Zonen und für jede einen Plan</translation>
    </message>
    <message>
        <source>calls need a zone and a plan</source>
        <translation>Anrufe brauchen eine Zone und einen Plan</translation>
    </message>
    <message>
        <source>a dwell time of {} s would hand each call over more than {} times</source>
        <translation>bei einer Verweildauer von {} s würde jeder Anruf mehr als {}-mal übergeben</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot; offers more than {} Erlangs, too many to simulate</source>
        <translation>Zone „{}“ bietet mehr als {} Erlang an, zu viel zum Simulieren</translation>
    </message>
    <message>
        <source>the plan breaks a rule: {}</source>
        <translation>der Plan verletzt eine Regel: {}</translation>
    </message>
    <message>
        <source>{} cells and {} channels are too many to lend between</source>
        <translation>{} Zellen und {} Kanäle sind zu viele für das Ausleihen</translation>
    </message>
    <message>
        <source>dimensioning needs the demand of every zone in Erlangs</source>
        <translation>die Dimensionierung braucht den Bedarf jeder Zone in Erlang</translation>
    </message>
    <message>
        <source>the blocking target must be at least 0.000001 and below 1, not {}</source>
        <translation>der Zielwert der Blockierung muss mindestens 0.000001 und kleiner als 1 sein, nicht {}</translation>
    </message>
    <message>
        <source>an outage study takes 1 to {} draws</source>
        <translation>eine Studie zum Kanalmangel erlaubt 1 bis {} Ziehungen</translation>
    </message>
    <message>
        <source>the least demand, {}, must lie between 0 and the greatest, {}</source>
        <translation>der kleinste Bedarf, {}, muss zwischen 0 und dem größten, {}, liegen</translation>
    </message>
    <message>
        <source>a draw could demand more than {} carriers</source>
        <translation>eine Ziehung könnte mehr als {} Träger verlangen</translation>
    </message>
    <message>
        <source>it found no plan that keeps the rules</source>
        <translation>es fand keinen Plan, der die Regeln einhält</translation>
    </message>
    <message>
        <source>The network has too many groups to list, so its demand is taken over a sample of them</source>
        <translation>Das Netz hat zu viele Gruppen, um alle aufzuzählen; sein Bedarf beruht daher auf einer Stichprobe</translation>
    </message>
    <message>
        <source>Network demand and the paper&apos;s estimate know only that some cells cannot share a channel. This network has more rules, so real outage is higher</source>
        <translation>Netzbedarf und Schätzung des Artikels wissen nur, dass manche Zellen keinen Kanal teilen können. Dieses Netz hat mehr Regeln, der wirkliche Kanalmangel ist also größer</translation>
    </message>
    <message>
        <source>no plan was found that keeps every rule, so there is none to study</source>
        <translation>es wurde kein Plan gefunden, der alle Regeln einhält, also gibt es keinen zu untersuchen</translation>
    </message>
    <message>
        <source>there is no method &quot;{}&quot;; the methods are: {}</source>
        <translation>es gibt kein Verfahren „{}“; die Verfahren sind: {}</translation>
    </message>
    <message>
        <source>The locked channels break a rule by themselves: {}.</source>
        <translation>Schon die fixierten Kanäle verletzen eine Regel: {}.</translation>
    </message>
    <message>
        <source>The band spans {} channels, and {} are needed. {}</source>
        <translation>Das Band umspannt {} Kanäle, gebraucht werden {}. {}</translation>
    </message>
    <message>
        <source>the setting {} is &quot;{}&quot;, but must be one of: {}</source>
        <translation>die Einstellung {} ist „{}“, erlaubt sind aber: {}</translation>
    </message>
    <message>
        <source>the setting {} is &quot;{}&quot;, but must be a number from {} to {}</source>
        <translation>die Einstellung {} ist „{}“, muss aber eine Zahl von {} bis {} sein</translation>
    </message>
    <message>
        <source>the setting {} is &quot;{}&quot;, but must be a whole number</source>
        <translation>die Einstellung {} ist „{}“, muss aber eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>{} has no settings, so {} cannot be set</source>
        <translation>{} hat keine Einstellungen, daher lässt sich {} nicht setzen</translation>
    </message>
    <message>
        <source>{} has no setting &quot;{}&quot;; it has: {}</source>
        <translation>{} hat keine Einstellung „{}“; vorhanden sind: {}</translation>
    </message>
    <message>
        <source>an old plan leads to one zone, not to a whole day</source>
        <translation>ein alter Plan führt zu einer Zone, nicht zu einem ganzen Tag</translation>
    </message>
    <message>
        <source>the old plan is for another set of cells</source>
        <translation>der alte Plan gilt für andere Zellen</translation>
    </message>
    <message>
        <source>the retune budget cannot be negative</source>
        <translation>das Budget an Umstimmungen darf nicht negativ sein</translation>
    </message>
    <message>
        <source>the limits on time and iterations cannot be negative</source>
        <translation>die Grenzen für Zeit und Iterationen dürfen nicht negativ sein</translation>
    </message>
    <message>
        <source>the target must be a number</source>
        <translation>der Zielwert muss eine Zahl sein</translation>
    </message>
    <message>
        <source>the method {} does not serve the goal {}; its own goal is {}</source>
        <translation>das Verfahren {} dient nicht dem Ziel {}; sein eigenes Ziel ist {}</translation>
    </message>
    <message>
        <source>the method {} does not fit this problem: {}</source>
        <translation>das Verfahren {} passt nicht zu diesem Problem: {}</translation>
    </message>
    <message>
        <source>No plan reaches the target {:g}: the bound is {:g}.</source>
        <translation>Kein Plan erreicht den Zielwert {:g}: Die Schranke ist {:g}.</translation>
    </message>
    <message>
        <source>No plan at the target {:g} was found; this one is the nearest.</source>
        <translation>Es wurde kein Plan mit dem Zielwert {:g} gefunden; dieser kommt ihm am nächsten.</translation>
    </message>
    <message>
        <source>The method ended without a plan.</source>
        <translation>Das Verfahren endete ohne Plan.</translation>
    </message>
    <message>
        <source>The method&apos;s plan breaks rules, so it must not be used.</source>
        <translation>Der Plan des Verfahrens verletzt Regeln und darf nicht verwendet werden.</translation>
    </message>
    <message>
        <source>The demand cannot fit in the band. Channels left unserved by this plan: {}.</source>
        <translation>Der Bedarf passt nicht ins Band. Von diesem Plan unversorgte Kanäle: {}.</translation>
    </message>
    <message>
        <source>No plan that serves all demand was found; more time or a wider band may give one. Channels left unserved by this plan: {}.</source>
        <translation>Es wurde kein Plan gefunden, der den ganzen Bedarf deckt; mehr Zeit oder ein breiteres Band kann helfen. Von diesem Plan unversorgte Kanäle: {}.</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot; has no plan yet</source>
        <translation>Zone „{}“ hat noch keinen Plan</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture {} pixels wide</source>
        <translation>Für ein {} Pixel breites Bild reicht der Speicher nicht</translation>
    </message>
    <message>
        <source>The search ended early: {}.</source>
        <translation>Die Suche endete vorzeitig: {}.</translation>
    </message>
    <message>
        <source>The search ended early for want of memory; use fewer threads, a narrower band or fewer zones.</source>
        <translation>Die Suche endete aus Speichermangel vorzeitig; verwenden Sie weniger Threads, ein schmaleres Band oder weniger Zonen.</translation>
    </message>
    <message>
        <source>CBC was killed by signal {}, so GLPK solved the exact model. If memory ran out, try a smaller problem or the method auto.</source>
        <translation>CBC wurde durch Signal {} beendet, daher hat GLPK das exakte Modell gelöst. Falls der Speicher ausging, versuchen Sie ein kleineres Problem oder die Methode auto.</translation>
    </message>
    <message>
        <source>CBC ended with status {} and no answer, so GLPK solved the exact model. Install coinor-cbc again, or set solver=glpk.</source>
        <translation>CBC endete mit Status {} und ohne Antwort, daher hat GLPK das exakte Modell gelöst. Installieren Sie coinor-cbc neu oder setzen Sie solver=glpk.</translation>
    </message>
    <message>
        <source>CBC could not be run ({}), so GLPK solved the exact model. Check that the temporary folder (TMPDIR) has room.</source>
        <translation>CBC ließ sich nicht ausführen ({}), daher hat GLPK das exakte Modell gelöst. Prüfen Sie, ob im temporären Ordner (TMPDIR) Platz ist.</translation>
    </message>
    <message>
        <source>the workbook cannot be made: {}. Check that the temporary folder (TMPDIR) has room, or export .csv</source>
        <translation>Die Arbeitsmappe lässt sich nicht erstellen: {}. Prüfen Sie, ob im temporären Ordner (TMPDIR) Platz ist, oder exportieren Sie als .csv</translation>
    </message>
    <message>
        <source>{}: by row {} its cells list more than {} channels, the most that a project can hold</source>
        <translation>{}: Bis Zeile {} nennen die Zellen mehr als {} Kanäle; mehr fasst ein Projekt nicht</translation>
    </message>
    <message>
        <source>{} has {} rows and {} columns, and a table may have {} fields; delete the columns that are not needed</source>
        <translation>{} hat {} Zeilen und {} Spalten, eine Tabelle darf aber nur {} Felder haben; löschen Sie die nicht benötigten Spalten</translation>
    </message>
    <message>
        <source>the disk is full. Free some space, or use another disk.</source>
        <translation>Der Datenträger ist voll. Geben Sie Platz frei oder verwenden Sie einen anderen.</translation>
    </message>
    <message>
        <source>your disk quota is used up. Free some space, or use another disk.</source>
        <translation>Ihr Speicherkontingent ist erschöpft. Geben Sie Platz frei oder verwenden Sie einen anderen Datenträger.</translation>
    </message>
    <message>
        <source>the file is larger than the system allows. Use another disk.</source>
        <translation>Die Datei ist größer, als das System erlaubt. Verwenden Sie einen anderen Datenträger.</translation>
    </message>
    <message>
        <source>the disk is read-only. Use another disk.</source>
        <translation>Der Datenträger ist schreibgeschützt. Verwenden Sie einen anderen.</translation>
    </message>
    <message>
        <source>permission is denied. Change the permissions, or use another folder.</source>
        <translation>Der Zugriff wird verweigert. Ändern Sie die Rechte oder verwenden Sie einen anderen Ordner.</translation>
    </message>
    <message>
        <source>the file or its folder does not exist. Check the path.</source>
        <translation>Die Datei oder ihr Ordner existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>it is a folder. Choose a file.</source>
        <translation>Dies ist ein Ordner. Wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than {} MB, the limit for a file of its size; save the sheet as .csv</source>
        <translation>Die Arbeitsmappe entpackt sich auf mehr als {} MB, die Grenze für eine Datei ihrer Größe; speichern Sie das Blatt als .csv</translation>
    </message>
    <message>
        <source>the rules cover more than {} pairs of cells; shorten their reach, or plan the network in parts</source>
        <translation>Die Regeln erfassen mehr als {} Zellpaare; verringern Sie ihre Reichweite oder planen Sie das Netz in Teilen</translation>
    </message>
    <message>
        <source>the plan cannot be checked: cell &quot;{}&quot; lists channel {} more than {} times</source>
        <translation>Der Plan lässt sich nicht prüfen: Zelle „{}“ nennt Kanal {} mehr als {}-mal</translation>
    </message>
    <message>
        <source>Carrier {} of cell {} is unassigned</source>
        <translation>Träger {} der Zelle {} hat keinen Kanal</translation>
    </message>
    <message>
        <source>Cells {} and {} are both neighbours of cell {}, and share BCCH {} and BSIC {}</source>
        <translation>Die Zellen {} und {} sind beide Nachbarn der Zelle {} und haben denselben BCCH {} und BSIC {}</translation>
    </message>
    <message>
        <source>Cells {} and {} are neighbours, and share BCCH {} and BSIC {}</source>
        <translation>Die Zellen {} und {} sind Nachbarn und haben denselben BCCH {} und BSIC {}</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>PDF-Bericht</translation>
    </message>
    <message>
        <source>PNG map</source>
        <translation>PNG-Karte</translation>
    </message>
    <message>
        <source>SVG map</source>
        <translation>SVG-Karte</translation>
    </message>
    <message>
        <source>GeoJSON</source>
        <translation>GeoJSON</translation>
    </message>
    <message>
        <source>KML</source>
        <translation>KML</translation>
    </message>
    <message>
        <source>COST 259 assignment</source>
        <translation>COST-259-Zuweisung</translation>
    </message>
    <message>
        <source>OsmoBSC configuration</source>
        <translation>OsmoBSC-Konfiguration</translation>
    </message>
    <message>
        <source>Retune project</source>
        <translation>Retune-Projekt</translation>
    </message>
    <message>
        <source>{}: there is no export to &quot;{}&quot; files; the name must end in one of {}</source>
        <translation>{}: es gibt keinen Export in „{}“-Dateien; der Name muss eine dieser Endungen haben: {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has carriers in two bands, but a BTS of OsmoBSC has one band; make it two cells</source>
        <translation>Zelle „{}“ hat Träger in zwei Bändern, aber eine BTS von OsmoBSC hat nur ein Band; machen Sie zwei Zellen daraus</translation>
    </message>
    <message>
        <source>the {} channels of cell &quot;{}&quot; lie too far apart for System Information 1 to list them; plan within 112 consecutive channels</source>
        <translation>die {} Kanäle der Zelle „{}“ liegen zu weit auseinander, als dass System Information 1 sie auflisten könnte; planen Sie innerhalb von 112 aufeinanderfolgenden Kanälen</translation>
    </message>
    <message>
        <source>{}, starting with &quot;{}&quot;</source>
        <translation>{}, zuerst „{}“</translation>
    </message>
    <message>
        <source>The project has no neighbours, so the configuration allows no handover</source>
        <translation>Das Projekt hat keine Nachbarn, daher erlaubt die Konfiguration kein Handover</translation>
    </message>
    <message>
        <source>An imported LAC or CI that is out of range or used twice was replaced in {}</source>
        <translation>Ein importierter LAC oder CI, der außerhalb des Bereichs liegt oder doppelt vorkommt, wurde ersetzt. Betroffen: {}</translation>
    </message>
    <message>
        <source>The neighbours&apos; BCCHs do not all fit into the System Information of {}. Handsets will not measure the weakest of these neighbours. Up to 32 BCCHs fit if they lie within 112 consecutive channels</source>
        <translation>Nicht alle BCCHs der Nachbarn passen in die System Information. Betroffen: {}. Endgeräte messen die schwächsten dieser Nachbarn nicht. Bis zu 32 BCCHs passen, wenn sie innerhalb von 112 aufeinanderfolgenden Kanälen liegen</translation>
    </message>
    <message>
        <source>The BCCHs of the neighbours lie 112 or more channels apart in {}. osmo-bsc 1.9 broadcasts such lists with wrong channels. With that release, keep the BCCHs within 112 consecutive channels</source>
        <translation>Die BCCHs der Nachbarn liegen 112 oder mehr Kanäle auseinander. Betroffen: {}. osmo-bsc 1.9 sendet solche Listen mit falschen Kanälen. Halten Sie bei dieser Version die BCCHs innerhalb von 112 aufeinanderfolgenden Kanälen</translation>
    </message>
    <message>
        <source>Of two neighbours on another BSC with the same BCCH and BSIC, only one is listed in {}</source>
        <translation>Von zwei Nachbarn an einem anderen BSC mit gleichem BCCH und BSIC wird nur einer aufgeführt. Betroffen: {}</translation>
    </message>
    <message>
        <source>Warning from the import: {}</source>
        <translation>Warnung aus dem Import: {}</translation>
    </message>
    <message>
        <source>{}: some channels in {} lie in no GSM band: {}. Correct them, or name the band to import them as they are</source>
        <translation>{}: einige Kanäle in {} liegen in keinem GSM-Band: {}. Korrigieren Sie sie, oder nennen Sie das Band, um sie unverändert zu importieren</translation>
    </message>
    <message>
        <source>{} in {}</source>
        <translation>{} in {}</translation>
    </message>
    <message>
        <source>each cell is planned in its own band: {}</source>
        <translation>jede Zelle wird in ihrem eigenen Band geplant: {}</translation>
    </message>
    <message>
        <source>cells with carriers in two bands are planned in the band of their BCCH, and their other carriers are locked: {}</source>
        <translation>Zellen mit Trägern in zwei Bändern werden im Band ihres BCCH geplant, und ihre übrigen Träger sind fixiert: {}</translation>
    </message>
    <message>
        <source>{}: cells that have neither a channel nor a band are planned in {}: {}</source>
        <translation>{}: Zellen ohne Kanal und ohne Band werden in {} geplant: {}</translation>
    </message>
    <message>
        <source>{}: some cells are planned in another band than the column {} gives them: {}</source>
        <translation>{}: einige Zellen werden in einem anderen Band geplant, als die Spalte {} angibt: {}</translation>
    </message>
    <message>
        <source>the band is {}, as the table says</source>
        <translation>das Band ist {}, wie die Tabelle angibt</translation>
    </message>
    <message>
        <source>{} has too many cells for one project with several bands; import a part of the network</source>
        <translation>{} hat zu viele Zellen für ein Projekt mit mehreren Bändern; importieren Sie einen Teil des Netzes</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {}) has {} and lists {}</source>
        <translation>„{}“ (Zeile {}) hat {} und nennt {}</translation>
    </message>
    <message>
        <source>{}: the number of carriers in {} disagrees with the channels listed, so the live plan may be incomplete: {}</source>
        <translation>{}: die Zahl der Träger in {} passt nicht zu den aufgeführten Kanälen, daher ist der Betriebsplan vielleicht unvollständig: {}</translation>
    </message>
    <message>
        <source>{}: some cells have traffic channels in {} but no BCCH, so their first traffic channel was taken for it: {}</source>
        <translation>{}: einige Zellen haben Verkehrskanäle in {}, aber keinen BCCH, daher gilt ihr erster Verkehrskanal als BCCH: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {}) has &quot;{}&quot;</source>
        <translation>„{}“ (Zeile {}) hat „{}“</translation>
    </message>
    <message>
        <source>{}: the column {} marks {} as inactive, but Retune audits and plans every cell as if it were on air: {}</source>
        <translation>{}: die Spalte {} kennzeichnet {} als inaktiv, aber Retune prüft und plant jede Zelle so, als wäre sie in Betrieb: {}</translation>
    </message>
    <message>
        <source>{}: the column {} shows frequency hopping in {}. Retune does not model hopping, and treats each channel as a fixed carrier: {}</source>
        <translation>{}: die Spalte {} zeigt Frequenzsprung für {}. Retune bildet Frequenzsprung nicht ab und behandelt jeden Kanal als festen Träger: {}</translation>
    </message>
    <message>
        <source>{}: some cells have the site of an earlier one and the same azimuth in {}; if they are the same sector, build the id from those two columns: {}</source>
        <translation>{}: einige Zellen haben den Standort einer früheren Zelle und denselben Azimut in {}; wenn es derselbe Sektor ist, bilden Sie die Kennung aus diesen beiden Spalten: {}</translation>
    </message>
    <message>
        <source>{}: the network lacks the cells of the rows that cannot be used: {}</source>
        <translation>{}: dem Netz fehlen die Zellen der Zeilen, die sich nicht verwenden lassen: {}</translation>
    </message>
    <message>
        <source>{} channel</source>
        <translation>{} Kanal</translation>
    </message>
    <message>
        <source>{} channels</source>
        <translation>{} Kanäle</translation>
    </message>
    <message>
        <source>{}: {} hold degrees of longitude and latitude, not metres</source>
        <translation>{}: {} enthalten Längen- und Breitengrade, keine Meter</translation>
    </message>
    <message>
        <source>{}: different cells have the same value in {}, so the id is {}</source>
        <translation>{}: verschiedene Zellen haben denselben Wert in {}, daher ist die Kennung {}</translation>
    </message>
    <message>
        <source>{} has no header row, so add one, or name its columns by their numbers, as in id=1 and latitude=2. Its first row has {}</source>
        <translation>{} hat keine Kopfzeile. Fügen Sie eine hinzu, oder benennen Sie die Spalten mit ihren Nummern, etwa id=1 und latitude=2. Die erste Zeile enthält {}</translation>
    </message>
    <message>
        <source>{}. Each row has its own value in {}</source>
        <translation>{}. Jede Zeile hat einen eigenen Wert in {}</translation>
    </message>
    <message>
        <source>a latitude and a longitude</source>
        <translation>eine Breite und eine Länge</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not one of these words: {}</source>
        <translation>„{}“ ist keines dieser Wörter: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not an import choice</source>
        <translation>„{}“ ist keine Importeinstellung</translation>
    </message>
    <message>
        <source>this is not a file of import choices: it lacks &quot;format&quot;: &quot;retune-import&quot;</source>
        <translation>dies ist keine Datei mit Importeinstellungen: es fehlt &quot;format&quot;: &quot;retune-import&quot;</translation>
    </message>
    <message>
        <source>these import choices were saved by a newer release of Retune; install that release</source>
        <translation>diese Importeinstellungen stammen aus einer neueren Version von Retune; installieren Sie diese Version</translation>
    </message>
    <message>
        <source>{:02}:00 to {:02}:00</source>
        <translation>{:02}:00 bis {:02}:00</translation>
    </message>
    <message>
        <source>{} has no traffic for the hours {}, so the demand may be too low at those times</source>
        <translation>{} hat keinen Verkehr für die Stunden {}, daher ist der Bedarf zu diesen Zeiten vielleicht zu niedrig</translation>
    </message>
    <message>
        <source>{}: some cells have no traffic for {} or more hours of the day, so their demand may be too low: {}</source>
        <translation>{}: einige Zellen haben für {} oder mehr Stunden des Tages keinen Verkehr, daher ist ihr Bedarf vielleicht zu niedrig: {}</translation>
    </message>
    <message>
        <source>{} has no traffic for most of the cells: {}</source>
        <translation>{} hat für die meisten Zellen keinen Verkehr: {}</translation>
    </message>
    <message>
        <source>there is no band &quot;{}&quot;; the bands are: {}. Two bands are joined by a plus sign, as in gsm900+dcs1800</source>
        <translation>es gibt kein Band „{}“; die Bänder sind: {}. Zwei Bänder werden mit einem Pluszeichen verbunden, etwa gsm900+dcs1800</translation>
    </message>
    <message>
        <source>{}: {} from the neighbours in {}</source>
        <translation>{}: {} aus den Nachbarn in {}</translation>
    </message>
    <message>
        <source>{}: most of the neighbours in {} are not among the cells, so their rules are missing: {}</source>
        <translation>{}: die meisten Nachbarn in {} gehören nicht zu den Zellen, daher fehlen ihre Regeln: {}</translation>
    </message>
    <message>
        <source>{}: most of the cells that it pairs with ours are not in the cell table, so their rules are missing: {}</source>
        <translation>{}: die meisten Zellen, die dort mit unseren gepaart sind, stehen nicht in der Zelltabelle, daher fehlen ihre Regeln: {}</translation>
    </message>
    <message>
        <source>{}. These rows describe different cells</source>
        <translation>{}. Diese Zeilen beschreiben verschiedene Zellen</translation>
    </message>
    <message>
        <source>{}: the filter on {} keeps cells of other radios ({}), which are planned as if they were GSM cells: {}</source>
        <translation>{}: der Filter auf {} behält Zellen anderer Funktechniken ({}), die wie GSM-Zellen geplant werden: {}</translation>
    </message>
    <message>
        <source>{}: {} of other radios than GSM ({}), going by the column {}: {}</source>
        <translation>{}: {} anderer Funktechniken als GSM ({}), laut Spalte {}: {}</translation>
    </message>
    <message>
        <source>{}: the filter keeps none of its {}. They have values such as {}</source>
        <translation>{}: der Filter behält nichts von {}. Dort stehen Werte wie {}</translation>
    </message>
    <message>
        <source>{}: an OsmoBSC configuration, each BTS as a row</source>
        <translation>{}: eine OsmoBSC-Konfiguration, jede BTS als eine Zeile</translation>
    </message>
    <message>
        <source>{}: the text is not Unicode, and was read as {}</source>
        <translation>{}: der Text ist kein Unicode und wurde als {} gelesen</translation>
    </message>
    <message>
        <source>{}. With so many, either a column was taken for the wrong field, or the file needs to be corrected</source>
        <translation>{}. Bei so vielen wurde entweder eine Spalte dem falschen Feld zugeordnet, oder die Datei muss korrigiert werden</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {}) and &quot;{}&quot; (row {})</source>
        <translation>„{}“ (Zeile {}) und „{}“ (Zeile {})</translation>
    </message>
    <message>
        <source>{} spells some sites in two ways, and each pair was taken as one site: {}</source>
        <translation>{} schreibt einige Standorte auf zwei Arten, und jedes Paar gilt als ein Standort: {}</translation>
    </message>
    <message>
        <source>{} has different sites at one position, and the gap on a site does not hold between them: {}</source>
        <translation>{} hat verschiedene Standorte an einer Position, und zwischen ihnen gilt der Abstand am Standort nicht: {}</translation>
    </message>
    <message>
        <source>{}: the whole network is only {:.3g} metres wide, so the positions in {} may be in another unit</source>
        <translation>{}: das ganze Netz ist nur {:.3g} Meter breit, daher haben die Positionen in {} vielleicht eine andere Einheit</translation>
    </message>
    <message>
        <source>{}: the column {}</source>
        <translation>{}: die Spalte {}</translation>
    </message>
    <message>
        <source>{}: what looks like positions in {} was not read, so no interference is estimated from them</source>
        <translation>{}: was in {} wie Positionen aussieht, wurde nicht gelesen, daher wird daraus keine Interferenz geschätzt</translation>
    </message>
    <message>
        <source>{}: what looks like neighbours in {} was not read, so their rules may be missing</source>
        <translation>{}: was in {} wie Nachbarn aussieht, wurde nicht gelesen, daher fehlen vielleicht ihre Regeln</translation>
    </message>
    <message>
        <source>{}: what looks like azimuths in {} was not read, so every cell is omnidirectional</source>
        <translation>{}: was in {} wie Azimute aussieht, wurde nicht gelesen, daher strahlt jede Zelle rundum</translation>
    </message>
    <message>
        <source>{}: what looks like channels in {} was not read, so the live plan may lack carriers</source>
        <translation>{}: was in {} wie Kanäle aussieht, wurde nicht gelesen, daher fehlen dem Betriebsplan vielleicht Träger</translation>
    </message>
    <message>
        <source>{}: what looks like a count of carriers in {} was not read, so the demand may be wrong</source>
        <translation>{}: was in {} wie eine Zahl von Trägern aussieht, wurde nicht gelesen, daher ist der Bedarf vielleicht falsch</translation>
    </message>
    <message>
        <source>{}: what looks like sites in {} was not read, so the gap on a site may not be checked</source>
        <translation>{}: was in {} wie Standorte aussieht, wurde nicht gelesen, daher wird der Abstand am Standort vielleicht nicht geprüft</translation>
    </message>
    <message>
        <source>{}: numbers that are no GSM channel and stand for none were taken as missing: {}</source>
        <translation>{}: Zahlen, die kein GSM-Kanal sind und für „keiner“ stehen, gelten als fehlend: {}</translation>
    </message>
    <message>
        <source>{}: 0 in {} was read as channel 0 of E-GSM, but it may mean that there is no channel: {}</source>
        <translation>{}: 0 in {} wurde als Kanal 0 von E-GSM gelesen, kann aber bedeuten, dass es keinen Kanal gibt: {}</translation>
    </message>
    <message>
        <source>{}: 0 in {} was read as no channel, and not as channel 0 of E-GSM: {}</source>
        <translation>{}: 0 in {} wurde als „kein Kanal“ gelesen und nicht als Kanal 0 von E-GSM: {}</translation>
    </message>
    <message>
        <source>a cell may have at most {} carriers</source>
        <translation>eine Zelle darf höchstens {} Träger haben</translation>
    </message>
    <message>
        <source>a channel is followed by + (changeable) or 0 (unchangeable), not by &quot;{}&quot;</source>
        <translation>auf einen Kanal folgt + (änderbar) oder 0 (nicht änderbar), nicht „{}“</translation>
    </message>
    <message>
        <source>interference is taken from the {} values; the {} values are not used, although they are the only ones for {}</source>
        <translation>die Interferenz stammt aus den {}-Werten; die {}-Werte werden nicht verwendet, obwohl sie die einzigen sind für {}</translation>
    </message>
    <message>
        <source>{} {} is not a rule in Retune: interference above it ({}) is a cost like any other, not a violation</source>
        <translation>{} {} ist in Retune keine Regel: Interferenz darüber ({}) zählt zu den Kosten wie jede andere und ist kein Verstoß</translation>
    </message>
    <message>
        <source>the scenario has fields that COST 259 does not define, and they are not used: {}</source>
        <translation>das Szenario hat Felder, die COST 259 nicht definiert, und sie werden nicht verwendet: {}</translation>
    </message>
    <message>
        <source>{} relation</source>
        <translation>{} Beziehung</translation>
    </message>
    <message>
        <source>{} relations</source>
        <translation>{} Beziehungen</translation>
    </message>
    <message>
        <source>a line must start with c, p, e, n, d, v or x, not with &quot;{}&quot;</source>
        <translation>eine Zeile muss mit c, p, e, n, d, v oder x beginnen, nicht mit „{}“</translation>
    </message>
    <message>
        <source>the line has {} values after &quot;{}&quot;, but its form must be &quot;{}&quot;, with nodes numbered from 1</source>
        <translation>die Zeile hat {} Werte nach „{}“, muss aber die Form „{}“ haben, mit Knoten ab 1 nummeriert</translation>
    </message>
    <message>
        <source>&quot;{}&quot; stands outside any &quot;bts&quot; section</source>
        <translation>„{}“ steht außerhalb jedes „bts“-Abschnitts</translation>
    </message>
    <message>
        <source>{}: this OsmoBSC configuration has no &quot;bts&quot; section</source>
        <translation>{}: diese OsmoBSC-Konfiguration hat keinen „bts“-Abschnitt</translation>
    </message>
    <message>
        <source>&quot;{}&quot; needs a whole number from 0 to {}, not &quot;{}&quot;</source>
        <translation>„{}“ braucht eine ganze Zahl von 0 bis {}, nicht „{}“</translation>
    </message>
    <message>
        <source>the name in this comment must be in double quotes</source>
        <translation>der Name in diesem Kommentar muss in doppelten Anführungszeichen stehen</translation>
    </message>
    <message>
        <source>part {} of the network comes twice</source>
        <translation>Teil {} des Netzes kommt zweimal vor</translation>
    </message>
    <message>
        <source>BTS {} comes twice; import each BSC&apos;s configuration on its own</source>
        <translation>BTS {} kommt zweimal vor; importieren Sie die Konfiguration jedes BSC einzeln</translation>
    </message>
    <message>
        <source>a network may have at most {} cells</source>
        <translation>ein Netz darf höchstens {} Zellen haben</translation>
    </message>
    <message>
        <source>the band must be GSM850, GSM900, DCS1800 or PCS1900, not &quot;{}&quot;</source>
        <translation>das Band muss GSM850, GSM900, DCS1800 oder PCS1900 sein, nicht „{}“</translation>
    </message>
    <message>
        <source>the TRXs of a BTS must be numbered in order, so TRX {} must come next</source>
        <translation>die TRX einer BTS müssen fortlaufend nummeriert sein, daher muss TRX {} als Nächstes kommen</translation>
    </message>
    <message>
        <source>&quot;{}&quot; stands outside any &quot;trx&quot; section</source>
        <translation>„{}“ steht außerhalb jedes „trx“-Abschnitts</translation>
    </message>
    <message>
        <source>a neighbour is named by bts, lac, lac-ci, cgi or cgi-ps, not by &quot;{}&quot;</source>
        <translation>ein Nachbar wird mit bts, lac, lac-ci, cgi oder cgi-ps benannt, nicht mit „{}“</translation>
    </message>
    <message>
        <source>a BTS may have at most {} neighbours</source>
        <translation>eine BTS darf höchstens {} Nachbarn haben</translation>
    </message>
    <message>
        <source>BTS {} has no &quot;trx&quot; section</source>
        <translation>BTS {} hat keinen „trx“-Abschnitt</translation>
    </message>
    <message>
        <source>TRX {} of BTS {} has no &quot;arfcn&quot;</source>
        <translation>TRX {} der BTS {} hat kein „arfcn“</translation>
    </message>
    <message>
        <source>ARFCN {} is not in the band of BTS {}</source>
        <translation>ARFCN {} liegt nicht im Band der BTS {}</translation>
    </message>
    <message>
        <source>{}, starting with &quot;{}&quot; in line {}</source>
        <translation>{}, zuerst „{}“ in Zeile {}</translation>
    </message>
    <message>
        <source>frequency hopping is enabled in {}; Retune does not model it, and takes each TRX as fixed on its own ARFCN</source>
        <translation>Frequenzsprung ist eingeschaltet für {}; Retune bildet ihn nicht ab und nimmt jeden TRX als fest auf seinem ARFCN an</translation>
    </message>
    <message>
        <source>a locked TRX (rf_locked 1) is off air, and was left out of {}</source>
        <translation>ein gesperrter TRX (rf_locked 1) sendet nicht und wurde weggelassen. Betroffen: {}</translation>
    </message>
    <message>
        <source>a cell whose BCCH TRX is locked (rf_locked 1) is off air and has no channels; this applies to {}</source>
        <translation>eine Zelle, deren BCCH-TRX gesperrt ist (rf_locked 1), sendet nicht und hat keine Kanäle; das gilt für {}</translation>
    </message>
    <message>
        <source>the file holds only {} of the {} parts of this network; join the parts into one file to read all its cells</source>
        <translation>die Datei enthält nur {} der {} Teile dieses Netzes; fügen Sie die Teile zu einer Datei zusammen, um alle Zellen zu lesen</translation>
    </message>
    <message>
        <source>there is no &quot;neighbor&quot; line in {}; like OsmoBSC, Retune then takes every other cell as a neighbour, so their channels cannot be reused</source>
        <translation>es gibt keine „neighbor“-Zeile für {}; wie OsmoBSC nimmt Retune dann jede andere Zelle als Nachbarn, sodass sich ihre Kanäle nicht wiederverwenden lassen</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; is hidden, so it may be out of date</source>
        <translation>das Blatt „{}“ ist ausgeblendet und daher vielleicht veraltet</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; has {} with no saved value, first in {}; open the workbook in a spreadsheet program and save it again</source>
        <translation>das Blatt „{}“ hat {} ohne gespeicherten Wert, zuerst in {}; öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; has {} saved as 0 by a program that does not calculate; open the workbook in a spreadsheet program and save it again</source>
        <translation>das Blatt „{}“ hat {}, die ein Programm ohne Berechnung als 0 gespeichert hat; öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>a formula with no saved value: ={}</source>
        <translation>eine Formel ohne gespeicherten Wert: ={}</translation>
    </message>
    <message>
        <source>{} formula</source>
        <translation>{} Formel</translation>
    </message>
    <message>
        <source>{} formulas</source>
        <translation>{} Formeln</translation>
    </message>
    <message>
        <source>The file holds only the zone &quot;{}&quot;</source>
        <translation>Die Datei enthält nur die Zone „{}“</translation>
    </message>
    <message>
        <source>The network has no latitudes and longitudes, so it is drawn at 0° N 0° E</source>
        <translation>Das Netz hat keine Breiten und Längen und wird daher bei 0° N 0° O gezeichnet</translation>
    </message>
    <message>
        <source>this program was built without Qt (RETUNE_WINDOW), so it cannot draw {} files</source>
        <translation>dieses Programm wurde ohne Qt (RETUNE_WINDOW) gebaut und kann daher keine {}-Dateien zeichnen</translation>
    </message>
    <message>
        <source>this project has no live plan</source>
        <translation>dieses Projekt hat keinen Betriebsplan</translation>
    </message>
    <message>
        <source>there is no plan to move from: zone &quot;{}&quot; has no saved plan</source>
        <translation>es gibt keinen Ausgangsplan: Zone „{}“ hat keinen gespeicherten Plan</translation>
    </message>
    <message>
        <source>Retunes are counted from the saved plan of zone &quot;{}&quot;</source>
        <translation>Umstimmungen zählen ab dem gespeicherten Plan der Zone „{}“</translation>
    </message>
    <message>
        <source>this project has no live plan to start from</source>
        <translation>dieses Projekt hat keinen Betriebsplan, von dem es ausgehen könnte</translation>
    </message>
    <message>
        <source>Retunes are counted from the project&apos;s live plan</source>
        <translation>Umstimmungen zählen ab dem Betriebsplan des Projekts</translation>
    </message>
    <message>
        <source>none of the channels {} is in the band, which is {}</source>
        <translation>keiner der Kanäle {} liegt im Band, das {} umfasst</translation>
    </message>
    <message>
        <source>clearing the channels {} would leave nothing of the band</source>
        <translation>ohne die Kanäle {} bliebe vom Band nichts übrig</translation>
    </message>
    <message>
        <source>refarming needs a band, and this project&apos;s channels have no end</source>
        <translation>Refarming braucht ein Band, aber die Kanäle dieses Projekts haben kein Ende</translation>
    </message>
    <message>
        <source>refarming starts from the plan that is on air, and this project has no live plan</source>
        <translation>Refarming geht vom Plan aus, der in Betrieb ist, aber dieses Projekt hat keinen Betriebsplan</translation>
    </message>
    <message>
        <source>The BCCHs that are to be kept break a rule by themselves, so one of them has to move: {}.</source>
        <translation>Die BCCHs, die bleiben sollen, verletzen schon allein eine Regel, daher muss einer von ihnen wechseln: {}.</translation>
    </message>
    <message>
        <source>there is no preference &quot;{}&quot;; choose changes, balance or goal</source>
        <translation>es gibt keine Präferenz „{}“; wählen Sie changes, balance oder goal</translation>
    </message>
    <message>
        <source>a request starts from a previous plan or from the live plan, but not from both</source>
        <translation>eine Anfrage geht von einem vorigen Plan oder vom Betriebsplan aus, aber nicht von beiden</translation>
    </message>
    <message>
        <source>a budget for leaving the live plan needs a live plan, and there is none</source>
        <translation>ein Budget für das Verlassen des Betriebsplans braucht einen Betriebsplan, und es gibt keinen</translation>
    </message>
    <message>
        <source>No day was found that serves as much with every BCCH on one channel, so this one has {} between zones. More time or a wider band may avoid them.</source>
        <translation>Es wurde kein Tag gefunden, der mit jedem BCCH auf einem Kanal ebenso viel bedient, daher hat dieser {} zwischen den Zonen. Mehr Zeit oder ein breiteres Band kann sie vermeiden.</translation>
    </message>
    <message>
        <source>The method {} does not hold BCCHs still, and its day has {} between zones.</source>
        <translation>Die Methode {} hält BCCHs nicht fest, und ihr Tag hat {} zwischen den Zonen.</translation>
    </message>
    <message>
        <source>{} BCCH move</source>
        <translation>{} BCCH-Wechsel</translation>
    </message>
    <message>
        <source>{} BCCH moves</source>
        <translation>{} BCCH-Wechsel</translation>
    </message>
    <message>
        <source>there is no layer &quot;{}&quot;; the layers are: {}</source>
        <translation>es gibt keine Ebene „{}“; die Ebenen sind: {}</translation>
    </message>
    <message>
        <source>An exhaustive search showed that {} channels are too few.</source>
        <translation>Eine vollständige Suche hat gezeigt, dass {} Kanäle nicht ausreichen.</translation>
    </message>
    <message>
        <source>it does not know the rule &quot;{}&quot;, which this problem has</source>
        <translation>es kennt die Regel „{}“ nicht, die in dieser Aufgabe gilt</translation>
    </message>
    <message>
        <source>Clash: cells {} and {} are neighbours, and their PCIs {} and {} are equal mod {}</source>
        <translation>Überschneidung: Die Zellen {} und {} sind Nachbarn, und ihre PCIs {} und {} sind gleich mod {}</translation>
    </message>
    <message>
        <source>The {} cells {} are all top neighbours of each other, and there are only {} residues mod {}, so no plan is free of top clashes.</source>
        <translation>Die {} Zellen {} sind alle Hauptnachbarn voneinander, und es gibt nur {} Reste mod {}. Daher ist kein Plan frei von Hauptüberschneidungen.</translation>
    </message>
    <message>
        <source>There are {} such sets of cells, and they force {} top clashes.</source>
        <translation>Es gibt {} solche Gruppen von Zellen, und sie erzwingen {} Hauptüberschneidungen.</translation>
    </message>
    <message>
        <source>GeoTIFF of the coverage</source>
        <translation>GeoTIFF der Versorgung</translation>
    </message>
    <message>
        <source>every sector has the antenna pattern &quot;{}&quot;</source>
        <translation>jeder Sektor hat das Antennendiagramm „{}“</translation>
    </message>
    <message>
        <source>{}: no column names each cell&apos;s antenna pattern; the columns are: {}</source>
        <translation>{}: Keine Spalte nennt das Antennendiagramm jeder Zelle; die Spalten sind: {}</translation>
    </message>
    <message>
        <source>{} has no file for these antenna patterns, so their cells get the default one: {}</source>
        <translation>{} hat keine Datei für diese Antennendiagramme, daher erhalten ihre Zellen das Standarddiagramm: {}</translation>
    </message>
    <message>
        <source>the folder {} cannot be read: {}</source>
        <translation>der Ordner {} kann nicht gelesen werden: {}</translation>
    </message>
    <message>
        <source>{}: some values in {} are not possible for an antenna, so the default is used: {}</source>
        <translation>{}: Einige Werte in {} sind für eine Antenne nicht möglich, daher gilt der Standardwert: {}</translation>
    </message>
    <message>
        <source>{}: the power in {} is in dBm; add (W) to the heading if it is in watts</source>
        <translation>{}: Die Leistung in {} ist in dBm; ergänzen Sie die Überschrift um (W), wenn sie in Watt ist</translation>
    </message>
    <message>
        <source>{} antenna pattern</source>
        <translation>{} Antennendiagramm</translation>
    </message>
    <message>
        <source>{} antenna patterns</source>
        <translation>{} Antennendiagramme</translation>
    </message>
    <message>
        <source>a PCI from 0 to {}</source>
        <translation>eine PCI von 0 bis {}</translation>
    </message>
    <message>
        <source>an EARFCN or an NR-ARFCN</source>
        <translation>eine EARFCN oder NR-ARFCN</translation>
    </message>
    <message>
        <source>a cell&apos;s neighbours are the cells that it interferes with most, {} at most</source>
        <translation>die Nachbarn einer Zelle sind die Zellen, die sie am meisten stört, höchstens {}</translation>
    </message>
    <message>
        <source>no neighbours are known, so only the sectors of a site are checked against each other</source>
        <translation>es sind keine Nachbarn bekannt, daher werden nur die Sektoren eines Standorts gegeneinander geprüft</translation>
    </message>
    <message>
        <source>besides the sectors of each site, {} are top neighbours, because each is the other&apos;s strongest relation</source>
        <translation>außer den Sektoren jedes Standorts sind {} Hauptnachbarn, weil jede Zelle die stärkste Beziehung der anderen ist</translation>
    </message>
    <message>
        <source>{} has both LTE and NR cells, and without their frequencies they cannot be kept apart in one project: {}</source>
        <translation>{} hat LTE- und NR-Zellen, und ohne ihre Frequenzen lassen sie sich in einem Projekt nicht trennen: {}</translation>
    </message>
    <message>
        <source>{}: no EARFCN or NR-ARFCN is given, so all cells are taken to share one frequency</source>
        <translation>{}: Es ist keine EARFCN oder NR-ARFCN angegeben, daher gilt für alle Zellen dieselbe Frequenz</translation>
    </message>
    <message>
        <source>{} has several frequencies, and gives none for these cells, so their rules cannot be known: {}</source>
        <translation>{} hat mehrere Frequenzen und nennt für diese Zellen keine, daher sind ihre Regeln unbekannt: {}</translation>
    </message>
    <message>
        <source>{}: cells without a frequency are on {}, as all others are: {}</source>
        <translation>{}: Zellen ohne Frequenz liegen wie alle anderen auf {}: {}</translation>
    </message>
    <message>
        <source>{}: the frequencies {}</source>
        <translation>{}: die Frequenzen {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; is limited both to the PCIs {} and to {}, which leaves it none</source>
        <translation>die Zelle „{}“ ist sowohl auf die PCIs {} als auch auf {} beschränkt, sodass ihr keine bleibt</translation>
    </message>
    <message>
        <source>the PCIs {} are the range of {}, those with {}</source>
        <translation>die PCIs {} sind der Bereich für {}, nämlich die mit {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a range of PCIs; write COLUMN=VALUE:PCIS, as in Type=indoor:480-503</source>
        <translation>„{}“ ist kein PCI-Bereich; schreiben Sie SPALTE=WERT:PCIS, etwa Type=indoor:480-503</translation>
    </message>
    <message>
        <source>{} has cells of both LTE and NR ({} LTE, {} NR), and the PCIs of both are planned</source>
        <translation>{} hat Zellen von LTE und NR ({} LTE, {} NR), und die PCIs beider werden geplant</translation>
    </message>
    <message>
        <source>{} is a table of {} cells, so their PCIs are planned</source>
        <translation>{} ist eine Tabelle von {}-Zellen, daher werden ihre PCIs geplant</translation>
    </message>
    <message>
        <source>{}: cells without a PCI are new, and will be given one: {}</source>
        <translation>{}: Zellen ohne PCI sind neu und erhalten eine: {}</translation>
    </message>
    <message>
        <source>{}: traffic plays no part in planning identities</source>
        <translation>{}: Verkehr spielt bei der Planung von Identitäten keine Rolle</translation>
    </message>
    <message>
        <source>a count of handovers</source>
        <translation>eine Anzahl von Handovern</translation>
    </message>
    <message>
        <source>{} has no cell of the chosen radio. Its rows are cells of other radios ({})</source>
        <translation>{} hat keine Zelle der gewählten Funktechnik. Die Zeilen sind Zellen anderer Funktechniken ({})</translation>
    </message>
    <message>
        <source>{}: {} of other radios ({})</source>
        <translation>{}: {} anderer Funktechniken ({})</translation>
    </message>
    <message>
        <source>{} has no GSM cell to import. The column {} shows that its rows are cells of other radios ({}): {}</source>
        <translation>{} hat keine GSM-Zelle zum Importieren. Die Spalte {} zeigt, dass die Zeilen Zellen anderer Funktechniken sind ({}): {}</translation>
    </message>
    <message>
        <source>{}. Export the GSM cells, and import that table</source>
        <translation>{}. Exportieren Sie die GSM-Zellen und importieren Sie diese Tabelle</translation>
    </message>
    <message>
        <source>sites can be placed only in a project whose cells have latitudes and longitudes</source>
        <translation>Standorte lassen sich nur in einem Projekt setzen, dessen Zellen Breiten- und Längengrade haben</translation>
    </message>
    <message>
        <source>{}: what looks like frequencies in {} was not read, so all cells are taken to share one</source>
        <translation>{}: Was in {} wie Frequenzen aussieht, wurde nicht gelesen, daher gilt für alle Zellen dieselbe</translation>
    </message>
    <message>
        <source>the kind must be none, terrain, file or server</source>
        <translation>die Art muss none, terrain, file oder server sein</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a value of an antenna</source>
        <translation>„{}“ ist kein Wert einer Antenne</translation>
    </message>
    <message>
        <source>the radio must be &quot;lte&quot; or &quot;nr&quot;</source>
        <translation>die Funktechnik muss „lte“ oder „nr“ sein</translation>
    </message>
    <message>
        <source>there are more angles than the line HORIZONTAL or VERTICAL announced</source>
        <translation>es gibt mehr Winkel, als die Zeile HORIZONTAL oder VERTICAL angekündigt hat</translation>
    </message>
    <message>
        <source>the file ends before its last {} angles; it may be cut short</source>
        <translation>die Datei endet vor ihren letzten {} Winkeln; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>{}: an antenna pattern needs the lines GAIN, HORIZONTAL and VERTICAL, and one is missing</source>
        <translation>{}: Ein Antennendiagramm braucht die Zeilen GAIN, HORIZONTAL und VERTICAL, und eine davon fehlt</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a gain such as 15.5 dBi or 13.35 dBd</source>
        <translation>„{}“ ist kein Gewinn wie 15.5 dBi oder 13.35 dBd</translation>
    </message>
    <message>
        <source>the file has a second pattern for the same plane</source>
        <translation>die Datei hat ein zweites Diagramm für dieselbe Ebene</translation>
    </message>
    <message>
        <source>the number of angles must follow, as in HORIZONTAL 360, but the line has &quot;{}&quot;</source>
        <translation>die Anzahl der Winkel muss folgen, wie in HORIZONTAL 360, aber die Zeile enthält „{}“</translation>
    </message>
    <message>
        <source>an angle and its loss in dB must come here, but the line begins with &quot;{}&quot;</source>
        <translation>hier müssen ein Winkel und seine Dämpfung in dB stehen, aber die Zeile beginnt mit „{}“</translation>
    </message>
    <message>
        <source>the loss is {} dB, but a pattern lists losses as positive numbers</source>
        <translation>die Dämpfung ist {} dB, aber ein Diagramm nennt Dämpfungen als positive Zahlen</translation>
    </message>
    <message>
        <source>the angle {} comes a second time</source>
        <translation>der Winkel {} kommt ein zweites Mal vor</translation>
    </message>
    <message>
        <source>{} has {} bytes, which is too large for an antenna pattern</source>
        <translation>{} hat {} Bytes und ist damit zu groß für ein Antennendiagramm</translation>
    </message>
    <message>
        <source>&quot;{}&quot; comes a second time</source>
        <translation>„{}“ kommt ein zweites Mal vor</translation>
    </message>
    <message>
        <source>{}: the file has no &quot;{}&quot;; it may be cut short</source>
        <translation>{}: In der Datei fehlt „{}“; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>{}: min_allowed_pci is {}, which is above max_allowed_pci</source>
        <translation>{}: min_allowed_pci ist {} und liegt damit über max_allowed_pci</translation>
    </message>
    <message>
        <source>the file lists neighbours of another technology, and no rule is checked for them</source>
        <translation>die Datei nennt Nachbarn einer anderen Funktechnik, und für sie wird keine Regel geprüft</translation>
    </message>
    <message>
        <source>a key must come here, but the file has &quot;{}&quot;; a list is longer than its count says</source>
        <translation>hier muss ein Schlüssel stehen, aber die Datei enthält „{}“; eine Liste ist länger als angegeben</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a key of a PCI instance</source>
        <translation>„{}“ ist kein Schlüssel einer PCI-Instanz</translation>
    </message>
    <message>
        <source>cell {} is listed as its own neighbour</source>
        <translation>die Zelle {} ist als ihr eigener Nachbar aufgeführt</translation>
    </message>
    <message>
        <source>num_nodes must come before {}</source>
        <translation>num_nodes muss vor {} stehen</translation>
    </message>
    <message>
        <source>the file ends in the middle of {}; it may be cut short</source>
        <translation>die Datei endet mitten in {}; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
        <source>{} needs a whole number from {} to {} here, but has &quot;{}&quot;</source>
        <translation>{} braucht hier eine ganze Zahl von {} bis {}, enthält aber „{}“</translation>
    </message>
    <message>
        <source>the source must be imported, estimated or predicted</source>
        <translation>die Quelle muss imported, estimated oder predicted sein</translation>
    </message>
    <message>
        <source>{} is not a .retune project, a .col graph, a .scen scenario or a PCI instance; a table of cells must be imported</source>
        <translation>{} ist kein .retune-Projekt, kein .col-Graph, kein .scen-Szenario und keine PCI-Instanz; eine Zellentabelle muss importiert werden</translation>
    </message>
    <message>
        <source>there is no goal &quot;{}&quot;; the goals are span, channels, blocking, outage, interference and clashes</source>
        <translation>es gibt kein Ziel „{}“; die Ziele sind span, channels, blocking, outage, interference und clashes</translation>
    </message>
    <message>
        <source>the goal {} is about frequencies; a project of LTE or NR identities has the goal clashes</source>
        <translation>das Ziel {} betrifft Frequenzen; ein Projekt mit LTE- oder NR-Identitäten hat das Ziel clashes</translation>
    </message>
    <message>
        <source>the antenna pattern &quot;{}&quot;</source>
        <translation>das Antennendiagramm „{}“</translation>
    </message>
    <message>
        <source>{} needs a loss for each of 360 degrees, but has {}</source>
        <translation>{} braucht eine Dämpfung für jeden der 360 Grade, hat aber {}</translation>
    </message>
    <message>
        <source>the antenna of cell &quot;{}&quot;: {}</source>
        <translation>die Antenne der Zelle „{}“: {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has the antenna pattern &quot;{}&quot;, which the project lacks</source>
        <translation>die Zelle „{}“ hat das Antennendiagramm „{}“, das im Projekt fehlt</translation>
    </message>
    <message>
        <source>there is no environment &quot;{}&quot;; choose open, suburban, city, large-city or metropolitan</source>
        <translation>es gibt keine Umgebung „{}“; wählen Sie open, suburban, city, large-city oder metropolitan</translation>
    </message>
    <message>
        <source>the number of antenna patterns</source>
        <translation>die Anzahl der Antennendiagramme</translation>
    </message>
    <message>
        <source>Cell {} has PCI {}, which is outside the range of the project</source>
        <translation>Zelle {} hat die PCI {}, die außerhalb des Bereichs des Projekts liegt</translation>
    </message>
    <message>
        <source>Cell {} has PCI {}, which is blocked there</source>
        <translation>Zelle {} hat die PCI {}, die dort gesperrt ist</translation>
    </message>
    <message>
        <source>Cell {} does not have its locked PCI {}</source>
        <translation>Zelle {} hat nicht ihre fixierte PCI {}</translation>
    </message>
    <message>
        <source>Confusion: cells {} and {} are second-level neighbours, and both have PCI {}</source>
        <translation>Verwechslung: Die Zellen {} und {} sind Nachbarn zweiten Grades und haben beide die PCI {}</translation>
    </message>
    <message>
        <source>Confusion: cells {} and {} are both neighbours of cell {}, and both have PCI {}</source>
        <translation>Verwechslung: Die Zellen {} und {} sind beide Nachbarn der Zelle {} und haben beide die PCI {}</translation>
    </message>
    <message>
        <source>Cell {} has PCI {}, which is outside the range allowed for that cell</source>
        <translation>Zelle {} hat die PCI {}, die außerhalb des für sie erlaubten Bereichs liegt</translation>
    </message>
    <message>
        <source>Collision: cells {} and {} are neighbours, and both have PCI {}</source>
        <translation>Kollision: Die Zellen {} und {} sind Nachbarn und haben beide die PCI {}</translation>
    </message>
    <message>
        <source>Top clash: cells {} and {} are top neighbours, and their PCIs {} and {} are equal mod {}</source>
        <translation>Hauptüberschneidung: Die Zellen {} und {} sind Hauptnachbarn, und ihre PCIs {} und {} sind gleich mod {}</translation>
    </message>
    <message>
        <source>Cells {} and {} are sectors of one site, but their PCIs {} and {} are in different groups (PCI ÷ 3)</source>
        <translation>Die Zellen {} und {} sind Sektoren eines Standorts, aber ihre PCIs {} und {} liegen in verschiedenen Gruppen (PCI ÷ 3)</translation>
    </message>
    <message>
        <source>the PCIs of this project must lie within 0-{}</source>
        <translation>die PCIs dieses Projekts müssen in 0-{} liegen</translation>
    </message>
    <message>
        <source>a project of identities has a free layout, and no gaps, channel lists or GSM band</source>
        <translation>ein Projekt mit Identitäten hat eine freie Anordnung und keine Abstände, Kanallisten oder GSM-Band</translation>
    </message>
    <message>
        <source>a project of identities has one zone, and no traffic</source>
        <translation>ein Projekt mit Identitäten hat eine Zone und keinen Verkehr</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has {} locked PCIs, but a cell has only one</source>
        <translation>die Zelle „{}“ hat {} fixierte PCIs, eine Zelle hat aber nur eine</translation>
    </message>
    <message>
        <source>a {} file holds GSM frequencies, and this project has LTE or NR identities</source>
        <translation>eine {}-Datei enthält GSM-Frequenzen, und dieses Projekt hat LTE- oder NR-Identitäten</translation>
    </message>
    <message>
        <source>a calibration needs at least {} measurements, and the table has {}</source>
        <translation>eine Kalibrierung braucht mindestens {} Messungen, und die Tabelle hat {}</translation>
    </message>
    <message>
        <source>the calibration was stopped</source>
        <translation>die Kalibrierung wurde angehalten</translation>
    </message>
    <message>
        <source>The terrain does not have both ends of {}, which are taken to be over flat ground.</source>
        <translation>Für {} enthält das Gelände nicht beide Enden; dort gilt der Boden als flach.</translation>
    </message>
    <message>
        <source>The measurements are all at about one distance, so the slope was not fitted.</source>
        <translation>Die Messungen liegen alle in etwa derselben Entfernung, daher wurde die Steigung nicht angepasst.</translation>
    </message>
    <message>
        <source>The measurements reach from {:.2f} to {:.2f} km. The fit says nothing about other distances.</source>
        <translation>Die Messungen reichen von {:.2f} bis {:.2f} km. Über andere Entfernungen sagt die Anpassung nichts.</translation>
    </message>
    <message>
        <source>{} path</source>
        <translation>{} Pfad</translation>
    </message>
    <message>
        <source>{} paths</source>
        <translation>{} Pfade</translation>
    </message>
    <message>
        <source>a prediction needs the latitude and longitude of the cells, and this project has none</source>
        <translation>eine Vorhersage braucht Breiten- und Längengrade der Zellen, und dieses Projekt hat keine</translation>
    </message>
    <message>
        <source>a map of C/I needs a plan, and there is none yet</source>
        <translation>eine C/I-Karte braucht einen Plan, und es gibt noch keinen</translation>
    </message>
    <message>
        <source>the change of C/I is counted from the live plan, and this project has none</source>
        <translation>die Änderung des C/I wird vom Betriebsplan aus gezählt, und dieses Projekt hat keinen</translation>
    </message>
    <message>
        <source>The project has no terrain, so the ground is taken to be flat.</source>
        <translation>Das Projekt hat kein Gelände, daher gilt der Boden als flach.</translation>
    </message>
    <message>
        <source>The terrain is missing for {:.3g} % of the ground in reach, between latitudes {:.2f} and {:.2f} and longitudes {:.2f} and {:.2f}. There the ground is taken to be flat.</source>
        <translation>Das Gelände fehlt für {:.3g} % der Fläche in Reichweite, zwischen den Breitengraden {:.2f} und {:.2f} und den Längengraden {:.2f} und {:.2f}. Dort gilt der Boden als flach.</translation>
    </message>
    <message>
        <source>The terrain is missing at the masts of {}, which are predicted for flat ground: {}.</source>
        <translation>Für {} fehlt das Gelände am Mast; die Vorhersage gilt dort für flachen Boden: {}.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 150 to 2000 MHz, and is used outside that range for {}: {}.</source>
        <translation>Das Hata-Modell wurde für 150 bis 2000 MHz angepasst und wird für {} außerhalb dieses Bereichs verwendet: {}.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for masts of 30 to 200 m, and is used outside that range for {}: {}.</source>
        <translation>Das Hata-Modell wurde für Masten von 30 bis 200 m angepasst und wird für {} außerhalb dieses Bereichs verwendet: {}.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for receivers at 1 to 10 m, and is used here for one at {:g} m.</source>
        <translation>Das Hata-Modell wurde für Empfänger in 1 bis 10 m Höhe angepasst und wird hier für einen in {:g} m verwendet.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 1 to 20 km, so levels nearer to a mast, or further from it, are less sure.</source>
        <translation>Das Hata-Modell wurde für 1 bis 20 km angepasst, daher sind Pegel näher am Mast oder weiter von ihm weniger sicher.</translation>
    </message>
    <message>
        <source>The Hata model was fitted from 1 km on, so levels nearer to a mast are less sure.</source>
        <translation>Das Hata-Modell wurde ab 1 km angepasst, daher sind Pegel näher am Mast weniger sicher.</translation>
    </message>
    <message>
        <source>Nothing is predicted for {} without a latitude and longitude: {}.</source>
        <translation>Für {} ohne Breiten- und Längengrad wird nichts vorhergesagt: {}.</translation>
    </message>
    <message>
        <source>The project does not tell the frequency of every cell, so {:g} MHz is assumed.</source>
        <translation>Das Projekt nennt nicht die Frequenz jeder Zelle, daher werden {:g} MHz angenommen.</translation>
    </message>
    <message>
        <source>Defaults fill in what the antennas of {} lack: a height of {:g} m and {:g} dBm; for a sector {:g} dBi, a tilt of {:g}° and a beam width of {:g}°; and otherwise {:g} dBi.</source>
        <translation>Für {} ergänzen Standardwerte, was den Antennen fehlt: eine Höhe von {:g} m und {:g} dBm; für einen Sektor {:g} dBi, eine Neigung von {:g}° und eine Strahlbreite von {:g}°; sonst {:g} dBi.</translation>
    </message>
    <message>
        <source>Left out for having no measurement: {}.</source>
        <translation>Ohne Messwert ausgelassen: {}.</translation>
    </message>
    <message>
        <source>The table does not give the receiver&apos;s height, so {:g} m is assumed.</source>
        <translation>Die Tabelle nennt die Höhe des Empfängers nicht, daher werden {:g} m angenommen.</translation>
    </message>
    <message>
        <source>{}: no column holds the measurements. Head it &quot;pathloss&quot; for a loss in dB, or &quot;level&quot; for a level in dBm</source>
        <translation>{}: Keine Spalte enthält die Messungen. Nennen Sie sie „pathloss“ für eine Dämpfung in dB oder „level“ für einen Pegel in dBm</translation>
    </message>
    <message>
        <source>{}: levels need the project whose cells were measured, and the columns cell, latitude and longitude</source>
        <translation>{}: Pegel brauchen das Projekt, dessen Zellen gemessen wurden, und die Spalten cell, latitude und longitude</translation>
    </message>
    <message>
        <source>{}: the table needs a column &quot;distance&quot; in km, or the latitudes and longitudes of both ends</source>
        <translation>{}: Die Tabelle braucht eine Spalte „distance“ in km oder die Breiten- und Längengrade beider Enden</translation>
    </message>
    <message>
        <source>{}: the table needs a column &quot;frequency&quot; in MHz, or one frequency must be given for all rows</source>
        <translation>{}: Die Tabelle braucht eine Spalte „frequency“ in MHz, oder es muss eine Frequenz für alle Zeilen angegeben werden</translation>
    </message>
    <message>
        <source>{}: the table needs a column &quot;tx_height&quot; in metres, or one height must be given for all rows</source>
        <translation>{}: Die Tabelle braucht eine Spalte „tx_height“ in Metern, oder es muss eine Höhe für alle Zeilen angegeben werden</translation>
    </message>
    <message>
        <source>the two ends are {:.0f} km apart, so a position must be wrong</source>
        <translation>die beiden Enden liegen {:.0f} km auseinander, also muss eine Position falsch sein</translation>
    </message>
    <message>
        <source>the project has no cell &quot;{}&quot; with a latitude and longitude</source>
        <translation>das Projekt hat keine Zelle „{}“ mit Breiten- und Längengrad</translation>
    </message>
    <message>
        <source>{} has more than {} rows, the most that can be read</source>
        <translation>{} hat mehr als {} Zeilen; mehr können nicht gelesen werden</translation>
    </message>
    <message>
        <source>the row has more values than the header has columns</source>
        <translation>die Zeile hat mehr Werte, als die Kopfzeile Spalten hat</translation>
    </message>
    <message>
        <source>column {}</source>
        <translation>Spalte {}</translation>
    </message>
    <message>
        <source>The project now has {} of predicted neighbours.</source>
        <translation>Das Projekt hat jetzt {} vorhergesagter Nachbarn.</translation>
    </message>
    <message>
        <source>The imported neighbours were kept.</source>
        <translation>Die importierten Nachbarn wurden behalten.</translation>
    </message>
    <message>
        <source>The project now has {} of predicted interference.</source>
        <translation>Das Projekt hat jetzt {} vorhergesagter Interferenz.</translation>
    </message>
    <message>
        <source>The imported interference was kept.</source>
        <translation>Die importierte Interferenz wurde behalten.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 150 to 2000 MHz, and is used here at {:g} MHz.</source>
        <translation>Das Hata-Modell wurde für 150 bis 2000 MHz angepasst und wird hier bei {:g} MHz verwendet.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for masts of 30 to 200 m, and is used here for one of {:g} m.</source>
        <translation>Das Hata-Modell wurde für Masten von 30 bis 200 m angepasst und wird hier für einen von {:g} m verwendet.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 1 to 20 km, and is used here over {:.2f} km.</source>
        <translation>Das Hata-Modell wurde für 1 bis 20 km angepasst und wird hier über {:.2f} km verwendet.</translation>
    </message>
    <message>
        <source>{}: a profile has the columns km and ground_m, perhaps clutter_m, and at least two rows</source>
        <translation>{}: Ein Profil hat die Spalten km und ground_m, wahlweise clutter_m, und mindestens zwei Zeilen</translation>
    </message>
    <message>
        <source>the distances must rise, but {} km follows {} km</source>
        <translation>die Entfernungen müssen steigen, aber {} km folgt auf {} km</translation>
    </message>
    <message>
        <source>the two ends of the path are {:.3f} km apart, and must be from 1 m to {} km apart</source>
        <translation>die beiden Enden des Pfads liegen {:.3f} km auseinander, erlaubt sind 1 m bis {} km</translation>
    </message>
    <message>
        <source>the terrain has no height at the start of the path</source>
        <translation>das Gelände hat am Anfang des Pfads keine Höhe</translation>
    </message>
    <message>
        <source>the terrain has no height at the end of the path</source>
        <translation>das Gelände hat am Ende des Pfads keine Höhe</translation>
    </message>
    <message>
        <source>The terrain is missing at {} of the path&apos;s {} points, so an obstacle may have been overlooked.</source>
        <translation>Das Gelände fehlt an {} der {} Punkte des Pfads, daher kann ein Hindernis übersehen worden sein.</translation>
    </message>
    <message>
        <source>terrain and map files need the GDAL library ({}), which cannot be loaded; install it</source>
        <translation>Gelände- und Kartendateien brauchen die Bibliothek GDAL ({}), die nicht geladen werden kann; installieren Sie sie</translation>
    </message>
    <message>
        <source>GDAL does not know the projection {}: {}</source>
        <translation>GDAL kennt die Projektion {} nicht: {}</translation>
    </message>
    <message>
        <source>{} is missing; it may have been moved or renamed</source>
        <translation>{} fehlt; die Datei wurde vielleicht verschoben oder umbenannt</translation>
    </message>
    <message>
        <source>{} is damaged, or is not an SRTM (.hgt), GeoTIFF or MBTiles file. An .hgt file must have its whole size, and be named after its south-west corner, as in N44W072.hgt</source>
        <translation>{} ist beschädigt oder keine SRTM- (.hgt), GeoTIFF- oder MBTiles-Datei. Eine .hgt-Datei muss ihre volle Größe haben und nach ihrer Südwestecke benannt sein, etwa N44W072.hgt</translation>
    </message>
    <message>
        <source>{} holds no picture and no heights; vector tiles cannot be shown</source>
        <translation>{} enthält weder ein Bild noch Höhen; Vektorkacheln können nicht angezeigt werden</translation>
    </message>
    <message>
        <source>{} is damaged, and cannot be read: {}</source>
        <translation>{} ist beschädigt und kann nicht gelesen werden: {}</translation>
    </message>
    <message>
        <source>{} does not say where on the earth it lies; export it again with its projection</source>
        <translation>{} gibt nicht an, wo auf der Erde es liegt; exportieren Sie die Datei erneut mit ihrer Projektion</translation>
    </message>
    <message>
        <source>{}: the terrain has more than {} files; name only those that the network needs</source>
        <translation>{}: Das Gelände hat mehr als {} Dateien; nennen Sie nur die, die das Netz braucht</translation>
    </message>
    <message>
        <source>{} holds no heights. Terrain is an .hgt file, a GeoTIFF with one band of metres, or a folder of such files</source>
        <translation>{} enthält keine Höhen. Gelände ist eine .hgt-Datei, ein GeoTIFF mit einem Band in Metern oder ein Ordner solcher Dateien</translation>
    </message>
    <message>
        <source>The locked PCIs break a rule by themselves. {}.</source>
        <translation>Die fixierten PCIs verletzen schon für sich eine Regel. {}.</translation>
    </message>
    <message>
        <source>The PCIs that are to be kept break a rule by themselves. {}.</source>
        <translation>Die PCIs, die bleiben sollen, verletzen schon für sich eine Regel. {}.</translation>
    </message>
    <message>
        <source>No plan keeps every rule. This is the best that was found, and it has {}.</source>
        <translation>Kein Plan hält jede Regel ein. Dies ist der beste gefundene; er hat {}.</translation>
    </message>
    <message>
        <source>No plan that keeps every rule was found; more time, more PCIs or fewer top neighbours may give one. This is the best, and it has {}.</source>
        <translation>Es wurde kein Plan gefunden, der jede Regel einhält; mehr Zeit, mehr PCIs oder weniger Hauptnachbarn können einen ergeben. Dies ist der beste; er hat {}.</translation>
    </message>
    <message>
        <source>{} violation</source>
        <translation>{} Verstoß</translation>
    </message>
    <message>
        <source>{} violations</source>
        <translation>{} Verstöße</translation>
    </message>
    <message>
        <source>the layer {} needs cells with latitudes and longitudes</source>
        <translation>die Ebene {} braucht Zellen mit Breiten- und Längengraden</translation>
    </message>
    <message>
        <source>For afa-patterns: many patterns that are filled up, or one partition of the cells as in the paper</source>
        <translation>Für afa-patterns: viele aufgefüllte Muster oder, wie im Artikel, eine einzige Zerlegung der Zellen</translation>
    </message>
    <message>
        <source>{} has {} bands in blocks of {} by {} pixels, which is too much to read; save it as a tiled GeoTIFF with at most {} bands</source>
        <translation>{} hat {} Bänder in Blöcken von {} mal {} Pixeln und ist damit zu groß zum Lesen; speichern Sie die Datei als gekacheltes GeoTIFF mit höchstens {} Bändern</translation>
    </message>
    <message>
        <source>{}: values in {} were left out, because they are not numbers from 0 to 65535: {}</source>
        <translation>{}: Werte in {} wurden ausgelassen, weil sie keine Zahlen von 0 bis 65535 sind: {}</translation>
    </message>
    <message>
        <source>A cell whose PCI is not allowed must change, and so must one cell of each pair that breaks a rule. These cells are the smallest such choice that was found. A plan may change others instead.</source>
        <translation>Eine Zelle, deren PCI nicht erlaubt ist, muss sich ändern, ebenso eine Zelle jedes Paares, das eine Regel verletzt. Diese Zellen sind die kleinste solche Auswahl, die gefunden wurde. Ein Plan kann stattdessen andere ändern.</translation>
    </message>
    <message>
        <source>The radius of {:g} km cuts off the signal of {}. So the served area depends on the radius, and the C/I near its edge is too good.</source>
        <translation>Der Radius von {:g} km schneidet das Signal ab ({}). Die versorgte Fläche hängt daher vom Radius ab, und das C/I nahe ihrem Rand ist zu gut.</translation>
    </message>
    <message>
        <source>With a slope of {:.1f} dB, the loss grows more slowly than in free space. Trust the levels only at the distances that were measured.</source>
        <translation>Bei einer Steigung von {:.1f} dB wächst die Dämpfung langsamer als im freien Raum. Vertrauen Sie den Pegeln nur in den Entfernungen, die gemessen wurden.</translation>
    </message>
    <message>
        <source>the method {} plans frequencies, and cannot plan LTE or NR identities</source>
        <translation>die Methode {} plant Frequenzen und kann keine LTE- oder NR-Kennungen planen</translation>
    </message>
    <message>
        <source>The time ran out before the plan on air was repaired, so this plan changes far more than it may need to. Allow more time.</source>
        <translation>Die Zeit lief ab, bevor der Betriebsplan repariert war. Dieser Plan ändert daher vielleicht weit mehr als nötig. Geben Sie mehr Zeit.</translation>
    </message>
    <message>
        <source>Nothing was written, because this export would also replace {}, which holds something else. Choose another name</source>
        <translation>Nichts wurde geschrieben, denn dieser Export würde auch {} ersetzen, das etwas anderes enthält. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>{} to cells outside the project, whose channels are known and are respected</source>
        <translation>{} zu Zellen außerhalb des Projekts, deren Kanäle bekannt sind und beachtet werden</translation>
    </message>
    <message>
        <source>each cell has as many TRXs installed as it has channels on air</source>
        <translation>jede Zelle hat so viele TRX installiert, wie sie Kanäle in Betrieb hat</translation>
    </message>
    <message>
        <source>&quot;{}&quot; needs {} and has {}</source>
        <translation>„{}“ braucht {} und hat {}</translation>
    </message>
    <message>
        <source>the traffic of {} needs more TRXs than are installed, and plans keep to those installed: {}</source>
        <translation>der Verkehr braucht mehr TRX, als installiert sind ({}), und Pläne halten sich an die installierten: {}</translation>
    </message>
    <message>
        <source>plans use only the channels {}, which are the blocks in use on air. If your licence is wider, list its channels</source>
        <translation>Pläne nutzen nur die Kanäle {}, also die Blöcke, die in Betrieb sind. Wenn Ihre Lizenz mehr umfasst, nennen Sie deren Kanäle</translation>
    </message>
    <message>
        <source>plans may use all of {}, but the live plan uses only the channels {}. List the channels of your licence</source>
        <translation>Pläne dürfen ganz {} nutzen, aber der Betriebsplan nutzt nur die Kanäle {}. Nennen Sie die Kanäle Ihrer Lizenz</translation>
    </message>
    <message>
        <source>{} was not replaced, because another program saved it meanwhile. The result is in {}, and lacks that program&apos;s changes</source>
        <translation>{} wurde nicht ersetzt, weil ein anderes Programm die Datei inzwischen gespeichert hat. Das Ergebnis steht in {}, ohne die Änderungen dieses Programms</translation>
    </message>
    <message>
        <source>it must be a whole number from 1 to {}</source>
        <translation>es muss eine ganze Zahl von 1 bis {} sein</translation>
    </message>
    <message>
        <source>neighbours that are not in this file, and whose channels it does not give, were left out of {}</source>
        <translation>Nachbarn, die nicht in dieser Datei stehen und deren Kanäle sie nicht nennt, wurden ausgelassen: {}</translation>
    </message>
    <message>
        <source>The work was stopped, and nothing was written</source>
        <translation>Die Arbeit wurde angehalten, und nichts wurde geschrieben</translation>
    </message>
    <message>
        <source>{} was not replaced, because it is an input of another kind than the output. Choose another name</source>
        <translation>{} wurde nicht ersetzt, denn es ist eine Eingabe anderer Art als die Ausgabe. Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>it chooses the number of each cell&apos;s carriers, and does not know how many TRXs are installed</source>
        <translation>es wählt die Zahl der Träger jeder Zelle und weiß nicht, wie viele TRX installiert sind</translation>
    </message>
    <message>
        <source>Cell {} has no TRX for channel {}, because it has only {} installed</source>
        <translation>Zelle {} hat keinen TRX für Kanal {}, denn installiert sind nur {}</translation>
    </message>
    <message>
        <source>Cell {} has channel {} on a carrier that works in another band</source>
        <translation>Zelle {} hat Kanal {} auf einem Träger, der in einem anderen Band arbeitet</translation>
    </message>
    <message>
        <source>Confusion: cell {} has PCI {}, as has a cell outside the project with which it shares a neighbour</source>
        <translation>Verwechslung: Zelle {} hat PCI {}, ebenso wie eine Zelle außerhalb des Projekts, mit der sie einen Nachbarn teilt</translation>
    </message>
    <message>
        <source>Collision: cell {} and its neighbour {} outside the project both have PCI {}</source>
        <translation>Kollision: Zelle {} und ihr Nachbar {} außerhalb des Projekts haben beide PCI {}</translation>
    </message>
    <message>
        <source>Cell {} on channel {} is too close to its neighbour {} outside the project, on channel {}</source>
        <translation>Zelle {} auf Kanal {} liegt zu nah an ihrem Nachbarn {} außerhalb des Projekts, auf Kanal {}</translation>
    </message>
    <message>
        <source>no neighbours known</source>
        <translation>keine Nachbarn bekannt</translation>
    </message>
    <message>
        <source>No neighbours are known, so no rule between two sites was checked.</source>
        <translation>Es sind keine Nachbarn bekannt, daher wurde keine Regel zwischen zwei Standorten geprüft.</translation>
    </message>
    <message>
        <source>neighbours estimated</source>
        <translation>Nachbarn geschätzt</translation>
    </message>
    <message>
        <source>The neighbours are only estimated, from positions and azimuths. A real neighbour that the estimate misses was not checked.</source>
        <translation>Die Nachbarn sind nur aus Positionen und Azimuten geschätzt. Ein echter Nachbar, den die Schätzung übersieht, wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>neighbours predicted</source>
        <translation>Nachbarn vorhergesagt</translation>
    </message>
    <message>
        <source>The neighbours are predicted from coverage, not measured. A real neighbour that the prediction misses was not checked.</source>
        <translation>Die Nachbarn sind aus der Versorgung vorhergesagt, nicht gemessen. Ein echter Nachbar, den die Vorhersage übersieht, wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>No neighbour on another site is known for {}, so no rule between sites was checked there.</source>
        <translation>Für {} ist kein Nachbar an einem anderen Standort bekannt, daher wurde dort keine Regel zwischen Standorten geprüft.</translation>
    </message>
    <message>
        <source>interference estimated</source>
        <translation>Interferenz geschätzt</translation>
    </message>
    <message>
        <source>The interference is estimated for flat ground, not measured.</source>
        <translation>Die Interferenz ist für flaches Gelände geschätzt, nicht gemessen.</translation>
    </message>
    <message>
        <source>interference predicted</source>
        <translation>Interferenz vorhergesagt</translation>
    </message>
    <message>
        <source>The interference is predicted from coverage, not measured.</source>
        <translation>Die Interferenz ist aus der Versorgung vorhergesagt, nicht gemessen.</translation>
    </message>
    <message>
        <source>band guessed</source>
        <translation>Band vermutet</translation>
    </message>
    <message>
        <source>The licensed channels are not known, so plans use only the blocks that were in use on air: {}.</source>
        <translation>Die lizenzierten Kanäle sind nicht bekannt, daher nutzen Pläne nur die Blöcke, die in Betrieb waren: {}.</translation>
    </message>
    <message>
        <source>1 upwards</source>
        <translation>ab 1</translation>
    </message>
    <message>
        <source>whole band taken as licensed</source>
        <translation>ganzes Band gilt als lizenziert</translation>
    </message>
    <message>
        <source>The whole band ({}) is taken as licensed, but the live plan uses only the channels {}.</source>
        <translation>Das ganze Band ({}) gilt als lizenziert, aber der Betriebsplan nutzt nur die Kanäle {}.</translation>
    </message>
    <message>
        <source>The licensed channels are not known, so the whole band ({}) is taken as licensed.</source>
        <translation>Die lizenzierten Kanäle sind nicht bekannt, daher gilt das ganze Band ({}) als lizenziert.</translation>
    </message>
    <message>
        <source>border cells filtered out</source>
        <translation>Randzellen ausgefiltert</translation>
    </message>
    <message>
        <source>outside neighbours unknown</source>
        <translation>äußere Nachbarn unbekannt</translation>
    </message>
    <message>
        <source>{} to cells outside the project could not be checked, because the channels of those cells are not known.</source>
        <translation>Nicht geprüft: {} zu Zellen außerhalb des Projekts, deren Kanäle nicht bekannt sind.</translation>
    </message>
    <message>
        <source>BSICs unknown</source>
        <translation>BSICs unbekannt</translation>
    </message>
    <message>
        <source>The BSIC on air is not known for {}, so BSIC clashes were not checked there.</source>
        <translation>Für {} ist der gesendete BSIC nicht bekannt, daher wurden BSIC-Konflikte dort nicht geprüft.</translation>
    </message>
    <message>
        <source>cell {}</source>
        <translation>Zelle {}</translation>
    </message>
    <message>
        <source>cells {} and {}</source>
        <translation>die Zellen {} und {}</translation>
    </message>
    <message>
        <source>{} cells, such as {} and {}</source>
        <translation>{} Zellen, etwa {} und {}</translation>
    </message>
    <message>
        <source>{} cell without neighbours</source>
        <translation>{} Zelle ohne Nachbarn</translation>
    </message>
    <message>
        <source>{} cells without neighbours</source>
        <translation>{} Zellen ohne Nachbarn</translation>
    </message>
    <message>
        <source>it has {}</source>
        <translation>er hat {}</translation>
    </message>
    <message>
        <source>it leaves cells without a BCCH</source>
        <translation>er lässt Zellen ohne BCCH</translation>
    </message>
    <message>
        <source>it leaves {} without a PCI</source>
        <translation>er lässt {} ohne PCI</translation>
    </message>
    <message>
        <source>it leaves {} unserved</source>
        <translation>er lässt {} unbedient</translation>
    </message>
    <message>
        <source>it keeps every rule, and the goal outage allows that it leaves {} unserved</source>
        <translation>er hält jede Regel ein, und das Ziel Kanalmangel erlaubt, dass er {} unbedient lässt</translation>
    </message>
    <message>
        <source>it keeps every rule</source>
        <translation>er hält jede Regel ein</translation>
    </message>
    <message>
        <source>The live plan is valid: {}.</source>
        <translation>Der Betriebsplan ist gültig: {}.</translation>
    </message>
    <message>
        <source>The live plan is not valid: {}.</source>
        <translation>Der Betriebsplan ist nicht gültig: {}.</translation>
    </message>
    <message>
        <source>The plan is valid: {}.</source>
        <translation>Der Plan ist gültig: {}.</translation>
    </message>
    <message>
        <source>The plan is not valid: {}.</source>
        <translation>Der Plan ist nicht gültig: {}.</translation>
    </message>
    <message>
        <source>The plan switches off {} altogether, BCCH included.</source>
        <translation>Der Plan schaltet ganz ab, auch den BCCH: {}.</translation>
    </message>
    <message>
        <source>There is no BCCH for {}.</source>
        <translation>Es gibt keinen BCCH für {}.</translation>
    </message>
    <message>
        <source>The plan names a cell {} that the network lacks</source>
        <translation>Der Plan nennt eine Zelle {}, die das Netz nicht hat</translation>
    </message>
    <message>
        <source>Cell {} is not on air: it has no BCCH</source>
        <translation>Zelle {} ist nicht in Betrieb: Sie hat keinen BCCH</translation>
    </message>
    <message>
        <source>Cell {} goes dark: it has no carrier, and so no BCCH</source>
        <translation>Zelle {} fällt aus: Sie hat keinen Träger und damit keinen BCCH</translation>
    </message>
    <message>
        <source>Cell {} needs {} TRXs for its traffic, and has {}</source>
        <translation>Zelle {} braucht für ihren Verkehr {} TRX und hat {}</translation>
    </message>
    <message>
        <source>Cell {} has no PCI yet</source>
        <translation>Zelle {} hat noch keine PCI</translation>
    </message>
    <message>
        <source>Cell {} has {} of the {} that it needs</source>
        <translation>Zelle {0} braucht {2} und hat {1}</translation>
    </message>
    <message>
        <source>The run was stopped before it had a plan.</source>
        <translation>Der Lauf wurde angehalten, bevor er einen Plan hatte.</translation>
    </message>
    <message>
        <source>It does not keep the BCCHs fixed all day: it has {}.</source>
        <translation>Er hält die BCCHs nicht den ganzen Tag fest: Er hat {}.</translation>
    </message>
    <message>
        <source>the method {} makes one plan, so it cannot trace the trade-off. Use the automatic method for that</source>
        <translation>das Verfahren {} erzeugt nur einen Plan und kann daher die Abwägung nicht ermitteln. Nehmen Sie dafür das automatische Verfahren</translation>
    </message>
    <message>
        <source>The method {} does not search within a limit on retunes. A plan that exceeds it will be refused.</source>
        <translation>Das Verfahren {} sucht nicht innerhalb einer Grenze für Umstimmungen. Ein Plan, der sie überschreitet, wird abgelehnt.</translation>
    </message>
    <message>
        <source>The method {} knows no BCCH. A plan that moves one will be refused.</source>
        <translation>Das Verfahren {} kennt keinen BCCH. Ein Plan, der einen verlegt, wird abgelehnt.</translation>
    </message>
    <message>
        <source>The method {} does not weigh changes against the goal. The preference only chooses among its runs.</source>
        <translation>Das Verfahren {} wägt Änderungen nicht gegen das Ziel ab. Die Vorgabe wählt nur unter seinen Läufen.</translation>
    </message>
    <message>
        <source>a smaller span</source>
        <translation>eine kleinere Spanne</translation>
    </message>
    <message>
        <source>fewer different channels</source>
        <translation>weniger verschiedene Kanäle</translation>
    </message>
    <message>
        <source>less blocking</source>
        <translation>weniger Blockierung</translation>
    </message>
    <message>
        <source>less unserved demand</source>
        <translation>weniger unbedienten Bedarf</translation>
    </message>
    <message>
        <source>less interference</source>
        <translation>weniger Interferenz</translation>
    </message>
    <message>
        <source>fewer clashes</source>
        <translation>weniger Überschneidungen</translation>
    </message>
    <message>
        <source>no plan has {}, and none that is as good has fewer changes</source>
        <translation>kein Plan hat {}, und kein ebenso guter hat weniger Änderungen</translation>
    </message>
    <message>
        <source>no plan reaches the target with fewer changes</source>
        <translation>kein Plan erreicht den Zielwert mit weniger Änderungen</translation>
    </message>
    <message>
        <source>no plan in this band has fewer changes</source>
        <translation>kein Plan in diesem Band hat weniger Änderungen</translation>
    </message>
    <message>
        <source>no plan has {}</source>
        <translation>kein Plan hat {}</translation>
    </message>
    <message>
        <source>the map would cover {:.0f} by {:.0f} km, which at a resolution of {:g} m is {:.0f} million pixels; the most is {} million. Choose a resolution of {} m, or predict the network in parts</source>
        <translation>die Karte würde {:.0f} mal {:.0f} km bedecken, bei einer Auflösung von {:g} m also {:.0f} Millionen Pixel; möglich sind {} Millionen. Wählen Sie eine Auflösung von {} m, oder sagen Sie das Netz in Teilen vorher</translation>
    </message>
    <message>
        <source>{} with a radius of {:g} km at a resolution of {:g} m are too much to predict. Choose a resolution of {} m, or a smaller radius</source>
        <translation>{} mit einem Radius von {:g} km bei einer Auflösung von {:g} m sind zu viel für eine Vorhersage. Wählen Sie eine Auflösung von {} m oder einen kleineren Radius</translation>
    </message>
    <message>
        <source>{} cannot be opened; check that you have permission to read it</source>
        <translation>{} lässt sich nicht öffnen; prüfen Sie, ob Sie die Datei lesen dürfen</translation>
    </message>
    <message>
        <source>the GeoTIFF cannot be made: {}</source>
        <translation>das GeoTIFF lässt sich nicht erzeugen: {}</translation>
    </message>
    <message>
        <source>The method left cells without a carrier, so Retune gave them {} in place of other cells&apos; traffic carriers.</source>
        <translation>Das Verfahren ließ Zellen ohne Träger. Retune gab ihnen daher {} anstelle von Verkehrsträgern anderer Zellen.</translation>
    </message>
    <message>
        <source>{} BCCH</source>
        <translation>{} BCCH</translation>
    </message>
    <message>
        <source>{} BCCHs</source>
        <translation>{} BCCHs</translation>
    </message>
    <message>
        <source>No plan keeps the limit of {} from the live plan: the rules force at least {}.</source>
        <translation>Kein Plan hält die Grenze von {} ab dem Betriebsplan ein: Die Regeln erzwingen mindestens {}.</translation>
    </message>
    <message>
        <source>No plan keeps the limit of {}: the rules force at least {}.</source>
        <translation>Kein Plan hält die Grenze von {} ein: Die Regeln erzwingen mindestens {}.</translation>
    </message>
    <message>
        <source>No plan was found that keeps the limit of {} from the live plan. The nearest has {}.</source>
        <translation>Es wurde kein Plan gefunden, der die Grenze von {} ab dem Betriebsplan einhält. Der nächste hat {}.</translation>
    </message>
    <message>
        <source>No plan was found that keeps the limit of {}. The nearest has {}.</source>
        <translation>Es wurde kein Plan gefunden, der die Grenze von {} einhält. Der nächste hat {}.</translation>
    </message>
    <message>
        <source>No plan that keeps every BCCH was found. The nearest has {}.</source>
        <translation>Es wurde kein Plan gefunden, der jeden BCCH behält. Der nächste hat {}.</translation>
    </message>
    <message>
        <source>No PCI is allowed for cell {}. Widen its range.</source>
        <translation>Für Zelle {} ist keine PCI erlaubt. Erweitern Sie ihren Bereich.</translation>
    </message>
    <message>
        <source>No plan that gives every cell a BCCH was found; more time or a wider band may give one.</source>
        <translation>Es wurde kein Plan gefunden, der jeder Zelle einen BCCH gibt; mehr Zeit oder ein breiteres Band können helfen.</translation>
    </message>
    <message>
        <source>{} retune</source>
        <translation>{} Umstimmung</translation>
    </message>
    <message>
        <source>{} retunes</source>
        <translation>{} Umstimmungen</translation>
    </message>
    <message>
        <source>{}: {} text, separated by {}</source>
        <translation>{}: {}-Text, getrennt durch {}</translation>
    </message>
    <message>
        <source>the channels {} are not in {}, which has the channels {}. To plan in another band, name it when you import the network</source>
        <translation>die Kanäle {} liegen nicht in {}, das die Kanäle {} hat. Um in einem anderen Band zu planen, geben Sie es beim Import des Netzes an</translation>
    </message>
    <message>
        <source>Cell {} has its locked BCCH {} on a traffic carrier</source>
        <translation>Zelle {} hat ihren fixierten BCCH {} auf einem Verkehrsträger</translation>
    </message>
    <message>
        <source>it keeps every rule, and the goal blocking allows that it has {} too few for the grade of service</source>
        <translation>er hält jede Regel ein, und das Ziel Blockierung erlaubt, dass er {} zu wenig für die Verkehrsgüte hat</translation>
    </message>
    <message>
        <source>The traffic needs more TRXs in {}.</source>
        <translation>Der Verkehr braucht mehr TRX: {}.</translation>
    </message>
    <message>
        <source>The import filtered out {} of the cell table. Those cells count only as listed neighbours or on a shared site, and their interference does not count.</source>
        <translation>Der Import hat {} der Zelltabelle herausgefiltert. Diese Zellen zählen nur als aufgeführte Nachbarn oder an einem gemeinsamen Standort, und ihre Interferenz zählt nicht.</translation>
    </message>
    <message>
        <source>the plan cannot be checked: it gives cell &quot;{}&quot; {}, and a cell has only one</source>
        <translation>der Plan kann nicht geprüft werden: Er gibt der Zelle „{}“ {}, eine Zelle hat aber nur eine</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot;: {} holds {}, but a cell has only one</source>
        <translation>Zelle „{}“: {} enthält {}, eine Zelle hat aber nur eine</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Channels in the live plan</source>
        <translation>Kanäle im Betriebsplan</translation>
    </message>
    <message>
        <source>Retuned</source>
        <translation>Umgestimmt</translation>
    </message>
    <message>
        <source>Frequency plan</source>
        <translation>Frequenzplan</translation>
    </message>
    <message>
        <source>Most retunes from the live plan</source>
        <translation>Max. Umstimmungen ab Betriebsplan</translation>
    </message>
    <message>
        <source>the goal {} is about LTE and NR identities, and this project plans frequencies</source>
        <translation>das Ziel {} betrifft LTE- und NR-Identitäten, und dieses Projekt plant Frequenzen</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>PCI in the live plan</source>
        <translation>PCI im Betriebsplan</translation>
    </message>
    <message>
        <source>Changed PCI</source>
        <translation>Geänderte PCI</translation>
    </message>
    <message>
        <source>PCI plan</source>
        <translation>PCI-Plan</translation>
    </message>
    <message>
        <source>Most changed PCIs</source>
        <translation>Höchstzahl geänderter PCIs</translation>
    </message>
    <message>
        <source>{} PCI</source>
        <translation>{} PCI</translation>
    </message>
    <message>
        <source>{} PCIs</source>
        <translation>{} PCIs</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans the frequencies of a cellular network through the day.</source>
        <translation>Plant die Frequenzen eines Mobilfunknetzes über den Tag.</translation>
    </message>
    <message>
        <source>A .retune project, a .col graph or a .scen scenario.</source>
        <translation>Ein .retune-Projekt, ein .col-Graph oder ein .scen-Szenario.</translation>
    </message>
</context>
<context>
    <name>retune::ui::AnalysisArea</name>
    <message>
        <source>Use the Whole Window</source>
        <translation>Ganzes Fenster nutzen</translation>
    </message>
    <message>
        <source>Open in Its Own Window</source>
        <translation>In eigenem Fenster öffnen</translation>
    </message>
    <message>
        <source>Charts and studies</source>
        <translation>Diagramme und Studien</translation>
    </message>
    <message>
        <source>This is shown in its own window. Close that window to bring it back.</source>
        <translation>Dies wird in einem eigenen Fenster gezeigt. Schließen Sie es, um den Inhalt zurückzuholen.</translation>
    </message>
</context>
<context>
    <name>retune::ui::AntennaForm</name>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimut</translation>
    </message>
    <message>
        <source>Clockwise from north</source>
        <translation>Im Uhrzeigersinn von Norden</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Above the ground</source>
        <translation>Über dem Boden</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>At the input of the antenna</source>
        <translation>Am Eingang der Antenne</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Below the horizon</source>
        <translation>Unter dem Horizont</translation>
    </message>
    <message>
        <source>Beam width</source>
        <translation>Strahlbreite</translation>
    </message>
    <message>
        <source>The horizontal half-power beam width</source>
        <translation>Die horizontale Halbwertsbreite</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>A measured pattern replaces the beam width</source>
        <translation>Ein gemessenes Diagramm ersetzt die Strahlbreite</translation>
    </message>
    <message>
        <source>Use the Defaults</source>
        <translation>Standardwerte verwenden</translation>
    </message>
    <message>
        <source>Turn Sector</source>
        <translation>Sektor drehen</translation>
    </message>
    <message>
        <source>Change Antenna</source>
        <translation>Antenne ändern</translation>
    </message>
    <message>
        <source>Antenna Pattern</source>
        <translation>Antennendiagramm</translation>
    </message>
    <message>
        <source>Antenna patterns (*.msi *.pln)</source>
        <translation>Antennendiagramme (*.msi *.pln)</translation>
    </message>
    <message>
        <source>Select cells to see and change their antennas.</source>
        <translation>Wählen Sie Zellen, um ihre Antennen zu sehen und zu ändern.</translation>
    </message>
    <message>
        <source>Of cell %1. Grey values are defaults.</source>
        <translation>Von Zelle %1. Graue Werte sind Standardwerte.</translation>
    </message>
    <message>
        <source>Of cell %1. A change applies to all selected cells.</source>
        <translation>Von Zelle %1. Eine Änderung gilt für alle gewählten Zellen.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
</context>
<context>
    <name>retune::ui::AssumptionsLine</name>
    <message>
        <source>Assumptions: %1.</source>
        <translation>Annahmen: %1.</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Einzelheiten…</translation>
    </message>
    <message>
        <source>What the Verdict Rests On</source>
        <translation>Worauf das Urteil beruht</translation>
    </message>
    <message>
        <source>such as 1-62,75-124</source>
        <translation>etwa 1-62,75-124</translation>
    </message>
    <message>
        <source>Licensed channels</source>
        <translation>Lizenzkanäle</translation>
    </message>
    <message>
        <source>The channels that plans may use</source>
        <translation>Die Kanäle, die Pläne nutzen dürfen</translation>
    </message>
    <message>
        <source>Enter the licensed channels</source>
        <translation>Lizenzkanäle eingeben</translation>
    </message>
</context>
<context>
    <name>retune::ui::BarChart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>retune::ui::BaseMapTiles</name>
    <message>
        <source>The base map comes from a server. To load it, press Load Tiles under Coverage.</source>
        <translation>Die Grundkarte kommt von einem Server. Um sie zu laden, drücken Sie unter Versorgung auf Kacheln laden.</translation>
    </message>
    <message>
        <source>There is no terrain to shade. Add some under Coverage.</source>
        <translation>Es gibt kein Gelände zum Schattieren. Fügen Sie es unter Versorgung hinzu.</translation>
    </message>
</context>
<context>
    <name>retune::ui::BurstsPanel</name>
    <message>
        <source>Study Bursts</source>
        <translation>Bursts untersuchen</translation>
    </message>
    <message>
        <source>Select cells on the map and mark them as bursty: now and then their demand grows for a while. Then compare a fixed reserve of channels with planning anew at each step.</source>
        <translation>Wählen Sie Zellen auf der Karte und markieren Sie sie als Burst-Zellen: Ab und zu wächst ihr Bedarf eine Weile. Vergleichen Sie dann eine feste Kanalreserve mit einer Neuplanung in jedem Schritt.</translation>
    </message>
    <message>
        <source>Channels over time</source>
        <translation>Kanäle im Verlauf</translation>
    </message>
    <message>
        <source>Retunes over time</source>
        <translation>Umstimmungen im Verlauf</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Mean channels</source>
        <translation>Kanäle im Mittel</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Marks the selected cells as bursty, or unmarks them when all are marked</source>
        <translation>Markiert die gewählten Zellen als Burst-Zellen oder hebt die Markierung auf, wenn alle markiert sind</translation>
    </message>
    <message>
        <source>Also run the neighbourhood integer programs of Liu, Daniels and Chandra, which are slow</source>
        <translation>Auch die langsamen ganzzahligen Nachbarschaftsprogramme von Liu, Daniels und Chandra ausführen</translation>
    </message>
    <message>
        <source>Replace Zones with Bursts</source>
        <translation>Zonen durch Bursts ersetzen</translation>
    </message>
    <message>
        <source>Makes a zone of each step. Undo brings the old zones back</source>
        <translation>Macht aus jedem Schritt eine Zone. „Rückgängig“ holt die alten Zonen zurück</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Burst length</source>
        <translation>Burst-Dauer</translation>
    </message>
    <message>
        <source>The mean number of steps that a burst lasts</source>
        <translation>Die mittlere Dauer eines Bursts in Schritten</translation>
    </message>
    <message>
        <source>Quiet length</source>
        <translation>Ruhedauer</translation>
    </message>
    <message>
        <source>The mean number of steps between bursts</source>
        <translation>Die mittlere Zahl der Schritte zwischen Bursts</translation>
    </message>
    <message>
        <source>Extra channels</source>
        <translation>Zusatzkanäle</translation>
    </message>
    <message>
        <source>What each step of a burst adds</source>
        <translation>Was jeder Schritt eines Bursts hinzufügt</translation>
    </message>
    <message>
        <source>Steps of growth</source>
        <translation>Wachstumsschritte</translation>
    </message>
    <message>
        <source>After so many steps a burst holds its level</source>
        <translation>Nach so vielen Schritten hält ein Burst sein Niveau</translation>
    </message>
    <message numerus="yes">
        <source>Mark Selection (%n bursty)</source>
        <translation>
            <numerusform>Auswahl markieren (%n markiert)</numerusform>
            <numerusform>Auswahl markieren (%n markiert)</numerusform>
        </translation>
    </message>
    <message>
        <source>Select the cells to mark on the map first.</source>
        <translation>Wählen Sie zuerst auf der Karte die zu markierenden Zellen.</translation>
    </message>
    <message>
        <source>Mark as Bursty</source>
        <translation>Als Burst-Zellen markieren</translation>
    </message>
    <message>
        <source>Unmark as Bursty</source>
        <translation>Burst-Markierung aufheben</translation>
    </message>
    <message>
        <source>Bursty cells</source>
        <translation>Burst-Zellen</translation>
    </message>
    <message>
        <source>Also run the exact method</source>
        <translation>Auch das exakte Verfahren</translation>
    </message>
    <message>
        <source>Retunes per step</source>
        <translation>Umstimmungen je Schritt</translation>
    </message>
    <message>
        <source>Planning anew at each step saves %1 of the channels.</source>
        <translation>In jedem Schritt neu zu planen spart %1 der Kanäle.</translation>
    </message>
    <message>
        <source>The best method, %1, needs %2 channels on average and %3 at most.</source>
        <translation>Das beste Verfahren, %1, braucht im Mittel %2 Kanäle und höchstens %3.</translation>
    </message>
    <message numerus="yes">
        <source>One fixed plan needs %n channel(s), because it keeps a reserve for each bursty cell. The effective bandwidth is %1.</source>
        <translation>
            <numerusform>Ein fester Plan braucht %n Kanal, weil er für jede Burst-Zelle eine Reserve hält. Die effektive Bandbreite ist %1.</numerusform>
            <numerusform>Ein fester Plan braucht %n Kanäle, weil er für jede Burst-Zelle eine Reserve hält. Die effektive Bandbreite ist %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The formula of Liu, Daniels and Chandra would reserve %n channel(s).</source>
        <translation>
            <numerusform>Die Formel von Liu, Daniels und Chandra würde %n Kanal reservieren.</numerusform>
            <numerusform>Die Formel von Liu, Daniels und Chandra würde %n Kanäle reservieren.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>retune::ui::CalibrationPanel</name>
    <message>
        <source>in the table</source>
        <translation>in der Tabelle</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Kalibrieren</translation>
    </message>
    <message>
        <source>How well does the model fit your area? Choose a table of measured path losses, or a drive test whose rows hold a cell, a place and a level in dBm.</source>
        <translation>Wie gut passt das Modell zu Ihrem Gebiet? Wählen Sie eine Tabelle gemessener Streckendämpfungen oder eine Messfahrt, deren Zeilen eine Zelle, einen Ort und einen Pegel in dBm enthalten.</translation>
    </message>
    <message>
        <source>Measured against predicted</source>
        <translation>Gemessen gegen vorhergesagt</translation>
    </message>
    <message>
        <source>Loss by distance</source>
        <translation>Dämpfung nach Entfernung</translation>
    </message>
    <message>
        <source>Choose a Table…</source>
        <translation>Tabelle wählen…</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Mast height</source>
        <translation>Masthöhe</translation>
    </message>
    <message>
        <source>For a table that does not give it</source>
        <translation>Für eine Tabelle, die sie nicht nennt</translation>
    </message>
    <message>
        <source>Phone height</source>
        <translation>Telefonhöhe</translation>
    </message>
    <message>
        <source>Use the Fitted Model</source>
        <translation>Angepasstes Modell verwenden</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>The RMS error is %1 dB before the fit, and %2 dB after it.</source>
        <translation>Der RMS-Fehler beträgt %1 dB vor der Anpassung und %2 dB danach.</translation>
    </message>
    <message numerus="yes">
        <source>The table has %Ln measurement(s).</source>
        <translation>
            <numerusform>Die Tabelle hat %Ln Messung.</numerusform>
            <numerusform>Die Tabelle hat %Ln Messungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The error after the fit is measured on rows that the fit did not use.</source>
        <translation>Der Fehler nach der Anpassung wird an Zeilen gemessen, die die Anpassung nicht verwendet hat.</translation>
    </message>
    <message>
        <source>The fitted model has an offset of %1 dB and a slope of %2 dB, and adds %3 of the diffraction loss.</source>
        <translation>Das angepasste Modell hat einen Versatz von %1 dB und eine Steigung von %2 dB und addiert %3 der Beugungsdämpfung.</translation>
    </message>
    <message>
        <source>Calibration of the path loss model</source>
        <translation>Kalibrierung des Ausbreitungsmodells</translation>
    </message>
</context>
<context>
    <name>retune::ui::CallsPanel</name>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>Gestört</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>Simulate Calls</source>
        <translation>Anrufe simulieren</translation>
    </message>
    <message>
        <source>Let calls arrive, move between cells and end. Compare a fixed plan with switching plans through the day, and with lending channels call by call.</source>
        <translation>Lassen Sie Anrufe eintreffen, zwischen Zellen wandern und enden. Vergleichen Sie einen festen Plan mit Planwechseln über den Tag und mit dem Verleihen von Kanälen je Anruf.</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>This zone</source>
        <translation>Diese Zone</translation>
    </message>
    <message>
        <source>Compare all</source>
        <translation>Alle vergleichen</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Strategien</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Blockiert</translation>
    </message>
    <message>
        <source>Disturbed/h</source>
        <translation>Gestört/h</translation>
    </message>
    <message>
        <source>Retunes/h</source>
        <translation>Umstimmungen/h</translation>
    </message>
    <message>
        <source>Blocking over time</source>
        <translation>Blockierung im Verlauf</translation>
    </message>
    <message>
        <source>Drops and retunes over time</source>
        <translation>Abbrüche und Umstimmungen im Verlauf</translation>
    </message>
    <message>
        <source>When to switch to this zone</source>
        <translation>Wann zu dieser Zone wechseln</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Anrufe</translation>
    </message>
    <message>
        <source>No mobility</source>
        <translation>Keine Mobilität</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Keep one plan; switch plans on schedule, or when measured blocking passes the threshold; or move carriers call by call, by borrowing or by local channel allocation reconfiguration (LCAR)</source>
        <translation>Einen Plan behalten; Pläne nach Zeitplan wechseln oder wenn die gemessene Blockierung die Schwelle überschreitet; oder Träger je Anruf verschieben, durch Ausleihen oder lokale Rekonfiguration der Kanalzuteilung (LCAR)</translation>
    </message>
    <message>
        <source>New calls to count. A day is simulated at least five times</source>
        <translation>Zu zählende neue Anrufe. Ein Tag wird mindestens fünfmal simuliert</translation>
    </message>
    <message>
        <source>Holding time</source>
        <translation>Belegungsdauer</translation>
    </message>
    <message>
        <source>The mean length of a call</source>
        <translation>Die mittlere Dauer eines Anrufs</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Verweildauer</translation>
    </message>
    <message>
        <source>The mean time until a caller reaches the edge of a cell</source>
        <translation>Die mittlere Zeit, bis ein Anrufer den Zellrand erreicht</translation>
    </message>
    <message>
        <source>How long the load takes to move between zones</source>
        <translation>Wie lange die Last für den Übergang zwischen Zonen braucht</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>The measured blocking that triggers a switch of plans</source>
        <translation>Die gemessene Blockierung, die einen Planwechsel auslöst</translation>
    </message>
    <message>
        <source>Measured over</source>
        <translation>Gemessen über</translation>
    </message>
    <message>
        <source>%1: %2 of %3 new calls are blocked.</source>
        <translation>%1: %2 von %3 neuen Anrufen werden blockiert.</translation>
    </message>
    <message>
        <source>Erlang B, with no mobility, gives %1.</source>
        <translation>Erlang B ergibt ohne Mobilität %1.</translation>
    </message>
    <message>
        <source>Click a policy to see its cells.</source>
        <translation>Klicken Sie auf eine Strategie, um ihre Zellen zu sehen.</translation>
    </message>
    <message>
        <source>Plans that the project lacks were made for this study.</source>
        <translation>Im Projekt fehlende Pläne wurden für diese Studie erstellt.</translation>
    </message>
    <message>
        <source>Blocked calls: %1</source>
        <translation>Blockierte Anrufe: %1</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>No call arrived. Paint some demand (B), or let the study run longer.</source>
        <translation>Es kam kein Anruf an. Malen Sie Bedarf (B) oder lassen Sie die Studie länger laufen.</translation>
    </message>
    <message>
        <source>Transition time</source>
        <translation>Übergangszeit</translation>
    </message>
    <message>
        <source>The policy that blocks the fewest calls is &quot;%1&quot;, with %2.</source>
        <translation>Die wenigsten Anrufe blockiert die Strategie „%1“, mit %2.</translation>
    </message>
    <message>
        <source>Demand in channels was converted to Erlangs at the grade of service.</source>
        <translation>Der Bedarf in Kanälen wurde mit der Dienstgüte in Erlang umgerechnet.</translation>
    </message>
</context>
<context>
    <name>retune::ui::CarrierTable</name>
    <message>
        <source>Legal channels</source>
        <translation>Zulässige Kanäle</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>war %1</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>behalten</translation>
    </message>
    <message>
        <source>added</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Add a carrier on a legal channel</source>
        <translation>Einen Träger auf einem zulässigen Kanal hinzufügen</translation>
    </message>
    <message>
        <source>Remove the carrier</source>
        <translation>Den Träger entfernen</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Retune a carrier</source>
        <translation>Träger umstimmen</translation>
    </message>
    <message>
        <source>No channel of the band is free for this cell.</source>
        <translation>Kein Kanal des Bandes ist für diese Zelle frei.</translation>
    </message>
    <message>
        <source>Add a carrier</source>
        <translation>Träger hinzufügen</translation>
    </message>
    <message>
        <source>Remove a carrier</source>
        <translation>Träger entfernen</translation>
    </message>
    <message>
        <source>Lock a channel</source>
        <translation>Kanal fixieren</translation>
    </message>
    <message>
        <source>Unlock a channel</source>
        <translation>Kanal lösen</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>Double-click a channel to choose another.</source>
        <translation>Doppelklicken Sie auf einen Kanal, um einen anderen zu wählen.</translation>
    </message>
</context>
<context>
    <name>retune::ui::CellPanel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>In the zone on show</source>
        <translation>In der angezeigten Zone</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Channels that may never be used here, such as 5,12-14</source>
        <translation>Kanäle, die hier nie verwendet werden dürfen, etwa 5,12-14</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Channels that must be kept in every zone</source>
        <translation>Kanäle, die in jeder Zone bleiben müssen</translation>
    </message>
    <message>
        <source>Rename cell</source>
        <translation>Zelle umbenennen</translation>
    </message>
    <message>
        <source>Set demand</source>
        <translation>Bedarf setzen</translation>
    </message>
    <message>
        <source>Block channels</source>
        <translation>Kanäle sperren</translation>
    </message>
    <message>
        <source>Lock channels</source>
        <translation>Kanäle fixieren</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>various</source>
        <translation>verschieden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s), with a demand of %1 in this zone.</source>
        <translation>
            <numerusform>%Ln Zelle; Bedarf in dieser Zone: %1.</numerusform>
            <numerusform>%Ln Zellen; Bedarf in dieser Zone: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) selected, with a demand of %1.</source>
        <translation>
            <numerusform>%Ln Zelle gewählt; Bedarf: %1.</numerusform>
            <numerusform>%Ln Zellen gewählt; Bedarf: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source> Erlangs</source>
        <translation> Erlang</translation>
    </message>
    <message>
        <source>Write the BSIC as its NCC and its BCC, each from 0 to 7, such as 3-1.</source>
        <translation>Schreiben Sie den BSIC als NCC und BCC, jeweils von 0 bis 7, etwa 3-1.</translation>
    </message>
    <message>
        <source>BSIC</source>
        <translation>BSIC</translation>
    </message>
    <message>
        <source>The NCC and the BCC that the cell has on air, such as 3-1</source>
        <translation>Der NCC und der BCC, die die Zelle im Betrieb hat, etwa 3-1</translation>
    </message>
    <message>
        <source>Set BSIC</source>
        <translation>BSIC setzen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) in the live plan.</source>
        <translation>
            <numerusform>%Ln Zelle im Betriebsplan.</numerusform>
            <numerusform>%Ln Zellen im Betriebsplan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) selected.</source>
        <translation>
            <numerusform>%Ln Zelle ausgewählt.</numerusform>
            <numerusform>%Ln Zellen ausgewählt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select a cell to see which cells reuse its channels, and which must avoid them.</source>
        <translation>Wählen Sie eine Zelle, um zu sehen, welche Zellen ihre Kanäle wiederverwenden und welche sie meiden müssen.</translation>
    </message>
    <message numerus="yes">
        <source>It must avoid the channels of %Ln cell(s).</source>
        <translation>
            <numerusform>Sie muss die Kanäle von %Ln Zelle meiden.</numerusform>
            <numerusform>Sie muss die Kanäle von %Ln Zellen meiden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep the live PCI</source>
        <translation>PCI im Betrieb behalten</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>The range from which these cells take their PCIs, such as 480-503</source>
        <translation>Der Bereich, aus dem diese Zellen ihre PCIs nehmen, etwa 480-503</translation>
    </message>
    <message>
        <source>Locks these cells to the PCIs that they have on air</source>
        <translation>Fixiert diese Zellen auf die PCIs, die sie im Betrieb haben</translation>
    </message>
    <message>
        <source>Set the allowed PCIs</source>
        <translation>Erlaubte PCIs festlegen</translation>
    </message>
    <message>
        <source>Lock PCIs</source>
        <translation>PCIs fixieren</translation>
    </message>
    <message>
        <source>Unlock PCIs</source>
        <translation>PCIs freigeben</translation>
    </message>
    <message>
        <source>all PCIs</source>
        <translation>alle PCIs</translation>
    </message>
    <message>
        <source>Select a cell to see its neighbours, and the cells that reuse its PCI.</source>
        <translation>Wählen Sie eine Zelle, um ihre Nachbarn zu sehen und die Zellen, die ihre PCI wiederverwenden.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>TRXs</source>
        <translation>TRX</translation>
    </message>
    <message>
        <source>The TRXs that are installed. No plan gives the cell more carriers</source>
        <translation>Die installierten TRX. Kein Plan gibt der Zelle mehr Träger</translation>
    </message>
    <message>
        <source>Set the installed TRXs</source>
        <translation>Installierte TRX festlegen</translation>
    </message>
</context>
<context>
    <name>retune::ui::CellTable</name>
    <message>
        <source>Cells and their demand</source>
        <translation>Zellen und ihr Bedarf</translation>
    </message>
    <message>
        <source>Paste demand</source>
        <translation>Bedarf einfügen</translation>
    </message>
    <message>
        <source>Clear demand</source>
        <translation>Bedarf löschen</translation>
    </message>
    <message>
        <source>Every pasted number was taken as demand. If the first column names cells, undo this and paste in the column Cell.</source>
        <translation>Jede eingefügte Zahl wurde als Bedarf übernommen. Wenn die erste Spalte Zellen nennt, machen Sie dies rückgängig und fügen Sie in der Spalte „Zelle“ ein.</translation>
    </message>
</context>
<context>
    <name>retune::ui::CellTableModel</name>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Channels in %1</source>
        <translation>Kanäle in %1</translation>
    </message>
    <message>
        <source>Set demand</source>
        <translation>Bedarf setzen</translation>
    </message>
    <message>
        <source>Rename cell</source>
        <translation>Zelle umbenennen</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>%1 in the new plan</source>
        <translation>%1 im neuen Plan</translation>
    </message>
</context>
<context>
    <name>retune::ui::Chart</name>
    <message>
        <source>Save chart as image…</source>
        <translation>Diagramm als Bild speichern…</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Save chart data as CSV…</source>
        <translation>Diagrammdaten als CSV speichern…</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Diagramm speichern</translation>
    </message>
</context>
<context>
    <name>retune::ui::ChoiceStrip</name>
    <message>
        <source>From the live plan</source>
        <translation>Ab dem Betriebsplan</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>Im Lauf des Tages</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>The three choices</source>
        <translation>Die drei Varianten</translation>
    </message>
    <message>
        <source>Hide the choices</source>
        <translation>Varianten ausblenden</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>On a new channel</source>
        <translation>Auf neuem Kanal</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carrier(s)</source>
        <translation>
            <numerusform>%Ln Träger</numerusform>
            <numerusform>%Ln Träger</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln Umstimmung</numerusform>
            <numerusform>%Ln Umstimmungen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %L2 BCCH</source>
        <translation>%1, %L2 BCCH</translation>
    </message>
</context>
<context>
    <name>retune::ui::ColumnTable</name>
    <message>
        <source>Meaning of %1</source>
        <translation>Bedeutung von %1</translation>
    </message>
    <message>
        <source>Cell id</source>
        <translation>Zell-ID</translation>
    </message>
    <message>
        <source>%1 is part of the cell id</source>
        <translation>%1 ist Teil der Zell-ID</translation>
    </message>
    <message>
        <source>Tick several columns to build the id from them</source>
        <translation>Kreuzen Sie mehrere Spalten an, um daraus die ID zu bilden</translation>
    </message>
</context>
<context>
    <name>retune::ui::ComparePanel</name>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>No valid plan exists</source>
        <translation>Es gibt keinen gültigen Plan</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>This zone</source>
        <translation>Diese Zone</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Unversorgt</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Results by method</source>
        <translation>Ergebnisse je Verfahren</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Tick some methods and press Compare. Then click a row to preview its plan.</source>
        <translation>Kreuzen Sie Verfahren an und drücken Sie „Vergleichen“. Ein Klick auf eine Zeile zeigt dann ihren Plan als Vorschau.</translation>
    </message>
    <message>
        <source>Click a heading to chart that column</source>
        <translation>Ein Klick auf eine Überschrift zeigt die Spalte als Diagramm</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>Zu vergleichende Verfahren</translation>
    </message>
    <message>
        <source>What to plan</source>
        <translation>Was geplant wird</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Does not fit the band</source>
        <translation>Passt nicht ins Band</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>BCCH-Wechsel</translation>
    </message>
    <message>
        <source>Retunes
from live</source>
        <translation>Umstimmungen
ab Betrieb</translation>
    </message>
    <message>
        <source>BCCH moves
from live</source>
        <translation>BCCH-Wechsel
ab Betrieb</translation>
    </message>
    <message>
        <source>From the zone before</source>
        <translation>Aus der vorigen Zone</translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <translation>Verletzt Regeln</translation>
    </message>
    <message>
        <source>Leaves cells without a BCCH</source>
        <translation>Lässt Zellen ohne BCCH</translation>
    </message>
    <message>
        <source>Leaves demand unserved</source>
        <translation>Lässt Bedarf unbedient</translation>
    </message>
    <message>
        <source>Misses a limit</source>
        <translation>Überschreitet eine Grenze</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Optimal: %1</translation>
    </message>
    <message>
        <source>It misses a limit that is set under Planning.</source>
        <translation>Er überschreitet eine Grenze, die unter Planung gesetzt ist.</translation>
    </message>
    <message>
        <source>No plan was found</source>
        <translation>Kein Plan gefunden</translation>
    </message>
</context>
<context>
    <name>retune::ui::CoveragePanel</name>
    <message>
        <source>This project has imported neighbours and interference.</source>
        <translation>Dieses Projekt hat importierte Nachbarn und Interferenz.</translation>
    </message>
    <message>
        <source>This project has imported neighbours.</source>
        <translation>Dieses Projekt hat importierte Nachbarn.</translation>
    </message>
    <message>
        <source>This project has imported interference.</source>
        <translation>Dieses Projekt hat importierte Interferenz.</translation>
    </message>
    <message>
        <source>Use the Prediction</source>
        <translation>Vorhersage verwenden</translation>
    </message>
    <message>
        <source>Measurements are usually better than a prediction. Do you want to keep what was imported?</source>
        <translation>Messungen sind meist besser als eine Vorhersage. Möchten Sie das Importierte behalten?</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>vorhergesagt</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importiert</translation>
    </message>
    <message>
        <source>estimated on flat ground</source>
        <translation>für flachen Boden geschätzt</translation>
    </message>
    <message>
        <source>Neighbours in use: %1. Interference in use: %2.</source>
        <translation>Verwendete Nachbarn: %1. Verwendete Interferenz: %2.</translation>
    </message>
    <message>
        <source>Use in the Plan</source>
        <translation>Im Plan verwenden</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>Derives the neighbours and the interference matrix from the prediction</source>
        <translation>Leitet die Nachbarn und die Interferenzmatrix aus der Vorhersage ab</translation>
    </message>
    <message>
        <source>A prediction maps the signal level, the best server and the C/I of your plan.</source>
        <translation>Eine Vorhersage zeigt den Signalpegel, die stärkste Zelle und das C/I Ihres Plans auf der Karte.</translation>
    </message>
    <message>
        <source>Make a plan to see its C/I.</source>
        <translation>Erstellen Sie einen Plan, um sein C/I zu sehen.</translation>
    </message>
    <message>
        <source>The neighbours in use, the interference or both are estimated on flat ground.</source>
        <translation>Die verwendeten Nachbarn, die Interferenz oder beide sind für flachen Boden geschätzt.</translation>
    </message>
</context>
<context>
    <name>retune::ui::DimensionPanel</name>
    <message>
        <source>Find the Least Band</source>
        <translation>Kleinstes Band finden</translation>
    </message>
    <message>
        <source>For demand in Erlangs: how many carriers does each cell need, and how few channels keep blocking within a target, with one static plan or with a plan for each zone?</source>
        <translation>Für Bedarf in Erlang: Wie viele Träger braucht jede Zelle, und wie wenige Kanäle halten die Blockierung im Ziel, mit einem statischen Plan oder mit einem Plan je Zone?</translation>
    </message>
    <message>
        <source>Least bands</source>
        <translation>Kleinste Bänder</translation>
    </message>
    <message>
        <source>Way of planning</source>
        <translation>Planungsart</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Worst zone&apos;s blocking</source>
        <translation>Blockierung der schlechtesten Zone</translation>
    </message>
    <message>
        <source>Carriers by cell</source>
        <translation>Träger je Zelle</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Peak Erlangs</source>
        <translation>Spitzenlast in Erlang</translation>
    </message>
    <message>
        <source>Static carriers</source>
        <translation>Statische Träger</translation>
    </message>
    <message>
        <source>Carriers zone by zone</source>
        <translation>Träger Zone für Zone</translation>
    </message>
    <message>
        <source>Use Band</source>
        <translation>Band übernehmen</translation>
    </message>
    <message>
        <source>Gives the project the least band, and its plan for each zone</source>
        <translation>Gibt dem Projekt das kleinste Band und dessen Plan für jede Zone</translation>
    </message>
    <message>
        <source>Zone blocking</source>
        <translation>Blockierung je Zone</translation>
    </message>
    <message>
        <source>The share of all calls that any zone may block</source>
        <translation>Der Anteil aller Anrufe, den eine Zone blockieren darf</translation>
    </message>
    <message>
        <source>Cell blocking</source>
        <translation>Blockierung je Zelle</translation>
    </message>
    <message>
        <source>The grade of service at which each cell&apos;s carriers are counted</source>
        <translation>Die Verkehrsgüte, für die die Träger jeder Zelle gezählt werden</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Keines gefunden</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>A plan for each zone</source>
        <translation>Ein Plan je Zone</translation>
    </message>
    <message>
        <source>One static plan</source>
        <translation>Ein statischer Plan</translation>
    </message>
    <message>
        <source>Static, all cells at their peak</source>
        <translation>Statisch, alle Zellen bei Spitzenlast</translation>
    </message>
    <message>
        <source>No band was found that meets the target.</source>
        <translation>Es wurde kein Band gefunden, das das Ziel erreicht.</translation>
    </message>
    <message numerus="yes">
        <source>With %n channel(s), every zone&apos;s blocking is within %1.</source>
        <translation>
            <numerusform>Mit %n Kanal liegt die Blockierung jeder Zone bei höchstens %1.</numerusform>
            <numerusform>Mit %n Kanälen liegt die Blockierung jeder Zone bei höchstens %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>One static plan needs %1, so reconfiguring saves %2.</source>
        <translation>Ein statischer Plan braucht %1; Rekonfigurieren spart also %2.</translation>
    </message>
    <message>
        <source>Round the day: %1.</source>
        <translation>Über den Tag: %1.</translation>
    </message>
    <message>
        <source>One static plan does as well, so there is no need to reconfigure.</source>
        <translation>Ein statischer Plan ist ebenso gut; Rekonfigurieren ist unnötig.</translation>
    </message>
    <message>
        <source>Use the Least Band</source>
        <translation>Kleinstes Band übernehmen</translation>
    </message>
</context>
<context>
    <name>retune::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>a project needs at least one zone</source>
        <translation>ein Projekt braucht mindestens eine Zone</translation>
    </message>
</context>
<context>
    <name>retune::ui::EditorPage</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Trace the &amp;Trade-off</source>
        <translation>Ab&amp;wägung ermitteln</translation>
    </message>
    <message>
        <source>Compare &amp;Methods</source>
        <translation>Verfahren ver&amp;gleichen</translation>
    </message>
    <message>
        <source>Refarming</source>
        <translation>Refarming</translation>
    </message>
    <message>
        <source>&amp;Give Up Channels (Refarming)</source>
        <translation>&amp;Kanäle abgeben (Refarming)</translation>
    </message>
    <message>
        <source>Hide this panel</source>
        <translation>Diesen Bereich ausblenden</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a verb, on a tab</comment>
        <translation>Planen</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Two &amp;Maps Side by Side</source>
        <translation>Zwei Karten &amp;nebeneinander</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>Show or Hide the &amp;Tables</source>
        <translation>&amp;Tabellen ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Versorgung</translation>
    </message>
</context>
<context>
    <name>retune::ui::Failure</name>
    <message>
        <source>There is not enough memory. Close other programs, or try fewer cells, zones or channels.</source>
        <translation>Der Arbeitsspeicher reicht nicht. Schließen Sie andere Programme oder versuchen Sie es mit weniger Zellen, Zonen oder Kanälen.</translation>
    </message>
    <message>
        <source>This failed unexpectedly (%1). Your project is unchanged.</source>
        <translation>Ein unerwarteter Fehler ist aufgetreten (%1). Ihr Projekt ist unverändert.</translation>
    </message>
    <message>
        <source>This failed unexpectedly. Your project is unchanged.</source>
        <translation>Ein unerwarteter Fehler ist aufgetreten. Ihr Projekt ist unverändert.</translation>
    </message>
</context>
<context>
    <name>retune::ui::FileMenu</name>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Exa&amp;mple</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Projects, graphs and scenarios (*.retune *.col *.scen);;All files (*)</source>
        <translation>Projekte, Graphen und Szenarien (*.retune *.col *.scen);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Retune projects (*.retune)</source>
        <translation>Retune-Projekte (*.retune)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has not been saved as a project yet. Save it now?</source>
        <translation>„%1“ wurde noch nicht als Projekt gespeichert. Jetzt speichern?</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>Die Datei wurde geändert</translation>
    </message>
    <message>
        <source>Another program has saved &quot;%1&quot; since you opened it. If you replace it, those changes are lost.</source>
        <translation>Ein anderes Programm hat „%1“ gespeichert, seit Sie die Datei geöffnet haben. Wenn Sie sie ersetzen, gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
</context>
<context>
    <name>retune::ui::FindBar</name>
    <message>
        <source>Name of a cell or a site</source>
        <translation>Name einer Zelle oder eines Standorts</translation>
    </message>
    <message>
        <source>Find a cell</source>
        <translation>Eine Zelle suchen</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>Suche schließen</translation>
    </message>
    <message>
        <source>No cell has this name.</source>
        <translation>Keine Zelle hat diesen Namen.</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Cell %3 (%L1 of %L2). Press Enter for the next.</source>
        <translation>Zelle %3 (%L1 von %L2). Die Eingabetaste zeigt die nächste.</translation>
    </message>
</context>
<context>
    <name>retune::ui::FrontPanel</name>
    <message>
        <source>Trade-off</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>Plan to preview</source>
        <translation>Plan für die Vorschau</translation>
    </message>
    <message>
        <source>Preview a plan</source>
        <translation>Planvorschau</translation>
    </message>
    <message>
        <source>Trace trade-off</source>
        <translation>Abwägung ermitteln</translation>
    </message>
    <message>
        <source>Static plan</source>
        <translation>Statischer Plan</translation>
    </message>
    <message>
        <source>Trace the trade-off to see how much better the plan gets with more retunes. Then click a point to preview its plan.</source>
        <translation>Ermitteln Sie die Abwägung, um zu sehen, wie viel besser der Plan mit mehr Umstimmungen wird. Ein Klick auf einen Punkt zeigt dann dessen Plan als Vorschau.</translation>
    </message>
    <message>
        <source>Lower bound on changes</source>
        <translation>Untere Schranke der Änderungen</translation>
    </message>
</context>
<context>
    <name>retune::ui::GroundForm</name>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (fehlt)</translation>
    </message>
    <message>
        <source>Remove the Terrain</source>
        <translation>Gelände entfernen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Shaded terrain</source>
        <translation>Schattiertes Gelände</translation>
    </message>
    <message>
        <source>A map file…</source>
        <translation>Kartendatei…</translation>
    </message>
    <message>
        <source>A tile server…</source>
        <translation>Kachelserver…</translation>
    </message>
    <message>
        <source>Load Tiles</source>
        <translation>Kacheln laden</translation>
    </message>
    <message>
        <source>Add File…</source>
        <translation>Datei…</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ordner…</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Grundkarte</translation>
    </message>
    <message>
        <source>Retune contacts a tile server only after you have chosen it</source>
        <translation>Retune verbindet sich erst mit einem Kachelserver, nachdem Sie ihn gewählt haben</translation>
    </message>
    <message>
        <source>Add Terrain</source>
        <translation>Gelände hinzufügen</translation>
    </message>
    <message>
        <source>Terrain (*.hgt *.tif *.tiff)</source>
        <translation>Gelände (*.hgt *.tif *.tiff)</translation>
    </message>
    <message>
        <source>Maps (*.mbtiles *.tif *.tiff)</source>
        <translation>Karten (*.mbtiles *.tif *.tiff)</translation>
    </message>
    <message>
        <source>Change the Base Map</source>
        <translation>Grundkarte ändern</translation>
    </message>
    <message>
        <source>Tile Server</source>
        <translation>Kachelserver</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Ein anderer Server</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Quellenangabe</translation>
    </message>
    <message>
        <source>The credit that the map&apos;s makers ask for</source>
        <translation>Der Hinweis, den die Urheber der Karte verlangen</translation>
    </message>
    <message>
        <source>The server learns which area you look at. It receives nothing else from your project.</source>
        <translation>Der Server erfährt, welches Gebiet Sie ansehen. Sonst erhält er nichts aus Ihrem Projekt.</translation>
    </message>
    <message>
        <source>Without terrain, the ground is taken as flat.</source>
        <translation>Ohne Gelände gilt der Boden als flach.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ImportDialog</name>
    <message>
        <source>&amp;Cells and Traffic…</source>
        <translation>&amp;Zellen und Verkehr…</translation>
    </message>
    <message>
        <source>Erlangs by hour and zone</source>
        <translation>Erlang je Stunde und Zone</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Import a Network</source>
        <translation>Netz importieren</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Columns of the cell table</source>
        <translation>Spalten der Zelltabelle</translation>
    </message>
    <message>
        <source>Columns of the traffic table</source>
        <translation>Spalten der Verkehrstabelle</translation>
    </message>
    <message>
        <source>With hourly traffic, this shows how the hours are grouped into zones.</source>
        <translation>Bei stündlichem Verkehr zeigt dies, wie die Stunden zu Zonen gruppiert werden.</translation>
    </message>
    <message>
        <source>What was read, guessed and skipped</source>
        <translation>Was gelesen, vermutet und übersprungen wurde</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Choose a table of cells to begin. It needs a column of ids, and positions for a map.</source>
        <translation>Wählen Sie zu Beginn eine Zelltabelle. Sie braucht eine Spalte mit IDs und für eine Karte Positionen.</translation>
    </message>
    <message>
        <source>Ready: %1, %2.</source>
        <translation>Bereit: %1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n zone(s)</source>
        <translation>
            <numerusform>%n Zone</numerusform>
            <numerusform>%n Zonen</numerusform>
        </translation>
    </message>
    <message>
        <source>Settle this with “%1”.</source>
        <translation>Klären Sie dies mit „%1“.</translation>
    </message>
    <message>
        <source>Tick more columns as the cell id, or “%1”.</source>
        <translation>Kreuzen Sie weitere Spalten als Zell-ID an, oder „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln Zelle</numerusform>
            <numerusform>%Ln Zellen</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Load Choices…</source>
        <translation>Einstellungen &amp;laden…</translation>
    </message>
    <message>
        <source>&amp;Save Choices…</source>
        <translation>Einstellungen &amp;speichern…</translation>
    </message>
    <message>
        <source>Use the choices that you saved for an earlier export</source>
        <translation>Die Einstellungen verwenden, die Sie für einen früheren Export gespeichert haben</translation>
    </message>
    <message>
        <source>Save every choice but the files, to use on a later export here or on the command line</source>
        <translation>Alle Einstellungen außer den Dateien speichern, um sie hier oder auf der Kommandozeile für einen späteren Export zu verwenden</translation>
    </message>
    <message>
        <source>Load Import Choices</source>
        <translation>Importeinstellungen laden</translation>
    </message>
    <message>
        <source>Import choices (*.retune-import);;All files (*)</source>
        <translation>Importeinstellungen (*.retune-import);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save Import Choices</source>
        <translation>Importeinstellungen speichern</translation>
    </message>
    <message>
        <source>Import choices (*.retune-import)</source>
        <translation>Importeinstellungen (*.retune-import)</translation>
    </message>
    <message>
        <source>The choices are saved in %1.</source>
        <translation>Die Einstellungen sind in %1 gespeichert.</translation>
    </message>
    <message numerus="yes">
        <source>Please read the %n warning(s) above.</source>
        <translation>
            <numerusform>Bitte lesen Sie die %n Warnung oben.</numerusform>
            <numerusform>Bitte lesen Sie die %n Warnungen oben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick other columns as the cell id.</source>
        <translation>Kreuzen Sie andere Spalten als Zellkennung an.</translation>
    </message>
    <message>
        <source>Choose what each column holds in the table above.</source>
        <translation>Wählen Sie in der Tabelle oben, was jede Spalte enthält.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ImportForm</name>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>CSV, XLSX or GeoJSON</source>
        <translation>CSV, XLSX oder GeoJSON</translation>
    </message>
    <message>
        <source>Sheet of cells</source>
        <translation>Blatt der Zellen</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>Sheet of traffic</source>
        <translation>Blatt des Verkehrs</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Nur behalten</translation>
    </message>
    <message>
        <source>Merge rows with one id</source>
        <translation>Zeilen gleicher ID zusammenführen</translation>
    </message>
    <message>
        <source>Skip rows that cannot be used</source>
        <translation>Unbrauchbare Zeilen überspringen</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Default carriers</source>
        <translation>Träger (Vorgabe)</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Werktage</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Wochenenden</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Jede Stunde</translation>
    </message>
    <message>
        <source>Mean of the days</source>
        <translation>Mittel der Tage</translation>
    </message>
    <message>
        <source>Peak of the days</source>
        <translation>Spitze der Tage</translation>
    </message>
    <message>
        <source>Erlangs per unit</source>
        <translation>Erlang je Einheit</translation>
    </message>
    <message>
        <source>Blocking (%)</source>
        <translation>Blockierung (%)</translation>
    </message>
    <message>
        <source>Keep Erlangs instead of carriers</source>
        <translation>Erlang statt Träger behalten</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>From the channels</source>
        <translation>Aus den Kanälen</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Anderes</translation>
    </message>
    <message>
        <source>Control channels</source>
        <translation>Steuerkanäle</translation>
    </message>
    <message>
        <source>Traffic channels</source>
        <translation>Verkehrskanäle</translation>
    </message>
    <message>
        <source>First (MHz)</source>
        <translation>Erste (MHz)</translation>
    </message>
    <message>
        <source>for other bands</source>
        <translation>für andere Bänder</translation>
    </message>
    <message>
        <source>Spacing (MHz)</source>
        <translation>Raster (MHz)</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Gap in a cell</source>
        <translation>Abstand in Zelle</translation>
    </message>
    <message>
        <source>Gap on a site</source>
        <translation>Abstand am Standort</translation>
    </message>
    <message>
        <source>Neighbour gap</source>
        <translation>Nachbarabstand</translation>
    </message>
    <message>
        <source>2 to a BCCH, else 1</source>
        <translation>2 zu einem BCCH, sonst 1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Estimate from geometry</source>
        <translation>Aus der Geometrie schätzen</translation>
    </message>
    <message>
        <source>Path-loss exponent</source>
        <translation>Pfadverlustexponent</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Recognise</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>BSIC</source>
        <translation>BSIC</translation>
    </message>
    <message>
        <source>Two octal digits</source>
        <translation>Zwei Oktalziffern</translation>
    </message>
    <message>
        <source>0 to 63</source>
        <translation>0 bis 63</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datumsangaben</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Choose a file (Alt+Down)</source>
        <translation>Datei wählen (Alt+Runter)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.geojson *.json *.cel *.nbf *.cfg);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx *.xls *.geojson *.json *.cel *.nbf *.cfg);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Antenna patterns</source>
        <translation>Antennendiagramme</translation>
    </message>
    <message>
        <source>a folder of .msi files</source>
        <translation>ein Ordner mit .msi-Dateien</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funktechnik</translation>
    </message>
    <message>
        <source>LTE and NR</source>
        <translation>LTE und NR</translation>
    </message>
    <message>
        <source>Identities</source>
        <translation>Identitäten</translation>
    </message>
    <message>
        <source>Clashes mod</source>
        <translation>Überschneidung mod</translation>
    </message>
    <message>
        <source>Top neighbours</source>
        <translation>Hauptnachbarn</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Sectors of a site</source>
        <translation>Sektoren eines Standorts</translation>
    </message>
    <message>
        <source>Also the strongest</source>
        <translation>Auch die stärksten</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Bereiche</translation>
    </message>
    <message>
        <source>One PCI group for each site</source>
        <translation>Eine PCI-Gruppe je Standort</translation>
    </message>
    <message>
        <source>Missing relations</source>
        <translation>Fehlende Beziehungen</translation>
    </message>
    <message>
        <source>PCIs</source>
        <translation>PCIs</translation>
    </message>
    <message>
        <source>Licensed channels</source>
        <translation>Lizenzkanäle</translation>
    </message>
    <message>
        <source>Allow more TRXs than are installed</source>
        <translation>Mehr TRX als installiert erlauben</translation>
    </message>
    <message>
        <source>such as 1-62,75-124</source>
        <translation>etwa 1-62,75-124</translation>
    </message>
</context>
<context>
    <name>retune::ui::JobMonitor</name>
    <message>
        <source>Progress</source>
        <translation>Verlauf</translation>
    </message>
</context>
<context>
    <name>retune::ui::LayerChooser</name>
    <message>
        <source>Layer on the map</source>
        <translation>Ebene auf der Karte</translation>
    </message>
    <message>
        <source>Channel to show</source>
        <translation>Anzuzeigender Kanal</translation>
    </message>
    <message>
        <source>Or right-click a cell to go through its channels</source>
        <translation>Oder mit Rechtsklick auf eine Zelle durch ihre Kanäle gehen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
</context>
<context>
    <name>retune::ui::MapArea</name>
    <message>
        <source>Map for comparison</source>
        <translation>Vergleichskarte</translation>
    </message>
    <message>
        <source>Plan on the left map</source>
        <translation>Plan auf der linken Karte</translation>
    </message>
    <message>
        <source>Left map:</source>
        <translation>Linke Karte:</translation>
    </message>
    <message>
        <source>This zone without the preview</source>
        <translation>Diese Zone ohne die Vorschau</translation>
    </message>
    <message>
        <source>The zone before</source>
        <translation>Die vorige Zone</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
</context>
<context>
    <name>retune::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>The arrow keys move from cell to cell, and Enter uses the current tool.</source>
        <translation>Die Pfeiltasten gehen von Zelle zu Zelle, die Eingabetaste wendet das aktuelle Werkzeug an.</translation>
    </message>
    <message>
        <source>Must avoid the selected cell&apos;s channels</source>
        <translation>Muss die Kanäle der gewählten Zelle meiden</translation>
    </message>
    <message>
        <source>Interferes with it</source>
        <translation>Stört sie</translation>
    </message>
</context>
<context>
    <name>retune::ui::MatrixChart</name>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Cell %1, channel %2</source>
        <translation>Zelle %1, Kanal %2</translation>
    </message>
</context>
<context>
    <name>retune::ui::MatrixPanel</name>
    <message>
        <source>Channel matrix</source>
        <translation>Kanalmatrix</translation>
    </message>
    <message>
        <source>Plan this zone to see which cell uses which channel.</source>
        <translation>Planen Sie diese Zone, um zu sehen, welche Zelle welchen Kanal nutzt.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ModelForm</name>
    <message>
        <source>Open country</source>
        <translation>Offenes Land</translation>
    </message>
    <message>
        <source>Suburban</source>
        <translation>Vorstadt</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Stadt</translation>
    </message>
    <message>
        <source>Large city</source>
        <translation>Großstadt</translation>
    </message>
    <message>
        <source>Metropolitan</source>
        <translation>Metropole</translation>
    </message>
    <message>
        <source>Path loss model</source>
        <translation>Ausbreitungsmodell</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>Chooses the variant of the Hata or COST 231 formula</source>
        <translation>Wählt die Variante der Formel von Hata oder COST 231</translation>
    </message>
    <message>
        <source>by band</source>
        <translation>nach Band</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>For every cell, instead of the frequency of its own band</source>
        <translation>Für jede Zelle, anstelle der Frequenz ihres eigenen Bands</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>The side of a pixel</source>
        <translation>Die Seitenlänge eines Pixels</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>How far from its mast each cell is predicted</source>
        <translation>Wie weit von ihrem Mast jede Zelle vorhergesagt wird</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Added to every loss. A calibration finds it.</source>
        <translation>Wird zu jeder Dämpfung addiert. Eine Kalibrierung ermittelt ihn.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Steigung</translation>
    </message>
    <message>
        <source>Added for each tenfold distance beyond 1 km</source>
        <translation>Wird für jede Verzehnfachung der Entfernung über 1 km addiert</translation>
    </message>
    <message>
        <source>Diffraction</source>
        <translation>Beugung</translation>
    </message>
    <message>
        <source>The share of the diffraction loss that is added</source>
        <translation>Der Anteil der Beugungsdämpfung, der addiert wird</translation>
    </message>
    <message>
        <source>Change the Model</source>
        <translation>Modell ändern</translation>
    </message>
</context>
<context>
    <name>retune::ui::NetworkPanel</name>
    <message>
        <source>Exceptional pairs</source>
        <translation>Ausnahmepaare</translation>
    </message>
    <message>
        <source>Channel lists</source>
        <translation>Kanallisten</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>ganzes Band</translation>
    </message>
    <message>
        <source>The channels allowed on carrier 0 (BCCH)</source>
        <translation>Die auf Träger 0 (BCCH) erlaubten Kanäle</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>The channels allowed on the other carriers</source>
        <translation>Die auf den übrigen Trägern erlaubten Kanäle</translation>
    </message>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>The channels that may be used, such as 1-62,75-124. Leave it empty to find the fewest that will do.</source>
        <translation>Die nutzbaren Kanäle, etwa 1-62,75-124. Leer lassen, um mit möglichst wenigen auszukommen.</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Wiederverwendung</translation>
    </message>
    <message>
        <source>Cluster size</source>
        <translation>Clustergröße</translation>
    </message>
    <message>
        <source>Cells in one cluster never share a channel. The usual sizes are 3, 4, 7, 9 and 12.</source>
        <translation>Zellen eines Clusters teilen nie einen Kanal. Übliche Größen sind 3, 4, 7, 9 und 12.</translation>
    </message>
    <message>
        <source>Gaps between channels</source>
        <translation>Kanalabstände</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>The adjacent-channel constraint: 1 forbids touching cells the same channel, 2 also the next one</source>
        <translation>Die Nachbarkanalbedingung: 1 verbietet angrenzenden Zellen denselben Kanal, 2 auch den nächsten</translation>
    </message>
    <message>
        <source>Within a cell</source>
        <translation>In einer Zelle</translation>
    </message>
    <message>
        <source>The co-cell constraint: the least distance between the channels of one cell</source>
        <translation>Die Zellbedingung: der Mindestabstand zwischen den Kanälen einer Zelle</translation>
    </message>
    <message>
        <source>Within a site</source>
        <translation>Am Standort</translation>
    </message>
    <message>
        <source>The co-site constraint: the least distance between the channels of cells on one mast</source>
        <translation>Die Standortbedingung: der Mindestabstand zwischen den Kanälen der Zellen eines Mastes</translation>
    </message>
    <message>
        <source>Control to control</source>
        <translation>BCCH zu BCCH</translation>
    </message>
    <message>
        <source>Control to traffic</source>
        <translation>BCCH zu TCH</translation>
    </message>
    <message>
        <source>Traffic to control</source>
        <translation>TCH zu BCCH</translation>
    </message>
    <message>
        <source>Traffic to traffic</source>
        <translation>TCH zu TCH</translation>
    </message>
    <message>
        <source>The gap between these carriers of cells that hand calls over to each other</source>
        <translation>Der Abstand zwischen diesen Trägern von Zellen, die einander Anrufe übergeben</translation>
    </message>
    <message>
        <source>Limit summed interference</source>
        <translation>Summeninterferenz begrenzen</translation>
    </message>
    <message>
        <source>Cumulative C/I: all users of a channel together must leave each a clear signal</source>
        <translation>Kumulatives C/I: Alle Nutzer eines Kanals zusammen müssen jedem ein klares Signal lassen</translation>
    </message>
    <message>
        <source>Change the C/I rule</source>
        <translation>C/I-Regel ändern</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>The carrier-to-interference ratio that every user needs</source>
        <translation>Das Träger-Interferenz-Verhältnis, das jeder Nutzer braucht</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pfadverlust</translation>
    </message>
    <message>
        <source>Power falls with distance to this exponent</source>
        <translation>Die Leistung fällt mit dieser Potenz der Entfernung</translation>
    </message>
    <message>
        <source>User distance</source>
        <translation>Nutzerabstand</translation>
    </message>
    <message>
        <source>From a user to the mast that serves it, in cell spacings</source>
        <translation>Vom Nutzer zum versorgenden Mast, in Zellabständen</translation>
    </message>
    <message>
        <source>Erlangs to carriers</source>
        <translation>Erlang in Träger</translation>
    </message>
    <message>
        <source>The calls that one carrier serves at once: 8 in GSM</source>
        <translation>Die Anrufe, die ein Träger gleichzeitig bedient: 8 bei GSM</translation>
    </message>
    <message>
        <source>The slots of each cell that carry no calls</source>
        <translation>Die Zeitschlitze jeder Zelle, die keine Anrufe tragen</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>The grade of service: the share of calls that may be lost</source>
        <translation>Die Verkehrsgüte: der Anteil der Anrufe, der verloren gehen darf</translation>
    </message>
    <message>
        <source>Change the grade of service</source>
        <translation>Verkehrsgüte ändern</translation>
    </message>
    <message>
        <source>BCCH</source>
        <translation>BCCH</translation>
    </message>
    <message>
        <source>Reuse distance</source>
        <translation>Wiederholabstand</translation>
    </message>
    <message>
        <source>Cells that are fewer steps apart than this never share a channel</source>
        <translation>Zellen, die weniger Schritte voneinander entfernt sind, teilen nie einen Kanal</translation>
    </message>
    <message>
        <source>Minimum C/I</source>
        <translation>Minimales C/I</translation>
    </message>
    <message>
        <source>Calls per carrier</source>
        <translation>Anrufe je Träger</translation>
    </message>
    <message>
        <source>Signalling slots</source>
        <translation>Signalisierungsslots</translation>
    </message>
    <message>
        <source>PCIs</source>
        <translation>PCIs</translation>
    </message>
    <message>
        <source>The PCIs that may be used, such as 0-479</source>
        <translation>Die PCIs, die verwendet werden dürfen, etwa 0-479</translation>
    </message>
    <message>
        <source>Clashes mod</source>
        <translation>Überschneidung mod</translation>
    </message>
    <message>
        <source>Neighbours clash when their PCIs leave the same remainder on division by this number: 3 for the synchronisation and reference signals, 4 for the broadcast channel of NR, or 30 for the uplink sequences</source>
        <translation>Nachbarn überschneiden sich, wenn ihre PCIs bei Division durch diese Zahl denselben Rest lassen: 3 für die Synchronisations- und Referenzsignale, 4 für den Broadcast-Kanal von NR oder 30 für die Uplink-Sequenzen</translation>
    </message>
    <message>
        <source>One PCI group for each site</source>
        <translation>Eine PCI-Gruppe je Standort</translation>
    </message>
    <message>
        <source>The sectors of a site get PCIs with the same PCI ÷ 3, unless it has more than three on one frequency</source>
        <translation>Die Sektoren eines Standorts erhalten PCIs mit gleichem PCI ÷ 3, außer er hat mehr als drei auf einer Frequenz</translation>
    </message>
    <message>
        <source>Change the rule about PCI groups</source>
        <translation>Regel für PCI-Gruppen ändern</translation>
    </message>
    <message>
        <source>These rules hold between cells on one frequency.

Collision: two neighbours must not share a PCI.

Confusion: two neighbours of one cell must not share a PCI.

Top clash: the sectors of a site, and other top neighbours, must not clash.</source>
        <translation>Diese Regeln gelten zwischen Zellen auf einer Frequenz.

Kollision: Zwei Nachbarn dürfen nicht dieselbe PCI haben.

Verwechslung: Zwei Nachbarn einer Zelle dürfen nicht dieselbe PCI haben.

Hauptüberschneidung: Die Sektoren eines Standorts und andere Hauptnachbarn dürfen sich nicht überschneiden.</translation>
    </message>
    <message>
        <source>The neighbours are estimated, not measured.</source>
        <translation>Die Nachbarn sind geschätzt, nicht gemessen.</translation>
    </message>
</context>
<context>
    <name>retune::ui::NewDialog</name>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Erlangs</source>
        <translation>Erlang</translation>
    </message>
    <message>
        <source>New Network</source>
        <translation>Neues Netz</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Block of hexagons</source>
        <translation>Block aus Sechsecken</translation>
    </message>
    <message>
        <source>Rings of hexagons</source>
        <translation>Ringe aus Sechsecken</translation>
    </message>
    <message>
        <source>Square grid</source>
        <translation>Quadratraster</translation>
    </message>
    <message>
        <source>Manhattan streets</source>
        <translation>Manhattan-Straßen</translation>
    </message>
    <message>
        <source>Philadelphia benchmark</source>
        <translation>Philadelphia-Benchmark</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>Ringe</translation>
    </message>
    <message>
        <source>Streets down</source>
        <translation>Straßen längs</translation>
    </message>
    <message>
        <source>Streets across</source>
        <translation>Straßen quer</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>Blocklänge</translation>
    </message>
    <message>
        <source>The cells between two crossings</source>
        <translation>Die Zellen zwischen zwei Kreuzungen</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>The thirteen problems differ in their rules and demand</source>
        <translation>Die dreizehn Probleme unterscheiden sich in Regeln und Bedarf</translation>
    </message>
    <message>
        <source>Demand in</source>
        <translation>Bedarf in</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln Zelle</numerusform>
            <numerusform>%Ln Zellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Reuse distance</source>
        <translation>Wiederholabstand</translation>
    </message>
    <message>
        <source>Cells that are fewer steps apart than this never share a channel</source>
        <translation>Zellen, die weniger Schritte voneinander entfernt sind, teilen nie einen Kanal</translation>
    </message>
    <message numerus="yes">
        <source>The hatched cells may not use the channels of the blue cell. Along its own street, a channel can be used again %n cell(s) away. Buildings stop the signal, so round a corner only the cells that touch it must avoid its channels.</source>
        <translation>
            <numerusform>Die schraffierten Zellen dürfen die Kanäle der blauen Zelle nicht nutzen. Entlang ihrer Straße kann ein Kanal %n Zelle weiter wieder genutzt werden. Gebäude halten das Signal auf; um die Ecke müssen daher nur die angrenzenden Zellen ihre Kanäle meiden.</numerusform>
            <numerusform>Die schraffierten Zellen dürfen die Kanäle der blauen Zelle nicht nutzen. Entlang ihrer Straße kann ein Kanal %n Zellen weiter wieder genutzt werden. Gebäude halten das Signal auf; um die Ecke müssen daher nur die angrenzenden Zellen ihre Kanäle meiden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>retune::ui::OutagePanel</name>
    <message>
        <source>Study Outage</source>
        <translation>Kanalmangel untersuchen</translation>
    </message>
    <message>
        <source>Poisson</source>
        <translation>Poisson</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>Gleichverteilt</translation>
    </message>
    <message>
        <source>Probability by band size</source>
        <translation>Wahrscheinlichkeit je Bandgröße</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Bound, estimate and plans</source>
        <translation>Schranke, Schätzung und Pläne</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Unversorgt</translation>
    </message>
    <message>
        <source>Of demand</source>
        <translation>Vom Bedarf</translation>
    </message>
    <message>
        <source>Poisson and normal demand vary round the painted values; uniform demand ignores them</source>
        <translation>Poisson- und normalverteilter Bedarf streuen um die gemalten Werte; gleichverteilter ignoriert sie</translation>
    </message>
    <message>
        <source>Channels in a cell</source>
        <translation>Kanäle in einer Zelle</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>The standard deviation, as a share of the painted value</source>
        <translation>Die Standardabweichung als Anteil des gemalten Werts</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Plans: %1</source>
        <translation>Pläne: %1</translation>
    </message>
    <message>
        <source>Real demand varies round the values of a zone. This study tries many random cases. It shows how often the band is too narrow, by how much, and in which cells.</source>
        <translation>Der wirkliche Bedarf schwankt um die Werte einer Zone. Diese Studie prüft viele zufällige Fälle. Sie zeigt, wie oft das Band zu schmal ist, um wie viel und in welchen Zellen.</translation>
    </message>
    <message>
        <source>Channels needed</source>
        <translation>Benötigte Kanäle</translation>
    </message>
    <message>
        <source>Unserved demand by band size</source>
        <translation>Ungedeckter Bedarf nach Bandgröße</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Schlechtester Fall</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Schwankung</translation>
    </message>
    <message>
        <source>Lowest demand</source>
        <translation>Kleinster Bedarf</translation>
    </message>
    <message>
        <source>Highest demand</source>
        <translation>Größter Bedarf</translation>
    </message>
    <message>
        <source>The size of the band to study. Automatic takes the project&apos;s band, or else the span of its plans</source>
        <translation>Die Größe des untersuchten Bandes. „Automatisch“ nimmt das Band des Projekts, sonst die Spanne seiner Pläne</translation>
    </message>
    <message>
        <source>Outage target</source>
        <translation>Zulässiger Mangel</translation>
    </message>
    <message>
        <source>The study also finds how many channels keep outage below this value</source>
        <translation>Die Studie ermittelt auch, wie viele Kanäle den Kanalmangel unter diesem Wert halten</translation>
    </message>
    <message>
        <source>Random cases</source>
        <translation>Zufällige Fälle</translation>
    </message>
    <message>
        <source>Cases to plan</source>
        <translation>Davon planen</translation>
    </message>
    <message>
        <source>So many of the cases are also planned, to check the estimate</source>
        <translation>So viele der Fälle werden auch geplant, um die Schätzung zu prüfen</translation>
    </message>
    <message>
        <source>You chose this number of channels.</source>
        <translation>Diese Kanalzahl haben Sie gewählt.</translation>
    </message>
    <message>
        <source>This is the project&apos;s band, %1.</source>
        <translation>Das ist das Band des Projekts, %1.</translation>
    </message>
    <message>
        <source>The project&apos;s band is unlimited, so the study used the span of the plans on show.</source>
        <translation>Das Band des Projekts ist unbegrenzt; daher nutzte die Studie die Spanne der gezeigten Pläne.</translation>
    </message>
    <message>
        <source>The project&apos;s band is unlimited and the day has no plan, so the study used the narrowest band that meets the target.</source>
        <translation>Das Band des Projekts ist unbegrenzt und der Tag hat keinen Plan; daher nutzte die Studie das schmalste Band, das den Zielwert einhält.</translation>
    </message>
    <message>
        <source>Channels lacking on average, in a band of %1</source>
        <translation>Im Mittel fehlende Kanäle, bei einem Band von %1</translation>
    </message>
    <message numerus="yes">
        <source>With %n channel(s), zone %1 runs short of channels in %2 of cases.</source>
        <translation>
            <numerusform>Mit %n Kanal fehlen der Zone %1 in %2 der Fälle Kanäle.</numerusform>
            <numerusform>Mit %n Kanälen fehlen der Zone %1 in %2 der Fälle Kanäle.</numerusform>
        </translation>
    </message>
    <message>
        <source>On average, about %1 of demand is unserved.</source>
        <translation>Im Mittel bleiben etwa %1 des Bedarfs ungedeckt.</translation>
    </message>
    <message>
        <source>With %1 channels, all demand is served in %2 of cases.</source>
        <translation>Mit %1 Kanälen wird in %2 der Fälle der ganze Bedarf gedeckt.</translation>
    </message>
    <message>
        <source>With %1, on average %2 of it is served.</source>
        <translation>Mit %1 werden im Mittel %2 davon gedeckt.</translation>
    </message>
    <message>
        <source>The 95 % confidence interval of the first figure is %1 to %2.</source>
        <translation>Das 95-%-Konfidenzintervall des ersten Werts reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>Distribution of the unserved demand</source>
        <translation>Verteilung des ungedeckten Bedarfs</translation>
    </message>
</context>
<context>
    <name>retune::ui::PairsTable</name>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Exceptional pairs</source>
        <translation>Ausnahmepaare</translation>
    </message>
    <message>
        <source>Select two cells to give them a gap of their own.</source>
        <translation>Wählen Sie zwei Zellen, um ihnen einen eigenen Abstand zu geben.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>The gap between the two selected cells, or within the one. 0 frees a pair.</source>
        <translation>Der Abstand zwischen den zwei gewählten Zellen oder innerhalb der einen. 0 gibt ein Paar frei.</translation>
    </message>
    <message>
        <source>Set gap</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Set a pair&apos;s gap</source>
        <translation>Abstand eines Paars setzen</translation>
    </message>
    <message>
        <source>Remove a pair&apos;s gap</source>
        <translation>Abstand eines Paars entfernen</translation>
    </message>
</context>
<context>
    <name>retune::ui::Planner</name>
    <message>
        <source>The run ended before it had found a plan.</source>
        <translation>Der Lauf endete, bevor er einen Plan gefunden hatte.</translation>
    </message>
    <message>
        <source>Plan of the day</source>
        <translation>Plan des Tages</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>Plan für %1</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Nichts wurde geändert. %1</translation>
    </message>
</context>
<context>
    <name>retune::ui::PlanningPanel</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Plan within these channels, such as 1-60, with as few retunes as they allow</source>
        <translation>Innerhalb dieser Kanäle planen, etwa 1-60, mit so wenigen Umstimmungen, wie sie erlauben</translation>
    </message>
    <message>
        <source>The longest that a run may take. It ends sooner on a proven optimum.</source>
        <translation>Die Höchstdauer eines Laufs. Bei bewiesenem Optimum endet er früher.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>all cores</source>
        <translation>alle Kerne</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed, threads and iterations give the same plan</source>
        <translation>Gleicher Startwert, gleiche Threads und Iterationen ergeben denselben Plan</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Steps of search on each thread</source>
        <translation>Suchschritte je Thread</translation>
    </message>
    <message>
        <source>Fixed all day</source>
        <translation>Ganztägig fest</translation>
    </message>
    <message>
        <source>Never move</source>
        <translation>Nie wechseln</translation>
    </message>
    <message>
        <source>Move freely</source>
        <translation>Frei wechseln</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Bevorzugen</translation>
    </message>
    <message>
        <source>Which of the three choices is applied after a run. The other two appear above the map.</source>
        <translation>Welche der drei Varianten nach einem Lauf übernommen wird. Die beiden anderen erscheinen über der Karte.</translation>
    </message>
    <message>
        <source>The most retunes that the step from the live plan to the first zone may take</source>
        <translation>So viele Umstimmungen darf der Schritt vom Betriebsplan zur ersten Zone höchstens kosten</translation>
    </message>
    <message>
        <source>BCCHs</source>
        <translation>BCCHs</translation>
    </message>
    <message>
        <source>Fixed all day: in a GSM band, a BCCH may leave its live channel, but then stays on one channel all day if a valid day is found that way. Never move: every BCCH keeps its live channel. Move freely: BCCHs may also move between zones if that improves the plan.</source>
        <translation>Ganztägig fest: In einem GSM-Band darf ein BCCH seinen Betriebskanal verlassen, bleibt dann aber den ganzen Tag auf einem Kanal, wenn sich so ein gültiger Tag findet. Nie wechseln: Jeder BCCH behält seinen Betriebskanal. Frei wechseln: BCCHs dürfen auch zwischen Zonen wechseln, wenn das den Plan verbessert.</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>ganzes Band</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimieren</translation>
    </message>
    <message>
        <source>Automatic minimises blocked calls for Erlangs in a fixed band, interference if the project has values for it, and otherwise the span: the width of spectrum that the plan uses.</source>
        <translation>„Automatisch“ minimiert bei Erlang in einem festen Band die blockierten Anrufe, bei vorhandenen Werten die Interferenz und sonst die Spanne: die Breite des Spektrums, das der Plan nutzt.</translation>
    </message>
    <message>
        <source>Most retunes</source>
        <translation>Max. Umstimmungen</translation>
    </message>
    <message>
        <source>Look for the best plan that needs no more retunes than this</source>
        <translation>Den besten Plan suchen, der höchstens so viele Umstimmungen braucht</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>A published method does not weigh changes, so the settings above are off.</source>
        <translation>Ein veröffentlichtes Verfahren wägt Änderungen nicht ab, daher sind die Einstellungen oben aus.</translation>
    </message>
    <message>
        <source>May move</source>
        <translation>Beweglich</translation>
    </message>
</context>
<context>
    <name>retune::ui::Predictor</name>
    <message>
        <source>The prediction is running.</source>
        <translation>Die Vorhersage läuft.</translation>
    </message>
    <message>
        <source>The prediction was stopped. Press Predict to start it again.</source>
        <translation>Die Vorhersage wurde angehalten. Drücken Sie Vorhersagen, um sie neu zu starten.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ProblemsPanel</name>
    <message>
        <source>No problems. Broken rules and unserved demand would be listed here.</source>
        <translation>Keine Probleme. Verletzte Regeln und unversorgter Bedarf stünden hier.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>The band is too narrow. %1</source>
        <translation>Das Band ist zu schmal. %1</translation>
    </message>
    <message>
        <source>Broken rules not listed: %L1.</source>
        <translation>Nicht aufgeführte Regelverstöße: %L1.</translation>
    </message>
    <message>
        <source>Cells short of channels not listed: %L1.</source>
        <translation>Nicht aufgeführte Zellen mit zu wenigen Kanälen: %L1.</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a noun, the heading of a column</comment>
        <translation>Planen</translation>
    </message>
    <message>
        <source>The plan is out of date: cells, rules or demand have changed since it was made.</source>
        <translation>Der Plan ist veraltet: Zellen, Regeln oder Bedarf haben sich seither geändert.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ProfilePanel</name>
    <message>
        <source>Show the Profile</source>
        <translation>Profil anzeigen</translation>
    </message>
    <message>
        <source>What lies between a mast and a phone? Choose the Path Profile tool and drag on the map, or type the two ends here.</source>
        <translation>Was liegt zwischen einem Mast und einem Telefon? Wählen Sie das Werkzeug Pfadprofil und ziehen Sie auf der Karte, oder geben Sie hier die beiden Enden ein.</translation>
    </message>
    <message>
        <source>Path profile</source>
        <translation>Pfadprofil</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Above the ground</source>
        <translation>Über dem Boden</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Empfänger</translation>
    </message>
    <message>
        <source>The predicted loss over %1 km is %2 dB.</source>
        <translation>Die vorhergesagte Dämpfung über %1 km beträgt %2 dB.</translation>
    </message>
    <message>
        <source>Free space would lose %1 dB, and the Hata formula gives %2 dB. The diffraction loss is %3 dB, of which the model adds %4.</source>
        <translation>Im freien Raum wären es %1 dB, und die Hata-Formel ergibt %2 dB. Die Beugungsdämpfung beträgt %3 dB, wovon das Modell %4 addiert.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ProgressPanel</name>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Retunes found</source>
        <translation>Gefundene Umstimmungen</translation>
    </message>
    <message>
        <source>Press Plan to see how the search improves the plan over time.</source>
        <translation>Drücken Sie „Planen“, um zu sehen, wie die Suche den Plan mit der Zeit verbessert.</translation>
    </message>
</context>
<context>
    <name>retune::ui::RecoveryOffer</name>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Save your work now, since no copy can be kept against a crash: %1</source>
        <translation>Speichern Sie jetzt, denn für den Fall eines Absturzes lässt sich keine Kopie anlegen: %1</translation>
    </message>
    <message>
        <source>a new project</source>
        <translation>einem neuen Projekt</translation>
    </message>
    <message>
        <source>Retune ended before your work on %1 was saved. There is a copy from %2.</source>
        <translation>Retune wurde beendet, bevor Ihre Arbeit an %1 gespeichert war. Es gibt eine Kopie vom %2.</translation>
    </message>
</context>
<context>
    <name>retune::ui::RefarmingPanel</name>
    <message>
        <source>Clear the Channels</source>
        <translation>Kanäle räumen</translation>
    </message>
    <message>
        <source>Name the channels to give up, for example for LTE or NR. Retune finds the fewest changes to the live plan that clear them, and says what that costs.</source>
        <translation>Nennen Sie die Kanäle, die Sie abgeben wollen, etwa für LTE oder NR. Retune findet die wenigsten Änderungen am Betriebsplan, die sie räumen, und sagt, was das kostet.</translation>
    </message>
    <message>
        <source>such as 100-124</source>
        <translation>etwa 100-124</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Channels cleared</source>
        <translation>Geräumte Kanäle</translation>
    </message>
    <message>
        <source>Carriers moved</source>
        <translation>Verlegte Träger</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>BCCH-Wechsel</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Takes the channels out of the band, and gives the project these plans</source>
        <translation>Nimmt die Kanäle aus dem Band und gibt dem Projekt diese Pläne</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>The channels to clear, with the guard channels at their edges</source>
        <translation>Die zu räumenden Kanäle, samt den Schutzkanälen an ihren Rändern</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>How many amounts of cleared channels the curves show</source>
        <translation>Für wie viele Mengen geräumter Kanäle die Kurven einen Punkt zeigen</translation>
    </message>
    <message>
        <source>Name the channels to give up first, such as 100-124.</source>
        <translation>Nennen Sie zuerst die Kanäle, die Sie abgeben wollen, etwa 100-124.</translation>
    </message>
    <message>
        <source>The network cannot do without channels %1.</source>
        <translation>Das Netz kommt ohne die Kanäle %1 nicht aus.</translation>
    </message>
    <message>
        <source>No valid plan without channels %1 was found.</source>
        <translation>Es wurde kein gültiger Plan ohne die Kanäle %1 gefunden.</translation>
    </message>
    <message numerus="yes">
        <source>To clear channels %1, move %Ln carrier(s).</source>
        <translation>
            <numerusform>Um die Kanäle %1 zu räumen, verlegen Sie %Ln Träger.</numerusform>
            <numerusform>Um die Kanäle %1 zu räumen, verlegen Sie %Ln Träger.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That includes %Ln BCCH move(s).</source>
        <translation>
            <numerusform>Darunter ist %Ln BCCH-Wechsel.</numerusform>
            <numerusform>Darunter sind %Ln BCCH-Wechsel.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is then %2, and %3 with the whole band.</source>
        <translation>%1 beträgt dann %2, mit dem ganzen Band %3.</translation>
    </message>
    <message numerus="yes">
        <source>Even with the whole band, a valid plan moves %Ln carrier(s).</source>
        <translation>
            <numerusform>Selbst mit dem ganzen Band verlegt ein gültiger Plan %Ln Träger.</numerusform>
            <numerusform>Selbst mit dem ganzen Band verlegt ein gültiger Plan %Ln Träger.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is then %2.</source>
        <translation>%1 beträgt dann %2.</translation>
    </message>
    <message>
        <source>%1 of calls are blocked.</source>
        <translation>%1 der Anrufe werden blockiert.</translation>
    </message>
    <message>
        <source>The import left warnings: see Result.</source>
        <translation>Der Import hat Warnungen hinterlassen: siehe Ergebnis.</translation>
    </message>
    <message>
        <source>No valid plan exists</source>
        <translation>Es gibt keinen gültigen Plan</translation>
    </message>
    <message>
        <source>No valid plan found</source>
        <translation>Kein gültiger Plan gefunden</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Plan with the whole band</source>
        <translation>Plan mit dem ganzen Band</translation>
    </message>
    <message>
        <source>Plan without channels %1</source>
        <translation>Plan ohne die Kanäle %1</translation>
    </message>
    <message>
        <source>Assumptions: %1.</source>
        <translation>Annahmen: %1.</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Optimal: %1</translation>
    </message>
</context>
<context>
    <name>retune::ui::ResultPanel</name>
    <message>
        <source>A proven lower bound: no valid plan can have less</source>
        <translation>Eine bewiesene untere Schranke: Kein gültiger Plan kann darunter liegen</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>Carriers that stay on air but change channel</source>
        <translation>Träger, die in Betrieb bleiben, aber den Kanal wechseln</translation>
    </message>
    <message>
        <source>Static plan</source>
        <translation>Statischer Plan</translation>
    </message>
    <message>
        <source>Span %L1.</source>
        <translation>Spanne %L1.</translation>
    </message>
    <message>
        <source>%1 of calls are blocked.</source>
        <translation>%1 der Anrufe werden blockiert.</translation>
    </message>
    <message>
        <source>%1 of demand is unserved.</source>
        <translation>%1 des Bedarfs bleiben unversorgt.</translation>
    </message>
    <message>
        <source>: %1 %2</source>
        <translation>: %1 %2</translation>
    </message>
    <message>
        <source>Show the cells behind the bound</source>
        <translation>Die Zellen hinter der Schranke zeigen</translation>
    </message>
    <message>
        <source>Carriers added: %L1, removed: %L2.</source>
        <translation>Träger hinzugefügt: %L1, entfernt: %L2.</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>BCCH-Wechsel</translation>
    </message>
    <message>
        <source>Cells whose control carrier changes channel, which interrupts the whole cell</source>
        <translation>Zellen, deren Steuerträger den Kanal wechselt, was die ganze Zelle unterbricht</translation>
    </message>
    <message>
        <source>From the live plan</source>
        <translation>Ab dem Betriebsplan</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>Im Lauf des Tages</translation>
    </message>
    <message>
        <source>Into this zone</source>
        <translation>Beim Wechsel in diese Zone</translation>
    </message>
    <message>
        <source>&lt;b&gt;Current plan:&lt;/b&gt; %1.</source>
        <translation>&lt;b&gt;Aktueller Plan:&lt;/b&gt; %1.</translation>
    </message>
    <message>
        <source>Carriers that leave their live channel at some time of the day: %L1.</source>
        <translation>Träger, die im Lauf des Tages ihren Betriebskanal verlassen: %L1.</translation>
    </message>
    <message>
        <source>Planned within channels %1.</source>
        <translation>Geplant innerhalb der Kanäle %1.</translation>
    </message>
    <message>
        <source>The repair took %1.</source>
        <translation>Die Reparatur kostete %1.</translation>
    </message>
    <message>
        <source>These figures are for the whole day.</source>
        <translation>Diese Zahlen gelten für den ganzen Tag.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln Umstimmung</numerusform>
            <numerusform>%Ln Umstimmungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>These figures are for this zone only, because others have no plan.</source>
        <translation>Diese Zahlen gelten nur für diese Zone, weil andere keinen Plan haben.</translation>
    </message>
    <message>
        <source>One plan for the whole day</source>
        <translation>Ein Plan für den ganzen Tag</translation>
    </message>
    <message>
        <source>What does interference measure?</source>
        <translation>Was misst die Interferenz?</translation>
    </message>
    <message>
        <source>Show the cells that cause it</source>
        <translation>Die verursachenden Zellen zeigen</translation>
    </message>
    <message>
        <source>Planning… If you press Stop, the best plan so far is kept.</source>
        <translation>Planung läuft… Bei „Stopp“ bleibt der bisher beste Plan erhalten.</translation>
    </message>
    <message>
        <source>Collisions: %L1, confusions: %L2, top clashes: %L3.</source>
        <translation>Kollisionen: %L1, Verwechslungen: %L2, Hauptüberschneidungen: %L3.</translation>
    </message>
    <message numerus="yes">
        <source>A repair changes at least %Ln PCI(s).</source>
        <translation>
            <numerusform>Eine Reparatur ändert mindestens %Ln PCI.</numerusform>
            <numerusform>Eine Reparatur ändert mindestens %Ln PCIs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clashes in the live plan: %1.</source>
        <translation>Überschneidungen im Betriebsplan: %1.</translation>
    </message>
    <message>
        <source>What is a clash?</source>
        <translation>Was ist eine Überschneidung?</translation>
    </message>
    <message>
        <source>Bound for the day</source>
        <translation>Tagesschranke</translation>
    </message>
    <message>
        <source>No lower bound is known</source>
        <translation>Keine untere Schranke bekannt</translation>
    </message>
    <message numerus="yes">
        <source>For the grade of service in every cell, the plan lacks %Ln channel(s).</source>
        <translation>
            <numerusform>Für die Verkehrsgüte in jeder Zelle fehlt dem Plan %Ln Kanal.</numerusform>
            <numerusform>Für die Verkehrsgüte in jeder Zelle fehlen dem Plan %Ln Kanäle.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>retune::ui::RetunesPanel</name>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>Retuned</source>
        <translation>Umgestimmt</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Changes by cell</source>
        <translation>Änderungen je Zelle</translation>
    </message>
    <message>
        <source>From the live plan to %1</source>
        <translation>Vom Betriebsplan zu %1</translation>
    </message>
    <message>
        <source>From the current plan of %1 to the preview</source>
        <translation>Vom aktuellen Plan für %1 zur Vorschau</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 zu %2</translation>
    </message>
    <message>
        <source>Plan this zone and the one before it to see what changes between them.</source>
        <translation>Planen Sie diese und die vorige Zone, um zu sehen, was sich dazwischen ändert.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (exchanged within the cell)</source>
        <translation>%1 (innerhalb der Zelle getauscht)</translation>
    </message>
    <message>
        <source>BCCH move</source>
        <translation>BCCH-Wechsel</translation>
    </message>
    <message>
        <source>Changes are counted from the live plan. Choose a planned zone to see them.</source>
        <translation>Änderungen zählen ab dem Betriebsplan. Wählen Sie eine geplante Zone, um sie zu sehen.</translation>
    </message>
    <message>
        <source>The changes appear here when a new plan is shown beside the live plan.</source>
        <translation>Die Änderungen erscheinen hier, wenn neben dem Betriebsplan ein neuer Plan gezeigt wird.</translation>
    </message>
</context>
<context>
    <name>retune::ui::SpectrumStrip</name>
    <message>
        <source>Use of each channel</source>
        <translation>Nutzung jedes Kanals</translation>
    </message>
    <message>
        <source>The arrow keys go from channel to channel, and Enter keeps one on the map.</source>
        <translation>Die Pfeiltasten gehen von Kanal zu Kanal, und die Eingabetaste hält einen auf der Karte fest.</translation>
    </message>
    <message numerus="yes">
        <source>Channel %1 is used by %Ln cell(s).</source>
        <translation>
            <numerusform>Kanal %1 wird von %Ln Zelle genutzt.</numerusform>
            <numerusform>Kanal %1 wird von %Ln Zellen genutzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cells on each channel (at most %L1)</source>
        <translation>Zellen je Kanal (höchstens %L1)</translation>
    </message>
    <message>
        <source>Point at a channel to see its cells.</source>
        <translation>Zeigen Sie auf einen Kanal, um seine Zellen zu sehen.</translation>
    </message>
</context>
<context>
    <name>retune::ui::StudyPanel</name>
    <message>
        <source>What to show</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same figures</source>
        <translation>Derselbe Startwert ergibt dieselben Zahlen</translation>
    </message>
    <message>
        <source>Search steps</source>
        <translation>Suchschritte</translation>
    </message>
    <message>
        <source>For each plan that the study makes</source>
        <translation>Für jeden Plan, den die Studie erstellt</translation>
    </message>
    <message>
        <source>The study has no figures for this chart.</source>
        <translation>Die Studie hat keine Zahlen für dieses Diagramm.</translation>
    </message>
    <message>
        <source>Stopped early: these figures are incomplete.</source>
        <translation>Vorzeitig gestoppt: Diese Zahlen sind unvollständig.</translation>
    </message>
    <message>
        <source>There is nothing to study yet. Draw some cells first.</source>
        <translation>Es gibt noch nichts zu untersuchen. Zeichnen Sie zuerst Zellen.</translation>
    </message>
    <message>
        <source>Show on Map</source>
        <translation>Auf Karte zeigen</translation>
    </message>
    <message>
        <source>Study of zone %1</source>
        <translation>Studie der Zone %1</translation>
    </message>
    <message>
        <source>Study of all zones</source>
        <translation>Studie aller Zonen</translation>
    </message>
    <message>
        <source>%1, with the project&apos;s plans</source>
        <translation>%1, mit den Plänen des Projekts</translation>
    </message>
</context>
<context>
    <name>retune::ui::SubjectLabel</name>
    <message>
        <source>%1 · out of date: the project has changed since</source>
        <translation>%1 · veraltet: Das Projekt wurde seither geändert</translation>
    </message>
</context>
<context>
    <name>retune::ui::TableDrawer</name>
    <message>
        <source>Tables:</source>
        <translation>Tabellen:</translation>
    </message>
</context>
<context>
    <name>retune::ui::TileServer</name>
    <message>
        <source>The server sent more than %1 MB for one tile.</source>
        <translation>Der Server hat mehr als %1 MB für eine Kachel gesendet.</translation>
    </message>
    <message>
        <source>The server has no tiles for a part of this view.</source>
        <translation>Der Server hat für einen Teil dieser Ansicht keine Kacheln.</translation>
    </message>
    <message>
        <source>The tiles from %1 did not come: %2</source>
        <translation>Die Kacheln von %1 sind nicht angekommen: %2</translation>
    </message>
    <message>
        <source>The address of a tile server begins with http:// or https://, and contains {z}, {x} and {y}.</source>
        <translation>Die Adresse eines Kachelservers beginnt mit http:// oder https:// und enthält {z}, {x} und {y}.</translation>
    </message>
</context>
<context>
    <name>retune::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation>Noch nicht geplant</translation>
    </message>
    <message>
        <source>Its plan breaks a rule or leaves demand unserved</source>
        <translation>Ihr Plan verletzt eine Regel oder lässt Bedarf unversorgt</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 zu %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln Umstimmung</numerusform>
            <numerusform>%Ln Umstimmungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Live plan</source>
        <translation>Betriebsplan</translation>
    </message>
    <message>
        <source>on air</source>
        <translation>in Betrieb</translation>
    </message>
    <message>
        <source>The plan on air breaks a rule or leaves demand unserved</source>
        <translation>Der Plan im Betrieb verletzt eine Regel oder lässt Bedarf unbedient</translation>
    </message>
    <message>
        <source>The plan that is on air now</source>
        <translation>Der Plan, der jetzt in Betrieb ist</translation>
    </message>
    <message>
        <source>From the live plan to %1</source>
        <translation>Vom Betriebsplan zu %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln BCCH move(s)</source>
        <translation>
            <numerusform>%Ln BCCH-Wechsel</numerusform>
            <numerusform>%Ln BCCH-Wechsel</numerusform>
        </translation>
    </message>
    <message>
        <source>Its plan is out of date</source>
        <translation>Ihr Plan ist veraltet</translation>
    </message>
</context>
<context>
    <name>retune::ui::ToolBox</name>
    <message>
        <source>Set to</source>
        <translation>Setzen auf</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Soft edge</source>
        <translation>Weicher Rand</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Auswählen</translation>
    </message>
    <message>
        <source>&amp;Draw Cells</source>
        <translation>Zellen &amp;zeichnen</translation>
    </message>
    <message>
        <source>Drag to draw cells. With Shift, drag a box.</source>
        <translation>Ziehen zeichnet Zellen, mit Umschalt als Rahmen.</translation>
    </message>
    <message>
        <source>&amp;Erase Cells</source>
        <translation>Zellen &amp;löschen</translation>
    </message>
    <message>
        <source>Drag to erase cells. With Shift, drag a box.</source>
        <translation>Ziehen löscht Zellen, mit Umschalt als Rahmen.</translation>
    </message>
    <message>
        <source>&amp;Paint Demand</source>
        <translation>&amp;Bedarf malen</translation>
    </message>
    <message>
        <source>Right-click picks up a cell&apos;s demand.</source>
        <translation>Rechtsklick übernimmt den Bedarf einer Zelle.</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>&amp;Füllen</translation>
    </message>
    <message>
        <source>Fills a patch of equal demand, the selection, or a hole in the grid.</source>
        <translation>Füllt eine Fläche gleichen Bedarfs, die Auswahl oder ein Loch im Raster.</translation>
    </message>
    <message>
        <source>&amp;Hot Spot</source>
        <translation>&amp;Hotspot</translation>
    </message>
    <message>
        <source>Drag from the middle of the crowd to its edge.</source>
        <translation>Von der Mitte der Menschenmenge zu ihrem Rand ziehen.</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>&amp;Größerer Pinsel</translation>
    </message>
    <message>
        <source>S&amp;maller Brush</source>
        <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>Brush mode</source>
        <translation>Pinselmodus</translation>
    </message>
    <message>
        <source>Amount of demand</source>
        <translation>Höhe des Bedarfs</translation>
    </message>
    <message>
        <source>Brush radius</source>
        <translation>Pinselradius</translation>
    </message>
    <message>
        <source>Radius </source>
        <translation>Radius </translation>
    </message>
    <message>
        <source>In cells. [ and ] change it.</source>
        <translation>In Zellen. [ und ] ändern ihn.</translation>
    </message>
    <message>
        <source> Erlangs</source>
        <translation> Erlang</translation>
    </message>
    <message>
        <source> channels</source>
        <translation> Kanäle</translation>
    </message>
    <message>
        <source>Click a cell, or drag a box. Hold Space and drag to move the map. Hold Ctrl and scroll to zoom.</source>
        <translation>Klicken Sie auf eine Zelle oder ziehen Sie einen Rahmen. Leertaste und Ziehen verschiebt, Strg und Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Place S&amp;ites</source>
        <translation>&amp;Standorte setzen</translation>
    </message>
    <message>
        <source>Click to add a site. Drag a mast to move it. Drag a handle to turn a sector, or with Shift the whole site.</source>
        <translation>Ein Klick fügt einen Standort hinzu. Ziehen Sie einen Mast, um ihn zu versetzen, oder einen Griff, um einen Sektor zu drehen; mit Umschalt den ganzen Standort.</translation>
    </message>
    <message>
        <source>P&amp;ath Profile</source>
        <translation>&amp;Pfadprofil</translation>
    </message>
    <message>
        <source>Drag from a mast, or from any point, to the receiver.</source>
        <translation>Ziehen Sie von einem Mast oder einem beliebigen Punkt zum Empfänger.</translation>
    </message>
</context>
<context>
    <name>retune::ui::UiText</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 Erlangs</source>
        <translation>%1 Erlang</translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln Kanal</numerusform>
            <numerusform>%Ln Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 kept, %L2 retuned, %L3 added, %L4 removed</source>
        <translation>%L1 behalten, %L2 umgestimmt, %L3 hinzugefügt, %L4 entfernt</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Pasted row %1: &quot;%2&quot; is not a number</source>
        <translation>Eingefügte Zeile %1: „%2“ ist keine Zahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>There is no demand to paste: copy rows of a cell and a number</source>
        <translation>Es gibt keinen Bedarf zum Einfügen: Kopieren Sie Zeilen aus Zelle und Zahl</translation>
    </message>
    <message>
        <source>Pasted row %1: there is no cell &quot;%2&quot;</source>
        <translation>Eingefügte Zeile %1: Es gibt keine Zelle „%2“</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Draw some cells first.</source>
        <translation>Es gibt noch nichts zu planen. Zeichnen Sie zuerst Zellen.</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Paint some demand first (B).</source>
        <translation>Es gibt noch nichts zu planen. Malen Sie zuerst Bedarf (B).</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Exported %1, but the plan breaks rules</source>
        <translation>%1 exportiert, aber der Plan verletzt Regeln</translation>
    </message>
    <message>
        <source>There is no plan to export yet. Press Plan first.</source>
        <translation>Es gibt noch keinen Plan zum Exportieren. Drücken Sie zuerst „Planen“.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Work &amp;Order as CSV…</source>
        <translation>Arbeitsau&amp;ftrag als CSV…</translation>
    </message>
    <message>
        <source>&amp;All Tables as CSV…</source>
        <translation>Alle &amp;Tabellen als CSV…</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Abschalten</translation>
    </message>
    <message>
        <source>Retune</source>
        <translation>Umstimmen</translation>
    </message>
    <message>
        <source>Off air first</source>
        <translation>Zuerst abschalten</translation>
    </message>
    <message>
        <source>Back on air</source>
        <translation>Wieder einschalten</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are shown. The workbook has more room.</source>
        <translation>Nur die ersten %1 von %2 Zeilen werden gezeigt. Die Arbeitsmappe bietet mehr Platz.</translation>
    </message>
    <message>
        <source>1 upwards</source>
        <translation>ab 1</translation>
    </message>
    <message>
        <source>%1 and %2, in channels %3.</source>
        <translation>%1 und %2, in den Kanälen %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n zone(s)</source>
        <translation>
            <numerusform>%n Zone</numerusform>
            <numerusform>%n Zonen</numerusform>
        </translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Unversorgt</translation>
    </message>
    <message>
        <source>All zones</source>
        <translation>Alle Zonen</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>BCCH-Wechsel</translation>
    </message>
    <message>
        <source>Changes by transition</source>
        <translation>Änderungen je Übergang</translation>
    </message>
    <message>
        <source>Carriers on air by zone</source>
        <translation>Aktive Träger je Zone</translation>
    </message>
    <message>
        <source>Control carriers</source>
        <translation>Steuerträger</translation>
    </message>
    <message>
        <source>Traffic carriers</source>
        <translation>Verkehrsträger</translation>
    </message>
    <message>
        <source>Cells on each channel in use, on average over the zones</source>
        <translation>Zellen je belegtem Kanal, im Mittel über die Zonen</translation>
    </message>
    <message>
        <source>Only the first %1 zones are mapped.</source>
        <translation>Nur die ersten %1 Zonen werden als Karte gezeigt.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>BSIC</source>
        <translation>BSIC</translation>
    </message>
    <message>
        <source>Channels, the control channel first</source>
        <translation>Kanäle, der Steuerkanal zuerst</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Work order: %1</source>
        <translation>Arbeitsauftrag: %1</translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation>Nichts ändert sich.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Träger</translation>
    </message>
    <message>
        <source>Broken rule</source>
        <translation>Verletzte Regel</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>Ost (m)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>Nord (m)</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimut</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Carrier no.</source>
        <translation>Träger-Nr.</translation>
    </message>
    <message>
        <source>Carrier role</source>
        <translation>Trägerrolle</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funktechnik</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 Einheiten</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation>Noch nicht geplant</translation>
    </message>
    <message>
        <source>No channels</source>
        <translation>Keine Kanäle</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Kanäle: %1</translation>
    </message>
    <message>
        <source>Calls blocked: %1</source>
        <translation>Blockierte Anrufe: %1</translation>
    </message>
    <message>
        <source>Demand in %1: %2</source>
        <translation>Bedarf in %1: %2</translation>
    </message>
    <message>
        <source>Locked: %1</source>
        <translation>Fixiert: %1</translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <translation>Gesperrt: %1</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Cell %1, site %2</source>
        <translation>Zelle %1, Standort %2</translation>
    </message>
    <message>
        <source>Draw cells</source>
        <translation>Zellen zeichnen</translation>
    </message>
    <message>
        <source>Erase cells</source>
        <translation>Zellen löschen</translation>
    </message>
    <message>
        <source>A network has at most %L1 cells.</source>
        <translation>Ein Netz hat höchstens %L1 Zellen.</translation>
    </message>
    <message>
        <source>Paint demand</source>
        <translation>Bedarf malen</translation>
    </message>
    <message>
        <source>Fill demand</source>
        <translation>Bedarf füllen</translation>
    </message>
    <message>
        <source>Fill with cells</source>
        <translation>Mit Zellen füllen</translation>
    </message>
    <message>
        <source>Add hot spot</source>
        <translation>Hotspot hinzufügen</translation>
    </message>
    <message>
        <source>Demand in Erlangs</source>
        <translation>Bedarf in Erlang</translation>
    </message>
    <message>
        <source>Demand in channels</source>
        <translation>Bedarf in Kanälen</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>There is no earlier plan to compare with.</source>
        <translation>Es gibt keinen früheren Plan zum Vergleich.</translation>
    </message>
    <message>
        <source>No carrier is retuned.</source>
        <translation>Kein Träger wird umgestimmt.</translation>
    </message>
    <message>
        <source>All demand is served.</source>
        <translation>Der gesamte Bedarf ist gedeckt.</translation>
    </message>
    <message>
        <source>No rule is broken.</source>
        <translation>Keine Regel ist verletzt.</translation>
    </message>
    <message>
        <source>No group of cells sets a bound.</source>
        <translation>Keine Zellgruppe setzt eine Schranke.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>One channel</source>
        <translation>Ein Kanal</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Kanalmangel</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>This zone has no plan yet.</source>
        <translation>Diese Zone hat noch keinen Plan.</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>Schranke %1</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>optimal</translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln Umstimmung</numerusform>
            <numerusform>%Ln Umstimmungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln violation(s)</source>
        <translation>
            <numerusform>%Ln Verstoß</numerusform>
            <numerusform>%Ln Verstöße</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s) unserved</source>
        <translation>
            <numerusform>%Ln Kanal unversorgt</numerusform>
            <numerusform>%Ln Kanäle unversorgt</numerusform>
        </translation>
    </message>
    <message>
        <source>Not planned yet. Press Plan (F5).</source>
        <translation>Noch nicht geplant. Drücken Sie „Planen“ (F5).</translation>
    </message>
    <message>
        <source>Valid: every rule is kept.</source>
        <translation>Gültig: Alle Regeln sind eingehalten.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Duplicate zone</source>
        <translation>Zone duplizieren</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>Zone hinzufügen</translation>
    </message>
    <message>
        <source>Move zone</source>
        <translation>Zone verschieben</translation>
    </message>
    <message>
        <source>&amp;Previous Zone</source>
        <translation>&amp;Vorige Zone</translation>
    </message>
    <message>
        <source>&amp;Next Zone</source>
        <translation>&amp;Nächste Zone</translation>
    </message>
    <message>
        <source>P&amp;lay the Day</source>
        <translation>Tag &amp;abspielen</translation>
    </message>
    <message>
        <source>&amp;Copy Demand</source>
        <translation>Bedarf &amp;kopieren</translation>
    </message>
    <message numerus="yes">
        <source>Copied the demand of %Ln cell(s).</source>
        <translation>
            <numerusform>Bedarf von %Ln Zelle kopiert.</numerusform>
            <numerusform>Bedarf von %Ln Zellen kopiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Paste Demand</source>
        <translation>Bedarf &amp;einfügen</translation>
    </message>
    <message>
        <source>Paste demand</source>
        <translation>Bedarf einfügen</translation>
    </message>
    <message>
        <source>&amp;Scale Demand…</source>
        <translation>Bedarf &amp;skalieren…</translation>
    </message>
    <message>
        <source>Ran&amp;dom Demand…</source>
        <translation>&amp;Zufälliger Bedarf…</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
        <source>&amp;Erase Selected Cells</source>
        <translation>Gewählte Zellen &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Add Zone</source>
        <translation>Zone &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Duplicate Zone</source>
        <translation>Zone &amp;duplizieren</translation>
    </message>
    <message>
        <source>Zone Pr&amp;operties…</source>
        <translation>Z&amp;oneneigenschaften…</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Nach &amp;früher verschieben</translation>
    </message>
    <message>
        <source>Move La&amp;ter</source>
        <translation>Nach &amp;später verschieben</translation>
    </message>
    <message>
        <source>&amp;Remove Zone</source>
        <translation>Zone &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove zone</source>
        <translation>Zone entfernen</translation>
    </message>
    <message>
        <source>Festival day</source>
        <translation>Festivaltag</translation>
    </message>
    <message>
        <source>A crowd crosses town</source>
        <translation>Besucher ziehen umher</translation>
    </message>
    <message>
        <source>Market town</source>
        <translation>Marktstadt</translation>
    </message>
    <message>
        <source>The least spectrum</source>
        <translation>Geringstes Spektrum</translation>
    </message>
    <message>
        <source>Rush-hour streets</source>
        <translation>Berufsverkehr</translation>
    </message>
    <message>
        <source>Few retunes</source>
        <translation>Wenige Umstimmungen</translation>
    </message>
    <message>
        <source>Commuter valley</source>
        <translation>Pendlertal</translation>
    </message>
    <message>
        <source>The least blocking</source>
        <translation>Geringste Blockierung</translation>
    </message>
    <message>
        <source>Bursty campus</source>
        <translation>Campus mit Bursts</translation>
    </message>
    <message>
        <source>Summed interference</source>
        <translation>Summeninterferenz</translation>
    </message>
    <message>
        <source>Short band</source>
        <translation>Knappes Band</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>The name of the language that you translate into, in that language.</extracomment>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>The translations are machine-made</source>
        <translation>Die Übersetzungen sind maschinell erstellt</translation>
    </message>
    <message>
        <source>Preview: %1.</source>
        <translation>Vorschau: %1.</translation>
    </message>
    <message>
        <source>Plan the &amp;Day</source>
        <translation>&amp;Tag planen</translation>
    </message>
    <message>
        <source>Plan This &amp;Zone</source>
        <translation>Diese &amp;Zone planen</translation>
    </message>
    <message>
        <source>&amp;Reconfigure from the Previous Zone</source>
        <translation>Aus der vorigen Zone &amp;rekonfigurieren</translation>
    </message>
    <message>
        <source>Re&amp;pair This Zone&apos;s Plan</source>
        <translation>Plan dieser Zone re&amp;parieren</translation>
    </message>
    <message>
        <source>Improve the &amp;Live Plan</source>
        <translation>&amp;Betriebsplan verbessern</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Apply Preview</source>
        <translation>Vorschau &amp;anwenden</translation>
    </message>
    <message>
        <source>D&amp;iscard Preview</source>
        <translation>Vorschau &amp;verwerfen</translation>
    </message>
    <message>
        <source>&amp;Clear All Plans</source>
        <translation>Alle Pläne &amp;löschen</translation>
    </message>
    <message>
        <source>Clear plans</source>
        <translation>Pläne löschen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Neu planen</translation>
    </message>
    <message>
        <source>&lt;b&gt;Draw&lt;/b&gt; cells with D and erase them with E.</source>
        <translation>&lt;b&gt;Zeichnen&lt;/b&gt; Sie Zellen mit D und löschen Sie sie mit E.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Paint&lt;/b&gt; demand with B, or drag out a hot spot with H.</source>
        <translation>&lt;b&gt;Malen&lt;/b&gt; Sie Bedarf mit B, oder ziehen Sie mit H einen Hotspot auf.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Add a zone&lt;/b&gt; with Ctrl+T for each stretch of the day, and paint where the crowd is then.</source>
        <translation>&lt;b&gt;Ergänzen Sie eine Zone&lt;/b&gt; mit Strg+T für jeden Tagesabschnitt und malen Sie, wo die Menge dann ist.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Plan&lt;/b&gt; the day with F5.</source>
        <translation>&lt;b&gt;Planen&lt;/b&gt; Sie den Tag mit F5.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Watch&lt;/b&gt; it with P, or step with the comma and the full stop.</source>
        <translation>&lt;b&gt;Spielen&lt;/b&gt; Sie ihn mit P ab, oder gehen Sie mit Komma und Punkt schrittweise vor.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Export&lt;/b&gt; the plan with Ctrl+E.</source>
        <translation>&lt;b&gt;Exportieren&lt;/b&gt; Sie den Plan mit Strg+E.</translation>
    </message>
    <message>
        <source>Space and drag pans the map, Ctrl and the wheel zooms, and Ctrl+/ fits it. Hover over anything to have it explained.</source>
        <translation>Leertaste und Ziehen verschiebt die Karte, Strg und das Mausrad zoomt, Strg+/ passt sie ein. Zeigen Sie auf ein Element, um eine Erklärung zu erhalten.</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit Map</source>
        <translation>Karte ein&amp;passen</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>&amp;First Steps</source>
        <translation>&amp;Erste Schritte</translation>
    </message>
    <message>
        <source>First Steps</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>&amp;About Retune</source>
        <translation>Über &amp;Retune</translation>
    </message>
    <message>
        <source>About Retune</source>
        <translation>Über Retune</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Retune %1&lt;/h3&gt;&lt;p&gt;Frequency plans for networks whose demand moves through the day.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Retune %1&lt;/h3&gt;&lt;p&gt;Frequenzpläne für Netze, deren Bedarf über den Tag wandert.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU GPL, Version 3 oder später.&lt;/p&gt;</translation>
    </message>
    <message numerus="yes">
        <source>Sets the demand of %Ln cell(s) in %1.</source>
        <translation>
            <numerusform>Setzt den Bedarf von %Ln Zelle in %1.</numerusform>
            <numerusform>Setzt den Bedarf von %Ln Zellen in %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Beginnt um</translation>
    </message>
    <message>
        <source>Erlangs</source>
        <translation>Erlang</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Demand in</source>
        <translation>Bedarf in</translation>
    </message>
    <message>
        <source>Demand is converted at the network&apos;s grade of service</source>
        <translation>Der Bedarf wird mit der Verkehrsgüte des Netzes umgerechnet</translation>
    </message>
    <message>
        <source>Zone Properties</source>
        <translation>Zoneneigenschaften</translation>
    </message>
    <message>
        <source>Change zone</source>
        <translation>Zone ändern</translation>
    </message>
    <message>
        <source>A zone needs a name.</source>
        <translation>Eine Zone braucht einen Namen.</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Of the demand in</source>
        <translation>Des Bedarfs in</translation>
    </message>
    <message>
        <source>Scale Demand</source>
        <translation>Bedarf skalieren</translation>
    </message>
    <message>
        <source>Scale demand</source>
        <translation>Bedarf skalieren</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same demand</source>
        <translation>Derselbe Startwert ergibt denselben Bedarf</translation>
    </message>
    <message>
        <source>Random Demand</source>
        <translation>Zufälliger Bedarf</translation>
    </message>
    <message>
        <source>Random demand</source>
        <translation>Zufälliger Bedarf</translation>
    </message>
    <message>
        <source>%1 (%2–%3)</source>
        <translation>%1 (%2–%3)</translation>
    </message>
    <message>
        <source>Study &amp;Outage</source>
        <translation>&amp;Kanalmangel untersuchen</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Anrufe</translation>
    </message>
    <message>
        <source>Simulate &amp;Calls</source>
        <translation>&amp;Anrufe simulieren</translation>
    </message>
    <message>
        <source>Dimensioning</source>
        <translation>Dimensionierung</translation>
    </message>
    <message>
        <source>Find the &amp;Least Band</source>
        <translation>Kleinstes Band &amp;finden</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Bursts</translation>
    </message>
    <message>
        <source>Study &amp;Bursty Demand</source>
        <translation>&amp;Burst-Bedarf untersuchen</translation>
    </message>
    <message>
        <source>&amp;Mark Selected Cells as Bursty</source>
        <translation>Auswahl als Burst-Zellen &amp;markieren</translation>
    </message>
    <message>
        <source>Replace &amp;Zones with Bursts</source>
        <translation>&amp;Zonen durch Bursts ersetzen</translation>
    </message>
    <message>
        <source>&amp;Plan as CSV…</source>
        <translation>&amp;Plan als CSV…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln Zelle</numerusform>
            <numerusform>%Ln Zellen</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a verb, on the button</comment>
        <translation>Planen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln BCCH move(s)</source>
        <translation>
            <numerusform>%Ln BCCH-Wechsel</numerusform>
            <numerusform>%Ln BCCH-Wechsel</numerusform>
        </translation>
    </message>
    <message>
        <source>Live plan</source>
        <translation>Betriebsplan</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Fewest changes</source>
        <translation>Wenigste Wechsel</translation>
    </message>
    <message>
        <source>Best quality</source>
        <translation>Beste Qualität</translation>
    </message>
    <message>
        <source>%1 (plan on show)…</source>
        <translation>%1 (angezeigter Plan)…</translation>
    </message>
    <message>
        <source>Change BSIC</source>
        <translation>BSIC ändern</translation>
    </message>
    <message>
        <source>BCCH move: interrupts the cell</source>
        <translation>BCCH-Wechsel: unterbricht die Zelle</translation>
    </message>
    <message>
        <source>BSIC changes</source>
        <translation>BSIC-Änderungen</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>Neighbour&apos;s LAC</source>
        <translation>LAC des Nachbarn</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Hopping</source>
        <translation>Frequenzsprung</translation>
    </message>
    <message>
        <source>BCCH %1, BSIC %2</source>
        <translation>BCCH %1, BSIC %2</translation>
    </message>
    <message>
        <source>BCCH %1</source>
        <translation>BCCH %1</translation>
    </message>
    <message>
        <source>With the demand of zone %1.</source>
        <translation>Mit dem Bedarf der Zone %1.</translation>
    </message>
    <message>
        <source>The BCCH moves</source>
        <translation>Der BCCH wechselt</translation>
    </message>
    <message>
        <source>from the live plan: %1</source>
        <translation>ab dem Betriebsplan: %1</translation>
    </message>
    <message>
        <source>through the day: %1</source>
        <translation>im Lauf des Tages: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln import warning(s)</source>
        <translation>
            <numerusform>%Ln Importwarnung</numerusform>
            <numerusform>%Ln Importwarnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>The live plan keeps every rule.</source>
        <translation>Der Betriebsplan hält jede Regel ein.</translation>
    </message>
    <message>
        <source>The live plan breaks rules: see Problems.</source>
        <translation>Der Betriebsplan verletzt Regeln: siehe Probleme.</translation>
    </message>
    <message>
        <source>The live plan leaves demand unserved: see Problems.</source>
        <translation>Der Betriebsplan lässt Bedarf unbedient: siehe Probleme.</translation>
    </message>
    <message>
        <source>Repair the Live Plan with the &amp;Fewest Changes</source>
        <translation>Betriebsplan mit den w&amp;enigsten Änderungen reparieren</translation>
    </message>
    <message>
        <source>Plan the Day &amp;Without the Live Plan</source>
        <translation>Den Tag &amp;ohne den Betriebsplan planen</translation>
    </message>
    <message>
        <source>D&amp;eclare a Plan Live…</source>
        <translation>E&amp;inen Plan zum Betriebsplan erklären…</translation>
    </message>
    <message>
        <source>Preview: %1. It is not valid, because channels %2 are not all in the project&apos;s band.</source>
        <translation>Vorschau: %1. Der Plan ist nicht gültig, weil die Kanäle %2 nicht alle im Band des Projekts liegen.</translation>
    </message>
    <message>
        <source>Preview: %1. Applying it also changes the band to %2.</source>
        <translation>Vorschau: %1. Das Übernehmen ändert auch das Band auf %2.</translation>
    </message>
    <message numerus="yes">
        <source>The live plan has %Ln violation(s). Problems lists each one.</source>
        <translation>
            <numerusform>Der Betriebsplan hat %Ln Verstoß. Er steht unter Probleme.</numerusform>
            <numerusform>Der Betriebsplan hat %Ln Verstöße. Sie stehen unter Probleme.</numerusform>
        </translation>
    </message>
    <message>
        <source>The live plan leaves demand unserved. Problems lists the cells.</source>
        <translation>Der Betriebsplan lässt Bedarf unbedient. Die Zellen stehen unter Probleme.</translation>
    </message>
    <message>
        <source>Use that band</source>
        <translation>Dieses Band verwenden</translation>
    </message>
    <message>
        <source>This plan breaks rules. Problems lists them.</source>
        <translation>Dieser Plan verletzt Regeln. Sie stehen unter Probleme.</translation>
    </message>
    <message>
        <source>Do this when the work order has been carried out. The plan replaces the live plan, the cells take their new BSICs, and changes are counted from there.</source>
        <translation>Tun Sie dies, wenn der Arbeitsauftrag ausgeführt ist. Der Plan ersetzt den Betriebsplan, die Zellen erhalten ihre neuen BSICs, und Änderungen zählen von dort an.</translation>
    </message>
    <message>
        <source>The plan of zone</source>
        <translation>Der Plan der Zone</translation>
    </message>
    <message>
        <source>The zone with the most carriers on air is offered first.</source>
        <translation>Die Zone mit den meisten sendenden Trägern wird zuerst angeboten.</translation>
    </message>
    <message>
        <source>Declare a Plan Live</source>
        <translation>Einen Plan zum Betriebsplan erklären</translation>
    </message>
    <message>
        <source>Declare a plan live</source>
        <translation>Einen Plan zum Betriebsplan erklären</translation>
    </message>
    <message>
        <source>Interference is the estimated share of a cell&apos;s area that another carrier disturbs, summed over all pairs of carriers on the same or adjacent channels.</source>
        <translation>Die Interferenz ist der geschätzte Flächenanteil einer Zelle, den ein anderer Träger stört, summiert über alle Trägerpaare auf gleichen oder benachbarten Kanälen.</translation>
    </message>
    <message>
        <source>Interference is the sum of the project&apos;s interference values over all pairs of carriers on the same or adjacent channels.</source>
        <translation>Die Interferenz ist die Summe der Interferenzwerte des Projekts über alle Trägerpaare auf gleichen oder benachbarten Kanälen.</translation>
    </message>
    <message>
        <source>Patterns, by channel</source>
        <translation>Muster, nach Kanal</translation>
    </message>
    <message>
        <source>Patterns, by cell</source>
        <translation>Muster, nach Zelle</translation>
    </message>
    <message>
        <source>Patterns, in groups</source>
        <translation>Muster, in Gruppen</translation>
    </message>
    <message>
        <source>Keep old, by channel</source>
        <translation>Beibehalten, nach Kanal</translation>
    </message>
    <message>
        <source>Keep old, by cell</source>
        <translation>Beibehalten, nach Zelle</translation>
    </message>
    <message>
        <source>Plan anew and rename</source>
        <translation>Neu und umbenennen</translation>
    </message>
    <message>
        <source>Most calls saved</source>
        <translation>Meiste Anrufe gerettet</translation>
    </message>
    <message>
        <source>Best pattern</source>
        <translation>Bestes Muster</translation>
    </message>
    <message>
        <source>Swap to save retunes</source>
        <translation>Kanäle tauschen</translation>
    </message>
    <message>
        <source>Fewest retunes</source>
        <translation>Wenigste Wechsel</translation>
    </message>
    <message>
        <source>First free channel</source>
        <translation>Erster freier Kanal</translation>
    </message>
    <message>
        <source>Exact, local</source>
        <translation>Exakt, lokal</translation>
    </message>
    <message>
        <source>Pattern and borrowing</source>
        <translation>Muster und Ausleihe</translation>
    </message>
    <message>
        <source>Pattern rule</source>
        <translation>Musterregel</translation>
    </message>
    <message>
        <source>Extra width</source>
        <translation>Zusatzbreite</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Group size</source>
        <translation>Gruppengröße</translation>
    </message>
    <message>
        <source>Demand weight</source>
        <translation>Bedarfsgewicht</translation>
    </message>
    <message>
        <source>Channel weight</source>
        <translation>Kanalgewicht</translation>
    </message>
    <message>
        <source>Search window</source>
        <translation>Suchfenster</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>Colourings</source>
        <translation>Färbungen</translation>
    </message>
    <message>
        <source>Allocation</source>
        <translation>Zuteilung</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Reach in cells</source>
        <translation>Reichweite in Zellen</translation>
    </message>
    <message>
        <source>Zone %1, current plan</source>
        <translation>Zone %1, aktueller Plan</translation>
    </message>
    <message>
        <source>Zone %1, not planned yet</source>
        <translation>Zone %1, noch nicht geplant</translation>
    </message>
    <message>
        <source>Zone %1, preview: %2</source>
        <translation>Zone %1, Vorschau: %2</translation>
    </message>
    <message>
        <source>All zones, preview: %1</source>
        <translation>Alle Zonen, Vorschau: %1</translation>
    </message>
    <message>
        <source>All zones, current plans</source>
        <translation>Alle Zonen, aktuelle Pläne</translation>
    </message>
    <message>
        <source>All zones, plans of this search</source>
        <translation>Alle Zonen, Pläne dieser Suche</translation>
    </message>
    <message>
        <source>Zone %1, plans of this search</source>
        <translation>Zone %1, Pläne dieser Suche</translation>
    </message>
    <message>
        <source>the live plan</source>
        <translation>dem Betriebsplan</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>Each label gives a cell&apos;s name and its channels. The first channel is the BCCH.</source>
        <translation>Jedes Etikett nennt den Namen einer Zelle und ihre Kanäle. Der erste Kanal ist der BCCH.</translation>
    </message>
    <message>
        <source>Frequencies in zone %1</source>
        <translation>Frequenzen in Zone %1</translation>
    </message>
    <message>
        <source>Not every dense area has a page, because a report has at most %1 such pages. The workbook lists every cell.</source>
        <translation>Nicht jedes dichte Gebiet hat eine Seite, weil ein Bericht höchstens %1 solche Seiten enthält. Die Arbeitsmappe führt jede Zelle auf.</translation>
    </message>
    <message>
        <source>Demand in zone %1</source>
        <translation>Bedarf in Zone %1</translation>
    </message>
    <message>
        <source>Changes from %1</source>
        <translation>Änderungen gegenüber %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carrier(s) added</source>
        <translation>
            <numerusform>%Ln Träger hinzugefügt</numerusform>
            <numerusform>%Ln Träger hinzugefügt</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 removed</source>
        <translation>%L1 entfernt</translation>
    </message>
    <message>
        <source>%L1 retuned</source>
        <translation>%L1 umgestimmt</translation>
    </message>
    <message>
        <source>This channel passes to a neighbour</source>
        <translation>Dieser Kanal geht an einen Nachbarn</translation>
    </message>
    <message>
        <source>Retunes from %1</source>
        <translation>Umstimmungen gegenüber %1</translation>
    </message>
    <message>
        <source>Channels of cell %1</source>
        <translation>Kanäle der Zelle %1</translation>
    </message>
    <message numerus="yes">
        <source>Reused by %Ln cell(s)</source>
        <translation>
            <numerusform>Von %Ln Zelle wiederverwendet</numerusform>
            <numerusform>Von %Ln Zellen wiederverwendet</numerusform>
        </translation>
    </message>
    <message>
        <source>Must avoid its channels</source>
        <translation>Muss ihre Kanäle meiden</translation>
    </message>
    <message>
        <source>Uses one of them, but must not</source>
        <translation>Nutzt einen davon, darf es aber nicht</translation>
    </message>
    <message>
        <source>First channel (BCCH)</source>
        <translation>Erster Kanal (BCCH)</translation>
    </message>
    <message>
        <source>Cells with the same first channel look alike</source>
        <translation>Gleicher erster Kanal, gleiches Aussehen</translation>
    </message>
    <message>
        <source>Where many channels lie in the band</source>
        <translation>Lage vieler Kanäle im Band</translation>
    </message>
    <message numerus="yes">
        <source>Used by %Ln cell(s)</source>
        <translation>
            <numerusform>Von %Ln Zelle genutzt</numerusform>
            <numerusform>Von %Ln Zellen genutzt</numerusform>
        </translation>
    </message>
    <message>
        <source>Uses an adjacent channel</source>
        <translation>Nutzt einen Nachbarkanal</translation>
    </message>
    <message>
        <source>Must avoid this channel</source>
        <translation>Muss diesen Kanal meiden</translation>
    </message>
    <message>
        <source>the current plan</source>
        <translation>dem aktuellen Plan</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Blocked calls</source>
        <translation>Blockierte Anrufe</translation>
    </message>
    <message>
        <source>Unserved demand</source>
        <translation>Ungedeckter Bedarf</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <translation>Verletzte Regeln</translation>
    </message>
    <message>
        <source>Cells behind the bound</source>
        <translation>Zellen hinter der Schranke</translation>
    </message>
    <message numerus="yes">
        <source>This plan lacks %Ln channel(s) of the %L1 demanded.</source>
        <translation>
            <numerusform>Diesem Plan fehlt %Ln Kanal von %L1 benötigten.</numerusform>
            <numerusform>Diesem Plan fehlen %Ln von %L1 benötigten Kanälen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The band is too narrow: every plan lacks at least %L1.</source>
        <translation>Das Band ist zu schmal: Jedem Plan fehlen mindestens %L1.</translation>
    </message>
    <message>
        <source>Together, these cells need more than the band</source>
        <translation>Zusammen brauchen diese Zellen mehr als das Band</translation>
    </message>
    <message>
        <source>Channels that the cell lacks</source>
        <translation>Kanäle, die der Zelle fehlen</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>Bedarf %1</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zone %1</translation>
    </message>
    <message>
        <source>These cells set the bound. The number is their demand</source>
        <translation>Diese Zellen bestimmen die Schranke. Die Zahl ist ihr Bedarf</translation>
    </message>
    <message>
        <source>Press D and drag to draw cells.</source>
        <translation>Drücken Sie D und ziehen Sie, um Zellen zu zeichnen.</translation>
    </message>
    <message>
        <source>There is no demand yet. Press B and drag to paint some.</source>
        <translation>Es gibt noch keinen Bedarf. Drücken Sie B und ziehen Sie, um ihn zu malen.</translation>
    </message>
    <message>
        <source>This layer needs demand in Erlangs.</source>
        <translation>Diese Ebene braucht Bedarf in Erlang.</translation>
    </message>
    <message>
        <source>The plan causes no interference.</source>
        <translation>Der Plan verursacht keine Interferenz.</translation>
    </message>
    <message>
        <source>The number of rules that the cell breaks</source>
        <translation>Die Zahl der Regeln, die die Zelle verletzt</translation>
    </message>
    <message>
        <source>Two cells that clash</source>
        <translation>Zwei Zellen im Konflikt</translation>
    </message>
    <message numerus="yes">
        <source>Must avoid the channels of %Ln cell(s)</source>
        <translation>
            <numerusform>Muss die Kanäle von %Ln Zelle meiden</numerusform>
            <numerusform>Muss die Kanäle von %Ln Zellen meiden</numerusform>
        </translation>
    </message>
    <message>
        <source>every plan lacks at least %L1</source>
        <translation>jedem Plan fehlen mindestens %L1</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>The band is too narrow to serve all demand.</source>
        <translation>Das Band ist zu schmal, um den ganzen Bedarf zu decken.</translation>
    </message>
    <message>
        <source>No plan can serve more than this one.</source>
        <translation>Kein Plan kann mehr decken als dieser.</translation>
    </message>
    <message>
        <source>Out of date: the project has changed since this plan was made.</source>
        <translation>Veraltet: Das Projekt wurde geändert, seit dieser Plan entstand.</translation>
    </message>
    <message>
        <source>This plan breaks rules. The Problems table lists them.</source>
        <translation>Dieser Plan verletzt Regeln. Die Tabelle „Probleme“ führt sie auf.</translation>
    </message>
    <message>
        <source>This plan leaves demand unserved. The Problems table lists the cells.</source>
        <translation>Dieser Plan lässt Bedarf ungedeckt. Die Tabelle „Probleme“ führt die Zellen auf.</translation>
    </message>
    <message>
        <source>Too few channels</source>
        <translation>Zu wenige Kanäle</translation>
    </message>
    <message>
        <source>Lakeside ring</source>
        <translation>Uferring</translation>
    </message>
    <message>
        <source>Retunes are unavoidable</source>
        <translation>Umstimmen ist unvermeidlich</translation>
    </message>
    <message>
        <source>Seven-cell reuse</source>
        <translation>Siebener-Cluster</translation>
    </message>
    <message>
        <source>The textbook pattern</source>
        <translation>Das Muster aus dem Lehrbuch</translation>
    </message>
    <message>
        <source>Preview: %1. It is out of date, because the project changed during the search.</source>
        <translation>Vorschau: %1. Sie ist veraltet, weil das Projekt während der Suche geändert wurde.</translation>
    </message>
    <message>
        <source>Preview: %1. It is not valid, because the band is too narrow.</source>
        <translation>Vorschau: %1. Sie ist ungültig, weil das Band zu schmal ist.</translation>
    </message>
    <message>
        <source>Preview: %1. It is not valid. The Problems table says why.</source>
        <translation>Vorschau: %1. Sie ist ungültig. Die Tabelle „Probleme“ nennt den Grund.</translation>
    </message>
    <message>
        <source>Preview: %1. The Changes layer compares it with the current plan.</source>
        <translation>Vorschau: %1. Die Ebene „Änderungen“ vergleicht sie mit dem aktuellen Plan.</translation>
    </message>
    <message>
        <source>This plan is out of date: the project has changed since it was made.</source>
        <translation>Dieser Plan ist veraltet: Das Projekt wurde seither geändert.</translation>
    </message>
    <message>
        <source>%1 (%2 MHz)</source>
        <translation>%1 (%2 MHz)</translation>
    </message>
    <message>
        <source>PCIs kept: %L1, changed: %L2, new: %L3</source>
        <translation>PCIs behalten: %L1, geändert: %L2, neu: %L3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed PCI(s)</source>
        <translation>
            <numerusform>%Ln geänderte PCI</numerusform>
            <numerusform>%Ln geänderte PCIs</numerusform>
        </translation>
    </message>
    <message>
        <source>Two neighbours clash when their PCIs are equal mod %1. That breaks no rule, but they disturb each other&apos;s reference signals.</source>
        <translation>Zwei Nachbarn überschneiden sich, wenn ihre PCIs gleich mod %1 sind. Das verletzt keine Regel, aber sie stören gegenseitig ihre Referenzsignale.</translation>
    </message>
    <message>
        <source>Each clash is weighted by its interference, and an average pair weighs 1.</source>
        <translation>Jede Überschneidung wird mit ihrer Interferenz gewichtet, und ein durchschnittliches Paar wiegt 1.</translation>
    </message>
    <message>
        <source>Path profile</source>
        <translation>Pfadprofil</translation>
    </message>
    <message>
        <source>C&amp;alibrate the Model…</source>
        <translation>Mo&amp;dell kalibrieren…</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>These terrain or map files are missing: %1. Choose them again under Coverage.</source>
        <translation>Diese Gelände- oder Kartendateien fehlen: %1. Wählen Sie sie unter Versorgung erneut.</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>Vorschau: %1</translation>
    </message>
    <message>
        <source>Plans of this search</source>
        <translation>Pläne dieser Suche</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a noun, the heading of a column</comment>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Collisions</source>
        <translation>Kollisionen</translation>
    </message>
    <message>
        <source>Confusions</source>
        <translation>Verwechslungen</translation>
    </message>
    <message>
        <source>Top clashes</source>
        <translation>Hauptüberschneidungen</translation>
    </message>
    <message>
        <source>Cells without a PCI</source>
        <translation>Zellen ohne PCI</translation>
    </message>
    <message>
        <source>Change PCI</source>
        <translation>PCI ändern</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>Each label gives a cell&apos;s name and its PCI.</source>
        <translation>Jede Beschriftung nennt den Namen einer Zelle und ihre PCI.</translation>
    </message>
    <message>
        <source>%1, area %2</source>
        <translation>%1, Gebiet %2</translation>
    </message>
    <message>
        <source>Conflicts in the live plan</source>
        <translation>Konflikte im Betriebsplan</translation>
    </message>
    <message>
        <source>PCIs</source>
        <translation>PCIs</translation>
    </message>
    <message>
        <source>Predicted coverage</source>
        <translation>Vorhergesagte Versorgung</translation>
    </message>
    <message>
        <source>The maps of coverage are missing. %1</source>
        <translation>Die Versorgungskarten fehlen. %1</translation>
    </message>
    <message>
        <source>%1, with the PCIs %2.</source>
        <translation>%1, mit den PCIs %2.</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Arbeitsauftrag</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Marks another radio</source>
        <translation>Kennzeichnet andere Funktechnik</translation>
    </message>
    <message>
        <source>Allowed PCIs</source>
        <translation>Erlaubte PCIs</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Electrical tilt</source>
        <translation>Elektrische Neigung</translation>
    </message>
    <message>
        <source>Beam width</source>
        <translation>Strahlbreite</translation>
    </message>
    <message>
        <source>Antenna pattern</source>
        <translation>Antennendiagramm</translation>
    </message>
    <message>
        <source>%1 to %2 dB</source>
        <translation>%1 bis %2 dB</translation>
    </message>
    <message>
        <source>Below %1 dB</source>
        <translation>Unter %1 dB</translation>
    </message>
    <message>
        <source>%1 dB or more</source>
        <translation>%1 dB oder mehr</translation>
    </message>
    <message>
        <source>Each colour is the area in which one cell is the strongest.</source>
        <translation>Jede Farbe ist das Gebiet, in dem eine Zelle die stärkste ist.</translation>
    </message>
    <message>
        <source>With the live plan, these shares are %1 and %2.</source>
        <translation>Mit dem Betriebsplan betragen diese Anteile %1 und %2.</translation>
    </message>
    <message>
        <source>Predicted on flat ground</source>
        <translation>Für flachen Boden vorhergesagt</translation>
    </message>
    <message>
        <source>Predicted over terrain</source>
        <translation>Über Gelände vorhergesagt</translation>
    </message>
    <message>
        <source>The predicted C/I is below 9 dB in %1 of the served area, and for %2 of the traffic.</source>
        <translation>Das vorhergesagte C/I liegt auf %1 der versorgten Fläche und für %2 des Verkehrs unter 9 dB.</translation>
    </message>
    <message>
        <source>Shortest reuse: %1 km</source>
        <translation>Kürzeste Wiederverwendung: %1 km</translation>
    </message>
    <message>
        <source>PCI %1 of cell %2</source>
        <translation>PCI %1 der Zelle %2</translation>
    </message>
    <message>
        <source>Its neighbours</source>
        <translation>Ihre Nachbarn</translation>
    </message>
    <message>
        <source>Neighbours of its neighbours</source>
        <translation>Nachbarn ihrer Nachbarn</translation>
    </message>
    <message>
        <source>PCIs that are equal mod %1 look alike</source>
        <translation>PCIs, die gleich mod %1 sind, sehen gleich aus</translation>
    </message>
    <message>
        <source>PCI mod %1 = %2</source>
        <translation>PCI mod %1 = %2</translation>
    </message>
    <message>
        <source>No PCI yet</source>
        <translation>Noch keine PCI</translation>
    </message>
    <message>
        <source>PCI %1</source>
        <translation>PCI %1</translation>
    </message>
    <message>
        <source>Must avoid this PCI</source>
        <translation>Muss diese PCI meiden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new cell(s)</source>
        <translation>
            <numerusform>%Ln neue Zelle</numerusform>
            <numerusform>%Ln neue Zellen</numerusform>
        </translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>vorher %1</translation>
    </message>
    <message>
        <source>Pairs that clash: %L1</source>
        <translation>Paare mit Überschneidung: %L1</translation>
    </message>
    <message>
        <source>A cell without a clash</source>
        <translation>Eine Zelle ohne Überschneidung</translation>
    </message>
    <message>
        <source>Conflicts on other frequencies: %L1.</source>
        <translation>Konflikte auf anderen Frequenzen: %L1.</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Verletzt eine Regel</translation>
    </message>
    <message>
        <source>Collisions: %L1</source>
        <translation>Kollisionen: %L1</translation>
    </message>
    <message>
        <source>Confusions: %L1</source>
        <translation>Verwechslungen: %L1</translation>
    </message>
    <message>
        <source>Top clashes: %L1</source>
        <translation>Hauptüberschneidungen: %L1</translation>
    </message>
    <message>
        <source>There is no live plan, so nothing has to change.</source>
        <translation>Es gibt keinen Betriebsplan, daher muss sich nichts ändern.</translation>
    </message>
    <message>
        <source>Least changes on all frequencies: %1</source>
        <translation>Mindestzahl der Änderungen auf allen Frequenzen: %1</translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation>Signalpegel</translation>
    </message>
    <message>
        <source>Best server</source>
        <translation>Stärkste Zelle</translation>
    </message>
    <message>
        <source>Predicted C/I</source>
        <translation>Vorhergesagtes C/I</translation>
    </message>
    <message>
        <source>Change of C/I</source>
        <translation>Änderung des C/I</translation>
    </message>
    <message>
        <source>PCIs by residue</source>
        <translation>PCIs nach Rest</translation>
    </message>
    <message>
        <source>One PCI</source>
        <translation>Eine PCI</translation>
    </message>
    <message>
        <source>Clashes</source>
        <translation>Überschneidungen</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>Forced changes</source>
        <translation>Erzwungene Änderungen</translation>
    </message>
    <message>
        <source>A prediction needs cells with latitudes and longitudes.</source>
        <translation>Eine Vorhersage braucht Zellen mit Breiten- und Längengraden.</translation>
    </message>
    <message>
        <source>There is no new plan yet.</source>
        <translation>Es gibt noch keinen neuen Plan.</translation>
    </message>
    <message>
        <source>PCI %1, which is %2 mod %3</source>
        <translation>PCI %1, also %2 mod %3</translation>
    </message>
    <message>
        <source>It was PCI %1</source>
        <translation>Vorher PCI %1</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>%1° S</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>%1° N</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° W</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>Add Site</source>
        <translation>Standort hinzufügen</translation>
    </message>
    <message>
        <source>Move Site</source>
        <translation>Standort versetzen</translation>
    </message>
    <message>
        <source>Turn Sector</source>
        <translation>Sektor drehen</translation>
    </message>
    <message>
        <source>The base map is not shown. %1</source>
        <translation>Die Grundkarte wird nicht angezeigt. %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) without a PCI</source>
        <translation>
            <numerusform>%Ln Zelle ohne PCI</numerusform>
            <numerusform>%Ln Zellen ohne PCI</numerusform>
        </translation>
    </message>
    <message>
        <source>Some cells have no PCI yet: see Problems.</source>
        <translation>Einige Zellen haben noch keine PCI: siehe Probleme.</translation>
    </message>
    <message>
        <source>Harbour LTE</source>
        <translation>Hafen-LTE</translation>
    </message>
    <message>
        <source>Repair the PCIs</source>
        <translation>Die PCIs reparieren</translation>
    </message>
    <message>
        <source>Frequency on the map</source>
        <translation>Frequenz auf der Karte</translation>
    </message>
    <message>
        <source>The map shows the cells of one frequency at a time. Plans and tables cover them all.</source>
        <translation>Die Karte zeigt jeweils die Zellen einer Frequenz. Pläne und Tabellen umfassen alle.</translation>
    </message>
    <message>
        <source>&amp;Next Frequency</source>
        <translation>&amp;Nächste Frequenz</translation>
    </message>
    <message>
        <source>Plan Only the &amp;New Cells</source>
        <translation>&amp;Nur die neuen Zellen planen</translation>
    </message>
    <message>
        <source>Plan the &amp;PCIs</source>
        <translation>Iden&amp;titäten planen</translation>
    </message>
    <message>
        <source>Plan Afresh, &amp;Without the Live Plan</source>
        <translation>Neu planen, &amp;ohne den Betriebsplan</translation>
    </message>
    <message>
        <source>Preview: %1. It breaks only rules that no plan can keep.</source>
        <translation>Vorschau: %1. Sie verletzt nur Regeln, die kein Plan einhalten kann.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) without a PCI. Repair gives them one.</source>
        <translation>
            <numerusform>%Ln Zelle ohne PCI. Die Reparatur gibt ihr eine.</numerusform>
            <numerusform>%Ln Zellen ohne PCI. Die Reparatur gibt ihnen eine.</numerusform>
        </translation>
    </message>
    <message>
        <source>Two pasted columns have the heading &quot;%1&quot;</source>
        <translation>Zwei eingefügte Spalten haben die Überschrift „%1“</translation>
    </message>
    <message>
        <source>The clipboard holds more than %L1 characters. Paste it in parts</source>
        <translation>Die Zwischenablage enthält mehr als %L1 Zeichen. Fügen Sie den Inhalt in Teilen ein</translation>
    </message>
    <message>
        <source>Pasted rows %1 and %2 both name the cell &quot;%3&quot;</source>
        <translation>Die eingefügten Zeilen %1 und %2 nennen beide die Zelle „%3“</translation>
    </message>
    <message>
        <source>Pasted row %1 has a value without a heading. Put the name of its zone above each column</source>
        <translation>Die eingefügte Zeile %1 hat einen Wert ohne Überschrift. Schreiben Sie über jede Spalte den Namen ihrer Zone</translation>
    </message>
    <message numerus="yes">
        <source>Pasted the demand of %Ln cell(s).</source>
        <translation>
            <numerusform>Bedarf von %Ln Zelle eingefügt.</numerusform>
            <numerusform>Bedarf von %Ln Zellen eingefügt.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns name no zone, and were left out: %1.</source>
        <translation>Diese Spalten nennen keine Zone und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Pasted row %1 does not fit in the table here</source>
        <translation>Die eingefügte Zeile %1 passt hier nicht in die Tabelle</translation>
    </message>
    <message>
        <source>Imported or predicted relations do not follow this change. To renew them, press Use in the Plan under Coverage.</source>
        <translation>Importierte oder vorhergesagte Beziehungen folgen dieser Änderung nicht. Um sie zu erneuern, drücken Sie unter „Versorgung“ auf „Im Plan verwenden“.</translation>
    </message>
    <message>
        <source>Each label gives a cell&apos;s name and its channels.</source>
        <translation>Jedes Etikett nennt den Namen einer Zelle und ihre Kanäle.</translation>
    </message>
    <message>
        <source>The server sent a tile that is not a square PNG or JPEG picture of at most %1 pixels.</source>
        <translation>Der Server hat eine Kachel gesendet, die kein quadratisches PNG- oder JPEG-Bild von höchstens %1 Pixeln ist.</translation>
    </message>
    <message>
        <source>This command does not start from the live plan, so it cannot keep the limit on changes from there. Remove that limit under Planning, or choose another command.</source>
        <translation>Dieser Befehl geht nicht vom Betriebsplan aus und kann daher die Grenze für Änderungen daran nicht einhalten. Entfernen Sie diese Grenze unter Planung, oder wählen Sie einen anderen Befehl.</translation>
    </message>
    <message>
        <source>Exported %1, but the plan leaves cells without a BCCH</source>
        <translation>%1 wurde exportiert, aber der Plan lässt Zellen ohne BCCH</translation>
    </message>
    <message>
        <source>Exported %1, but the plan leaves demand unserved</source>
        <translation>%1 wurde exportiert, aber der Plan lässt Bedarf unbedient</translation>
    </message>
    <message>
        <source>Not valid: some cells have no BCCH. The Problems table lists them.</source>
        <translation>Nicht gültig: Einige Zellen haben keinen BCCH. Die Tabelle Probleme nennt sie.</translation>
    </message>
    <message>
        <source>Valid, and optimal: %1.</source>
        <translation>Gültig und optimal: %1.</translation>
    </message>
    <message>
        <source>Every rule is kept, but some demand is unserved.</source>
        <translation>Jede Regel ist eingehalten, aber ein Teil des Bedarfs bleibt unbedient.</translation>
    </message>
    <message>
        <source>Some cells are not on air yet. Repair gives them channels.</source>
        <translation>Einige Zellen sind noch nicht in Betrieb. Reparieren gibt ihnen Kanäle.</translation>
    </message>
</context>
<context>
    <name>retune::ui::WarningsBanner</name>
    <message>
        <source>Show All…</source>
        <translation>Alle zeigen…</translation>
    </message>
    <message>
        <source>Dismiss All</source>
        <translation>Alle verwerfen</translation>
    </message>
    <message>
        <source>Remove the warnings from the project, once you have checked them</source>
        <translation>Die Warnungen aus dem Projekt entfernen, nachdem Sie sie geprüft haben</translation>
    </message>
    <message numerus="yes">
        <source>The import left %n warning(s)</source>
        <translation>
            <numerusform>Der Import hat %n Warnung hinterlassen</numerusform>
            <numerusform>Der Import hat %n Warnungen hinterlassen</numerusform>
        </translation>
    </message>
    <message>
        <source>Warnings from the Import</source>
        <translation>Warnungen aus dem Import</translation>
    </message>
    <message>
        <source>The network may not have been read completely, so a plan can be valid here and still break rules on air. Tick the warnings that you want to dismiss.</source>
        <translation>Das Netz wurde vielleicht nicht vollständig gelesen, sodass ein Plan hier gültig sein und im Betrieb dennoch Regeln verletzen kann. Kreuzen Sie die Warnungen an, die Sie verwerfen wollen.</translation>
    </message>
    <message>
        <source>Dismiss warnings</source>
        <translation>Warnungen verwerfen</translation>
    </message>
</context>
<context>
    <name>retune::ui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Frequency plans for networks whose demand moves through the day</source>
        <translation>Frequenzpläne für Netze, deren Bedarf über den Tag wandert</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>New network…</source>
        <translation>Neues Netz…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Import a cell table…</source>
        <translation>Zelltabelle importieren…</translation>
    </message>
    <message>
        <source>Or drop a file on this window.</source>
        <translation>Oder ziehen Sie eine Datei in dieses Fenster.</translation>
    </message>
</context>
<context>
    <name>retune::ui::WindowContent</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Zone</source>
        <translation>&amp;Zone</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Studies</source>
        <translation>&amp;Studien</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>&amp;Ebene</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>&amp;Find Cell…</source>
        <translation>Zelle s&amp;uchen…</translation>
    </message>
</context>
<context>
    <name>retune::ui::XyChart</name>
    <message>
        <source>%1
%2: %3
%4: %5</source>
        <translation>%1
%2: %3
%4: %5</translation>
    </message>
</context>
<context>
    <name>retune::ui::ZonesPanel</name>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>What the bars show</source>
        <translation>Was die Balken zeigen</translation>
    </message>
</context>
<context>
    <name>term</name>
    <message>
        <source>Span</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>Channels used</source>
        <translation>Belegte Kanäle</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Unserved channels</source>
        <translation>Unversorgte Kanäle</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferenz</translation>
    </message>
    <message>
        <source>Blocking, %</source>
        <translation>Blockierung, %</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Static plan</source>
        <translation>Statischer Plan</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Umstimmungen</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Unversorgt</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Carriers needed</source>
        <translation>Benötigte Träger</translation>
    </message>
    <message>
        <source>Retuned</source>
        <translation>Umgestimmt</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Calls blocked, %</source>
        <translation>Blockierte Anrufe, %</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Verletzt eine Regel</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bestwert</translation>
    </message>
    <message>
        <source>Best plans</source>
        <translation>Beste Pläne</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Fixed reserve</source>
        <translation>Feste Reserve</translation>
    </message>
    <message>
        <source>Fixed plan</source>
        <translation>Fester Plan</translation>
    </message>
    <message>
        <source>Borrowing</source>
        <translation>Ausleihen</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>Gestört</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Tagesstunde</translation>
    </message>
    <message>
        <source>Blocked, %</source>
        <translation>Blockiert, %</translation>
    </message>
    <message>
        <source>Way from the zone before, %</source>
        <translation>Übergang von der vorigen Zone, %</translation>
    </message>
    <message>
        <source>Hour of the day (%1)</source>
        <translation>Tagesstunde (%1)</translation>
    </message>
    <message>
        <source>Old plan</source>
        <translation>Alter Plan</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
    <message>
        <source>Probability, %</source>
        <translation>Wahrscheinlichkeit, %</translation>
    </message>
    <message>
        <source>Unserved, %</source>
        <translation>Unversorgt, %</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Kanalmangel</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>BCCH-Wechsel</translation>
    </message>
    <message>
        <source>Retunes from the live plan</source>
        <translation>Umstimmungen ab dem Betriebsplan</translation>
    </message>
    <message>
        <source>BCCH moves from the live plan</source>
        <translation>BCCH-Wechsel ab dem Betriebsplan</translation>
    </message>
    <message>
        <source>From the live plan</source>
        <translation>Ab dem Betriebsplan</translation>
    </message>
    <message>
        <source>Live plan</source>
        <translation>Betriebsplan</translation>
    </message>
    <message>
        <source>Channels cleared</source>
        <translation>Geräumte Kanäle</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Carriers moved</source>
        <translation>Verlegte Träger</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>Switch on schedule</source>
        <translation>Wechsel nach Zeitplan</translation>
    </message>
    <message>
        <source>Switch on blocking</source>
        <translation>Wechsel bei Blockierung</translation>
    </message>
    <message>
        <source>Local moves (LCAR)</source>
        <translation>Lokale Wechsel (LCAR)</translation>
    </message>
    <message>
        <source>Per hour</source>
        <translation>Je Stunde</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Fälle</translation>
    </message>
    <message>
        <source>Channels that the busiest group of cells needs</source>
        <translation>Kanalbedarf der am stärksten belasteten Zellgruppe</translation>
    </message>
    <message>
        <source>Cases, %</source>
        <translation>Fälle, %</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>Clashes</source>
        <translation>Überschneidungen</translation>
    </message>
    <message>
        <source>Measured loss (dB)</source>
        <translation>Gemessene Dämpfung (dB)</translation>
    </message>
    <message>
        <source>Predicted loss (dB)</source>
        <translation>Vorhergesagte Dämpfung (dB)</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>Entfernung (km)</translation>
    </message>
    <message>
        <source>Loss (dB)</source>
        <translation>Dämpfung (dB)</translation>
    </message>
    <message>
        <source>Before the fit</source>
        <translation>Vor der Anpassung</translation>
    </message>
    <message>
        <source>After the fit</source>
        <translation>Nach der Anpassung</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Kein Fehler</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <source>Ground, with the curve of the earth</source>
        <translation>Boden, mit Erdkrümmung</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>Sichtlinie</translation>
    </message>
    <message>
        <source>First Fresnel zone</source>
        <translation>Erste Fresnelzone</translation>
    </message>
    <message>
        <source>Changed PCIs</source>
        <translation>Geänderte PCIs</translation>
    </message>
    <message>
        <source>Cases with at most so much, %</source>
        <translation>Fälle mit höchstens so viel, %</translation>
    </message>
    <message>
        <source>Estimate, on all cases</source>
        <translation>Schätzung, über alle Fälle</translation>
    </message>
</context>
</TS>
