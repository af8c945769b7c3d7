<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>core</name>
    <message>
        <source>Cell {} uses channel {}, which is outside the band</source>
        <translation>La celda {} usa el canal {}, que está fuera de la banda</translation>
    </message>
    <message>
        <source>Cell {} uses channel {}, which is blocked there</source>
        <translation>La celda {} usa el canal {}, que está bloqueado allí</translation>
    </message>
    <message>
        <source>Cell {} has channel {} on a carrier whose control or traffic list lacks it</source>
        <translation>La celda {} tiene el canal {} en una portadora cuya lista de control o de tráfico no lo incluye</translation>
    </message>
    <message>
        <source>Cell {} lacks its locked channel {}</source>
        <translation>A la celda {} le falta su canal fijado {}</translation>
    </message>
    <message>
        <source>Cell {} uses channels {} and {}, but needs a gap of {}</source>
        <translation>La celda {} usa los canales {} y {}, pero necesita una separación de {}</translation>
    </message>
    <message>
        <source>Cell {} on channel {} and cell {} on channel {} need a gap of {}</source>
        <translation>La celda {} en el canal {} y la celda {} en el canal {} necesitan una separación de {}</translation>
    </message>
    <message>
        <source>Cell {} on channel {} hands over to cell {} on channel {}, which needs a gap of {}</source>
        <translation>La celda {} en el canal {} traspasa a la celda {} en el canal {}, lo que exige una separación de {}</translation>
    </message>
    <message>
        <source>Cell {} falls below the C/I threshold on channel {}</source>
        <translation>La celda {} queda bajo el umbral de C/I en el canal {}</translation>
    </message>
    <message>
        <source>In any order, the channels of these cells and the gaps between them take up {}.</source>
        <translation>En cualquier orden, los canales de estas celdas y sus separaciones ocupan {}.</translation>
    </message>
    <message>
        <source>These cells cannot all keep their channels and leave room for their neighbours.</source>
        <translation>Estas celdas no pueden mantener todas sus canales y dejar sitio a sus vecinas.</translation>
    </message>
    <message>
        <source>These cells hold channels that the band, the locks or their spacing rule out.</source>
        <translation>Estas celdas tienen canales que la banda, las fijaciones o su separación excluyen.</translation>
    </message>
    <message>
        <source>Nothing was found that forces a retune.</source>
        <translation>No se halló nada que obligue a resintonizar.</translation>
    </message>
    <message>
        <source>These cells ask for more than the band can hold: at least {} of the channels demanded must go unserved.</source>
        <translation>Estas celdas piden más de lo que cabe en la banda: al menos {} de los canales pedidos quedarán sin servir.</translation>
    </message>
    <message>
        <source>No group of cells was found that asks for more than the band holds.</source>
        <translation>No se halló ningún grupo de celdas que pida más de lo que cabe en la banda.</translation>
    </message>
    <message>
        <source>However these cells divide the band between them, this share of all calls is lost.</source>
        <translation>Repartan como repartan la banda estas celdas, se pierde esta proporción de las llamadas.</translation>
    </message>
    <message>
        <source>So few of these cells can share a channel that together they need {}.</source>
        <translation>Tan pocas de estas celdas pueden compartir canal que juntas necesitan {}.</translation>
    </message>
    <message>
        <source>These cells are locked to {} different channels.</source>
        <translation>Estas celdas están fijadas a {} canales distintos.</translation>
    </message>
    <message>
        <source>The locked channels of these cells lie {} apart.</source>
        <translation>Los canales fijados de estas celdas distan {}.</translation>
    </message>
    <message>
        <source>These cells need {} different channels, which the band&apos;s holes spread over {}.</source>
        <translation>Estas celdas necesitan {} canales distintos, que los huecos de la banda extienden a {}.</translation>
    </message>
    <message>
        <source>Its own spacing stretches each of these cells over {} channels, and no two can start on the same one.</source>
        <translation>Su propia separación extiende cada una de estas celdas sobre {} canales, y no puede haber dos que empiecen en el mismo.</translation>
    </message>
    <message>
        <source>This cell needs {} channels, each at least {} from the next.</source>
        <translation>Esta celda necesita {} canales, cada uno al menos a {} del siguiente.</translation>
    </message>
    <message>
        <source>No cell needs a channel.</source>
        <translation>Ninguna celda necesita un canal.</translation>
    </message>
    <message>
        <source>This cell alone needs {}.</source>
        <translation>Esta celda sola necesita {}.</translation>
    </message>
    <message>
        <source>These cells cannot share a channel, and together they need {}.</source>
        <translation>Estas celdas no pueden compartir canal y juntas necesitan {}.</translation>
    </message>
    <message>
        <source>Retune&apos;s own search, for every goal and rule. It plans a whole day at once.</source>
        <translation>La búsqueda propia de Retune, para todo objetivo y regla. Planifica un día entero de una vez.</translation>
    </message>
    <message>
        <source>cells × channels × zones comes to {}, and the search takes at most {}; use a narrower band or fewer zones</source>
        <translation>celdas × canales × franjas da {}, y la búsqueda admite como máximo {}; use una banda más estrecha o menos franjas</translation>
    </message>
    <message>
        <source>CBC is not installed, so GLPK solved the exact model. Install coinor-cbc for larger problems.</source>
        <translation>CBC no está instalado, así que GLPK resolvió el modelo exacto. Instale coinor-cbc para problemas mayores.</translation>
    </message>
    <message>
        <source>network colour codes run from 0 to 7</source>
        <translation>los códigos de color de red van de 0 a 7</translation>
    </message>
    <message>
        <source>{}: there is no export to &quot;{}&quot; files</source>
        <translation>{}: no hay exportación a archivos «{}»</translation>
    </message>
    <message>
        <source>an OsmoBSC configuration needs channels that are the ARFCNs of one GSM band</source>
        <translation>una configuración de OsmoBSC necesita canales que sean ARFCN de una sola banda GSM</translation>
    </message>
    <message>
        <source>channels 512 to 810 may be DCS 1800 or PCS 1900; name the band in spectrum.name</source>
        <translation>los canales 512 a 810 pueden ser DCS 1800 o PCS 1900; indique la banda en spectrum.name</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has {} carriers, but OsmoBSC takes {}</source>
        <translation>la celda «{}» tiene {} portadoras, pero OsmoBSC admite {}</translation>
    </message>
    <message>
        <source>there is no plan to export yet</source>
        <translation>aún no hay plan que exportar</translation>
    </message>
    <message>
        <source>The BSIC changes in {}, starting with &quot;{}&quot;</source>
        <translation>El BSIC cambia en {}, empezando por «{}»</translation>
    </message>
    <message>
        <source>No BSIC was free for {}, starting with &quot;{}&quot;: a nearby cell has the same BCCH and BSIC</source>
        <translation>No había BSIC libre para {}, empezando por «{}»: una celda cercana tiene el mismo BCCH y BSIC</translation>
    </message>
    <message>
        <source>The plan of zone &quot;{}&quot; names {} that the network lacks, starting with &quot;{}&quot;</source>
        <translation>El plan de la franja «{}» nombra {} que la red no tiene, empezando por «{}»</translation>
    </message>
    <message>
        <source>{} cell</source>
        <translation>{} celda</translation>
    </message>
    <message>
        <source>{} cells</source>
        <translation>{} celdas</translation>
    </message>
    <message>
        <source>there is no table &quot;{}&quot;; the tables are: summary, plan, changes, violations, cells</source>
        <translation>no existe la tabla «{}»; las tablas son: summary, plan, changes, violations, cells</translation>
    </message>
    <message>
        <source>{} cannot be written: {}</source>
        <translation>no se puede escribir {}: {}</translation>
    </message>
    <message>
        <source>the workbook cannot be made: {}</source>
        <translation>no se puede crear el libro: {}</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; would have {} rows, more than a workbook can hold; export .csv instead</source>
        <translation>la hoja «{}» tendría {} filas, más de las que caben en un libro; exporte a .csv</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Leído</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>Supuesto</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Falta</translation>
    </message>
    <message>
        <source>Estimated</source>
        <translation>Estimado</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>row {}</source>
        <translation>fila {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {})</source>
        <translation>«{}» (fila {})</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} y {} más</translation>
    </message>
    <message>
        <source>{}: {} can only hold longitudes, so latitude and longitude were swapped</source>
        <translation>{}: {} solo puede contener longitudes, así que se intercambiaron latitud y longitud</translation>
    </message>
    <message>
        <source>{}: no column was recognised as the cell&apos;s id; the columns are: {}</source>
        <translation>{}: no se reconoció ninguna columna como id de celda; las columnas son: {}</translation>
    </message>
    <message>
        <source>{}: {} and {} need a column each; the columns are: {}</source>
        <translation>{}: {} y {} necesitan columnas distintas; las columnas son: {}</translation>
    </message>
    <message>
        <source>{}: a BSIC such as {} (row {}) may be two octal digits, NCC and BCC, or a decimal number from 0 to 63</source>
        <translation>{}: un BSIC como {} (fila {}) puede ser dos dígitos octales, NCC y BCC, o un número decimal de 0 a 63</translation>
    </message>
    <message>
        <source>{}: BSICs are two octal digits, NCC and BCC</source>
        <translation>{}: los BSIC son dos dígitos octales, NCC y BCC</translation>
    </message>
    <message>
        <source>{}: BSICs are decimal numbers from 0 to 63</source>
        <translation>{}: los BSIC son números decimales de 0 a 63</translation>
    </message>
    <message>
        <source>the id in &quot;{}&quot; is empty</source>
        <translation>el id en «{}» está vacío</translation>
    </message>
    <message>
        <source>{} is &quot;{}&quot;, which is not {}</source>
        <translation>{} es «{}», que no es {}</translation>
    </message>
    <message>
        <source>a whole number from 0 to {}</source>
        <translation>un número entero de 0 a {}</translation>
    </message>
    <message>
        <source>an angle from -{0} to {0} degrees</source>
        <translation>un ángulo de -{0} a {0} grados</translation>
    </message>
    <message>
        <source>a number from {} to {}</source>
        <translation>un número de {} a {}</translation>
    </message>
    <message>
        <source>a list of channel numbers</source>
        <translation>una lista de números de canal</translation>
    </message>
    <message>
        <source>it has only one of its two coordinates</source>
        <translation>solo tiene una de sus dos coordenadas</translation>
    </message>
    <message>
        <source>two octal digits</source>
        <translation>dos dígitos octales</translation>
    </message>
    <message>
        <source>one channel number</source>
        <translation>un solo número de canal</translation>
    </message>
    <message>
        <source>{}: {} left out by the filter on &quot;{}&quot;: {}</source>
        <translation>{0}: el filtro sobre «{2}» excluyó {1}: {3}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (rows {} and {})</source>
        <translation>«{}» (filas {} y {})</translation>
    </message>
    <message>
        <source>{}: duplicate ids in {}: {}</source>
        <translation>{}: ids duplicados en {}: {}</translation>
    </message>
    <message>
        <source>{}: rows with one id are the carriers of one cell</source>
        <translation>{}: las filas con el mismo id son las portadoras de una celda</translation>
    </message>
    <message>
        <source>{}: {} merged into earlier ones: {}</source>
        <translation>{}: unión de {} con otras anteriores: {}</translation>
    </message>
    <message>
        <source>{}: merged rows disagree, and the first was kept: {}</source>
        <translation>{}: las filas unidas no coinciden y se conservó la primera: {}</translation>
    </message>
    <message>
        <source>{}: a channel listed twice for a cell is one carrier: {}</source>
        <translation>{}: un canal listado dos veces para una celda es una sola portadora: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a filter; write COLUMN=VALUE or COLUMN!=VALUE</source>
        <translation>«{}» no es un filtro; escriba COLUMNA=VALOR o COLUMNA!=VALOR</translation>
    </message>
    <message>
        <source>{} has more than {} cells, the most that a project can hold</source>
        <translation>{} tiene más de {} celdas, el máximo de un proyecto</translation>
    </message>
    <message>
        <source>{}: {} from {}</source>
        <translation>{}: {} de {}</translation>
    </message>
    <message>
        <source>{} row</source>
        <translation>{} fila</translation>
    </message>
    <message>
        <source>{} rows</source>
        <translation>{} filas</translation>
    </message>
    <message>
        <source>{}: the date &quot;{}&quot; (row {}) does not fit the order of day and month in the rest</source>
        <translation>{}: la fecha «{}» (fila {}) no sigue el orden de día y mes de las demás</translation>
    </message>
    <message>
        <source>{}: dates are day-first</source>
        <translation>{}: las fechas llevan primero el día</translation>
    </message>
    <message>
        <source>{}: dates are month-first</source>
        <translation>{}: las fechas llevan primero el mes</translation>
    </message>
    <message>
        <source>{}: dates such as &quot;{}&quot; (row {}) are ambiguous: day-first or month-first</source>
        <translation>{}: las fechas como «{}» (fila {}) son ambiguas: primero el día o el mes</translation>
    </message>
    <message>
        <source>{}. Either gives the same loads</source>
        <translation>{}. Ambas opciones dan las mismas cargas</translation>
    </message>
    <message>
        <source>{}: hours run from 1 to 24, so hour 1 starts at midnight</source>
        <translation>{}: las horas van de 1 a 24, así que la hora 1 empieza a medianoche</translation>
    </message>
    <message>
        <source>{}: weekdays and weekends cannot be told apart without dates</source>
        <translation>{}: sin fechas no se distinguen los laborables de los fines de semana</translation>
    </message>
    <message>
        <source>{}: {} of the other days of the week</source>
        <translation>{}: {} de los demás días de la semana</translation>
    </message>
    <message>
        <source>{} has no traffic on the chosen days</source>
        <translation>{} no tiene tráfico en los días elegidos</translation>
    </message>
    <message>
        <source>{}: cell &quot;{}&quot; would carry {:.6g} Erlangs, so the traffic must be in another unit</source>
        <translation>{}: la celda «{}» cursaría {:.6g} erlangs, así que el tráfico debe de estar en otra unidad</translation>
    </message>
    <message>
        <source>{}: {} in {} of {}</source>
        <translation>{}: {} en {} de {}</translation>
    </message>
    <message>
        <source>{}: values for the same cell and time were averaged: {}</source>
        <translation>{}: se promediaron los valores de la misma celda y hora: {}</translation>
    </message>
    <message>
        <source>{}: hours without a value take the greater of the hours round them: {}</source>
        <translation>{}: las horas sin valor toman el mayor de las horas contiguas: {}</translation>
    </message>
    <message>
        <source>{} value</source>
        <translation>{} valor</translation>
    </message>
    <message>
        <source>{} values</source>
        <translation>{} valores</translation>
    </message>
    <message>
        <source>{} hour</source>
        <translation>{} hora</translation>
    </message>
    <message>
        <source>{} hours</source>
        <translation>{} horas</translation>
    </message>
    <message>
        <source>{} day</source>
        <translation>{} día</translation>
    </message>
    <message>
        <source>{} days</source>
        <translation>{} días</translation>
    </message>
    <message>
        <source>there is no field &quot;{}&quot;; the fields are: {}</source>
        <translation>no existe el campo «{}»; los campos son: {}</translation>
    </message>
    <message>
        <source>{}: the columns {}</source>
        <translation>{}: las columnas {}</translation>
    </message>
    <message>
        <source>nothing can be estimated for cells without a position: {}</source>
        <translation>no se puede estimar nada para celdas sin posición: {}</translation>
    </message>
    <message>
        <source>cells lie over {} km from the middle of the network: {}</source>
        <translation>hay celdas a más de {} km del centro de la red: {}</translation>
    </message>
    <message>
        <source>cells at one position share a site: {}</source>
        <translation>las celdas en una misma posición comparten sitio: {}</translation>
    </message>
    <message>
        <source>{} of neighbours, from positions and azimuths; this is an estimate, not a measurement</source>
        <translation>{} de vecinas, según posiciones y acimuts; es una estimación, no una medición</translation>
    </message>
    <message>
        <source>{} of interference, for flat ground and a path-loss exponent of {}</source>
        <translation>{} con interferencia, para terreno llano y un exponente de pérdidas de {}</translation>
    </message>
    <message>
        <source>the import was stopped</source>
        <translation>se detuvo la importación</translation>
    </message>
    <message>
        <source>{} pair</source>
        <translation>{} par</translation>
    </message>
    <message>
        <source>{} pairs</source>
        <translation>{} pares</translation>
    </message>
    <message>
        <source>no demand is given, so every cell gets {}</source>
        <translation>no se indica demanda, así que cada celda recibe {}</translation>
    </message>
    <message>
        <source>cells without a demand get {}: {}</source>
        <translation>las celdas sin demanda reciben {}: {}</translation>
    </message>
    <message>
        <source>cells without traffic keep the demand in the cell table, or get {}: {}</source>
        <translation>las celdas sin tráfico conservan la demanda de la tabla de celdas, o reciben {}: {}</translation>
    </message>
    <message>
        <source>{} zones provide {:.0f} Erlang-hours beyond the load; a single zone would provide {:.0f}</source>
        <translation>{} franjas proveen {:.0f} erlang-horas por encima de la carga; una sola franja proveería {:.0f}</translation>
    </message>
    <message>
        <source>the busiest cell carries {:.0f} Erlangs, so the traffic may be in another unit</source>
        <translation>la celda más cargada cursa {:.0f} erlangs, así que el tráfico puede estar en otra unidad</translation>
    </message>
    <message>
        <source>each cell demands the carriers that keep its blocking within {:.6g} %</source>
        <translation>cada celda pide las portadoras que mantienen su bloqueo dentro del {:.6g} %</translation>
    </message>
    <message>
        <source>{} carrier</source>
        <translation>{} portadora</translation>
    </message>
    <message>
        <source>{} carriers</source>
        <translation>{} portadoras</translation>
    </message>
    <message>
        <source>the band is {}, as none was named</source>
        <translation>la banda es {}, pues no se indicó ninguna</translation>
    </message>
    <message>
        <source>the band is {}, going by the channel numbers</source>
        <translation>la banda es {}, a juzgar por los números de canal</translation>
    </message>
    <message>
        <source>the channels, from {} to {}, do not lie in one GSM band</source>
        <translation>los canales, de {} a {}, no están en una sola banda GSM</translation>
    </message>
    <message>
        <source>the channels, from {} to {}, may be DCS 1800 or PCS 1900</source>
        <translation>los canales, de {} a {}, pueden ser DCS 1800 o PCS 1900</translation>
    </message>
    <message>
        <source>channel {} of {} lies outside the band {}</source>
        <translation>el canal {} de {} está fuera de la banda {}</translation>
    </message>
    <message>
        <source>the first frequency and the spacing must be given together</source>
        <translation>la primera frecuencia y el espaciado deben indicarse juntos</translation>
    </message>
    <message>
        <source>a GSM band has its own frequencies; the first frequency and the spacing are for other bands</source>
        <translation>una banda GSM tiene sus propias frecuencias; la primera frecuencia y el espaciado son para otras bandas</translation>
    </message>
    <message>
        <source>the channel list</source>
        <translation>la lista de canales</translation>
    </message>
    <message>
        <source>the control list</source>
        <translation>la lista de control</translation>
    </message>
    <message>
        <source>the traffic list</source>
        <translation>la lista de tráfico</translation>
    </message>
    <message>
        <source>the live plan has {} outside the band</source>
        <translation>el plan en servicio tiene {} fuera de la banda</translation>
    </message>
    <message>
        <source>{}: two columns must name cells; head them &quot;cell&quot; and &quot;neighbour&quot;. The columns are: {}</source>
        <translation>{}: dos columnas deben nombrar celdas; titúlelas «cell» y «neighbour». Las columnas son: {}</translation>
    </message>
    <message>
        <source>{}: none of its cells is in the cell table: {}</source>
        <translation>{}: ninguna de sus celdas está en la tabla de celdas: {}</translation>
    </message>
    <message>
        <source>{}: pairs with an unknown cell: {}</source>
        <translation>{}: pares con una celda desconocida: {}</translation>
    </message>
    <message>
        <source>{}: cells paired with themselves: {}</source>
        <translation>{}: celdas emparejadas consigo mismas: {}</translation>
    </message>
    <message>
        <source>{}: pairs that an earlier row gave: {}</source>
        <translation>{}: pares ya dados en una fila anterior: {}</translation>
    </message>
    <message>
        <source>an amount of interference</source>
        <translation>un valor de interferencia</translation>
    </message>
    <message>
        <source>a square matrix of co-channel interference</source>
        <translation>una matriz cuadrada de interferencia cocanal</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a whole number from {} to {}</source>
        <translation>«{}» no es un número entero de {} a {}</translation>
    </message>
    <message>
        <source>{}: no column holds the interference; head it &quot;co&quot;. The columns are: {}</source>
        <translation>{}: ninguna columna contiene la interferencia; titúlela «co». Las columnas son: {}</translation>
    </message>
    <message>
        <source>{}: pairs without a co-channel value count as 0: {}</source>
        <translation>{}: los pares sin valor cocanal cuentan como 0: {}</translation>
    </message>
    <message>
        <source>{} pair of cells</source>
        <translation>{} par de celdas</translation>
    </message>
    <message>
        <source>{} pairs of cells</source>
        <translation>{} pares de celdas</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>comas</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>puntos y coma</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>tabuladores</translation>
    </message>
    <message>
        <source>{} is empty</source>
        <translation>{} está vacío</translation>
    </message>
    <message>
        <source>{} has a header but no rows</source>
        <translation>{} tiene encabezado, pero no filas</translation>
    </message>
    <message>
        <source>{}: the sheet &quot;{}&quot; of a workbook</source>
        <translation>{}: la hoja «{}» de un libro</translation>
    </message>
    <message>
        <source>{}: GeoJSON, each feature as a row at its centre</source>
        <translation>{}: GeoJSON, cada objeto como una fila en su centro</translation>
    </message>
    <message>
        <source>{}: no header; the columns are OpenCelliD&apos;s</source>
        <translation>{}: sin encabezado; las columnas son las de OpenCelliD</translation>
    </message>
    <message>
        <source>{}: titles above the header: {}</source>
        <translation>{}: títulos sobre el encabezado: {}</translation>
    </message>
    <message>
        <source>{}: further header rows: {}</source>
        <translation>{}: más filas de encabezado: {}</translation>
    </message>
    <message>
        <source>{}: footers, comments and rows without a value: {}</source>
        <translation>{}: pies, comentarios y filas sin valor: {}</translation>
    </message>
    <message>
        <source>it has more values than the header has columns</source>
        <translation>tiene más valores que columnas el encabezado</translation>
    </message>
    <message>
        <source>row {}: {}</source>
        <translation>fila {}: {}</translation>
    </message>
    <message>
        <source>{}: {} cannot be used: {}</source>
        <translation>{}: no es posible usar {}: {}</translation>
    </message>
    <message>
        <source>{} has no column &quot;{}&quot;; its columns are: {}</source>
        <translation>{} no tiene la columna «{}»; sus columnas son: {}</translation>
    </message>
    <message>
        <source>{}: in numbers such as {} (row {}), &quot;{}&quot; is the decimal mark and does not group thousands</source>
        <translation>{}: en números como {} (fila {}), «{}» es el signo decimal y no separa millares</translation>
    </message>
    <message>
        <source>{}: no column was recognised as the traffic; the columns are: {}</source>
        <translation>{}: no se reconoció ninguna columna como tráfico; las columnas son: {}</translation>
    </message>
    <message>
        <source>{}: the traffic could be in any of the columns {}</source>
        <translation>{}: el tráfico podría estar en cualquiera de las columnas {}</translation>
    </message>
    <message>
        <source>{}: the traffic must come from one column</source>
        <translation>{}: el tráfico debe venir de una sola columna</translation>
    </message>
    <message>
        <source>{}: every traffic value is missing</source>
        <translation>{}: faltan todos los valores de tráfico</translation>
    </message>
    <message>
        <source>{}: the traffic of {}: {}</source>
        <translation>{}: el tráfico de {}: {}</translation>
    </message>
    <message>
        <source>{}: {} taken as missing, not as zero: {}</source>
        <translation>{}: {} como dato ausente, no como cero: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a date or a time</source>
        <translation>«{}» no es una fecha ni una hora</translation>
    </message>
    <message>
        <source>an amount of traffic</source>
        <translation>un valor de tráfico</translation>
    </message>
    <message>
        <source>{} unknown cell</source>
        <translation>{} celda desconocida</translation>
    </message>
    <message>
        <source>{} unknown cells</source>
        <translation>{} celdas desconocidas</translation>
    </message>
    <message>
        <source>the id &quot;{}&quot; is used twice</source>
        <translation>el id «{}» se usa dos veces</translation>
    </message>
    <message>
        <source>{}: the assignment has no CELLS section</source>
        <translation>{}: la asignación no tiene sección CELLS</translation>
    </message>
    <message>
        <source>an .ass file cannot hold the cell &quot;{}&quot;, because of its &quot;|&quot;; write .csv instead</source>
        <translation>un archivo .ass no admite la celda «{}» por su «|»; escriba un .csv</translation>
    </message>
    <message>
        <source>expected &quot;{}&quot;, but found &quot;{}&quot;</source>
        <translation>se esperaba «{}», pero se encontró «{}»</translation>
    </message>
    <message>
        <source>expected &quot;{}&quot; before the end of the file; it may be cut short</source>
        <translation>se esperaba «{}» antes del final del archivo; puede estar truncado</translation>
    </message>
    <message>
        <source>expected {} before the opening brace, but found {}</source>
        <translation>se esperaba {} antes de la llave de apertura, pero se encontró {}</translation>
    </message>
    <message>
        <source>the file&apos;s TYPE is {}, but {} is needed here</source>
        <translation>el TYPE del archivo es {}, pero aquí se necesita {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a number from {} to {}</source>
        <translation>«{}» no es un número de {} a {}</translation>
    </message>
    <message>
        <source>a value is missing</source>
        <translation>falta un valor</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is one value too many</source>
        <translation>sobra el valor «{}»</translation>
    </message>
    <message>
        <source>{} name</source>
        <translation>{} nombre</translation>
    </message>
    <message>
        <source>{} names</source>
        <translation>{} nombres</translation>
    </message>
    <message>
        <source>{}: the scenario has no {} section</source>
        <translation>{}: el escenario no tiene sección {}</translation>
    </message>
    <message>
        <source>{}: GENERAL_INFORMATION does not give the SPECTRUM</source>
        <translation>{}: GENERAL_INFORMATION no indica el SPECTRUM</translation>
    </message>
    <message>
        <source>the section {} comes twice</source>
        <translation>la sección {} aparece dos veces</translation>
    </message>
    <message>
        <source>{} is not a section of a COST 259 scenario</source>
        <translation>{} no es una sección de un escenario COST 259</translation>
    </message>
    <message>
        <source>only the DEMAND_MODEL ABSOLUTE can be read, not {}</source>
        <translation>solo puede leerse el DEMAND_MODEL ABSOLUTE, no {}</translation>
    </message>
    <message>
        <source>there is no cell &quot;{}&quot;</source>
        <translation>no existe la celda «{}»</translation>
    </message>
    <message>
        <source>a quotation mark is opened and never closed</source>
        <translation>se abren unas comillas que no se cierran</translation>
    </message>
    <message>
        <source>the row has {} columns, far more than a table can have</source>
        <translation>la fila tiene {} columnas, muchas más de las que puede tener una tabla</translation>
    </message>
    <message>
        <source>the line &quot;p edge NODES EDGES&quot; must come first</source>
        <translation>la línea «p edge NODOS ARISTAS» debe ir primero</translation>
    </message>
    <message>
        <source>{}: this is not a DIMACS graph: it has no line &quot;p edge NODES EDGES&quot;</source>
        <translation>{}: no es un grafo DIMACS: no tiene la línea «p edge NODOS ARISTAS»</translation>
    </message>
    <message>
        <source>the file declares {} edges but ends after {}; it may be cut short</source>
        <translation>el archivo declara {} aristas, pero termina tras {}; puede estar truncado</translation>
    </message>
    <message>
        <source>{} must be a whole number from {} to {}, but is &quot;{}&quot;</source>
        <translation>{} debe ser un número entero de {} a {}, pero es «{}»</translation>
    </message>
    <message>
        <source>the graph is declared a second time</source>
        <translation>el grafo se declara por segunda vez</translation>
    </message>
    <message>
        <source>the number of nodes</source>
        <translation>el número de nodos</translation>
    </message>
    <message>
        <source>the number of edges</source>
        <translation>el número de aristas</translation>
    </message>
    <message>
        <source>the demand</source>
        <translation>la demanda</translation>
    </message>
    <message>
        <source>the node</source>
        <translation>el nodo</translation>
    </message>
    <message>
        <source>the gap</source>
        <translation>la separación</translation>
    </message>
    <message>
        <source>{} cannot be read: {}</source>
        <translation>no se puede leer {}: {}</translation>
    </message>
    <message>
        <source>{} is larger than the limit of {} MB</source>
        <translation>{} supera el límite de {} MB</translation>
    </message>
    <message>
        <source>{}, line {}: {}</source>
        <translation>{}, línea {}: {}</translation>
    </message>
    <message>
        <source>{} holds no plan</source>
        <translation>{} no contiene ningún plan</translation>
    </message>
    <message>
        <source>{}: a plan is written as .csv, .ass or .retune</source>
        <translation>{}: un plan se escribe como .csv, .ass o .retune</translation>
    </message>
    <message>
        <source>{}: an .ass file holds one zone, not {}; write .csv or .retune</source>
        <translation>{}: un archivo .ass contiene una franja, no {}; escriba .csv o .retune</translation>
    </message>
    <message>
        <source>the coordinates are not degrees; convert the file to WGS 84 (EPSG:4326)</source>
        <translation>las coordenadas no son grados; convierta el archivo a WGS 84 (EPSG:4326)</translation>
    </message>
    <message>
        <source>this JSON is not a GeoJSON FeatureCollection: it has no &quot;features&quot;</source>
        <translation>este JSON no es una FeatureCollection de GeoJSON: no tiene &quot;features&quot;</translation>
    </message>
    <message>
        <source>the features have {} different properties, too many to make a table of</source>
        <translation>los objetos tienen {} propiedades distintas, demasiadas para una tabla</translation>
    </message>
    <message>
        <source>line {}: values are nested more than {} deep</source>
        <translation>línea {}: los valores se anidan a más de {} niveles</translation>
    </message>
    <message>
        <source>line {}: the key &quot;{}&quot; comes twice</source>
        <translation>línea {}: la clave «{}» aparece dos veces</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>line {}: the JSON ends too soon; the file may be cut short</source>
        <translation>línea {}: el JSON termina demasiado pronto; el archivo puede estar truncado</translation>
    </message>
    <message>
        <source>line {}, column {}: this is not valid JSON</source>
        <translation>línea {}, columna {}: no es JSON válido</translation>
    </message>
    <message>
        <source>a number is too large to be read</source>
        <translation>un número es demasiado grande para leerlo</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>texto entre comillas</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un número entero</translation>
    </message>
    <message>
        <source>{} is too large</source>
        <translation>{} es demasiado grande</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>the list needs {} entries, but has {}</source>
        <translation>la lista necesita {} elementos, pero tiene {}</translation>
    </message>
    <message>
        <source>the list may have {} entries, but has {}</source>
        <translation>la lista puede tener {} elementos, pero tiene {}</translation>
    </message>
    <message>
        <source>the key &quot;{}&quot; is missing</source>
        <translation>falta la clave «{}»</translation>
    </message>
    <message>
        <source>expected {}, but found {}</source>
        <translation>se esperaba {}, pero se encontró {}</translation>
    </message>
    <message>
        <source>an object in braces</source>
        <translation>un objeto entre llaves</translation>
    </message>
    <message>
        <source>a plan must start with the header zone,cell,carrier,channel</source>
        <translation>un plan debe empezar con el encabezado zone,cell,carrier,channel</translation>
    </message>
    <message>
        <source>carrier {} of cell &quot;{}&quot; was already given on line {}</source>
        <translation>la portadora {} de la celda «{}» ya se dio en la línea {}</translation>
    </message>
    <message>
        <source>the row names no cell</source>
        <translation>la fila no nombra ninguna celda</translation>
    </message>
    <message>
        <source>the plan has more than {} zones</source>
        <translation>el plan tiene más de {} franjas</translation>
    </message>
    <message>
        <source>the position is too far from the origin</source>
        <translation>la posición está demasiado lejos del origen</translation>
    </message>
    <message>
        <source>{} is not between {} and {}</source>
        <translation>{} no está entre {} y {}</translation>
    </message>
    <message>
        <source>this is not a Retune project: it lacks &quot;format&quot;: &quot;retune&quot;</source>
        <translation>no es un proyecto de Retune: le falta &quot;format&quot;: &quot;retune&quot;</translation>
    </message>
    <message>
        <source>the project has format version {}, but this release of Retune reads up to version {}; install a newer release</source>
        <translation>el proyecto tiene la versión de formato {}, pero este Retune lee hasta la versión {}; instale uno más reciente</translation>
    </message>
    <message>
        <source>format versions start at 1</source>
        <translation>las versiones de formato empiezan en 1</translation>
    </message>
    <message>
        <source>the numbering must be &quot;straight&quot; or &quot;gsm_wrapped&quot;</source>
        <translation>la numeración debe ser &quot;straight&quot; o &quot;gsm_wrapped&quot;</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time of day such as &quot;06:30&quot;</source>
        <translation>«{}» no es una hora del día como &quot;06:30&quot;</translation>
    </message>
    <message>
        <source>the unit must be &quot;channels&quot; or &quot;erlangs&quot;</source>
        <translation>la unidad debe ser &quot;channels&quot; o &quot;erlangs&quot;</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a layout; choose hex, square, streets or free</source>
        <translation>«{}» no es una disposición; elija hex, square, streets o free</translation>
    </message>
    <message>
        <source>{} is a binary .xls workbook or is protected by a password; save as .xlsx or .csv</source>
        <translation>{} es un libro .xls binario o está protegido con contraseña; guárdelo como .xlsx o .csv</translation>
    </message>
    <message>
        <source>{} is compressed; unpack it first</source>
        <translation>{} está comprimido; descomprímalo primero</translation>
    </message>
    <message>
        <source>{} is an XML or HTML page; open it in a spreadsheet program and save as .xlsx or .csv</source>
        <translation>{} es una página XML o HTML; ábrala en una hoja de cálculo y guárdela como .xlsx o .csv</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a known text encoding; try UTF-8, Windows-1250 or GBK</source>
        <translation>«{}» no es una codificación conocida; pruebe UTF-8, Windows-1250 o GBK</translation>
    </message>
    <message>
        <source>line {} is not UTF-8, though most of the file is; correct it, or name the encoding</source>
        <translation>la línea {} no es UTF-8, aunque casi todo el archivo lo es; corríjala o indique la codificación</translation>
    </message>
    <message>
        <source>the file is not text in the encoding {}; save it as UTF-8, or name its encoding</source>
        <translation>el archivo no es texto en la codificación {}; guárdelo como UTF-8 o indique su codificación</translation>
    </message>
    <message>
        <source>the file holds binary data, not text</source>
        <translation>el archivo contiene datos binarios, no texto</translation>
    </message>
    <message>
        <source>the workbook is damaged or is not XLSX; save as .xlsx or .csv</source>
        <translation>el libro está dañado o no es XLSX; guárdelo como .xlsx o .csv</translation>
    </message>
    <message>
        <source>there is no sheet &quot;{}&quot;; the sheets are: {}</source>
        <translation>no existe la hoja «{}»; las hojas son: {}</translation>
    </message>
    <message>
        <source>The solver of the exact model; GLPK serves when CBC is not installed</source>
        <translation>El resolutor del modelo exacto; se usa GLPK si CBC no está instalado</translation>
    </message>
    <message>
        <source>an exact model of {} cells and {} channels is too large to solve</source>
        <translation>un modelo exacto de {} celdas y {} canales es demasiado grande para resolverlo</translation>
    </message>
    <message>
        <source>Channels whose best set of cells could not be proved in time: {}. The method afa-patterns suits large networks better.</source>
        <translation>Canales cuyo mejor conjunto de celdas no se pudo demostrar a tiempo: {}. El método afa-patterns va mejor en redes grandes.</translation>
    </message>
    <message>
        <source>Gives each channel to the set of cells that saves the most calls with it</source>
        <translation>Da cada canal al conjunto de celdas que salva más llamadas con él</translation>
    </message>
    <message>
        <source>Gives each channel to the best of a fixed list of reuse patterns</source>
        <translation>Da cada canal al mejor de una lista fija de patrones de reutilización</translation>
    </message>
    <message>
        <source>How many colourings of the network supply the patterns</source>
        <translation>Cuántas coloraciones de la red aportan los patrones</translation>
    </message>
    <message>
        <source>Least blocking by AFA, then renames and swaps channels to save retunes</source>
        <translation>Mínimo bloqueo con AFA; luego renombra e intercambia canales para ahorrar resintonías</translation>
    </message>
    <message>
        <source>The method that decides how many carriers each cell gets</source>
        <translation>El método que decide cuántas portadoras recibe cada celda</translation>
    </message>
    <message>
        <source>1 only renames whole channels; 2 also swaps channels cell by cell</source>
        <translation>1 solo renombra canales enteros; 2 también intercambia canales celda a celda</translation>
    </message>
    <message>
        <source>Proven optimal in retunes: no plan with these numbers of carriers has fewer.</source>
        <translation>Óptimo demostrado en resintonías: ningún plan con estos números de portadoras tiene menos.</translation>
    </message>
    <message>
        <source>The search ended before it proved that these retunes are the fewest.</source>
        <translation>La búsqueda terminó antes de demostrar que estas resintonías son las mínimas.</translation>
    </message>
    <message>
        <source>Least blocking by AFA, then the fewest retunes by an exact model</source>
        <translation>Mínimo bloqueo con AFA y luego las mínimas resintonías con un modelo exacto</translation>
    </message>
    <message>
        <source>Only sequential assignment was used, because {}.</source>
        <translation>Solo se usó la asignación secuencial, porque {}.</translation>
    </message>
    <message>
        <source>Fewest channels by exact models that retune ever more cells round each change</source>
        <translation>Mínimos canales con modelos exactos que resintonizan cada vez más celdas en torno a cada cambio</translation>
    </message>
    <message>
        <source>How many cells away from a change in demand a cell may be retuned</source>
        <translation>A cuántas celdas de un cambio de demanda puede resintonizarse una celda</translation>
    </message>
    <message>
        <source>Goes round the cells, giving each the lowest channel that fits</source>
        <translation>Recorre las celdas y da a cada una el canal más bajo que encaje</translation>
    </message>
    <message>
        <source>Repeated patterns; each cell, neediest first, takes the lowest channel left</source>
        <translation>Patrones repetidos; cada celda, empezando por la más necesitada, toma el canal libre más bajo</translation>
    </message>
    <message>
        <source>A pattern repeats until a cell is served (simple), or until a cell left out lacks more (complex); unset, both are tried</source>
        <translation>Un patrón se repite hasta servir una celda (simple) o hasta que a una celda excluida le falte más (complex); sin valor, se prueban ambos</translation>
    </message>
    <message>
        <source>How much wider than the co-cell gap the first pattern is; unset, 0 and 1 are tried</source>
        <translation>Cuánto más ancho que la separación en celda es el primer patrón; sin valor, se prueban 0 y 1</translation>
    </message>
    <message>
        <source>Whose co-cell gap sets the width when cells differ; unset, all three are tried</source>
        <translation>Qué separación en celda fija el ancho cuando las celdas difieren; sin valor, se prueban las tres</translation>
    </message>
    <message>
        <source>Repeated patterns; each channel goes to the neediest cells that can take it</source>
        <translation>Patrones repetidos; cada canal va a las celdas más necesitadas que puedan tomarlo</translation>
    </message>
    <message>
        <source>Repeated patterns, filled several cells at a time by gradient projection</source>
        <translation>Patrones repetidos, rellenados de varias celdas a la vez por proyección del gradiente</translation>
    </message>
    <message>
        <source>How many allocations to decide at once; unset, 1 to 4 are tried</source>
        <translation>Cuántas asignaciones decidir a la vez; sin valor, se prueba de 1 a 4</translation>
    </message>
    <message>
        <source>How much to favour cells that lack more; with neither factor set, three pairs are tried</source>
        <translation>Cuánto favorecer a las celdas a las que les falta más; sin ninguno de los factores, se prueban tres pares</translation>
    </message>
    <message>
        <source>How much to favour lower channels</source>
        <translation>Cuánto favorecer los canales más bajos</translation>
    </message>
    <message>
        <source>this method would need a table of {} by {}, which is more than its limit of {} entries</source>
        <translation>este método necesitaría una tabla de {} por {}, más que su límite de {} entradas</translation>
    </message>
    <message>
        <source>it follows a reuse pattern, so it needs hexagons with a cluster size such as 3, 4, 7 or 12</source>
        <translation>sigue un patrón de reutilización, así que necesita hexágonos con un tamaño de clúster como 3, 4, 7 o 12</translation>
    </message>
    <message>
        <source>Trims demand to the band, follows the reuse pattern, and borrows what is missing</source>
        <translation>Recorta la demanda a la banda, sigue el patrón de reutilización y toma prestado lo que falta</translation>
    </message>
    <message>
        <source>Cell by cell, favouring the channels that it held before</source>
        <translation>Celda a celda, favoreciendo los canales que ya tenía</translation>
    </message>
    <message>
        <source>Channel by channel, favouring the cells that held it before</source>
        <translation>Canal a canal, favoreciendo las celdas que ya lo tenían</translation>
    </message>
    <message>
        <source>Plans afresh, then renames the channels to match the old plan best</source>
        <translation>Planifica de cero y luego renombra los canales para parecerse al máximo al plan anterior</translation>
    </message>
    <message>
        <source>The share of candidates searched for one that saves a retune: 0 for the least span, 1 for the fewest retunes</source>
        <translation>La proporción de candidatos entre los que se busca uno que ahorre una resintonía: 0 para la mínima amplitud, 1 para las mínimas resintonías</translation>
    </message>
    <message>
        <source>it swaps whole channels, which is valid under co-channel rules only, and this problem has a gap of {}</source>
        <translation>intercambia canales enteros, lo que solo es válido con reglas cocanal, y este problema tiene una separación de {}</translation>
    </message>
    <message>
        <source>it swaps whole channels, which would move the locked ones</source>
        <translation>intercambia canales enteros, lo que movería los fijados</translation>
    </message>
    <message>
        <source>it swaps whole channels, which could give a cell one that it has blocked</source>
        <translation>intercambia canales enteros, lo que podría dar a una celda uno que tiene bloqueado</translation>
    </message>
    <message>
        <source>it treats all carriers alike, and this problem has rules of its own for the control carrier</source>
        <translation>trata igual todas las portadoras, y este problema tiene reglas propias para la de control</translation>
    </message>
    <message>
        <source>it knows only rules between two cells, and this problem has a cumulative C/I rule</source>
        <translation>solo conoce reglas entre dos celdas, y este problema tiene una regla de C/I acumulada</translation>
    </message>
    <message>
        <source>it shares out a band, and this problem has none</source>
        <translation>reparte una banda, y este problema no tiene ninguna</translation>
    </message>
    <message>
        <source>How often to run, breaking ties at random; the best plan is kept</source>
        <translation>Cuántas veces ejecutar, con desempates al azar; se conserva el mejor plan</translation>
    </message>
    <message>
        <source>channel numbers run from 0 to {}, so {} cannot be used</source>
        <translation>los números de canal van de 0 a {}, así que no puede usarse {}</translation>
    </message>
    <message>
        <source>the channel range {}-{} runs backwards</source>
        <translation>el rango de canales {}-{} está invertido</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a channel or a range; write a band like 1-62,75-124</source>
        <translation>«{}» no es un canal ni un rango; escriba una banda como 1-62,75-124</translation>
    </message>
    <message>
        <source>the band has no channels</source>
        <translation>la banda no tiene canales</translation>
    </message>
    <message>
        <source>the project has no zones; add one with some demand</source>
        <translation>el proyecto no tiene franjas; añada una con algo de demanda</translation>
    </message>
    <message>
        <source>the goal {} needs a band: with endless channels there would be none</source>
        <translation>el objetivo {} necesita una banda: con canales ilimitados no habría nada que minimizar</translation>
    </message>
    <message>
        <source>the goal blocking needs demand in Erlangs, but zone &quot;{}&quot; is in channels</source>
        <translation>el objetivo de bloqueo necesita demanda en erlangs, pero la franja «{}» está en canales</translation>
    </message>
    <message>
        <source>a layout has between 1 and {} cells</source>
        <translation>una disposición tiene entre 1 y {} celdas</translation>
    </message>
    <message>
        <source>the Philadelphia problems are numbered 1 to 13, not {}</source>
        <translation>los problemas de Filadelfia se numeran del 1 al 13, no {}</translation>
    </message>
    <message>
        <source>there is no zone &quot;{}&quot;; the zones are: {}</source>
        <translation>no existe la franja «{}»; las franjas son: {}</translation>
    </message>
    <message>
        <source>{} is {}, but must be between {} and {}</source>
        <translation>{} es {}, pero debe estar entre {} y {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot;: {} holds channel {}, but channel numbers run from 0 to {}</source>
        <translation>celda «{}»: {} contiene el canal {}, pero los números de canal van de 0 a {}</translation>
    </message>
    <message>
        <source>spectrum.channels: a band whose numbers wrap must lie within 0-1023</source>
        <translation>spectrum.channels: una banda con numeración circular debe estar dentro de 0-1023</translation>
    </message>
    <message>
        <source>the number of cells</source>
        <translation>el número de celdas</translation>
    </message>
    <message>
        <source>cells[{}] has no id</source>
        <translation>cells[{}] no tiene id</translation>
    </message>
    <message>
        <source>cells[{}]: the id &quot;{}&quot; is used twice</source>
        <translation>cells[{}]: el id «{}» se usa dos veces</translation>
    </message>
    <message>
        <source>cells &quot;{}&quot; and &quot;{}&quot; are both at [{}, {}]</source>
        <translation>las celdas «{}» y «{}» están ambas en [{}, {}]</translation>
    </message>
    <message>
        <source>{} refers to a cell that does not exist</source>
        <translation>{} se refiere a una celda que no existe</translation>
    </message>
    <message>
        <source>{} relates cell &quot;{}&quot; to itself</source>
        <translation>{} relaciona la celda «{}» consigo misma</translation>
    </message>
    <message>
        <source>rules.pairs: the gap of &quot;{}&quot; and &quot;{}&quot; is {}, but must be between 0 and {}</source>
        <translation>rules.pairs: la separación de «{}» y «{}» es {}, pero debe estar entre 0 y {}</translation>
    </message>
    <message>
        <source>rules.ci needs a grid, but the layout is free</source>
        <translation>rules.ci necesita una malla, pero la disposición es libre</translation>
    </message>
    <message>
        <source>{} does not have one entry for each cell</source>
        <translation>{} no tiene una entrada por celda</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot; does not have one demand for each cell</source>
        <translation>la franja «{}» no tiene una demanda por celda</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot;: the demand of cell &quot;{}&quot; is {}, but must be between 0 and {}</source>
        <translation>franja «{}»: la demanda de la celda «{}» es {}, pero debe estar entre 0 y {}</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot;: cell &quot;{}&quot; demands {} channels, which is not a whole number</source>
        <translation>franja «{}»: la celda «{}» pide {} canales, que no es un número entero</translation>
    </message>
    <message>
        <source>the number of zones</source>
        <translation>el número de franjas</translation>
    </message>
    <message>
        <source>two zones are named &quot;{}&quot;</source>
        <translation>dos franjas se llaman «{}»</translation>
    </message>
    <message>
        <source>the start of zone &quot;{}&quot; in minutes</source>
        <translation>el inicio de la franja «{}» en minutos</translation>
    </message>
    <message>
        <source>the plan of zone &quot;{}&quot;</source>
        <translation>el plan de la franja «{}»</translation>
    </message>
    <message>
        <source>the number of carriers demanded in all zones</source>
        <translation>el número de portadoras pedidas en todas las franjas</translation>
    </message>
    <message>
        <source>Mean steps that a burst lasts</source>
        <translation>Media de pasos que dura una ráfaga</translation>
    </message>
    <message>
        <source>Mean steps between bursts</source>
        <translation>Media de pasos entre ráfagas</translation>
    </message>
    <message>
        <source>Channels that a burst adds each step</source>
        <translation>Canales que añade una ráfaga en cada paso</translation>
    </message>
    <message>
        <source>Steps for which a burst grows</source>
        <translation>Pasos durante los que crece una ráfaga</translation>
    </message>
    <message>
        <source>Requests that may wait</source>
        <translation>Peticiones que pueden esperar</translation>
    </message>
    <message>
        <source>Probability that more requests wait</source>
        <translation>Probabilidad de que esperen más peticiones</translation>
    </message>
    <message>
        <source>no cell is marked as bursty</source>
        <translation>ninguna celda está marcada con ráfagas</translation>
    </message>
    <message>
        <source>bursty demand takes 1 to {} steps, with at most {} carriers in all</source>
        <translation>la demanda a ráfagas admite de 1 a {} pasos, con {} portadoras en total como máximo</translation>
    </message>
    <message>
        <source>no valid plan was found for the fixed allocation</source>
        <translation>no se halló un plan válido para la asignación fija</translation>
    </message>
    <message>
        <source>{} found no valid plan for step {}</source>
        <translation>{} no halló un plan válido para el paso {}</translation>
    </message>
    <message>
        <source>{} is left out: {}</source>
        <translation>se omite {}: {}</translation>
    </message>
    <message>
        <source>{} had {} s for each step, so its figures may differ from run to run</source>
        <translation>{} tuvo {} s por paso, así que sus cifras pueden variar entre ejecuciones</translation>
    </message>
    <message>
        <source>there is no policy &quot;{}&quot;; the policies are fixed, schedule, threshold, borrow and lcar</source>
        <translation>no existe la política «{}»; las políticas son fixed, schedule, threshold, borrow y lcar</translation>
    </message>
    <message>
        <source>Mean seconds that a call lasts</source>
        <translation>Media de segundos que dura una llamada</translation>
    </message>
    <message>
        <source>Mean seconds in one cell; 0 turns mobility off</source>
        <translation>Media de segundos en una celda; 0 desactiva la movilidad</translation>
    </message>
    <message>
        <source>Seconds that load takes to move between zones</source>
        <translation>Segundos que tarda la carga en pasar de una franja a otra</translation>
    </message>
    <message>
        <source>Blocking that triggers a switch of plans</source>
        <translation>Bloqueo que provoca un cambio de plan</translation>
    </message>
    <message>
        <source>Seconds over which blocking is measured</source>
        <translation>Segundos durante los que se mide el bloqueo</translation>
    </message>
    <message>
        <source>the policy {} needs a day of several zones, and a plan for each</source>
        <translation>la política {} necesita un día de varias franjas y un plan para cada una</translation>
    </message>
    <message>
        <source>calls need a zone and a plan</source>
        <translation>las llamadas necesitan una franja y un plan</translation>
    </message>
    <message>
        <source>a dwell time of {} s would hand each call over more than {} times</source>
        <translation>con una permanencia de {} s cada llamada se traspasaría más de {} veces</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot; offers more than {} Erlangs, too many to simulate</source>
        <translation>la franja «{}» ofrece más de {} erlangs, demasiados para simular</translation>
    </message>
    <message>
        <source>the plan breaks a rule: {}</source>
        <translation>el plan incumple una regla: {}</translation>
    </message>
    <message>
        <source>{} cells and {} channels are too many to lend between</source>
        <translation>{} celdas y {} canales son demasiados para hacer préstamos</translation>
    </message>
    <message>
        <source>dimensioning needs the demand of every zone in Erlangs</source>
        <translation>el dimensionado necesita la demanda de todas las franjas en erlangs</translation>
    </message>
    <message>
        <source>the blocking target must be at least 0.000001 and below 1, not {}</source>
        <translation>la meta de bloqueo debe ser al menos 0.000001 y menor que 1, no {}</translation>
    </message>
    <message>
        <source>an outage study takes 1 to {} draws</source>
        <translation>un estudio de déficit admite de 1 a {} muestras</translation>
    </message>
    <message>
        <source>the least demand, {}, must lie between 0 and the greatest, {}</source>
        <translation>la demanda mínima, {}, debe estar entre 0 y la máxima, {}</translation>
    </message>
    <message>
        <source>a draw could demand more than {} carriers</source>
        <translation>una muestra podría pedir más de {} portadoras</translation>
    </message>
    <message>
        <source>it found no plan that keeps the rules</source>
        <translation>no halló ningún plan que cumpla las reglas</translation>
    </message>
    <message>
        <source>The network has too many groups to list, so its demand is taken over a sample of them</source>
        <translation>La red tiene demasiados grupos para enumerarlos, así que su demanda se toma de una muestra de ellos</translation>
    </message>
    <message>
        <source>Network demand and the paper&apos;s estimate know only that some cells cannot share a channel. This network has more rules, so real outage is higher</source>
        <translation>La demanda de la red y la estimación del artículo solo saben que algunas celdas no pueden compartir canal. Esta red tiene más reglas, así que el déficit real es mayor</translation>
    </message>
    <message>
        <source>no plan was found that keeps every rule, so there is none to study</source>
        <translation>no se halló ningún plan que cumpla todas las reglas, así que no hay ninguno que estudiar</translation>
    </message>
    <message>
        <source>there is no method &quot;{}&quot;; the methods are: {}</source>
        <translation>no existe el método «{}»; los métodos son: {}</translation>
    </message>
    <message>
        <source>The locked channels break a rule by themselves: {}.</source>
        <translation>Los canales fijados ya incumplen una regla por sí solos: {}.</translation>
    </message>
    <message>
        <source>The band spans {} channels, and {} are needed. {}</source>
        <translation>La banda abarca {} canales y se necesitan {}. {}</translation>
    </message>
    <message>
        <source>the setting {} is &quot;{}&quot;, but must be one of: {}</source>
        <translation>el ajuste {} es «{}», pero debe ser uno de: {}</translation>
    </message>
    <message>
        <source>the setting {} is &quot;{}&quot;, but must be a number from {} to {}</source>
        <translation>el ajuste {} es «{}», pero debe ser un número de {} a {}</translation>
    </message>
    <message>
        <source>the setting {} is &quot;{}&quot;, but must be a whole number</source>
        <translation>el ajuste {} es «{}», pero debe ser un número entero</translation>
    </message>
    <message>
        <source>{} has no settings, so {} cannot be set</source>
        <translation>{} no tiene ajustes, así que no puede definirse {}</translation>
    </message>
    <message>
        <source>{} has no setting &quot;{}&quot;; it has: {}</source>
        <translation>{} no tiene el ajuste «{}»; tiene: {}</translation>
    </message>
    <message>
        <source>an old plan leads to one zone, not to a whole day</source>
        <translation>un plan anterior conduce a una franja, no a un día entero</translation>
    </message>
    <message>
        <source>the old plan is for another set of cells</source>
        <translation>el plan anterior es para otro conjunto de celdas</translation>
    </message>
    <message>
        <source>the retune budget cannot be negative</source>
        <translation>el presupuesto de resintonías no puede ser negativo</translation>
    </message>
    <message>
        <source>the limits on time and iterations cannot be negative</source>
        <translation>los límites de tiempo e iteraciones no pueden ser negativos</translation>
    </message>
    <message>
        <source>the target must be a number</source>
        <translation>la meta debe ser un número</translation>
    </message>
    <message>
        <source>the method {} does not serve the goal {}; its own goal is {}</source>
        <translation>el método {} no sirve para el objetivo {}; su objetivo es {}</translation>
    </message>
    <message>
        <source>the method {} does not fit this problem: {}</source>
        <translation>el método {} no se ajusta a este problema: {}</translation>
    </message>
    <message>
        <source>No plan reaches the target {:g}: the bound is {:g}.</source>
        <translation>Ningún plan alcanza la meta {:g}: la cota es {:g}.</translation>
    </message>
    <message>
        <source>No plan at the target {:g} was found; this one is the nearest.</source>
        <translation>No se halló ningún plan en la meta {:g}; este es el más cercano.</translation>
    </message>
    <message>
        <source>The method ended without a plan.</source>
        <translation>El método terminó sin un plan.</translation>
    </message>
    <message>
        <source>The method&apos;s plan breaks rules, so it must not be used.</source>
        <translation>El plan del método incumple reglas, así que no debe usarse.</translation>
    </message>
    <message>
        <source>The demand cannot fit in the band. Channels left unserved by this plan: {}.</source>
        <translation>La demanda no cabe en la banda. Canales que este plan deja sin servir: {}.</translation>
    </message>
    <message>
        <source>No plan that serves all demand was found; more time or a wider band may give one. Channels left unserved by this plan: {}.</source>
        <translation>No se halló ningún plan que sirva toda la demanda; más tiempo o una banda más ancha pueden darlo. Canales que este plan deja sin servir: {}.</translation>
    </message>
    <message>
        <source>zone &quot;{}&quot; has no plan yet</source>
        <translation>la franja «{}» aún no tiene plan</translation>
    </message>
    <message>
        <source>There is not enough memory for a picture {} pixels wide</source>
        <translation>No hay memoria suficiente para una imagen de {} píxeles de ancho</translation>
    </message>
    <message>
        <source>The search ended early: {}.</source>
        <translation>La búsqueda terminó antes de tiempo: {}.</translation>
    </message>
    <message>
        <source>The search ended early for want of memory; use fewer threads, a narrower band or fewer zones.</source>
        <translation>La búsqueda terminó antes de tiempo por falta de memoria; use menos hilos, una banda más estrecha o menos franjas.</translation>
    </message>
    <message>
        <source>CBC was killed by signal {}, so GLPK solved the exact model. If memory ran out, try a smaller problem or the method auto.</source>
        <translation>CBC fue terminado por la señal {}, así que GLPK resolvió el modelo exacto. Si se agotó la memoria, pruebe un problema menor o el método auto.</translation>
    </message>
    <message>
        <source>CBC ended with status {} and no answer, so GLPK solved the exact model. Install coinor-cbc again, or set solver=glpk.</source>
        <translation>CBC terminó con el estado {} y sin respuesta, así que GLPK resolvió el modelo exacto. Reinstale coinor-cbc o use solver=glpk.</translation>
    </message>
    <message>
        <source>CBC could not be run ({}), so GLPK solved the exact model. Check that the temporary folder (TMPDIR) has room.</source>
        <translation>No se pudo ejecutar CBC ({}), así que GLPK resolvió el modelo exacto. Compruebe que haya espacio en la carpeta temporal (TMPDIR).</translation>
    </message>
    <message>
        <source>the workbook cannot be made: {}. Check that the temporary folder (TMPDIR) has room, or export .csv</source>
        <translation>no se puede crear el libro: {}. Compruebe que haya espacio en la carpeta temporal (TMPDIR) o exporte a .csv</translation>
    </message>
    <message>
        <source>{}: by row {} its cells list more than {} channels, the most that a project can hold</source>
        <translation>{}: hasta la fila {}, sus celdas enumeran más de {} canales, el máximo que admite un proyecto</translation>
    </message>
    <message>
        <source>{} has {} rows and {} columns, and a table may have {} fields; delete the columns that are not needed</source>
        <translation>{} tiene {} filas y {} columnas, y una tabla admite {} campos; elimine las columnas que no necesite</translation>
    </message>
    <message>
        <source>the disk is full. Free some space, or use another disk.</source>
        <translation>el disco está lleno. Libere espacio o use otro disco.</translation>
    </message>
    <message>
        <source>your disk quota is used up. Free some space, or use another disk.</source>
        <translation>su cuota de disco está agotada. Libere espacio o use otro disco.</translation>
    </message>
    <message>
        <source>the file is larger than the system allows. Use another disk.</source>
        <translation>el archivo es mayor de lo que permite el sistema. Use otro disco.</translation>
    </message>
    <message>
        <source>the disk is read-only. Use another disk.</source>
        <translation>el disco es de solo lectura. Use otro disco.</translation>
    </message>
    <message>
        <source>permission is denied. Change the permissions, or use another folder.</source>
        <translation>permiso denegado. Cambie los permisos o use otra carpeta.</translation>
    </message>
    <message>
        <source>the file or its folder does not exist. Check the path.</source>
        <translation>el archivo o su carpeta no existe. Compruebe la ruta.</translation>
    </message>
    <message>
        <source>it is a folder. Choose a file.</source>
        <translation>es una carpeta. Elija un archivo.</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than {} MB, the limit for a file of its size; save the sheet as .csv</source>
        <translation>el libro se descomprime en más de {} MB, el límite para un archivo de su tamaño; guarde la hoja como .csv</translation>
    </message>
    <message>
        <source>the rules cover more than {} pairs of cells; shorten their reach, or plan the network in parts</source>
        <translation>las reglas abarcan más de {} pares de celdas; reduzca su alcance o planifique la red por partes</translation>
    </message>
    <message>
        <source>the plan cannot be checked: cell &quot;{}&quot; lists channel {} more than {} times</source>
        <translation>no se puede comprobar el plan: la celda «{}» enumera el canal {} más de {} veces</translation>
    </message>
    <message>
        <source>Carrier {} of cell {} is unassigned</source>
        <translation>La portadora {} de la celda {} no tiene canal</translation>
    </message>
    <message>
        <source>Cells {} and {} are both neighbours of cell {}, and share BCCH {} and BSIC {}</source>
        <translation>Las celdas {} y {} son vecinas de la celda {} y comparten el BCCH {} y el BSIC {}</translation>
    </message>
    <message>
        <source>Cells {} and {} are neighbours, and share BCCH {} and BSIC {}</source>
        <translation>Las celdas {} y {} son vecinas y comparten el BCCH {} y el BSIC {}</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>Tabla CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Informe PDF</translation>
    </message>
    <message>
        <source>PNG map</source>
        <translation>Mapa PNG</translation>
    </message>
    <message>
        <source>SVG map</source>
        <translation>Mapa SVG</translation>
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
        <translation>Asignación COST 259</translation>
    </message>
    <message>
        <source>OsmoBSC configuration</source>
        <translation>Configuración de OsmoBSC</translation>
    </message>
    <message>
        <source>Retune project</source>
        <translation>Proyecto de Retune</translation>
    </message>
    <message>
        <source>{}: there is no export to &quot;{}&quot; files; the name must end in one of {}</source>
        <translation>{}: no se puede exportar a archivos «{}»; el nombre debe terminar en una de estas extensiones: {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has carriers in two bands, but a BTS of OsmoBSC has one band; make it two cells</source>
        <translation>la celda «{}» tiene portadoras en dos bandas, pero una BTS de OsmoBSC tiene una sola; divídala en dos celdas</translation>
    </message>
    <message>
        <source>the {} channels of cell &quot;{}&quot; lie too far apart for System Information 1 to list them; plan within 112 consecutive channels</source>
        <translation>los {} canales de la celda «{}» están demasiado separados para que System Information 1 los enumere; planifique dentro de 112 canales consecutivos</translation>
    </message>
    <message>
        <source>{}, starting with &quot;{}&quot;</source>
        <translation>{}, empezando por «{}»</translation>
    </message>
    <message>
        <source>The project has no neighbours, so the configuration allows no handover</source>
        <translation>El proyecto no tiene vecinas, así que la configuración no permite ningún traspaso</translation>
    </message>
    <message>
        <source>An imported LAC or CI that is out of range or used twice was replaced in {}</source>
        <translation>Se sustituyó un LAC o CI importado que está fuera de rango o repetido en {}</translation>
    </message>
    <message>
        <source>The neighbours&apos; BCCHs do not all fit into the System Information of {}. Handsets will not measure the weakest of these neighbours. Up to 32 BCCHs fit if they lie within 112 consecutive channels</source>
        <translation>No todos los BCCH de las vecinas caben en la System Information de {}. Los terminales no medirán las más débiles. Caben hasta 32 BCCH si están dentro de 112 canales consecutivos</translation>
    </message>
    <message>
        <source>The BCCHs of the neighbours lie 112 or more channels apart in {}. osmo-bsc 1.9 broadcasts such lists with wrong channels. With that release, keep the BCCHs within 112 consecutive channels</source>
        <translation>Los BCCH de las vecinas distan 112 canales o más en {}. osmo-bsc 1.9 difunde esas listas con canales erróneos. Con esa versión, mantenga los BCCH dentro de 112 canales consecutivos</translation>
    </message>
    <message>
        <source>Of two neighbours on another BSC with the same BCCH and BSIC, only one is listed in {}</source>
        <translation>De dos vecinas de otro BSC con el mismo BCCH y BSIC, solo se enumera una en {}</translation>
    </message>
    <message>
        <source>Warning from the import: {}</source>
        <translation>Advertencia de la importación: {}</translation>
    </message>
    <message>
        <source>{}: some channels in {} lie in no GSM band: {}. Correct them, or name the band to import them as they are</source>
        <translation>{}: algunos canales de {} no están en ninguna banda GSM: {}. Corríjalos o indique la banda para importarlos tal como están</translation>
    </message>
    <message>
        <source>{} in {}</source>
        <translation>{} en {}</translation>
    </message>
    <message>
        <source>each cell is planned in its own band: {}</source>
        <translation>cada celda se planifica en su propia banda: {}</translation>
    </message>
    <message>
        <source>cells with carriers in two bands are planned in the band of their BCCH, and their other carriers are locked: {}</source>
        <translation>las celdas con portadoras en dos bandas se planifican en la banda de su BCCH, y sus demás portadoras quedan fijadas: {}</translation>
    </message>
    <message>
        <source>{}: cells that have neither a channel nor a band are planned in {}: {}</source>
        <translation>{}: las celdas sin canal ni banda se planifican en {}: {}</translation>
    </message>
    <message>
        <source>{}: some cells are planned in another band than the column {} gives them: {}</source>
        <translation>{}: algunas celdas se planifican en una banda distinta de la que indica la columna {}: {}</translation>
    </message>
    <message>
        <source>the band is {}, as the table says</source>
        <translation>la banda es {}, como indica la tabla</translation>
    </message>
    <message>
        <source>{} has too many cells for one project with several bands; import a part of the network</source>
        <translation>{} tiene demasiadas celdas para un proyecto con varias bandas; importe una parte de la red</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {}) has {} and lists {}</source>
        <translation>«{}» (fila {}) tiene {} y enumera {}</translation>
    </message>
    <message>
        <source>{}: the number of carriers in {} disagrees with the channels listed, so the live plan may be incomplete: {}</source>
        <translation>{}: el número de portadoras de {} no coincide con los canales enumerados, así que el plan en servicio puede estar incompleto: {}</translation>
    </message>
    <message>
        <source>{}: some cells have traffic channels in {} but no BCCH, so their first traffic channel was taken for it: {}</source>
        <translation>{}: algunas celdas tienen canales de tráfico en {} pero no BCCH, así que se tomó como tal su primer canal de tráfico: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {}) has &quot;{}&quot;</source>
        <translation>«{}» (fila {}) tiene «{}»</translation>
    </message>
    <message>
        <source>{}: the column {} marks {} as inactive, but Retune audits and plans every cell as if it were on air: {}</source>
        <translation>{}: la columna {} marca {} como inactivas, pero Retune audita y planifica cada celda como si estuviera en servicio: {}</translation>
    </message>
    <message>
        <source>{}: the column {} shows frequency hopping in {}. Retune does not model hopping, and treats each channel as a fixed carrier: {}</source>
        <translation>{}: la columna {} indica salto de frecuencia en {}. Retune no modela el salto y trata cada canal como una portadora fija: {}</translation>
    </message>
    <message>
        <source>{}: some cells have the site of an earlier one and the same azimuth in {}; if they are the same sector, build the id from those two columns: {}</source>
        <translation>{}: algunas celdas tienen el sitio de otra anterior y el mismo azimut en {}; si son el mismo sector, forme el identificador con esas dos columnas: {}</translation>
    </message>
    <message>
        <source>{}: the network lacks the cells of the rows that cannot be used: {}</source>
        <translation>{}: a la red le faltan las celdas de las filas que no se pueden usar: {}</translation>
    </message>
    <message>
        <source>{} channel</source>
        <translation>{} canal</translation>
    </message>
    <message>
        <source>{} channels</source>
        <translation>{} canales</translation>
    </message>
    <message>
        <source>{}: {} hold degrees of longitude and latitude, not metres</source>
        <translation>{}: {} contienen grados de longitud y latitud, no metros</translation>
    </message>
    <message>
        <source>{}: different cells have the same value in {}, so the id is {}</source>
        <translation>{}: celdas distintas tienen el mismo valor en {}, así que el identificador es {}</translation>
    </message>
    <message>
        <source>{} has no header row, so add one, or name its columns by their numbers, as in id=1 and latitude=2. Its first row has {}</source>
        <translation>{} no tiene fila de encabezados; añada una o indique las columnas por su número, como id=1 y latitude=2. Su primera fila contiene {}</translation>
    </message>
    <message>
        <source>{}. Each row has its own value in {}</source>
        <translation>{}. Cada fila tiene su propio valor en {}</translation>
    </message>
    <message>
        <source>a latitude and a longitude</source>
        <translation>una latitud y una longitud</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not one of these words: {}</source>
        <translation>«{}» no es ninguna de estas palabras: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not an import choice</source>
        <translation>«{}» no es una opción de importación</translation>
    </message>
    <message>
        <source>this is not a file of import choices: it lacks &quot;format&quot;: &quot;retune-import&quot;</source>
        <translation>este no es un archivo de opciones de importación: le falta &quot;format&quot;: &quot;retune-import&quot;</translation>
    </message>
    <message>
        <source>these import choices were saved by a newer release of Retune; install that release</source>
        <translation>estas opciones de importación se guardaron con una versión más reciente de Retune; instale esa versión</translation>
    </message>
    <message>
        <source>{:02}:00 to {:02}:00</source>
        <translation>{:02}:00 a {:02}:00</translation>
    </message>
    <message>
        <source>{} has no traffic for the hours {}, so the demand may be too low at those times</source>
        <translation>{} no tiene tráfico para las horas {}, así que la demanda puede ser demasiado baja en ellas</translation>
    </message>
    <message>
        <source>{}: some cells have no traffic for {} or more hours of the day, so their demand may be too low: {}</source>
        <translation>{}: algunas celdas no tienen tráfico durante {} o más horas del día, así que su demanda puede ser demasiado baja: {}</translation>
    </message>
    <message>
        <source>{} has no traffic for most of the cells: {}</source>
        <translation>{} no tiene tráfico para la mayoría de las celdas: {}</translation>
    </message>
    <message>
        <source>there is no band &quot;{}&quot;; the bands are: {}. Two bands are joined by a plus sign, as in gsm900+dcs1800</source>
        <translation>no existe la banda «{}»; las bandas son: {}. Dos bandas se unen con un signo más, como en gsm900+dcs1800</translation>
    </message>
    <message>
        <source>{}: {} from the neighbours in {}</source>
        <translation>{}: {} de las vecinas de {}</translation>
    </message>
    <message>
        <source>{}: most of the neighbours in {} are not among the cells, so their rules are missing: {}</source>
        <translation>{}: la mayoría de las vecinas de {} no están entre las celdas, así que faltan sus reglas: {}</translation>
    </message>
    <message>
        <source>{}: most of the cells that it pairs with ours are not in the cell table, so their rules are missing: {}</source>
        <translation>{}: la mayoría de las celdas que empareja con las nuestras no están en la tabla de celdas, así que faltan sus reglas: {}</translation>
    </message>
    <message>
        <source>{}. These rows describe different cells</source>
        <translation>{}. Estas filas describen celdas distintas</translation>
    </message>
    <message>
        <source>{}: the filter on {} keeps cells of other radios ({}), which are planned as if they were GSM cells: {}</source>
        <translation>{}: el filtro sobre {} conserva celdas de otras tecnologías ({}), que se planifican como si fueran GSM: {}</translation>
    </message>
    <message>
        <source>{}: {} of other radios than GSM ({}), going by the column {}: {}</source>
        <translation>{}: {} de tecnologías distintas de GSM ({}), según la columna {}: {}</translation>
    </message>
    <message>
        <source>{}: the filter keeps none of its {}. They have values such as {}</source>
        <translation>{}: el filtro no conserva ninguna de sus {}. Tienen valores como {}</translation>
    </message>
    <message>
        <source>{}: an OsmoBSC configuration, each BTS as a row</source>
        <translation>{}: una configuración de OsmoBSC, con cada BTS como una fila</translation>
    </message>
    <message>
        <source>{}: the text is not Unicode, and was read as {}</source>
        <translation>{}: el texto no es Unicode y se leyó como {}</translation>
    </message>
    <message>
        <source>{}. With so many, either a column was taken for the wrong field, or the file needs to be corrected</source>
        <translation>{}. Con tantas, o bien se asignó una columna al campo equivocado, o bien hay que corregir el archivo</translation>
    </message>
    <message>
        <source>&quot;{}&quot; (row {}) and &quot;{}&quot; (row {})</source>
        <translation>«{}» (fila {}) y «{}» (fila {})</translation>
    </message>
    <message>
        <source>{} spells some sites in two ways, and each pair was taken as one site: {}</source>
        <translation>{} escribe algunos sitios de dos formas, y cada par se tomó como un solo sitio: {}</translation>
    </message>
    <message>
        <source>{} has different sites at one position, and the gap on a site does not hold between them: {}</source>
        <translation>{} tiene sitios distintos en una misma posición, y la separación de sitio no rige entre ellos: {}</translation>
    </message>
    <message>
        <source>{}: the whole network is only {:.3g} metres wide, so the positions in {} may be in another unit</source>
        <translation>{}: toda la red mide solo {:.3g} metros de ancho, así que las posiciones de {} pueden estar en otra unidad</translation>
    </message>
    <message>
        <source>{}: the column {}</source>
        <translation>{}: la columna {}</translation>
    </message>
    <message>
        <source>{}: what looks like positions in {} was not read, so no interference is estimated from them</source>
        <translation>{}: no se leyó lo que parecen posiciones en {}, así que no se estima interferencia a partir de ellas</translation>
    </message>
    <message>
        <source>{}: what looks like neighbours in {} was not read, so their rules may be missing</source>
        <translation>{}: no se leyó lo que parecen vecinas en {}, así que pueden faltar sus reglas</translation>
    </message>
    <message>
        <source>{}: what looks like azimuths in {} was not read, so every cell is omnidirectional</source>
        <translation>{}: no se leyó lo que parecen azimuts en {}, así que todas las celdas son omnidireccionales</translation>
    </message>
    <message>
        <source>{}: what looks like channels in {} was not read, so the live plan may lack carriers</source>
        <translation>{}: no se leyó lo que parecen canales en {}, así que pueden faltar portadoras en el plan en servicio</translation>
    </message>
    <message>
        <source>{}: what looks like a count of carriers in {} was not read, so the demand may be wrong</source>
        <translation>{}: no se leyó lo que parece un número de portadoras en {}, así que la demanda puede ser errónea</translation>
    </message>
    <message>
        <source>{}: what looks like sites in {} was not read, so the gap on a site may not be checked</source>
        <translation>{}: no se leyó lo que parecen sitios en {}, así que puede que no se compruebe la separación de sitio</translation>
    </message>
    <message>
        <source>{}: numbers that are no GSM channel and stand for none were taken as missing: {}</source>
        <translation>{}: los números que no son un canal GSM y significan «ninguno» se tomaron como ausentes: {}</translation>
    </message>
    <message>
        <source>{}: 0 in {} was read as channel 0 of E-GSM, but it may mean that there is no channel: {}</source>
        <translation>{}: el 0 de {} se leyó como el canal 0 de E-GSM, pero puede significar que no hay canal: {}</translation>
    </message>
    <message>
        <source>{}: 0 in {} was read as no channel, and not as channel 0 of E-GSM: {}</source>
        <translation>{}: el 0 de {} se leyó como «sin canal» y no como el canal 0 de E-GSM: {}</translation>
    </message>
    <message>
        <source>a cell may have at most {} carriers</source>
        <translation>una celda puede tener como máximo {} portadoras</translation>
    </message>
    <message>
        <source>a channel is followed by + (changeable) or 0 (unchangeable), not by &quot;{}&quot;</source>
        <translation>a un canal le sigue + (modificable) o 0 (no modificable), no «{}»</translation>
    </message>
    <message>
        <source>interference is taken from the {} values; the {} values are not used, although they are the only ones for {}</source>
        <translation>la interferencia se toma de los valores {}; los valores {} no se usan, aunque son los únicos para {}</translation>
    </message>
    <message>
        <source>{} {} is not a rule in Retune: interference above it ({}) is a cost like any other, not a violation</source>
        <translation>{} {} no es una regla en Retune: la interferencia superior ({}) es un coste como cualquier otro, no una infracción</translation>
    </message>
    <message>
        <source>the scenario has fields that COST 259 does not define, and they are not used: {}</source>
        <translation>el escenario tiene campos que COST 259 no define, y no se usan: {}</translation>
    </message>
    <message>
        <source>{} relation</source>
        <translation>{} relación</translation>
    </message>
    <message>
        <source>{} relations</source>
        <translation>{} relaciones</translation>
    </message>
    <message>
        <source>a line must start with c, p, e, n, d, v or x, not with &quot;{}&quot;</source>
        <translation>una línea debe empezar por c, p, e, n, d, v o x, no por «{}»</translation>
    </message>
    <message>
        <source>the line has {} values after &quot;{}&quot;, but its form must be &quot;{}&quot;, with nodes numbered from 1</source>
        <translation>la línea tiene {} valores tras «{}», pero su forma debe ser «{}», con los nodos numerados desde 1</translation>
    </message>
    <message>
        <source>&quot;{}&quot; stands outside any &quot;bts&quot; section</source>
        <translation>«{}» está fuera de toda sección «bts»</translation>
    </message>
    <message>
        <source>{}: this OsmoBSC configuration has no &quot;bts&quot; section</source>
        <translation>{}: esta configuración de OsmoBSC no tiene ninguna sección «bts»</translation>
    </message>
    <message>
        <source>&quot;{}&quot; needs a whole number from 0 to {}, not &quot;{}&quot;</source>
        <translation>«{}» necesita un número entero de 0 a {}, no «{}»</translation>
    </message>
    <message>
        <source>the name in this comment must be in double quotes</source>
        <translation>el nombre de este comentario debe ir entre comillas dobles</translation>
    </message>
    <message>
        <source>part {} of the network comes twice</source>
        <translation>la parte {} de la red aparece dos veces</translation>
    </message>
    <message>
        <source>BTS {} comes twice; import each BSC&apos;s configuration on its own</source>
        <translation>la BTS {} aparece dos veces; importe por separado la configuración de cada BSC</translation>
    </message>
    <message>
        <source>a network may have at most {} cells</source>
        <translation>una red puede tener como máximo {} celdas</translation>
    </message>
    <message>
        <source>the band must be GSM850, GSM900, DCS1800 or PCS1900, not &quot;{}&quot;</source>
        <translation>la banda debe ser GSM850, GSM900, DCS1800 o PCS1900, no «{}»</translation>
    </message>
    <message>
        <source>the TRXs of a BTS must be numbered in order, so TRX {} must come next</source>
        <translation>los TRX de una BTS deben numerarse en orden, así que el siguiente debe ser el TRX {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; stands outside any &quot;trx&quot; section</source>
        <translation>«{}» está fuera de toda sección «trx»</translation>
    </message>
    <message>
        <source>a neighbour is named by bts, lac, lac-ci, cgi or cgi-ps, not by &quot;{}&quot;</source>
        <translation>una vecina se indica con bts, lac, lac-ci, cgi o cgi-ps, no con «{}»</translation>
    </message>
    <message>
        <source>a BTS may have at most {} neighbours</source>
        <translation>una BTS puede tener como máximo {} vecinas</translation>
    </message>
    <message>
        <source>BTS {} has no &quot;trx&quot; section</source>
        <translation>la BTS {} no tiene ninguna sección «trx»</translation>
    </message>
    <message>
        <source>TRX {} of BTS {} has no &quot;arfcn&quot;</source>
        <translation>el TRX {} de la BTS {} no tiene «arfcn»</translation>
    </message>
    <message>
        <source>ARFCN {} is not in the band of BTS {}</source>
        <translation>el ARFCN {} no está en la banda de la BTS {}</translation>
    </message>
    <message>
        <source>{}, starting with &quot;{}&quot; in line {}</source>
        <translation>{}, empezando por «{}» en la línea {}</translation>
    </message>
    <message>
        <source>frequency hopping is enabled in {}; Retune does not model it, and takes each TRX as fixed on its own ARFCN</source>
        <translation>el salto de frecuencia está activado en {}; Retune no lo modela y toma cada TRX como fijo en su propio ARFCN</translation>
    </message>
    <message>
        <source>a locked TRX (rf_locked 1) is off air, and was left out of {}</source>
        <translation>un TRX bloqueado (rf_locked 1) no emite, y se omitió en {}</translation>
    </message>
    <message>
        <source>a cell whose BCCH TRX is locked (rf_locked 1) is off air and has no channels; this applies to {}</source>
        <translation>una celda cuyo TRX de BCCH está bloqueado (rf_locked 1) no emite y no tiene canales; esto afecta a {}</translation>
    </message>
    <message>
        <source>the file holds only {} of the {} parts of this network; join the parts into one file to read all its cells</source>
        <translation>el archivo contiene solo {} de las {} partes de esta red; una las partes en un archivo para leer todas sus celdas</translation>
    </message>
    <message>
        <source>there is no &quot;neighbor&quot; line in {}; like OsmoBSC, Retune then takes every other cell as a neighbour, so their channels cannot be reused</source>
        <translation>no hay ninguna línea «neighbor» en {}; como OsmoBSC, Retune toma entonces todas las demás celdas como vecinas, así que sus canales no se pueden reutilizar</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; is hidden, so it may be out of date</source>
        <translation>la hoja «{}» está oculta, así que puede estar desactualizada</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; has {} with no saved value, first in {}; open the workbook in a spreadsheet program and save it again</source>
        <translation>la hoja «{}» tiene {} sin valor guardado, la primera en {}; abra el libro en una hoja de cálculo y guárdelo de nuevo</translation>
    </message>
    <message>
        <source>the sheet &quot;{}&quot; has {} saved as 0 by a program that does not calculate; open the workbook in a spreadsheet program and save it again</source>
        <translation>la hoja «{}» tiene {} que un programa que no calcula guardó como 0; abra el libro en una hoja de cálculo y guárdelo de nuevo</translation>
    </message>
    <message>
        <source>a formula with no saved value: ={}</source>
        <translation>una fórmula sin valor guardado: ={}</translation>
    </message>
    <message>
        <source>{} formula</source>
        <translation>{} fórmula</translation>
    </message>
    <message>
        <source>{} formulas</source>
        <translation>{} fórmulas</translation>
    </message>
    <message>
        <source>The file holds only the zone &quot;{}&quot;</source>
        <translation>El archivo contiene solo la franja «{}»</translation>
    </message>
    <message>
        <source>The network has no latitudes and longitudes, so it is drawn at 0° N 0° E</source>
        <translation>La red no tiene latitudes ni longitudes, así que se dibuja en 0° N 0° E</translation>
    </message>
    <message>
        <source>this program was built without Qt (RETUNE_WINDOW), so it cannot draw {} files</source>
        <translation>este programa se compiló sin Qt (RETUNE_WINDOW), así que no puede dibujar archivos {}</translation>
    </message>
    <message>
        <source>this project has no live plan</source>
        <translation>este proyecto no tiene plan en servicio</translation>
    </message>
    <message>
        <source>there is no plan to move from: zone &quot;{}&quot; has no saved plan</source>
        <translation>no hay plan de partida: la franja «{}» no tiene plan guardado</translation>
    </message>
    <message>
        <source>Retunes are counted from the saved plan of zone &quot;{}&quot;</source>
        <translation>Las resintonías se cuentan desde el plan guardado de la franja «{}»</translation>
    </message>
    <message>
        <source>this project has no live plan to start from</source>
        <translation>este proyecto no tiene un plan en servicio del que partir</translation>
    </message>
    <message>
        <source>Retunes are counted from the project&apos;s live plan</source>
        <translation>Las resintonías se cuentan desde el plan en servicio del proyecto</translation>
    </message>
    <message>
        <source>none of the channels {} is in the band, which is {}</source>
        <translation>ninguno de los canales {} está en la banda, que es {}</translation>
    </message>
    <message>
        <source>clearing the channels {} would leave nothing of the band</source>
        <translation>liberar los canales {} no dejaría nada de la banda</translation>
    </message>
    <message>
        <source>refarming needs a band, and this project&apos;s channels have no end</source>
        <translation>el refarming necesita una banda, y los canales de este proyecto no tienen fin</translation>
    </message>
    <message>
        <source>refarming starts from the plan that is on air, and this project has no live plan</source>
        <translation>el refarming parte del plan que está en servicio, y este proyecto no tiene ninguno</translation>
    </message>
    <message>
        <source>The BCCHs that are to be kept break a rule by themselves, so one of them has to move: {}.</source>
        <translation>Los BCCH que se deben conservar incumplen una regla por sí solos, así que uno de ellos tiene que cambiar: {}.</translation>
    </message>
    <message>
        <source>there is no preference &quot;{}&quot;; choose changes, balance or goal</source>
        <translation>no existe la preferencia «{}»; elija changes, balance o goal</translation>
    </message>
    <message>
        <source>a request starts from a previous plan or from the live plan, but not from both</source>
        <translation>una solicitud parte de un plan anterior o del plan en servicio, pero no de ambos</translation>
    </message>
    <message>
        <source>a budget for leaving the live plan needs a live plan, and there is none</source>
        <translation>un presupuesto para dejar el plan en servicio necesita un plan en servicio, y no hay ninguno</translation>
    </message>
    <message>
        <source>No day was found that serves as much with every BCCH on one channel, so this one has {} between zones. More time or a wider band may avoid them.</source>
        <translation>No se encontró ningún día que atienda lo mismo con cada BCCH en un solo canal, así que este tiene {} entre franjas. Más tiempo o una banda más ancha pueden evitarlos.</translation>
    </message>
    <message>
        <source>The method {} does not hold BCCHs still, and its day has {} between zones.</source>
        <translation>El método {} no mantiene fijos los BCCH, y su día tiene {} entre franjas.</translation>
    </message>
    <message>
        <source>{} BCCH move</source>
        <translation>{} cambio de BCCH</translation>
    </message>
    <message>
        <source>{} BCCH moves</source>
        <translation>{} cambios de BCCH</translation>
    </message>
    <message>
        <source>there is no layer &quot;{}&quot;; the layers are: {}</source>
        <translation>no existe la capa «{}»; las capas son: {}</translation>
    </message>
    <message>
        <source>An exhaustive search showed that {} channels are too few.</source>
        <translation>Una búsqueda exhaustiva ha demostrado que {} canales no bastan.</translation>
    </message>
    <message>
        <source>it does not know the rule &quot;{}&quot;, which this problem has</source>
        <translation>no conoce la regla «{}», que rige en este problema</translation>
    </message>
    <message>
        <source>Clash: cells {} and {} are neighbours, and their PCIs {} and {} are equal mod {}</source>
        <translation>Coincidencia: las celdas {} y {} son vecinas, y sus PCI {} y {} son iguales mod {}</translation>
    </message>
    <message>
        <source>The {} cells {} are all top neighbours of each other, and there are only {} residues mod {}, so no plan is free of top clashes.</source>
        <translation>Las {} celdas {} son todas vecinas principales entre sí, y solo hay {} restos mod {}, así que ningún plan está libre de coincidencias principales.</translation>
    </message>
    <message>
        <source>There are {} such sets of cells, and they force {} top clashes.</source>
        <translation>Hay {} conjuntos de celdas así, y fuerzan {} coincidencias principales.</translation>
    </message>
    <message>
        <source>GeoTIFF of the coverage</source>
        <translation>GeoTIFF de la cobertura</translation>
    </message>
    <message>
        <source>every sector has the antenna pattern &quot;{}&quot;</source>
        <translation>todos los sectores tienen el diagrama de antena «{}»</translation>
    </message>
    <message>
        <source>{}: no column names each cell&apos;s antenna pattern; the columns are: {}</source>
        <translation>{}: ninguna columna indica el diagrama de antena de cada celda; las columnas son: {}</translation>
    </message>
    <message>
        <source>{} has no file for these antenna patterns, so their cells get the default one: {}</source>
        <translation>{} no tiene archivo para estos diagramas de antena, así que sus celdas reciben el predeterminado: {}</translation>
    </message>
    <message>
        <source>the folder {} cannot be read: {}</source>
        <translation>no se puede leer la carpeta {}: {}</translation>
    </message>
    <message>
        <source>{}: some values in {} are not possible for an antenna, so the default is used: {}</source>
        <translation>{}: algunos valores de {} no son posibles para una antena, así que se usa el predeterminado: {}</translation>
    </message>
    <message>
        <source>{}: the power in {} is in dBm; add (W) to the heading if it is in watts</source>
        <translation>{}: la potencia de {} está en dBm; añada (W) al encabezado si está en vatios</translation>
    </message>
    <message>
        <source>{} antenna pattern</source>
        <translation>{} diagrama de antena</translation>
    </message>
    <message>
        <source>{} antenna patterns</source>
        <translation>{} diagramas de antena</translation>
    </message>
    <message>
        <source>a PCI from 0 to {}</source>
        <translation>un PCI de 0 a {}</translation>
    </message>
    <message>
        <source>an EARFCN or an NR-ARFCN</source>
        <translation>un EARFCN o un NR-ARFCN</translation>
    </message>
    <message>
        <source>a cell&apos;s neighbours are the cells that it interferes with most, {} at most</source>
        <translation>las vecinas de una celda son las celdas con las que más interfiere, {} como máximo</translation>
    </message>
    <message>
        <source>no neighbours are known, so only the sectors of a site are checked against each other</source>
        <translation>no se conocen vecinas, así que solo se comprueban entre sí los sectores de un sitio</translation>
    </message>
    <message>
        <source>besides the sectors of each site, {} are top neighbours, because each is the other&apos;s strongest relation</source>
        <translation>además de los sectores de cada sitio, {} son vecinas principales, porque cada una es la relación más fuerte de la otra</translation>
    </message>
    <message>
        <source>{} has both LTE and NR cells, and without their frequencies they cannot be kept apart in one project: {}</source>
        <translation>{} tiene celdas LTE y NR, y sin sus frecuencias no se pueden separar en un mismo proyecto: {}</translation>
    </message>
    <message>
        <source>{}: no EARFCN or NR-ARFCN is given, so all cells are taken to share one frequency</source>
        <translation>{}: no se indica EARFCN ni NR-ARFCN, así que se supone que todas las celdas comparten una frecuencia</translation>
    </message>
    <message>
        <source>{} has several frequencies, and gives none for these cells, so their rules cannot be known: {}</source>
        <translation>{} tiene varias frecuencias y no indica ninguna para estas celdas, así que no se pueden conocer sus reglas: {}</translation>
    </message>
    <message>
        <source>{}: cells without a frequency are on {}, as all others are: {}</source>
        <translation>{}: las celdas sin frecuencia están en {}, como todas las demás: {}</translation>
    </message>
    <message>
        <source>{}: the frequencies {}</source>
        <translation>{}: las frecuencias {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; is limited both to the PCIs {} and to {}, which leaves it none</source>
        <translation>la celda «{}» está limitada a la vez a los PCI {} y a {}, con lo que no le queda ninguno</translation>
    </message>
    <message>
        <source>the PCIs {} are the range of {}, those with {}</source>
        <translation>los PCI {} son el rango de {}, las que tienen {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a range of PCIs; write COLUMN=VALUE:PCIS, as in Type=indoor:480-503</source>
        <translation>«{}» no es un rango de PCI; escriba COLUMNA=VALOR:PCIS, como en Type=indoor:480-503</translation>
    </message>
    <message>
        <source>{} has cells of both LTE and NR ({} LTE, {} NR), and the PCIs of both are planned</source>
        <translation>{} tiene celdas LTE y NR ({} LTE, {} NR), y se planifican los PCI de ambas</translation>
    </message>
    <message>
        <source>{} is a table of {} cells, so their PCIs are planned</source>
        <translation>{} es una tabla de celdas {}, así que se planifican sus PCI</translation>
    </message>
    <message>
        <source>{}: cells without a PCI are new, and will be given one: {}</source>
        <translation>{}: las celdas sin PCI son nuevas y recibirán uno: {}</translation>
    </message>
    <message>
        <source>{}: traffic plays no part in planning identities</source>
        <translation>{}: el tráfico no interviene en la planificación de identidades</translation>
    </message>
    <message>
        <source>a count of handovers</source>
        <translation>un número de traspasos</translation>
    </message>
    <message>
        <source>{} has no cell of the chosen radio. Its rows are cells of other radios ({})</source>
        <translation>{} no tiene celdas de la tecnología elegida. Sus filas son celdas de otras tecnologías ({})</translation>
    </message>
    <message>
        <source>{}: {} of other radios ({})</source>
        <translation>{}: {} de otras tecnologías ({})</translation>
    </message>
    <message>
        <source>{} has no GSM cell to import. The column {} shows that its rows are cells of other radios ({}): {}</source>
        <translation>{} no tiene celdas GSM que importar. La columna {} muestra que sus filas son celdas de otras tecnologías ({}): {}</translation>
    </message>
    <message>
        <source>{}. Export the GSM cells, and import that table</source>
        <translation>{}. Exporte las celdas GSM e importe esa tabla</translation>
    </message>
    <message>
        <source>sites can be placed only in a project whose cells have latitudes and longitudes</source>
        <translation>solo se pueden colocar sitios en un proyecto cuyas celdas tengan latitud y longitud</translation>
    </message>
    <message>
        <source>{}: what looks like frequencies in {} was not read, so all cells are taken to share one</source>
        <translation>{}: no se ha leído lo que parecen frecuencias en {}, así que se supone que todas las celdas comparten una</translation>
    </message>
    <message>
        <source>the kind must be none, terrain, file or server</source>
        <translation>el tipo debe ser none, terrain, file o server</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a value of an antenna</source>
        <translation>«{}» no es un valor de una antena</translation>
    </message>
    <message>
        <source>the radio must be &quot;lte&quot; or &quot;nr&quot;</source>
        <translation>la tecnología debe ser «lte» o «nr»</translation>
    </message>
    <message>
        <source>there are more angles than the line HORIZONTAL or VERTICAL announced</source>
        <translation>hay más ángulos de los que anunció la línea HORIZONTAL o VERTICAL</translation>
    </message>
    <message>
        <source>the file ends before its last {} angles; it may be cut short</source>
        <translation>el archivo termina antes de sus últimos {} ángulos; puede estar truncado</translation>
    </message>
    <message>
        <source>{}: an antenna pattern needs the lines GAIN, HORIZONTAL and VERTICAL, and one is missing</source>
        <translation>{}: un diagrama de antena necesita las líneas GAIN, HORIZONTAL y VERTICAL, y falta una</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a gain such as 15.5 dBi or 13.35 dBd</source>
        <translation>«{}» no es una ganancia como 15.5 dBi o 13.35 dBd</translation>
    </message>
    <message>
        <source>the file has a second pattern for the same plane</source>
        <translation>el archivo tiene un segundo diagrama para el mismo plano</translation>
    </message>
    <message>
        <source>the number of angles must follow, as in HORIZONTAL 360, but the line has &quot;{}&quot;</source>
        <translation>debe seguir el número de ángulos, como en HORIZONTAL 360, pero la línea tiene «{}»</translation>
    </message>
    <message>
        <source>an angle and its loss in dB must come here, but the line begins with &quot;{}&quot;</source>
        <translation>aquí deben ir un ángulo y su pérdida en dB, pero la línea empieza por «{}»</translation>
    </message>
    <message>
        <source>the loss is {} dB, but a pattern lists losses as positive numbers</source>
        <translation>la pérdida es de {} dB, pero un diagrama indica las pérdidas como números positivos</translation>
    </message>
    <message>
        <source>the angle {} comes a second time</source>
        <translation>el ángulo {} aparece por segunda vez</translation>
    </message>
    <message>
        <source>{} has {} bytes, which is too large for an antenna pattern</source>
        <translation>{} tiene {} bytes, demasiado para un diagrama de antena</translation>
    </message>
    <message>
        <source>&quot;{}&quot; comes a second time</source>
        <translation>«{}» aparece por segunda vez</translation>
    </message>
    <message>
        <source>{}: the file has no &quot;{}&quot;; it may be cut short</source>
        <translation>{}: el archivo no tiene «{}»; puede estar truncado</translation>
    </message>
    <message>
        <source>{}: min_allowed_pci is {}, which is above max_allowed_pci</source>
        <translation>{}: min_allowed_pci es {}, que es mayor que max_allowed_pci</translation>
    </message>
    <message>
        <source>the file lists neighbours of another technology, and no rule is checked for them</source>
        <translation>el archivo enumera vecinas de otra tecnología, y no se comprueba ninguna regla para ellas</translation>
    </message>
    <message>
        <source>a key must come here, but the file has &quot;{}&quot;; a list is longer than its count says</source>
        <translation>aquí debe ir una clave, pero el archivo tiene «{}»; una lista es más larga de lo que indica su recuento</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a key of a PCI instance</source>
        <translation>«{}» no es una clave de una instancia de PCI</translation>
    </message>
    <message>
        <source>cell {} is listed as its own neighbour</source>
        <translation>la celda {} figura como vecina de sí misma</translation>
    </message>
    <message>
        <source>num_nodes must come before {}</source>
        <translation>num_nodes debe ir antes de {}</translation>
    </message>
    <message>
        <source>the file ends in the middle of {}; it may be cut short</source>
        <translation>el archivo termina en medio de {}; puede estar truncado</translation>
    </message>
    <message>
        <source>{} needs a whole number from {} to {} here, but has &quot;{}&quot;</source>
        <translation>{} necesita aquí un número entero de {} a {}, pero tiene «{}»</translation>
    </message>
    <message>
        <source>the source must be imported, estimated or predicted</source>
        <translation>el origen debe ser imported, estimated o predicted</translation>
    </message>
    <message>
        <source>{} is not a .retune project, a .col graph, a .scen scenario or a PCI instance; a table of cells must be imported</source>
        <translation>{} no es un proyecto .retune, un grafo .col, un escenario .scen ni una instancia de PCI; una tabla de celdas debe importarse</translation>
    </message>
    <message>
        <source>there is no goal &quot;{}&quot;; the goals are span, channels, blocking, outage, interference and clashes</source>
        <translation>no existe el objetivo «{}»; los objetivos son span, channels, blocking, outage, interference y clashes</translation>
    </message>
    <message>
        <source>the goal {} is about frequencies; a project of LTE or NR identities has the goal clashes</source>
        <translation>el objetivo {} se refiere a frecuencias; un proyecto de identidades LTE o NR tiene el objetivo clashes</translation>
    </message>
    <message>
        <source>the antenna pattern &quot;{}&quot;</source>
        <translation>el diagrama de antena «{}»</translation>
    </message>
    <message>
        <source>{} needs a loss for each of 360 degrees, but has {}</source>
        <translation>{} necesita una pérdida para cada uno de los 360 grados, pero tiene {}</translation>
    </message>
    <message>
        <source>the antenna of cell &quot;{}&quot;: {}</source>
        <translation>la antena de la celda «{}»: {}</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has the antenna pattern &quot;{}&quot;, which the project lacks</source>
        <translation>la celda «{}» tiene el diagrama de antena «{}», que falta en el proyecto</translation>
    </message>
    <message>
        <source>there is no environment &quot;{}&quot;; choose open, suburban, city, large-city or metropolitan</source>
        <translation>no existe el entorno «{}»; elija open, suburban, city, large-city o metropolitan</translation>
    </message>
    <message>
        <source>the number of antenna patterns</source>
        <translation>el número de diagramas de antena</translation>
    </message>
    <message>
        <source>Cell {} has PCI {}, which is outside the range of the project</source>
        <translation>La celda {} tiene el PCI {}, que está fuera del rango del proyecto</translation>
    </message>
    <message>
        <source>Cell {} has PCI {}, which is blocked there</source>
        <translation>La celda {} tiene el PCI {}, que está bloqueado allí</translation>
    </message>
    <message>
        <source>Cell {} does not have its locked PCI {}</source>
        <translation>La celda {} no tiene su PCI fijado {}</translation>
    </message>
    <message>
        <source>Confusion: cells {} and {} are second-level neighbours, and both have PCI {}</source>
        <translation>Confusión: las celdas {} y {} son vecinas de segundo nivel, y ambas tienen el PCI {}</translation>
    </message>
    <message>
        <source>Confusion: cells {} and {} are both neighbours of cell {}, and both have PCI {}</source>
        <translation>Confusión: las celdas {} y {} son vecinas de la celda {}, y ambas tienen el PCI {}</translation>
    </message>
    <message>
        <source>Cell {} has PCI {}, which is outside the range allowed for that cell</source>
        <translation>La celda {} tiene el PCI {}, que está fuera del rango permitido para esa celda</translation>
    </message>
    <message>
        <source>Collision: cells {} and {} are neighbours, and both have PCI {}</source>
        <translation>Colisión: las celdas {} y {} son vecinas, y ambas tienen el PCI {}</translation>
    </message>
    <message>
        <source>Top clash: cells {} and {} are top neighbours, and their PCIs {} and {} are equal mod {}</source>
        <translation>Coincidencia principal: las celdas {} y {} son vecinas principales, y sus PCI {} y {} son iguales mod {}</translation>
    </message>
    <message>
        <source>Cells {} and {} are sectors of one site, but their PCIs {} and {} are in different groups (PCI ÷ 3)</source>
        <translation>Las celdas {} y {} son sectores de un sitio, pero sus PCI {} y {} están en grupos distintos (PCI ÷ 3)</translation>
    </message>
    <message>
        <source>the PCIs of this project must lie within 0-{}</source>
        <translation>los PCI de este proyecto deben estar en 0-{}</translation>
    </message>
    <message>
        <source>a project of identities has a free layout, and no gaps, channel lists or GSM band</source>
        <translation>un proyecto de identidades tiene disposición libre, y no tiene separaciones, listas de canales ni banda GSM</translation>
    </message>
    <message>
        <source>a project of identities has one zone, and no traffic</source>
        <translation>un proyecto de identidades tiene una franja y no tiene tráfico</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot; has {} locked PCIs, but a cell has only one</source>
        <translation>la celda «{}» tiene {} PCI fijados, pero una celda solo tiene uno</translation>
    </message>
    <message>
        <source>a {} file holds GSM frequencies, and this project has LTE or NR identities</source>
        <translation>un archivo {} contiene frecuencias GSM, y este proyecto tiene identidades LTE o NR</translation>
    </message>
    <message>
        <source>a calibration needs at least {} measurements, and the table has {}</source>
        <translation>una calibración necesita al menos {} medidas, y la tabla tiene {}</translation>
    </message>
    <message>
        <source>the calibration was stopped</source>
        <translation>se ha detenido la calibración</translation>
    </message>
    <message>
        <source>The terrain does not have both ends of {}, which are taken to be over flat ground.</source>
        <translation>El terreno no contiene ambos extremos de {}; allí se supone suelo llano.</translation>
    </message>
    <message>
        <source>The measurements are all at about one distance, so the slope was not fitted.</source>
        <translation>Todas las medidas están casi a la misma distancia, así que no se ha ajustado la pendiente.</translation>
    </message>
    <message>
        <source>The measurements reach from {:.2f} to {:.2f} km. The fit says nothing about other distances.</source>
        <translation>Las medidas van de {:.2f} a {:.2f} km. El ajuste no dice nada de otras distancias.</translation>
    </message>
    <message>
        <source>{} path</source>
        <translation>{} trayecto</translation>
    </message>
    <message>
        <source>{} paths</source>
        <translation>{} trayectos</translation>
    </message>
    <message>
        <source>a prediction needs the latitude and longitude of the cells, and this project has none</source>
        <translation>una predicción necesita la latitud y la longitud de las celdas, y este proyecto no las tiene</translation>
    </message>
    <message>
        <source>a map of C/I needs a plan, and there is none yet</source>
        <translation>un mapa de C/I necesita un plan, y todavía no hay ninguno</translation>
    </message>
    <message>
        <source>the change of C/I is counted from the live plan, and this project has none</source>
        <translation>el cambio de C/I se cuenta desde el plan en servicio, y este proyecto no lo tiene</translation>
    </message>
    <message>
        <source>The project has no terrain, so the ground is taken to be flat.</source>
        <translation>El proyecto no tiene terreno, así que se supone suelo llano.</translation>
    </message>
    <message>
        <source>The terrain is missing for {:.3g} % of the ground in reach, between latitudes {:.2f} and {:.2f} and longitudes {:.2f} and {:.2f}. There the ground is taken to be flat.</source>
        <translation>Falta el terreno en el {:.3g} % de la superficie al alcance, entre las latitudes {:.2f} y {:.2f} y las longitudes {:.2f} y {:.2f}. Allí se supone suelo llano.</translation>
    </message>
    <message>
        <source>The terrain is missing at the masts of {}, which are predicted for flat ground: {}.</source>
        <translation>Falta el terreno en los mástiles de {}, que se predicen sobre suelo llano: {}.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 150 to 2000 MHz, and is used outside that range for {}: {}.</source>
        <translation>El modelo de Hata se ajustó para 150 a 2000 MHz, y se usa fuera de ese rango para {}: {}.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for masts of 30 to 200 m, and is used outside that range for {}: {}.</source>
        <translation>El modelo de Hata se ajustó para mástiles de 30 a 200 m, y se usa fuera de ese rango para {}: {}.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for receivers at 1 to 10 m, and is used here for one at {:g} m.</source>
        <translation>El modelo de Hata se ajustó para receptores a entre 1 y 10 m, y aquí se usa para uno a {:g} m.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 1 to 20 km, so levels nearer to a mast, or further from it, are less sure.</source>
        <translation>El modelo de Hata se ajustó para 1 a 20 km, así que los niveles más cerca o más lejos de un mástil son menos seguros.</translation>
    </message>
    <message>
        <source>The Hata model was fitted from 1 km on, so levels nearer to a mast are less sure.</source>
        <translation>El modelo de Hata se ajustó a partir de 1 km, así que los niveles más cerca de un mástil son menos seguros.</translation>
    </message>
    <message>
        <source>Nothing is predicted for {} without a latitude and longitude: {}.</source>
        <translation>No se predice nada para {} sin latitud ni longitud: {}.</translation>
    </message>
    <message>
        <source>The project does not tell the frequency of every cell, so {:g} MHz is assumed.</source>
        <translation>El proyecto no indica la frecuencia de todas las celdas, así que se suponen {:g} MHz.</translation>
    </message>
    <message>
        <source>Defaults fill in what the antennas of {} lack: a height of {:g} m and {:g} dBm; for a sector {:g} dBi, a tilt of {:g}° and a beam width of {:g}°; and otherwise {:g} dBi.</source>
        <translation>Los valores predeterminados completan lo que falta a las antenas de {}: una altura de {:g} m y {:g} dBm; para un sector, {:g} dBi, una inclinación de {:g}° y un ancho de haz de {:g}°; y en otro caso, {:g} dBi.</translation>
    </message>
    <message>
        <source>Left out for having no measurement: {}.</source>
        <translation>Omitido por no tener medida: {}.</translation>
    </message>
    <message>
        <source>The table does not give the receiver&apos;s height, so {:g} m is assumed.</source>
        <translation>La tabla no indica la altura del receptor, así que se suponen {:g} m.</translation>
    </message>
    <message>
        <source>{}: no column holds the measurements. Head it &quot;pathloss&quot; for a loss in dB, or &quot;level&quot; for a level in dBm</source>
        <translation>{}: ninguna columna contiene las medidas. Llámela «pathloss» para una pérdida en dB, o «level» para un nivel en dBm</translation>
    </message>
    <message>
        <source>{}: levels need the project whose cells were measured, and the columns cell, latitude and longitude</source>
        <translation>{}: los niveles necesitan el proyecto cuyas celdas se midieron, y las columnas cell, latitude y longitude</translation>
    </message>
    <message>
        <source>{}: the table needs a column &quot;distance&quot; in km, or the latitudes and longitudes of both ends</source>
        <translation>{}: la tabla necesita una columna «distance» en km, o las latitudes y longitudes de ambos extremos</translation>
    </message>
    <message>
        <source>{}: the table needs a column &quot;frequency&quot; in MHz, or one frequency must be given for all rows</source>
        <translation>{}: la tabla necesita una columna «frequency» en MHz, o debe indicarse una frecuencia para todas las filas</translation>
    </message>
    <message>
        <source>{}: the table needs a column &quot;tx_height&quot; in metres, or one height must be given for all rows</source>
        <translation>{}: la tabla necesita una columna «tx_height» en metros, o debe indicarse una altura para todas las filas</translation>
    </message>
    <message>
        <source>the two ends are {:.0f} km apart, so a position must be wrong</source>
        <translation>los dos extremos distan {:.0f} km, así que una posición debe de ser errónea</translation>
    </message>
    <message>
        <source>the project has no cell &quot;{}&quot; with a latitude and longitude</source>
        <translation>el proyecto no tiene ninguna celda «{}» con latitud y longitud</translation>
    </message>
    <message>
        <source>{} has more than {} rows, the most that can be read</source>
        <translation>{} tiene más de {} filas, el máximo que se puede leer</translation>
    </message>
    <message>
        <source>the row has more values than the header has columns</source>
        <translation>la fila tiene más valores que columnas el encabezado</translation>
    </message>
    <message>
        <source>column {}</source>
        <translation>columna {}</translation>
    </message>
    <message>
        <source>The project now has {} of predicted neighbours.</source>
        <translation>El proyecto tiene ahora {} de vecinas predichas.</translation>
    </message>
    <message>
        <source>The imported neighbours were kept.</source>
        <translation>Se han conservado las vecinas importadas.</translation>
    </message>
    <message>
        <source>The project now has {} of predicted interference.</source>
        <translation>El proyecto tiene ahora {} de interferencia predicha.</translation>
    </message>
    <message>
        <source>The imported interference was kept.</source>
        <translation>Se ha conservado la interferencia importada.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 150 to 2000 MHz, and is used here at {:g} MHz.</source>
        <translation>El modelo de Hata se ajustó para 150 a 2000 MHz, y aquí se usa a {:g} MHz.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for masts of 30 to 200 m, and is used here for one of {:g} m.</source>
        <translation>El modelo de Hata se ajustó para mástiles de 30 a 200 m, y aquí se usa para uno de {:g} m.</translation>
    </message>
    <message>
        <source>The Hata model was fitted for 1 to 20 km, and is used here over {:.2f} km.</source>
        <translation>El modelo de Hata se ajustó para 1 a 20 km, y aquí se usa sobre {:.2f} km.</translation>
    </message>
    <message>
        <source>{}: a profile has the columns km and ground_m, perhaps clutter_m, and at least two rows</source>
        <translation>{}: un perfil tiene las columnas km y ground_m, quizá clutter_m, y al menos dos filas</translation>
    </message>
    <message>
        <source>the distances must rise, but {} km follows {} km</source>
        <translation>las distancias deben crecer, pero {} km sigue a {} km</translation>
    </message>
    <message>
        <source>the two ends of the path are {:.3f} km apart, and must be from 1 m to {} km apart</source>
        <translation>los dos extremos del trayecto distan {:.3f} km, y deben distar entre 1 m y {} km</translation>
    </message>
    <message>
        <source>the terrain has no height at the start of the path</source>
        <translation>el terreno no tiene altura al principio del trayecto</translation>
    </message>
    <message>
        <source>the terrain has no height at the end of the path</source>
        <translation>el terreno no tiene altura al final del trayecto</translation>
    </message>
    <message>
        <source>The terrain is missing at {} of the path&apos;s {} points, so an obstacle may have been overlooked.</source>
        <translation>Falta el terreno en {} de los {} puntos del trayecto, así que puede haberse pasado por alto un obstáculo.</translation>
    </message>
    <message>
        <source>terrain and map files need the GDAL library ({}), which cannot be loaded; install it</source>
        <translation>los archivos de terreno y de mapas necesitan la biblioteca GDAL ({}), que no se puede cargar; instálela</translation>
    </message>
    <message>
        <source>GDAL does not know the projection {}: {}</source>
        <translation>GDAL no conoce la proyección {}: {}</translation>
    </message>
    <message>
        <source>{} is missing; it may have been moved or renamed</source>
        <translation>falta {}; puede que se haya movido o cambiado de nombre</translation>
    </message>
    <message>
        <source>{} is damaged, or is not an SRTM (.hgt), GeoTIFF or MBTiles file. An .hgt file must have its whole size, and be named after its south-west corner, as in N44W072.hgt</source>
        <translation>{} está dañado o no es un archivo SRTM (.hgt), GeoTIFF o MBTiles. Un archivo .hgt debe tener su tamaño completo y llevar el nombre de su esquina suroeste, como N44W072.hgt</translation>
    </message>
    <message>
        <source>{} holds no picture and no heights; vector tiles cannot be shown</source>
        <translation>{} no contiene imagen ni alturas; no se pueden mostrar teselas vectoriales</translation>
    </message>
    <message>
        <source>{} is damaged, and cannot be read: {}</source>
        <translation>{} está dañado y no se puede leer: {}</translation>
    </message>
    <message>
        <source>{} does not say where on the earth it lies; export it again with its projection</source>
        <translation>{} no indica en qué lugar de la Tierra está; expórtelo de nuevo con su proyección</translation>
    </message>
    <message>
        <source>{}: the terrain has more than {} files; name only those that the network needs</source>
        <translation>{}: el terreno tiene más de {} archivos; indique solo los que necesita la red</translation>
    </message>
    <message>
        <source>{} holds no heights. Terrain is an .hgt file, a GeoTIFF with one band of metres, or a folder of such files</source>
        <translation>{} no contiene alturas. El terreno es un archivo .hgt, un GeoTIFF con una banda en metros o una carpeta de tales archivos</translation>
    </message>
    <message>
        <source>The locked PCIs break a rule by themselves. {}.</source>
        <translation>Los PCI fijados infringen por sí solos una regla. {}.</translation>
    </message>
    <message>
        <source>The PCIs that are to be kept break a rule by themselves. {}.</source>
        <translation>Los PCI que deben conservarse infringen por sí solos una regla. {}.</translation>
    </message>
    <message>
        <source>No plan keeps every rule. This is the best that was found, and it has {}.</source>
        <translation>Ningún plan cumple todas las reglas. Este es el mejor que se ha encontrado, y tiene {}.</translation>
    </message>
    <message>
        <source>No plan that keeps every rule was found; more time, more PCIs or fewer top neighbours may give one. This is the best, and it has {}.</source>
        <translation>No se ha encontrado un plan que cumpla todas las reglas; con más tiempo, más PCI o menos vecinas principales podría haberlo. Este es el mejor, y tiene {}.</translation>
    </message>
    <message>
        <source>{} violation</source>
        <translation>{} infracción</translation>
    </message>
    <message>
        <source>{} violations</source>
        <translation>{} infracciones</translation>
    </message>
    <message>
        <source>the layer {} needs cells with latitudes and longitudes</source>
        <translation>la capa {} necesita celdas con latitud y longitud</translation>
    </message>
    <message>
        <source>For afa-patterns: many patterns that are filled up, or one partition of the cells as in the paper</source>
        <translation>Para afa-patterns: muchos patrones completados, o una sola partición de las celdas como en el artículo</translation>
    </message>
    <message>
        <source>{} has {} bands in blocks of {} by {} pixels, which is too much to read; save it as a tiled GeoTIFF with at most {} bands</source>
        <translation>{} tiene {} bandas en bloques de {} por {} píxeles, demasiado para leerlo; guárdelo como GeoTIFF en teselas con {} bandas como máximo</translation>
    </message>
    <message>
        <source>{}: values in {} were left out, because they are not numbers from 0 to 65535: {}</source>
        <translation>{}: se omitieron valores de {} porque no son números de 0 a 65535: {}</translation>
    </message>
    <message>
        <source>A cell whose PCI is not allowed must change, and so must one cell of each pair that breaks a rule. These cells are the smallest such choice that was found. A plan may change others instead.</source>
        <translation>Una celda cuyo PCI no está permitido debe cambiar, y también una celda de cada par que infringe una regla. Estas celdas son la menor elección que se ha encontrado. Un plan puede cambiar otras en su lugar.</translation>
    </message>
    <message>
        <source>The radius of {:g} km cuts off the signal of {}. So the served area depends on the radius, and the C/I near its edge is too good.</source>
        <translation>El radio de {:g} km corta la señal de {}. Por eso el área servida depende del radio, y la C/I cerca de su borde es demasiado buena.</translation>
    </message>
    <message>
        <source>With a slope of {:.1f} dB, the loss grows more slowly than in free space. Trust the levels only at the distances that were measured.</source>
        <translation>Con una pendiente de {:.1f} dB, la pérdida crece más despacio que en el espacio libre. Confíe en los niveles solo a las distancias que se midieron.</translation>
    </message>
    <message>
        <source>the method {} plans frequencies, and cannot plan LTE or NR identities</source>
        <translation>el método {} planifica frecuencias y no puede planificar identidades LTE o NR</translation>
    </message>
    <message>
        <source>The time ran out before the plan on air was repaired, so this plan changes far more than it may need to. Allow more time.</source>
        <translation>El tiempo se agotó antes de reparar el plan en servicio, así que este plan puede cambiar mucho más de lo necesario. Conceda más tiempo.</translation>
    </message>
    <message>
        <source>Nothing was written, because this export would also replace {}, which holds something else. Choose another name</source>
        <translation>No se escribió nada, porque esta exportación también reemplazaría {}, que contiene otra cosa. Elija otro nombre</translation>
    </message>
    <message>
        <source>{} to cells outside the project, whose channels are known and are respected</source>
        <translation>{} con celdas fuera del proyecto, cuyos canales se conocen y se respetan</translation>
    </message>
    <message>
        <source>each cell has as many TRXs installed as it has channels on air</source>
        <translation>cada celda tiene tantos TRX instalados como canales en servicio</translation>
    </message>
    <message>
        <source>&quot;{}&quot; needs {} and has {}</source>
        <translation>«{}» necesita {} y tiene {}</translation>
    </message>
    <message>
        <source>the traffic of {} needs more TRXs than are installed, and plans keep to those installed: {}</source>
        <translation>el tráfico de {} necesita más TRX de los instalados, y los planes se limitan a los instalados: {}</translation>
    </message>
    <message>
        <source>plans use only the channels {}, which are the blocks in use on air. If your licence is wider, list its channels</source>
        <translation>los planes solo usan los canales {}, que son los bloques en servicio. Si su licencia es más amplia, indique sus canales</translation>
    </message>
    <message>
        <source>plans may use all of {}, but the live plan uses only the channels {}. List the channels of your licence</source>
        <translation>los planes pueden usar todo {}, pero el plan en servicio solo usa los canales {}. Indique los canales de su licencia</translation>
    </message>
    <message>
        <source>{} was not replaced, because another program saved it meanwhile. The result is in {}, and lacks that program&apos;s changes</source>
        <translation>{} no se reemplazó, porque otro programa lo guardó entretanto. El resultado está en {}, sin los cambios de ese programa</translation>
    </message>
    <message>
        <source>it must be a whole number from 1 to {}</source>
        <translation>debe ser un número entero de 1 a {}</translation>
    </message>
    <message>
        <source>neighbours that are not in this file, and whose channels it does not give, were left out of {}</source>
        <translation>los vecinos que no están en este archivo, y cuyos canales no indica, se omitieron en {}</translation>
    </message>
    <message>
        <source>The work was stopped, and nothing was written</source>
        <translation>El trabajo se detuvo y no se escribió nada</translation>
    </message>
    <message>
        <source>{} was not replaced, because it is an input of another kind than the output. Choose another name</source>
        <translation>{} no se reemplazó, porque es una entrada de otro tipo que la salida. Elija otro nombre</translation>
    </message>
    <message>
        <source>it chooses the number of each cell&apos;s carriers, and does not know how many TRXs are installed</source>
        <translation>elige el número de portadoras de cada celda y no sabe cuántos TRX hay instalados</translation>
    </message>
    <message>
        <source>Cell {} has no TRX for channel {}, because it has only {} installed</source>
        <translation>La celda {} no tiene TRX para el canal {}, porque solo tiene {} instalados</translation>
    </message>
    <message>
        <source>Cell {} has channel {} on a carrier that works in another band</source>
        <translation>La celda {} tiene el canal {} en una portadora que trabaja en otra banda</translation>
    </message>
    <message>
        <source>Confusion: cell {} has PCI {}, as has a cell outside the project with which it shares a neighbour</source>
        <translation>Confusión: la celda {} tiene el PCI {}, igual que una celda fuera del proyecto con la que comparte un vecino</translation>
    </message>
    <message>
        <source>Collision: cell {} and its neighbour {} outside the project both have PCI {}</source>
        <translation>Colisión: la celda {} y su vecina {}, fuera del proyecto, tienen el PCI {}</translation>
    </message>
    <message>
        <source>Cell {} on channel {} is too close to its neighbour {} outside the project, on channel {}</source>
        <translation>La celda {} en el canal {} está demasiado cerca de su vecina {}, fuera del proyecto, en el canal {}</translation>
    </message>
    <message>
        <source>no neighbours known</source>
        <translation>sin vecinos conocidos</translation>
    </message>
    <message>
        <source>No neighbours are known, so no rule between two sites was checked.</source>
        <translation>No se conocen vecinos, así que no se comprobó ninguna regla entre dos emplazamientos.</translation>
    </message>
    <message>
        <source>neighbours estimated</source>
        <translation>vecinos estimados</translation>
    </message>
    <message>
        <source>The neighbours are only estimated, from positions and azimuths. A real neighbour that the estimate misses was not checked.</source>
        <translation>Los vecinos solo están estimados a partir de posiciones y acimuts. No se comprobó ningún vecino real que la estimación omita.</translation>
    </message>
    <message>
        <source>neighbours predicted</source>
        <translation>vecinos predichos</translation>
    </message>
    <message>
        <source>The neighbours are predicted from coverage, not measured. A real neighbour that the prediction misses was not checked.</source>
        <translation>Los vecinos se predicen a partir de la cobertura, no se miden. No se comprobó ningún vecino real que la predicción omita.</translation>
    </message>
    <message>
        <source>No neighbour on another site is known for {}, so no rule between sites was checked there.</source>
        <translation>No se conoce ningún vecino en otro emplazamiento para {}, así que allí no se comprobó ninguna regla entre emplazamientos.</translation>
    </message>
    <message>
        <source>interference estimated</source>
        <translation>interferencia estimada</translation>
    </message>
    <message>
        <source>The interference is estimated for flat ground, not measured.</source>
        <translation>La interferencia está estimada para terreno llano, no medida.</translation>
    </message>
    <message>
        <source>interference predicted</source>
        <translation>interferencia predicha</translation>
    </message>
    <message>
        <source>The interference is predicted from coverage, not measured.</source>
        <translation>La interferencia se predice a partir de la cobertura, no se mide.</translation>
    </message>
    <message>
        <source>band guessed</source>
        <translation>banda supuesta</translation>
    </message>
    <message>
        <source>The licensed channels are not known, so plans use only the blocks that were in use on air: {}.</source>
        <translation>No se conocen los canales con licencia, así que los planes solo usan los bloques que estaban en servicio: {}.</translation>
    </message>
    <message>
        <source>1 upwards</source>
        <translation>de 1 en adelante</translation>
    </message>
    <message>
        <source>whole band taken as licensed</source>
        <translation>toda la banda se da por licenciada</translation>
    </message>
    <message>
        <source>The whole band ({}) is taken as licensed, but the live plan uses only the channels {}.</source>
        <translation>Toda la banda ({}) se da por licenciada, pero el plan en servicio solo usa los canales {}.</translation>
    </message>
    <message>
        <source>The licensed channels are not known, so the whole band ({}) is taken as licensed.</source>
        <translation>No se conocen los canales con licencia, así que toda la banda ({}) se da por licenciada.</translation>
    </message>
    <message>
        <source>border cells filtered out</source>
        <translation>celdas de borde filtradas</translation>
    </message>
    <message>
        <source>outside neighbours unknown</source>
        <translation>vecinos externos desconocidos</translation>
    </message>
    <message>
        <source>{} to cells outside the project could not be checked, because the channels of those cells are not known.</source>
        <translation>Sin comprobar: {} con celdas fuera del proyecto, cuyos canales no se conocen.</translation>
    </message>
    <message>
        <source>BSICs unknown</source>
        <translation>BSIC desconocidos</translation>
    </message>
    <message>
        <source>The BSIC on air is not known for {}, so BSIC clashes were not checked there.</source>
        <translation>No se conoce el BSIC en servicio de {}, así que allí no se comprobaron los conflictos de BSIC.</translation>
    </message>
    <message>
        <source>cell {}</source>
        <translation>la celda {}</translation>
    </message>
    <message>
        <source>cells {} and {}</source>
        <translation>las celdas {} y {}</translation>
    </message>
    <message>
        <source>{} cells, such as {} and {}</source>
        <translation>{} celdas, como {} y {}</translation>
    </message>
    <message>
        <source>{} cell without neighbours</source>
        <translation>{} celda sin vecinos</translation>
    </message>
    <message>
        <source>{} cells without neighbours</source>
        <translation>{} celdas sin vecinos</translation>
    </message>
    <message>
        <source>it has {}</source>
        <translation>tiene {}</translation>
    </message>
    <message>
        <source>it leaves cells without a BCCH</source>
        <translation>deja celdas sin BCCH</translation>
    </message>
    <message>
        <source>it leaves {} without a PCI</source>
        <translation>deja {} sin PCI</translation>
    </message>
    <message>
        <source>it leaves {} unserved</source>
        <translation>deja {} sin atender</translation>
    </message>
    <message>
        <source>it keeps every rule, and the goal outage allows that it leaves {} unserved</source>
        <translation>cumple todas las reglas, y el objetivo de déficit permite que deje {} sin atender</translation>
    </message>
    <message>
        <source>it keeps every rule</source>
        <translation>cumple todas las reglas</translation>
    </message>
    <message>
        <source>The live plan is valid: {}.</source>
        <translation>El plan en servicio es válido: {}.</translation>
    </message>
    <message>
        <source>The live plan is not valid: {}.</source>
        <translation>El plan en servicio no es válido: {}.</translation>
    </message>
    <message>
        <source>The plan is valid: {}.</source>
        <translation>El plan es válido: {}.</translation>
    </message>
    <message>
        <source>The plan is not valid: {}.</source>
        <translation>El plan no es válido: {}.</translation>
    </message>
    <message>
        <source>The plan switches off {} altogether, BCCH included.</source>
        <translation>El plan apaga por completo, incluido el BCCH, {}.</translation>
    </message>
    <message>
        <source>There is no BCCH for {}.</source>
        <translation>No hay BCCH para {}.</translation>
    </message>
    <message>
        <source>The plan names a cell {} that the network lacks</source>
        <translation>El plan nombra una celda {} que la red no tiene</translation>
    </message>
    <message>
        <source>Cell {} is not on air: it has no BCCH</source>
        <translation>La celda {} no está en servicio: no tiene BCCH</translation>
    </message>
    <message>
        <source>Cell {} goes dark: it has no carrier, and so no BCCH</source>
        <translation>La celda {} se apaga: no tiene portadora y, por tanto, tampoco BCCH</translation>
    </message>
    <message>
        <source>Cell {} needs {} TRXs for its traffic, and has {}</source>
        <translation>La celda {} necesita {} TRX para su tráfico y tiene {}</translation>
    </message>
    <message>
        <source>Cell {} has no PCI yet</source>
        <translation>La celda {} aún no tiene PCI</translation>
    </message>
    <message>
        <source>Cell {} has {} of the {} that it needs</source>
        <translation>La celda {0} necesita {2} y tiene {1}</translation>
    </message>
    <message>
        <source>The run was stopped before it had a plan.</source>
        <translation>La ejecución se detuvo antes de tener un plan.</translation>
    </message>
    <message>
        <source>It does not keep the BCCHs fixed all day: it has {}.</source>
        <translation>No mantiene los BCCH fijos todo el día: tiene {}.</translation>
    </message>
    <message>
        <source>the method {} makes one plan, so it cannot trace the trade-off. Use the automatic method for that</source>
        <translation>el método {} genera un solo plan, así que no puede trazar el compromiso. Use para ello el método automático</translation>
    </message>
    <message>
        <source>The method {} does not search within a limit on retunes. A plan that exceeds it will be refused.</source>
        <translation>El método {} no busca dentro de un límite de resintonías. Se rechazará un plan que lo supere.</translation>
    </message>
    <message>
        <source>The method {} knows no BCCH. A plan that moves one will be refused.</source>
        <translation>El método {} no conoce el BCCH. Se rechazará un plan que mueva alguno.</translation>
    </message>
    <message>
        <source>The method {} does not weigh changes against the goal. The preference only chooses among its runs.</source>
        <translation>El método {} no sopesa los cambios frente al objetivo. La preferencia solo elige entre sus ejecuciones.</translation>
    </message>
    <message>
        <source>a smaller span</source>
        <translation>una amplitud menor</translation>
    </message>
    <message>
        <source>fewer different channels</source>
        <translation>menos canales distintos</translation>
    </message>
    <message>
        <source>less blocking</source>
        <translation>menos bloqueo</translation>
    </message>
    <message>
        <source>less unserved demand</source>
        <translation>menos demanda sin atender</translation>
    </message>
    <message>
        <source>less interference</source>
        <translation>menos interferencia</translation>
    </message>
    <message>
        <source>fewer clashes</source>
        <translation>menos coincidencias</translation>
    </message>
    <message>
        <source>no plan has {}, and none that is as good has fewer changes</source>
        <translation>ningún plan tiene {}, y ninguno igual de bueno tiene menos cambios</translation>
    </message>
    <message>
        <source>no plan reaches the target with fewer changes</source>
        <translation>ningún plan alcanza la meta con menos cambios</translation>
    </message>
    <message>
        <source>no plan in this band has fewer changes</source>
        <translation>ningún plan en esta banda tiene menos cambios</translation>
    </message>
    <message>
        <source>no plan has {}</source>
        <translation>ningún plan tiene {}</translation>
    </message>
    <message>
        <source>the map would cover {:.0f} by {:.0f} km, which at a resolution of {:g} m is {:.0f} million pixels; the most is {} million. Choose a resolution of {} m, or predict the network in parts</source>
        <translation>el mapa cubriría {:.0f} por {:.0f} km, que con una resolución de {:g} m son {:.0f} millones de píxeles; el máximo es de {} millones. Elija una resolución de {} m o prediga la red por partes</translation>
    </message>
    <message>
        <source>{} with a radius of {:g} km at a resolution of {:g} m are too much to predict. Choose a resolution of {} m, or a smaller radius</source>
        <translation>{} con un radio de {:g} km y una resolución de {:g} m son demasiado para una predicción. Elija una resolución de {} m o un radio menor</translation>
    </message>
    <message>
        <source>{} cannot be opened; check that you have permission to read it</source>
        <translation>no se puede abrir {}; compruebe que tiene permiso para leerlo</translation>
    </message>
    <message>
        <source>the GeoTIFF cannot be made: {}</source>
        <translation>no se puede crear el GeoTIFF: {}</translation>
    </message>
    <message>
        <source>The method left cells without a carrier, so Retune gave them {} in place of other cells&apos; traffic carriers.</source>
        <translation>El método dejó celdas sin portadora, así que Retune les dio {} en lugar de portadoras de tráfico de otras celdas.</translation>
    </message>
    <message>
        <source>{} BCCH</source>
        <translation>{} BCCH</translation>
    </message>
    <message>
        <source>{} BCCHs</source>
        <translation>{} BCCH</translation>
    </message>
    <message>
        <source>No plan keeps the limit of {} from the live plan: the rules force at least {}.</source>
        <translation>Ningún plan respeta el límite de {} desde el plan en servicio: las reglas obligan al menos a {}.</translation>
    </message>
    <message>
        <source>No plan keeps the limit of {}: the rules force at least {}.</source>
        <translation>Ningún plan respeta el límite de {}: las reglas obligan al menos a {}.</translation>
    </message>
    <message>
        <source>No plan was found that keeps the limit of {} from the live plan. The nearest has {}.</source>
        <translation>No se encontró ningún plan que respete el límite de {} desde el plan en servicio. El más cercano tiene {}.</translation>
    </message>
    <message>
        <source>No plan was found that keeps the limit of {}. The nearest has {}.</source>
        <translation>No se encontró ningún plan que respete el límite de {}. El más cercano tiene {}.</translation>
    </message>
    <message>
        <source>No plan that keeps every BCCH was found. The nearest has {}.</source>
        <translation>No se encontró ningún plan que conserve todos los BCCH. El más cercano tiene {}.</translation>
    </message>
    <message>
        <source>No PCI is allowed for cell {}. Widen its range.</source>
        <translation>No hay ningún PCI permitido para la celda {}. Amplíe su rango.</translation>
    </message>
    <message>
        <source>No plan that gives every cell a BCCH was found; more time or a wider band may give one.</source>
        <translation>No se encontró ningún plan que dé un BCCH a cada celda; más tiempo o una banda más ancha pueden dar uno.</translation>
    </message>
    <message>
        <source>{} retune</source>
        <translation>{} resintonía</translation>
    </message>
    <message>
        <source>{} retunes</source>
        <translation>{} resintonías</translation>
    </message>
    <message>
        <source>{}: {} text, separated by {}</source>
        <translation>{}: texto {}, separado por {}</translation>
    </message>
    <message>
        <source>the channels {} are not in {}, which has the channels {}. To plan in another band, name it when you import the network</source>
        <translation>los canales {} no están en {}, que tiene los canales {}. Para planificar en otra banda, indíquela al importar la red</translation>
    </message>
    <message>
        <source>Cell {} has its locked BCCH {} on a traffic carrier</source>
        <translation>La celda {} tiene su BCCH fijado {} en una portadora de tráfico</translation>
    </message>
    <message>
        <source>it keeps every rule, and the goal blocking allows that it has {} too few for the grade of service</source>
        <translation>cumple todas las reglas, y el objetivo de bloqueo permite que tenga {} de menos para el grado de servicio</translation>
    </message>
    <message>
        <source>The traffic needs more TRXs in {}.</source>
        <translation>El tráfico necesita más TRX en {}.</translation>
    </message>
    <message>
        <source>The import filtered out {} of the cell table. Those cells count only as listed neighbours or on a shared site, and their interference does not count.</source>
        <translation>La importación descartó {} de la tabla de celdas. Esas celdas solo cuentan como vecinas listadas o en un emplazamiento compartido, y su interferencia no cuenta.</translation>
    </message>
    <message>
        <source>the plan cannot be checked: it gives cell &quot;{}&quot; {}, and a cell has only one</source>
        <translation>no se puede comprobar el plan: da a la celda «{}» {}, y una celda solo tiene uno</translation>
    </message>
    <message>
        <source>cell &quot;{}&quot;: {} holds {}, but a cell has only one</source>
        <translation>celda «{}»: {} contiene {}, pero una celda solo tiene uno</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Portadoras</translation>
    </message>
    <message>
        <source>Channels in the live plan</source>
        <translation>Canales en el plan en servicio</translation>
    </message>
    <message>
        <source>Retuned</source>
        <translation>Resintonizadas</translation>
    </message>
    <message>
        <source>Frequency plan</source>
        <translation>Plan de frecuencias</translation>
    </message>
    <message>
        <source>Most retunes from the live plan</source>
        <translation>Máx. resintonías desde el plan en servicio</translation>
    </message>
    <message>
        <source>the goal {} is about LTE and NR identities, and this project plans frequencies</source>
        <translation>el objetivo {} se refiere a identidades LTE y NR, y este proyecto planifica frecuencias</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identidad</translation>
    </message>
    <message>
        <source>PCI in the live plan</source>
        <translation>PCI en el plan en servicio</translation>
    </message>
    <message>
        <source>Changed PCI</source>
        <translation>PCI cambiado</translation>
    </message>
    <message>
        <source>PCI plan</source>
        <translation>Plan de PCI</translation>
    </message>
    <message>
        <source>Most changed PCIs</source>
        <translation>Máximo de PCI cambiados</translation>
    </message>
    <message>
        <source>{} PCI</source>
        <translation>{} PCI</translation>
    </message>
    <message>
        <source>{} PCIs</source>
        <translation>{} PCI</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans the frequencies of a cellular network through the day.</source>
        <translation>Planifica las frecuencias de una red celular a lo largo del día.</translation>
    </message>
    <message>
        <source>A .retune project, a .col graph or a .scen scenario.</source>
        <translation>Un proyecto .retune, un grafo .col o un escenario .scen.</translation>
    </message>
</context>
<context>
    <name>retune::ui::AnalysisArea</name>
    <message>
        <source>Use the Whole Window</source>
        <translation>Usar toda la ventana</translation>
    </message>
    <message>
        <source>Open in Its Own Window</source>
        <translation>Abrir en su propia ventana</translation>
    </message>
    <message>
        <source>Charts and studies</source>
        <translation>Gráficos y estudios</translation>
    </message>
    <message>
        <source>This is shown in its own window. Close that window to bring it back.</source>
        <translation>Esto se muestra en su propia ventana. Ciérrela para traerlo de vuelta.</translation>
    </message>
</context>
<context>
    <name>retune::ui::AntennaForm</name>
    <message>
        <source>Antenna</source>
        <translation>Antena</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Acimut</translation>
    </message>
    <message>
        <source>Clockwise from north</source>
        <translation>En sentido horario desde el norte</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Above the ground</source>
        <translation>Sobre el suelo</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>At the input of the antenna</source>
        <translation>En la entrada de la antena</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Inclinación</translation>
    </message>
    <message>
        <source>Below the horizon</source>
        <translation>Por debajo del horizonte</translation>
    </message>
    <message>
        <source>Beam width</source>
        <translation>Ancho de haz</translation>
    </message>
    <message>
        <source>The horizontal half-power beam width</source>
        <translation>El ancho de haz horizontal a media potencia</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>A measured pattern replaces the beam width</source>
        <translation>Un diagrama medido sustituye al ancho de haz</translation>
    </message>
    <message>
        <source>Use the Defaults</source>
        <translation>Usar los predeterminados</translation>
    </message>
    <message>
        <source>Turn Sector</source>
        <translation>Girar sector</translation>
    </message>
    <message>
        <source>Change Antenna</source>
        <translation>Cambiar antena</translation>
    </message>
    <message>
        <source>Antenna Pattern</source>
        <translation>Diagrama de antena</translation>
    </message>
    <message>
        <source>Antenna patterns (*.msi *.pln)</source>
        <translation>Diagramas de antena (*.msi *.pln)</translation>
    </message>
    <message>
        <source>Select cells to see and change their antennas.</source>
        <translation>Seleccione celdas para ver y cambiar sus antenas.</translation>
    </message>
    <message>
        <source>Of cell %1. Grey values are defaults.</source>
        <translation>De la celda %1. Los valores predeterminados van en gris.</translation>
    </message>
    <message>
        <source>Of cell %1. A change applies to all selected cells.</source>
        <translation>De la celda %1. Un cambio se aplica a todas las celdas seleccionadas.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>De un archivo…</translation>
    </message>
</context>
<context>
    <name>retune::ui::AssumptionsLine</name>
    <message>
        <source>Assumptions: %1.</source>
        <translation>Supuestos: %1.</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Detalles…</translation>
    </message>
    <message>
        <source>What the Verdict Rests On</source>
        <translation>En qué se basa el veredicto</translation>
    </message>
    <message>
        <source>such as 1-62,75-124</source>
        <translation>como 1-62,75-124</translation>
    </message>
    <message>
        <source>Licensed channels</source>
        <translation>Canales con licencia</translation>
    </message>
    <message>
        <source>The channels that plans may use</source>
        <translation>Los canales que pueden usar los planes</translation>
    </message>
    <message>
        <source>Enter the licensed channels</source>
        <translation>Introducir los canales con licencia</translation>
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
        <translation>El mapa base procede de un servidor. Para cargarlo, pulse Cargar teselas en Cobertura.</translation>
    </message>
    <message>
        <source>There is no terrain to shade. Add some under Coverage.</source>
        <translation>No hay terreno que sombrear. Añádalo en Cobertura.</translation>
    </message>
</context>
<context>
    <name>retune::ui::BurstsPanel</name>
    <message>
        <source>Study Bursts</source>
        <translation>Estudiar ráfagas</translation>
    </message>
    <message>
        <source>Select cells on the map and mark them as bursty: now and then their demand grows for a while. Then compare a fixed reserve of channels with planning anew at each step.</source>
        <translation>Seleccione celdas en el mapa y márquelas con ráfagas: de vez en cuando su demanda crece un tiempo. Luego compare una reserva fija de canales con replanificar en cada paso.</translation>
    </message>
    <message>
        <source>Channels over time</source>
        <translation>Canales en el tiempo</translation>
    </message>
    <message>
        <source>Retunes over time</source>
        <translation>Resintonías en el tiempo</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Mean channels</source>
        <translation>Media de canales</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>Ahorro</translation>
    </message>
    <message>
        <source>Marks the selected cells as bursty, or unmarks them when all are marked</source>
        <translation>Marca las celdas seleccionadas con ráfagas, o las desmarca si todas están marcadas</translation>
    </message>
    <message>
        <source>Also run the neighbourhood integer programs of Liu, Daniels and Chandra, which are slow</source>
        <translation>Ejecutar también los programas enteros de vecindad de Liu, Daniels y Chandra, que son lentos</translation>
    </message>
    <message>
        <source>Replace Zones with Bursts</source>
        <translation>Sustituir franjas por ráfagas</translation>
    </message>
    <message>
        <source>Makes a zone of each step. Undo brings the old zones back</source>
        <translation>Crea una franja por paso. Deshacer recupera las franjas anteriores</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Burst length</source>
        <translation>Duración de ráfaga</translation>
    </message>
    <message>
        <source>The mean number of steps that a burst lasts</source>
        <translation>El número medio de pasos que dura una ráfaga</translation>
    </message>
    <message>
        <source>Quiet length</source>
        <translation>Duración de calma</translation>
    </message>
    <message>
        <source>The mean number of steps between bursts</source>
        <translation>El número medio de pasos entre ráfagas</translation>
    </message>
    <message>
        <source>Extra channels</source>
        <translation>Canales extra</translation>
    </message>
    <message>
        <source>What each step of a burst adds</source>
        <translation>Lo que añade cada paso de una ráfaga</translation>
    </message>
    <message>
        <source>Steps of growth</source>
        <translation>Pasos de subida</translation>
    </message>
    <message>
        <source>After so many steps a burst holds its level</source>
        <translation>Tras estos pasos, la ráfaga mantiene su nivel</translation>
    </message>
    <message numerus="yes">
        <source>Mark Selection (%n bursty)</source>
        <translation>
            <numerusform>Marcar selección (%n marcada)</numerusform>
            <numerusform>Marcar selección (%n marcadas)</numerusform>
        </translation>
    </message>
    <message>
        <source>Select the cells to mark on the map first.</source>
        <translation>Seleccione primero en el mapa las celdas que quiere marcar.</translation>
    </message>
    <message>
        <source>Mark as Bursty</source>
        <translation>Marcar con ráfagas</translation>
    </message>
    <message>
        <source>Unmark as Bursty</source>
        <translation>Quitar la marca de ráfagas</translation>
    </message>
    <message>
        <source>Bursty cells</source>
        <translation>Celdas con ráfagas</translation>
    </message>
    <message>
        <source>Also run the exact method</source>
        <translation>Usar también el método exacto</translation>
    </message>
    <message>
        <source>Retunes per step</source>
        <translation>Resintonías por paso</translation>
    </message>
    <message>
        <source>Planning anew at each step saves %1 of the channels.</source>
        <translation>Planificar de nuevo en cada paso ahorra el %1 de los canales.</translation>
    </message>
    <message>
        <source>The best method, %1, needs %2 channels on average and %3 at most.</source>
        <translation>El mejor método, %1, necesita %2 canales de media y %3 como máximo.</translation>
    </message>
    <message numerus="yes">
        <source>One fixed plan needs %n channel(s), because it keeps a reserve for each bursty cell. The effective bandwidth is %1.</source>
        <translation>
            <numerusform>Un plan fijo necesita %n canal, porque guarda una reserva para cada celda con ráfagas. El ancho de banda efectivo es %1.</numerusform>
            <numerusform>Un plan fijo necesita %n canales, porque guarda una reserva para cada celda con ráfagas. El ancho de banda efectivo es %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The formula of Liu, Daniels and Chandra would reserve %n channel(s).</source>
        <translation>
            <numerusform>La fórmula de Liu, Daniels y Chandra reservaría %n canal.</numerusform>
            <numerusform>La fórmula de Liu, Daniels y Chandra reservaría %n canales.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>retune::ui::CalibrationPanel</name>
    <message>
        <source>in the table</source>
        <translation>en la tabla</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrar</translation>
    </message>
    <message>
        <source>How well does the model fit your area? Choose a table of measured path losses, or a drive test whose rows hold a cell, a place and a level in dBm.</source>
        <translation>¿Cómo se ajusta el modelo a su zona? Elija una tabla de pérdidas de propagación medidas, o una campaña de medidas cuyas filas tengan una celda, un lugar y un nivel en dBm.</translation>
    </message>
    <message>
        <source>Measured against predicted</source>
        <translation>Medido frente a predicho</translation>
    </message>
    <message>
        <source>Loss by distance</source>
        <translation>Pérdida según la distancia</translation>
    </message>
    <message>
        <source>Choose a Table…</source>
        <translation>Elegir una tabla…</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Mast height</source>
        <translation>Altura del mástil</translation>
    </message>
    <message>
        <source>For a table that does not give it</source>
        <translation>Para una tabla que no la indica</translation>
    </message>
    <message>
        <source>Phone height</source>
        <translation>Altura del móvil</translation>
    </message>
    <message>
        <source>Use the Fitted Model</source>
        <translation>Usar el modelo ajustado</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>The RMS error is %1 dB before the fit, and %2 dB after it.</source>
        <translation>El error RMS es de %1 dB antes del ajuste y de %2 dB después.</translation>
    </message>
    <message numerus="yes">
        <source>The table has %Ln measurement(s).</source>
        <translation>
            <numerusform>La tabla tiene %Ln medida.</numerusform>
            <numerusform>La tabla tiene %Ln medidas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The error after the fit is measured on rows that the fit did not use.</source>
        <translation>El error tras el ajuste se mide en filas que el ajuste no ha usado.</translation>
    </message>
    <message>
        <source>The fitted model has an offset of %1 dB and a slope of %2 dB, and adds %3 of the diffraction loss.</source>
        <translation>El modelo ajustado tiene un desplazamiento de %1 dB y una pendiente de %2 dB, y añade el %3 de la pérdida por difracción.</translation>
    </message>
    <message>
        <source>Calibration of the path loss model</source>
        <translation>Calibración del modelo de propagación</translation>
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
        <translation>Cortadas</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>Afectadas</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>Simulate Calls</source>
        <translation>Simular llamadas</translation>
    </message>
    <message>
        <source>Let calls arrive, move between cells and end. Compare a fixed plan with switching plans through the day, and with lending channels call by call.</source>
        <translation>Haga que las llamadas lleguen, pasen de una celda a otra y terminen. Compare un plan fijo con cambiar de plan durante el día y con prestar canales llamada a llamada.</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Todo el día</translation>
    </message>
    <message>
        <source>This zone</source>
        <translation>Esta franja</translation>
    </message>
    <message>
        <source>Compare all</source>
        <translation>Comparar todas</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Políticas</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Política</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueadas</translation>
    </message>
    <message>
        <source>Disturbed/h</source>
        <translation>Afectadas/h</translation>
    </message>
    <message>
        <source>Retunes/h</source>
        <translation>Resintonías/h</translation>
    </message>
    <message>
        <source>Blocking over time</source>
        <translation>Bloqueo en el tiempo</translation>
    </message>
    <message>
        <source>Drops and retunes over time</source>
        <translation>Cortes y resintonías en el tiempo</translation>
    </message>
    <message>
        <source>When to switch to this zone</source>
        <translation>Cuándo cambiar a esta franja</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Llamadas</translation>
    </message>
    <message>
        <source>No mobility</source>
        <translation>Sin movilidad</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Keep one plan; switch plans on schedule, or when measured blocking passes the threshold; or move carriers call by call, by borrowing or by local channel allocation reconfiguration (LCAR)</source>
        <translation>Mantener un plan; cambiar de plan por horario o cuando el bloqueo medido supere el umbral; o mover portadoras llamada a llamada, por préstamo o por reconfiguración local de la asignación de canales (LCAR)</translation>
    </message>
    <message>
        <source>New calls to count. A day is simulated at least five times</source>
        <translation>Llamadas nuevas que contar. Un día se simula al menos cinco veces</translation>
    </message>
    <message>
        <source>Holding time</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>The mean length of a call</source>
        <translation>La duración media de una llamada</translation>
    </message>
    <message>
        <source>Dwell time</source>
        <translation>Permanencia</translation>
    </message>
    <message>
        <source>The mean time until a caller reaches the edge of a cell</source>
        <translation>El tiempo medio hasta que quien llama llega al borde de una celda</translation>
    </message>
    <message>
        <source>How long the load takes to move between zones</source>
        <translation>Cuánto tarda la carga en pasar de una franja a otra</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>The measured blocking that triggers a switch of plans</source>
        <translation>El bloqueo medido que provoca un cambio de plan</translation>
    </message>
    <message>
        <source>Measured over</source>
        <translation>Medido durante</translation>
    </message>
    <message>
        <source>%1: %2 of %3 new calls are blocked.</source>
        <translation>%1: se bloquea el %2 de %3 llamadas nuevas.</translation>
    </message>
    <message>
        <source>Erlang B, with no mobility, gives %1.</source>
        <translation>Erlang B, sin movilidad, da %1.</translation>
    </message>
    <message>
        <source>Click a policy to see its cells.</source>
        <translation>Pulse una política para ver sus celdas.</translation>
    </message>
    <message>
        <source>Plans that the project lacks were made for this study.</source>
        <translation>Los planes que faltan en el proyecto se crearon para este estudio.</translation>
    </message>
    <message>
        <source>Blocked calls: %1</source>
        <translation>Llamadas bloqueadas: %1</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>No call arrived. Paint some demand (B), or let the study run longer.</source>
        <translation>No llegó ninguna llamada. Pinte demanda (B) o deje que el estudio dure más.</translation>
    </message>
    <message>
        <source>Transition time</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>The policy that blocks the fewest calls is &quot;%1&quot;, with %2.</source>
        <translation>La política que bloquea menos llamadas es «%1», con %2.</translation>
    </message>
    <message>
        <source>Demand in channels was converted to Erlangs at the grade of service.</source>
        <translation>La demanda en canales se convirtió a erlangs según el grado de servicio.</translation>
    </message>
</context>
<context>
    <name>retune::ui::CarrierTable</name>
    <message>
        <source>Legal channels</source>
        <translation>Canales permitidos</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>era %1</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>mantenido</translation>
    </message>
    <message>
        <source>added</source>
        <translation>añadido</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Portadoras</translation>
    </message>
    <message>
        <source>Add a carrier on a legal channel</source>
        <translation>Añadir una portadora en un canal permitido</translation>
    </message>
    <message>
        <source>Remove the carrier</source>
        <translation>Quitar la portadora</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Retune a carrier</source>
        <translation>Resintonizar una portadora</translation>
    </message>
    <message>
        <source>No channel of the band is free for this cell.</source>
        <translation>Ningún canal de la banda está libre para esta celda.</translation>
    </message>
    <message>
        <source>Add a carrier</source>
        <translation>Añadir una portadora</translation>
    </message>
    <message>
        <source>Remove a carrier</source>
        <translation>Quitar una portadora</translation>
    </message>
    <message>
        <source>Lock a channel</source>
        <translation>Fijar un canal</translation>
    </message>
    <message>
        <source>Unlock a channel</source>
        <translation>Liberar un canal</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>conflicto</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>quitado</translation>
    </message>
    <message>
        <source>Double-click a channel to choose another.</source>
        <translation>Haga doble clic en un canal para elegir otro.</translation>
    </message>
</context>
<context>
    <name>retune::ui::CellPanel</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>In the zone on show</source>
        <translation>En la franja mostrada</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueados</translation>
    </message>
    <message>
        <source>Channels that may never be used here, such as 5,12-14</source>
        <translation>Canales que nunca pueden usarse aquí, como 5,12-14</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fijados</translation>
    </message>
    <message>
        <source>Channels that must be kept in every zone</source>
        <translation>Canales que deben mantenerse en todas las franjas</translation>
    </message>
    <message>
        <source>Rename cell</source>
        <translation>Renombrar celda</translation>
    </message>
    <message>
        <source>Set demand</source>
        <translation>Definir demanda</translation>
    </message>
    <message>
        <source>Block channels</source>
        <translation>Bloquear canales</translation>
    </message>
    <message>
        <source>Lock channels</source>
        <translation>Fijar canales</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>various</source>
        <translation>varios</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s), with a demand of %1 in this zone.</source>
        <translation>
            <numerusform>%Ln celda, con una demanda de %1 en esta franja.</numerusform>
            <numerusform>%Ln celdas, con una demanda de %1 en esta franja.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) selected, with a demand of %1.</source>
        <translation>
            <numerusform>%Ln celda seleccionada, con una demanda de %1.</numerusform>
            <numerusform>%Ln celdas seleccionadas, con una demanda de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source> Erlangs</source>
        <translation> erlangs</translation>
    </message>
    <message>
        <source>Write the BSIC as its NCC and its BCC, each from 0 to 7, such as 3-1.</source>
        <translation>Escriba el BSIC como su NCC y su BCC, cada uno de 0 a 7, por ejemplo 3-1.</translation>
    </message>
    <message>
        <source>BSIC</source>
        <translation>BSIC</translation>
    </message>
    <message>
        <source>The NCC and the BCC that the cell has on air, such as 3-1</source>
        <translation>El NCC y el BCC que la celda tiene en servicio, por ejemplo 3-1</translation>
    </message>
    <message>
        <source>Set BSIC</source>
        <translation>Fijar el BSIC</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) in the live plan.</source>
        <translation>
            <numerusform>%Ln celda en el plan en servicio.</numerusform>
            <numerusform>%Ln celdas en el plan en servicio.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) selected.</source>
        <translation>
            <numerusform>%Ln celda seleccionada.</numerusform>
            <numerusform>%Ln celdas seleccionadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Select a cell to see which cells reuse its channels, and which must avoid them.</source>
        <translation>Seleccione una celda para ver qué celdas reutilizan sus canales y cuáles deben evitarlos.</translation>
    </message>
    <message numerus="yes">
        <source>It must avoid the channels of %Ln cell(s).</source>
        <translation>
            <numerusform>Debe evitar los canales de %Ln celda.</numerusform>
            <numerusform>Debe evitar los canales de %Ln celdas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep the live PCI</source>
        <translation>Conservar el PCI en servicio</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Permitidos</translation>
    </message>
    <message>
        <source>The range from which these cells take their PCIs, such as 480-503</source>
        <translation>El rango del que estas celdas toman sus PCI, como 480-503</translation>
    </message>
    <message>
        <source>Locks these cells to the PCIs that they have on air</source>
        <translation>Fija estas celdas a los PCI que tienen en servicio</translation>
    </message>
    <message>
        <source>Set the allowed PCIs</source>
        <translation>Establecer los PCI permitidos</translation>
    </message>
    <message>
        <source>Lock PCIs</source>
        <translation>Fijar PCI</translation>
    </message>
    <message>
        <source>Unlock PCIs</source>
        <translation>Liberar PCI</translation>
    </message>
    <message>
        <source>all PCIs</source>
        <translation>todos los PCI</translation>
    </message>
    <message>
        <source>Select a cell to see its neighbours, and the cells that reuse its PCI.</source>
        <translation>Seleccione una celda para ver sus vecinas y las celdas que reutilizan su PCI.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>TRXs</source>
        <translation>TRX</translation>
    </message>
    <message>
        <source>The TRXs that are installed. No plan gives the cell more carriers</source>
        <translation>Los TRX instalados. Ningún plan da más portadoras a la celda</translation>
    </message>
    <message>
        <source>Set the installed TRXs</source>
        <translation>Fijar los TRX instalados</translation>
    </message>
</context>
<context>
    <name>retune::ui::CellTable</name>
    <message>
        <source>Cells and their demand</source>
        <translation>Celdas y su demanda</translation>
    </message>
    <message>
        <source>Paste demand</source>
        <translation>Pegar demanda</translation>
    </message>
    <message>
        <source>Clear demand</source>
        <translation>Borrar demanda</translation>
    </message>
    <message>
        <source>Every pasted number was taken as demand. If the first column names cells, undo this and paste in the column Cell.</source>
        <translation>Todos los números pegados se tomaron como demanda. Si la primera columna nombra celdas, deshaga esto y pegue en la columna «Celda».</translation>
    </message>
</context>
<context>
    <name>retune::ui::CellTableModel</name>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Channels in %1</source>
        <translation>Canales en %1</translation>
    </message>
    <message>
        <source>Set demand</source>
        <translation>Definir demanda</translation>
    </message>
    <message>
        <source>Rename cell</source>
        <translation>Renombrar celda</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>%1 in the new plan</source>
        <translation>%1 en el plan nuevo</translation>
    </message>
</context>
<context>
    <name>retune::ui::Chart</name>
    <message>
        <source>Save chart as image…</source>
        <translation>Guardar gráfico como imagen…</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>Save chart data as CSV…</source>
        <translation>Guardar datos del gráfico como CSV…</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>Tabla CSV (*.csv)</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>Guardar gráfico</translation>
    </message>
</context>
<context>
    <name>retune::ui::ChoiceStrip</name>
    <message>
        <source>From the live plan</source>
        <translation>Desde el plan en servicio</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>A lo largo del día</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>The three choices</source>
        <translation>Las tres opciones</translation>
    </message>
    <message>
        <source>Hide the choices</source>
        <translation>Ocultar las opciones</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>On a new channel</source>
        <translation>En un canal nuevo</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carrier(s)</source>
        <translation>
            <numerusform>%Ln portadora</numerusform>
            <numerusform>%Ln portadoras</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln resintonía</numerusform>
            <numerusform>%Ln resintonías</numerusform>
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
        <translation>Significado de %1</translation>
    </message>
    <message>
        <source>Cell id</source>
        <translation>Id de celda</translation>
    </message>
    <message>
        <source>%1 is part of the cell id</source>
        <translation>%1 forma parte del id de celda</translation>
    </message>
    <message>
        <source>Tick several columns to build the id from them</source>
        <translation>Marque varias columnas para formar el id con ellas</translation>
    </message>
</context>
<context>
    <name>retune::ui::ComparePanel</name>
    <message>
        <source>Valid</source>
        <translation>Válido</translation>
    </message>
    <message>
        <source>No valid plan exists</source>
        <translation>No existe un plan válido</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Todo el día</translation>
    </message>
    <message>
        <source>This zone</source>
        <translation>Esta franja</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Sin servir</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Results by method</source>
        <translation>Resultados por método</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Tick some methods and press Compare. Then click a row to preview its plan.</source>
        <translation>Marque algunos métodos y pulse Comparar. Luego pulse una fila para previsualizar su plan.</translation>
    </message>
    <message>
        <source>Click a heading to chart that column</source>
        <translation>Pulse un encabezado para graficar esa columna</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>Métodos que comparar</translation>
    </message>
    <message>
        <source>What to plan</source>
        <translation>Qué planificar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Does not fit the band</source>
        <translation>No cabe en la banda</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>Cambios de BCCH</translation>
    </message>
    <message>
        <source>Retunes
from live</source>
        <translation>Resintonías
desde servicio</translation>
    </message>
    <message>
        <source>BCCH moves
from live</source>
        <translation>Cambios de BCCH
desde servicio</translation>
    </message>
    <message>
        <source>From the zone before</source>
        <translation>Desde la franja anterior</translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <translation>Incumple reglas</translation>
    </message>
    <message>
        <source>Leaves cells without a BCCH</source>
        <translation>Deja celdas sin BCCH</translation>
    </message>
    <message>
        <source>Leaves demand unserved</source>
        <translation>Deja demanda sin atender</translation>
    </message>
    <message>
        <source>Misses a limit</source>
        <translation>Supera un límite</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Óptimo: %1</translation>
    </message>
    <message>
        <source>It misses a limit that is set under Planning.</source>
        <translation>Supera un límite fijado en Planificación.</translation>
    </message>
    <message>
        <source>No plan was found</source>
        <translation>No se encontró ningún plan</translation>
    </message>
</context>
<context>
    <name>retune::ui::CoveragePanel</name>
    <message>
        <source>This project has imported neighbours and interference.</source>
        <translation>Este proyecto tiene vecinas e interferencia importadas.</translation>
    </message>
    <message>
        <source>This project has imported neighbours.</source>
        <translation>Este proyecto tiene vecinas importadas.</translation>
    </message>
    <message>
        <source>This project has imported interference.</source>
        <translation>Este proyecto tiene interferencia importada.</translation>
    </message>
    <message>
        <source>Use the Prediction</source>
        <translation>Usar la predicción</translation>
    </message>
    <message>
        <source>Measurements are usually better than a prediction. Do you want to keep what was imported?</source>
        <translation>Las medidas suelen ser mejores que una predicción. ¿Desea conservar lo importado?</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>predicted</source>
        <translation>predicción</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importación</translation>
    </message>
    <message>
        <source>estimated on flat ground</source>
        <translation>estimación sobre suelo llano</translation>
    </message>
    <message>
        <source>Neighbours in use: %1. Interference in use: %2.</source>
        <translation>Vecinas en uso: %1. Interferencia en uso: %2.</translation>
    </message>
    <message>
        <source>Use in the Plan</source>
        <translation>Usar en el plan</translation>
    </message>
    <message>
        <source>Predict</source>
        <translation>Predecir</translation>
    </message>
    <message>
        <source>Derives the neighbours and the interference matrix from the prediction</source>
        <translation>Obtiene las vecinas y la matriz de interferencia a partir de la predicción</translation>
    </message>
    <message>
        <source>A prediction maps the signal level, the best server and the C/I of your plan.</source>
        <translation>Una predicción muestra en el mapa el nivel de señal, el mejor servidor y la C/I de su plan.</translation>
    </message>
    <message>
        <source>Make a plan to see its C/I.</source>
        <translation>Haga un plan para ver su C/I.</translation>
    </message>
    <message>
        <source>The neighbours in use, the interference or both are estimated on flat ground.</source>
        <translation>Las vecinas en uso, la interferencia o ambas son una estimación sobre suelo llano.</translation>
    </message>
</context>
<context>
    <name>retune::ui::DimensionPanel</name>
    <message>
        <source>Find the Least Band</source>
        <translation>Hallar la banda mínima</translation>
    </message>
    <message>
        <source>For demand in Erlangs: how many carriers does each cell need, and how few channels keep blocking within a target, with one static plan or with a plan for each zone?</source>
        <translation>Para demanda en erlangs: ¿cuántas portadoras necesita cada celda y cuántos canales bastan para mantener el bloqueo dentro de una meta, con un plan estático o con un plan por franja?</translation>
    </message>
    <message>
        <source>Least bands</source>
        <translation>Bandas mínimas</translation>
    </message>
    <message>
        <source>Way of planning</source>
        <translation>Forma de planificar</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Worst zone&apos;s blocking</source>
        <translation>Bloqueo de la peor franja</translation>
    </message>
    <message>
        <source>Carriers by cell</source>
        <translation>Portadoras por celda</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Peak Erlangs</source>
        <translation>Erlangs de pico</translation>
    </message>
    <message>
        <source>Static carriers</source>
        <translation>Portadoras estáticas</translation>
    </message>
    <message>
        <source>Carriers zone by zone</source>
        <translation>Portadoras por franja</translation>
    </message>
    <message>
        <source>Use Band</source>
        <translation>Usar banda</translation>
    </message>
    <message>
        <source>Gives the project the least band, and its plan for each zone</source>
        <translation>Da al proyecto la banda mínima y su plan para cada franja</translation>
    </message>
    <message>
        <source>Zone blocking</source>
        <translation>Bloqueo por franja</translation>
    </message>
    <message>
        <source>The share of all calls that any zone may block</source>
        <translation>La proporción de llamadas que puede bloquear cada franja</translation>
    </message>
    <message>
        <source>Cell blocking</source>
        <translation>Bloqueo por celda</translation>
    </message>
    <message>
        <source>The grade of service at which each cell&apos;s carriers are counted</source>
        <translation>El grado de servicio con el que se cuentan las portadoras de cada celda</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>No se halló ninguna</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>A plan for each zone</source>
        <translation>Un plan por franja</translation>
    </message>
    <message>
        <source>One static plan</source>
        <translation>Un plan estático</translation>
    </message>
    <message>
        <source>Static, all cells at their peak</source>
        <translation>Estático, todas las celdas en su pico</translation>
    </message>
    <message>
        <source>No band was found that meets the target.</source>
        <translation>No se halló ninguna banda que cumpla la meta.</translation>
    </message>
    <message numerus="yes">
        <source>With %n channel(s), every zone&apos;s blocking is within %1.</source>
        <translation>
            <numerusform>Con %n canal, el bloqueo de cada franja no supera el %1.</numerusform>
            <numerusform>Con %n canales, el bloqueo de cada franja no supera el %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>One static plan needs %1, so reconfiguring saves %2.</source>
        <translation>Un plan estático necesita %1, así que reconfigurar ahorra %2.</translation>
    </message>
    <message>
        <source>Round the day: %1.</source>
        <translation>A lo largo del día: %1.</translation>
    </message>
    <message>
        <source>One static plan does as well, so there is no need to reconfigure.</source>
        <translation>Un plan estático rinde igual, así que no hace falta reconfigurar.</translation>
    </message>
    <message>
        <source>Use the Least Band</source>
        <translation>Usar la banda mínima</translation>
    </message>
</context>
<context>
    <name>retune::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>a project needs at least one zone</source>
        <translation>un proyecto necesita al menos una franja</translation>
    </message>
</context>
<context>
    <name>retune::ui::EditorPage</name>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planificación</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Restablecer disposición</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Compromiso</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Trace the &amp;Trade-off</source>
        <translation>Trazar el &amp;compromiso</translation>
    </message>
    <message>
        <source>Compare &amp;Methods</source>
        <translation>Comparar &amp;métodos</translation>
    </message>
    <message>
        <source>Refarming</source>
        <translation>Refarming</translation>
    </message>
    <message>
        <source>&amp;Give Up Channels (Refarming)</source>
        <translation>&amp;Liberar canales (refarming)</translation>
    </message>
    <message>
        <source>Hide this panel</source>
        <translation>Ocultar este panel</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a verb, on a tab</comment>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analizar</translation>
    </message>
    <message>
        <source>Two &amp;Maps Side by Side</source>
        <translation>Dos &amp;mapas en paralelo</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneles</translation>
    </message>
    <message>
        <source>Show or Hide the &amp;Tables</source>
        <translation>Mostrar u ocultar las &amp;tablas</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudios</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
</context>
<context>
    <name>retune::ui::Failure</name>
    <message>
        <source>There is not enough memory. Close other programs, or try fewer cells, zones or channels.</source>
        <translation>No hay memoria suficiente. Cierre otros programas o pruebe con menos celdas, franjas o canales.</translation>
    </message>
    <message>
        <source>This failed unexpectedly (%1). Your project is unchanged.</source>
        <translation>Se ha producido un fallo inesperado (%1). Su proyecto no ha cambiado.</translation>
    </message>
    <message>
        <source>This failed unexpectedly. Your project is unchanged.</source>
        <translation>Se ha producido un fallo inesperado. Su proyecto no ha cambiado.</translation>
    </message>
</context>
<context>
    <name>retune::ui::FileMenu</name>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nuevo…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open Exa&amp;mple</source>
        <translation>Abrir eje&amp;mplo</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Projects, graphs and scenarios (*.retune *.col *.scen);;All files (*)</source>
        <translation>Proyectos, grafos y escenarios (*.retune *.col *.scen);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Retune projects (*.retune)</source>
        <translation>Proyectos de Retune (*.retune)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has not been saved as a project yet. Save it now?</source>
        <translation>«%1» aún no se ha guardado como proyecto. ¿Guardarlo ahora?</translation>
    </message>
    <message>
        <source>The File Has Changed</source>
        <translation>El archivo ha cambiado</translation>
    </message>
    <message>
        <source>Another program has saved &quot;%1&quot; since you opened it. If you replace it, those changes are lost.</source>
        <translation>Otro programa ha guardado «%1» desde que lo abrió. Si lo reemplaza, se perderán esos cambios.</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
</context>
<context>
    <name>retune::ui::FindBar</name>
    <message>
        <source>Name of a cell or a site</source>
        <translation>Nombre de una celda o un emplazamiento</translation>
    </message>
    <message>
        <source>Find a cell</source>
        <translation>Buscar una celda</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>Cerrar la búsqueda</translation>
    </message>
    <message>
        <source>No cell has this name.</source>
        <translation>Ninguna celda tiene este nombre.</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Celda %1</translation>
    </message>
    <message>
        <source>Cell %3 (%L1 of %L2). Press Enter for the next.</source>
        <translation>Celda %3 (%L1 de %L2). Pulse Intro para ver la siguiente.</translation>
    </message>
</context>
<context>
    <name>retune::ui::FrontPanel</name>
    <message>
        <source>Trade-off</source>
        <translation>Compromiso</translation>
    </message>
    <message>
        <source>Plan to preview</source>
        <translation>Plan que previsualizar</translation>
    </message>
    <message>
        <source>Preview a plan</source>
        <translation>Previsualizar un plan</translation>
    </message>
    <message>
        <source>Trace trade-off</source>
        <translation>Trazar compromiso</translation>
    </message>
    <message>
        <source>Static plan</source>
        <translation>Plan estático</translation>
    </message>
    <message>
        <source>Trace the trade-off to see how much better the plan gets with more retunes. Then click a point to preview its plan.</source>
        <translation>Trace el compromiso para ver cuánto mejora el plan con más resintonías. Después haga clic en un punto para ver su plan.</translation>
    </message>
    <message>
        <source>Lower bound on changes</source>
        <translation>Cota inferior de los cambios</translation>
    </message>
</context>
<context>
    <name>retune::ui::GroundForm</name>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (falta)</translation>
    </message>
    <message>
        <source>Remove the Terrain</source>
        <translation>Quitar el terreno</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Shaded terrain</source>
        <translation>Terreno sombreado</translation>
    </message>
    <message>
        <source>A map file…</source>
        <translation>Archivo de mapa…</translation>
    </message>
    <message>
        <source>A tile server…</source>
        <translation>Servidor de teselas…</translation>
    </message>
    <message>
        <source>Load Tiles</source>
        <translation>Cargar teselas</translation>
    </message>
    <message>
        <source>Add File…</source>
        <translation>Archivo…</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Carpeta…</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Mapa base</translation>
    </message>
    <message>
        <source>Retune contacts a tile server only after you have chosen it</source>
        <translation>Retune solo contacta con un servidor de teselas después de que usted lo elija</translation>
    </message>
    <message>
        <source>Add Terrain</source>
        <translation>Añadir terreno</translation>
    </message>
    <message>
        <source>Terrain (*.hgt *.tif *.tiff)</source>
        <translation>Terreno (*.hgt *.tif *.tiff)</translation>
    </message>
    <message>
        <source>Maps (*.mbtiles *.tif *.tiff)</source>
        <translation>Mapas (*.mbtiles *.tif *.tiff)</translation>
    </message>
    <message>
        <source>Change the Base Map</source>
        <translation>Cambiar el mapa base</translation>
    </message>
    <message>
        <source>Tile Server</source>
        <translation>Servidor de teselas</translation>
    </message>
    <message>
        <source>Another server</source>
        <translation>Otro servidor</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Atribución</translation>
    </message>
    <message>
        <source>The credit that the map&apos;s makers ask for</source>
        <translation>El reconocimiento que piden los autores del mapa</translation>
    </message>
    <message>
        <source>The server learns which area you look at. It receives nothing else from your project.</source>
        <translation>El servidor sabe qué zona está mirando. No recibe nada más de su proyecto.</translation>
    </message>
    <message>
        <source>Without terrain, the ground is taken as flat.</source>
        <translation>Sin terreno, se supone suelo llano.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ImportDialog</name>
    <message>
        <source>&amp;Cells and Traffic…</source>
        <translation>&amp;Celdas y tráfico…</translation>
    </message>
    <message>
        <source>Erlangs by hour and zone</source>
        <translation>Erlangs por hora y franja</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Import a Network</source>
        <translation>Importar una red</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>Columns of the cell table</source>
        <translation>Columnas de la tabla de celdas</translation>
    </message>
    <message>
        <source>Columns of the traffic table</source>
        <translation>Columnas de la tabla de tráfico</translation>
    </message>
    <message>
        <source>With hourly traffic, this shows how the hours are grouped into zones.</source>
        <translation>Con tráfico por horas, aquí se ve cómo se agrupan las horas en franjas.</translation>
    </message>
    <message>
        <source>What was read, guessed and skipped</source>
        <translation>Lo leído, lo supuesto y lo omitido</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Choose a table of cells to begin. It needs a column of ids, and positions for a map.</source>
        <translation>Elija una tabla de celdas para empezar. Necesita una columna de ids y, para el mapa, posiciones.</translation>
    </message>
    <message>
        <source>Ready: %1, %2.</source>
        <translation>Listo: %1, %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n zone(s)</source>
        <translation>
            <numerusform>%n franja</numerusform>
            <numerusform>%n franjas</numerusform>
        </translation>
    </message>
    <message>
        <source>Settle this with “%1”.</source>
        <translation>Resuélvalo con «%1».</translation>
    </message>
    <message>
        <source>Tick more columns as the cell id, or “%1”.</source>
        <translation>Marque más columnas como id de celda, o «%1».</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln celda</numerusform>
            <numerusform>%Ln celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Load Choices…</source>
        <translation>&amp;Cargar opciones…</translation>
    </message>
    <message>
        <source>&amp;Save Choices…</source>
        <translation>&amp;Guardar opciones…</translation>
    </message>
    <message>
        <source>Use the choices that you saved for an earlier export</source>
        <translation>Usar las opciones que guardó para una exportación anterior</translation>
    </message>
    <message>
        <source>Save every choice but the files, to use on a later export here or on the command line</source>
        <translation>Guardar todas las opciones salvo los archivos, para usarlas con una exportación posterior aquí o en la línea de órdenes</translation>
    </message>
    <message>
        <source>Load Import Choices</source>
        <translation>Cargar opciones de importación</translation>
    </message>
    <message>
        <source>Import choices (*.retune-import);;All files (*)</source>
        <translation>Opciones de importación (*.retune-import);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Save Import Choices</source>
        <translation>Guardar opciones de importación</translation>
    </message>
    <message>
        <source>Import choices (*.retune-import)</source>
        <translation>Opciones de importación (*.retune-import)</translation>
    </message>
    <message>
        <source>The choices are saved in %1.</source>
        <translation>Las opciones se guardaron en %1.</translation>
    </message>
    <message numerus="yes">
        <source>Please read the %n warning(s) above.</source>
        <translation>
            <numerusform>Lea %n advertencia arriba.</numerusform>
            <numerusform>Lea las %n advertencias de arriba.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tick other columns as the cell id.</source>
        <translation>Marque otras columnas como identificador de celda.</translation>
    </message>
    <message>
        <source>Choose what each column holds in the table above.</source>
        <translation>Elija en la tabla de arriba qué contiene cada columna.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ImportForm</name>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>CSV, XLSX or GeoJSON</source>
        <translation>CSV, XLSX o GeoJSON</translation>
    </message>
    <message>
        <source>Sheet of cells</source>
        <translation>Hoja de celdas</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>Sheet of traffic</source>
        <translation>Hoja de tráfico</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinas</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Keep only</source>
        <translation>Conservar solo</translation>
    </message>
    <message>
        <source>Merge rows with one id</source>
        <translation>Unir filas con el mismo id</translation>
    </message>
    <message>
        <source>Skip rows that cannot be used</source>
        <translation>Omitir filas inutilizables</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Default carriers</source>
        <translation>Portadoras por defecto</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Weekdays</source>
        <translation>Laborables</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>Fines de semana</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>Cada hora</translation>
    </message>
    <message>
        <source>Mean of the days</source>
        <translation>Media de los días</translation>
    </message>
    <message>
        <source>Peak of the days</source>
        <translation>Pico de los días</translation>
    </message>
    <message>
        <source>Erlangs per unit</source>
        <translation>Erlangs por unidad</translation>
    </message>
    <message>
        <source>Blocking (%)</source>
        <translation>Bloqueo (%)</translation>
    </message>
    <message>
        <source>Keep Erlangs instead of carriers</source>
        <translation>Conservar erlangs, no portadoras</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>From the channels</source>
        <translation>Según los canales</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otra</translation>
    </message>
    <message>
        <source>Control channels</source>
        <translation>Canales de control</translation>
    </message>
    <message>
        <source>Traffic channels</source>
        <translation>Canales de tráfico</translation>
    </message>
    <message>
        <source>First (MHz)</source>
        <translation>Primera (MHz)</translation>
    </message>
    <message>
        <source>for other bands</source>
        <translation>para otras bandas</translation>
    </message>
    <message>
        <source>Spacing (MHz)</source>
        <translation>Espaciado (MHz)</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Gap in a cell</source>
        <translation>Separación en celda</translation>
    </message>
    <message>
        <source>Gap on a site</source>
        <translation>Separación en sitio</translation>
    </message>
    <message>
        <source>Neighbour gap</source>
        <translation>Separación de vecinas</translation>
    </message>
    <message>
        <source>2 to a BCCH, else 1</source>
        <translation>2 con un BCCH; si no, 1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Estimate from geometry</source>
        <translation>Estimar por geometría</translation>
    </message>
    <message>
        <source>Path-loss exponent</source>
        <translation>Exponente de pérdidas</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Recognise</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>BSIC</source>
        <translation>BSIC</translation>
    </message>
    <message>
        <source>Two octal digits</source>
        <translation>Dos dígitos octales</translation>
    </message>
    <message>
        <source>0 to 63</source>
        <translation>0 a 63</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Día primero</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mes primero</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Signo decimal</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Choose a file (Alt+Down)</source>
        <translation>Elegir un archivo (Alt+Abajo)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.geojson *.json *.cel *.nbf *.cfg);;All files (*)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx *.xls *.geojson *.json *.cel *.nbf *.cfg);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Antenna patterns</source>
        <translation>Diagramas de antena</translation>
    </message>
    <message>
        <source>a folder of .msi files</source>
        <translation>una carpeta de archivos .msi</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>LTE and NR</source>
        <translation>LTE y NR</translation>
    </message>
    <message>
        <source>Identities</source>
        <translation>Identidades</translation>
    </message>
    <message>
        <source>Clashes mod</source>
        <translation>Coincidencias mod</translation>
    </message>
    <message>
        <source>Top neighbours</source>
        <translation>Vecinas principales</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Sectors of a site</source>
        <translation>Sectores de un sitio</translation>
    </message>
    <message>
        <source>Also the strongest</source>
        <translation>También las más fuertes</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>Rangos</translation>
    </message>
    <message>
        <source>One PCI group for each site</source>
        <translation>Un grupo de PCI por sitio</translation>
    </message>
    <message>
        <source>Missing relations</source>
        <translation>Relaciones que faltan</translation>
    </message>
    <message>
        <source>PCIs</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>Licensed channels</source>
        <translation>Canales con licencia</translation>
    </message>
    <message>
        <source>Allow more TRXs than are installed</source>
        <translation>Permitir más TRX de los instalados</translation>
    </message>
    <message>
        <source>such as 1-62,75-124</source>
        <translation>como 1-62,75-124</translation>
    </message>
</context>
<context>
    <name>retune::ui::JobMonitor</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
</context>
<context>
    <name>retune::ui::LayerChooser</name>
    <message>
        <source>Layer on the map</source>
        <translation>Capa del mapa</translation>
    </message>
    <message>
        <source>Channel to show</source>
        <translation>Canal que mostrar</translation>
    </message>
    <message>
        <source>Or right-click a cell to go through its channels</source>
        <translation>O haga clic derecho en una celda para recorrer sus canales</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
</context>
<context>
    <name>retune::ui::MapArea</name>
    <message>
        <source>Map for comparison</source>
        <translation>Mapa de comparación</translation>
    </message>
    <message>
        <source>Plan on the left map</source>
        <translation>Plan del mapa izquierdo</translation>
    </message>
    <message>
        <source>Left map:</source>
        <translation>Mapa izquierdo:</translation>
    </message>
    <message>
        <source>This zone without the preview</source>
        <translation>Esta franja sin la vista previa</translation>
    </message>
    <message>
        <source>The zone before</source>
        <translation>La franja anterior</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Franja %1</translation>
    </message>
</context>
<context>
    <name>retune::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The arrow keys move from cell to cell, and Enter uses the current tool.</source>
        <translation>Las flechas pasan de celda en celda e Intro usa la herramienta actual.</translation>
    </message>
    <message>
        <source>Must avoid the selected cell&apos;s channels</source>
        <translation>Debe evitar los canales de la celda seleccionada</translation>
    </message>
    <message>
        <source>Interferes with it</source>
        <translation>Interfiere con ella</translation>
    </message>
</context>
<context>
    <name>retune::ui::MatrixChart</name>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Cell %1, channel %2</source>
        <translation>Celda %1, canal %2</translation>
    </message>
</context>
<context>
    <name>retune::ui::MatrixPanel</name>
    <message>
        <source>Channel matrix</source>
        <translation>Matriz de canales</translation>
    </message>
    <message>
        <source>Plan this zone to see which cell uses which channel.</source>
        <translation>Planifique esta franja para ver qué canal usa cada celda.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ModelForm</name>
    <message>
        <source>Open country</source>
        <translation>Campo abierto</translation>
    </message>
    <message>
        <source>Suburban</source>
        <translation>Suburbano</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Ciudad</translation>
    </message>
    <message>
        <source>Large city</source>
        <translation>Gran ciudad</translation>
    </message>
    <message>
        <source>Metropolitan</source>
        <translation>Metropolitano</translation>
    </message>
    <message>
        <source>Path loss model</source>
        <translation>Modelo de propagación</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Entorno</translation>
    </message>
    <message>
        <source>Chooses the variant of the Hata or COST 231 formula</source>
        <translation>Elige la variante de la fórmula de Hata o COST 231</translation>
    </message>
    <message>
        <source>by band</source>
        <translation>según la banda</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>For every cell, instead of the frequency of its own band</source>
        <translation>Para todas las celdas, en lugar de la frecuencia de su propia banda</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>The side of a pixel</source>
        <translation>El lado de un píxel</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radio</translation>
    </message>
    <message>
        <source>How far from its mast each cell is predicted</source>
        <translation>Hasta qué distancia de su mástil se predice cada celda</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Added to every loss. A calibration finds it.</source>
        <translation>Se suma a todas las pérdidas. Una calibración lo determina.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Added for each tenfold distance beyond 1 km</source>
        <translation>Se suma cada vez que la distancia se multiplica por diez a partir de 1 km</translation>
    </message>
    <message>
        <source>Diffraction</source>
        <translation>Difracción</translation>
    </message>
    <message>
        <source>The share of the diffraction loss that is added</source>
        <translation>La parte de la pérdida por difracción que se suma</translation>
    </message>
    <message>
        <source>Change the Model</source>
        <translation>Cambiar el modelo</translation>
    </message>
</context>
<context>
    <name>retune::ui::NetworkPanel</name>
    <message>
        <source>Exceptional pairs</source>
        <translation>Pares excepcionales</translation>
    </message>
    <message>
        <source>Channel lists</source>
        <translation>Listas de canales</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>toda la banda</translation>
    </message>
    <message>
        <source>The channels allowed on carrier 0 (BCCH)</source>
        <translation>Los canales permitidos en la portadora 0 (BCCH)</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>The channels allowed on the other carriers</source>
        <translation>Los canales permitidos en las demás portadoras</translation>
    </message>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation>Cambiar «%1»</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>ilimitada</translation>
    </message>
    <message>
        <source>The channels that may be used, such as 1-62,75-124. Leave it empty to find the fewest that will do.</source>
        <translation>Los canales que pueden usarse, como 1-62,75-124. Déjelo vacío para hallar los mínimos necesarios.</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Reutilización</translation>
    </message>
    <message>
        <source>Cluster size</source>
        <translation>Tamaño de clúster</translation>
    </message>
    <message>
        <source>Cells in one cluster never share a channel. The usual sizes are 3, 4, 7, 9 and 12.</source>
        <translation>Las celdas de un clúster nunca comparten canal. Los tamaños habituales son 3, 4, 7, 9 y 12.</translation>
    </message>
    <message>
        <source>Gaps between channels</source>
        <translation>Separación entre canales</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinas</translation>
    </message>
    <message>
        <source>The adjacent-channel constraint: 1 forbids touching cells the same channel, 2 also the next one</source>
        <translation>La restricción de canal adyacente: 1 prohíbe el mismo canal a celdas contiguas; 2, también el siguiente</translation>
    </message>
    <message>
        <source>Within a cell</source>
        <translation>En una celda</translation>
    </message>
    <message>
        <source>The co-cell constraint: the least distance between the channels of one cell</source>
        <translation>La restricción de celda: la distancia mínima entre los canales de una celda</translation>
    </message>
    <message>
        <source>Within a site</source>
        <translation>En un sitio</translation>
    </message>
    <message>
        <source>The co-site constraint: the least distance between the channels of cells on one mast</source>
        <translation>La restricción de sitio: la distancia mínima entre los canales de las celdas de un mástil</translation>
    </message>
    <message>
        <source>Control to control</source>
        <translation>Control a control</translation>
    </message>
    <message>
        <source>Control to traffic</source>
        <translation>Control a tráfico</translation>
    </message>
    <message>
        <source>Traffic to control</source>
        <translation>Tráfico a control</translation>
    </message>
    <message>
        <source>Traffic to traffic</source>
        <translation>Tráfico a tráfico</translation>
    </message>
    <message>
        <source>The gap between these carriers of cells that hand calls over to each other</source>
        <translation>La separación entre estas portadoras de celdas que se traspasan llamadas</translation>
    </message>
    <message>
        <source>Limit summed interference</source>
        <translation>Limitar interferencia total</translation>
    </message>
    <message>
        <source>Cumulative C/I: all users of a channel together must leave each a clear signal</source>
        <translation>C/I acumulada: todos los usuarios de un canal juntos deben dejar a cada uno una señal clara</translation>
    </message>
    <message>
        <source>Change the C/I rule</source>
        <translation>Cambiar la regla de C/I</translation>
    </message>
    <message>
        <source> dB</source>
        <translation> dB</translation>
    </message>
    <message>
        <source>The carrier-to-interference ratio that every user needs</source>
        <translation>La relación portadora/interferencia que necesita cada usuario</translation>
    </message>
    <message>
        <source>Path loss</source>
        <translation>Pérdidas</translation>
    </message>
    <message>
        <source>Power falls with distance to this exponent</source>
        <translation>La potencia cae con la distancia elevada a este exponente</translation>
    </message>
    <message>
        <source>User distance</source>
        <translation>Distancia de usuario</translation>
    </message>
    <message>
        <source>From a user to the mast that serves it, in cell spacings</source>
        <translation>De un usuario al mástil que lo sirve, en distancias entre celdas</translation>
    </message>
    <message>
        <source>Erlangs to carriers</source>
        <translation>De erlangs a portadoras</translation>
    </message>
    <message>
        <source>The calls that one carrier serves at once: 8 in GSM</source>
        <translation>Las llamadas que atiende a la vez una portadora: 8 en GSM</translation>
    </message>
    <message>
        <source>The slots of each cell that carry no calls</source>
        <translation>Los intervalos de cada celda que no cursan llamadas</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>The grade of service: the share of calls that may be lost</source>
        <translation>El grado de servicio: la proporción de llamadas que puede perderse</translation>
    </message>
    <message>
        <source>Change the grade of service</source>
        <translation>Cambiar el grado de servicio</translation>
    </message>
    <message>
        <source>BCCH</source>
        <translation>BCCH</translation>
    </message>
    <message>
        <source>Reuse distance</source>
        <translation>Distancia de reúso</translation>
    </message>
    <message>
        <source>Cells that are fewer steps apart than this never share a channel</source>
        <translation>Las celdas separadas por menos pasos nunca comparten un canal</translation>
    </message>
    <message>
        <source>Minimum C/I</source>
        <translation>C/I mínima</translation>
    </message>
    <message>
        <source>Calls per carrier</source>
        <translation>Llamadas por portadora</translation>
    </message>
    <message>
        <source>Signalling slots</source>
        <translation>Ranuras de señalización</translation>
    </message>
    <message>
        <source>PCIs</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>The PCIs that may be used, such as 0-479</source>
        <translation>Los PCI que se pueden usar, como 0-479</translation>
    </message>
    <message>
        <source>Clashes mod</source>
        <translation>Coincidencias mod</translation>
    </message>
    <message>
        <source>Neighbours clash when their PCIs leave the same remainder on division by this number: 3 for the synchronisation and reference signals, 4 for the broadcast channel of NR, or 30 for the uplink sequences</source>
        <translation>Dos vecinas coinciden cuando sus PCI dejan el mismo resto al dividirlos por este número: 3 para las señales de sincronización y de referencia, 4 para el canal de difusión de NR o 30 para las secuencias del enlace ascendente</translation>
    </message>
    <message>
        <source>One PCI group for each site</source>
        <translation>Un grupo de PCI por sitio</translation>
    </message>
    <message>
        <source>The sectors of a site get PCIs with the same PCI ÷ 3, unless it has more than three on one frequency</source>
        <translation>Los sectores de un sitio reciben PCI con el mismo PCI ÷ 3, salvo que tenga más de tres en una frecuencia</translation>
    </message>
    <message>
        <source>Change the rule about PCI groups</source>
        <translation>Cambiar la regla de los grupos de PCI</translation>
    </message>
    <message>
        <source>These rules hold between cells on one frequency.

Collision: two neighbours must not share a PCI.

Confusion: two neighbours of one cell must not share a PCI.

Top clash: the sectors of a site, and other top neighbours, must not clash.</source>
        <translation>Estas reglas rigen entre las celdas de una frecuencia.

Colisión: dos vecinas no deben compartir un PCI.

Confusión: dos vecinas de una celda no deben compartir un PCI.

Coincidencia principal: los sectores de un sitio y otras vecinas principales no deben coincidir.</translation>
    </message>
    <message>
        <source>The neighbours are estimated, not measured.</source>
        <translation>Las vecinas son estimadas, no medidas.</translation>
    </message>
</context>
<context>
    <name>retune::ui::NewDialog</name>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Erlangs</source>
        <translation>Erlangs</translation>
    </message>
    <message>
        <source>New Network</source>
        <translation>Red nueva</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposición</translation>
    </message>
    <message>
        <source>Block of hexagons</source>
        <translation>Bloque de hexágonos</translation>
    </message>
    <message>
        <source>Rings of hexagons</source>
        <translation>Anillos de hexágonos</translation>
    </message>
    <message>
        <source>Square grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Manhattan streets</source>
        <translation>Calles tipo Manhattan</translation>
    </message>
    <message>
        <source>Philadelphia benchmark</source>
        <translation>Referencia de Filadelfia</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>Anillos</translation>
    </message>
    <message>
        <source>Streets down</source>
        <translation>Calles verticales</translation>
    </message>
    <message>
        <source>Streets across</source>
        <translation>Calles horizontales</translation>
    </message>
    <message>
        <source>Block length</source>
        <translation>Largo de manzana</translation>
    </message>
    <message>
        <source>The cells between two crossings</source>
        <translation>Las celdas entre dos cruces</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>The thirteen problems differ in their rules and demand</source>
        <translation>Los trece problemas difieren en reglas y demanda</translation>
    </message>
    <message>
        <source>Demand in</source>
        <translation>Demanda en</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln celda</numerusform>
            <numerusform>%Ln celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>Reuse distance</source>
        <translation>Distancia de reúso</translation>
    </message>
    <message>
        <source>Cells that are fewer steps apart than this never share a channel</source>
        <translation>Las celdas separadas por menos pasos nunca comparten un canal</translation>
    </message>
    <message numerus="yes">
        <source>The hatched cells may not use the channels of the blue cell. Along its own street, a channel can be used again %n cell(s) away. Buildings stop the signal, so round a corner only the cells that touch it must avoid its channels.</source>
        <translation>
            <numerusform>Las celdas rayadas no pueden usar los canales de la celda azul. En su misma calle, un canal puede reutilizarse a %n celda de distancia. Los edificios detienen la señal, así que al doblar la esquina solo deben evitar sus canales las celdas que la tocan.</numerusform>
            <numerusform>Las celdas rayadas no pueden usar los canales de la celda azul. En su misma calle, un canal puede reutilizarse a %n celdas de distancia. Los edificios detienen la señal, así que al doblar la esquina solo deben evitar sus canales las celdas que la tocan.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>retune::ui::OutagePanel</name>
    <message>
        <source>Study Outage</source>
        <translation>Estudiar déficit</translation>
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
        <translation>Uniforme</translation>
    </message>
    <message>
        <source>Probability by band size</source>
        <translation>Probabilidad por tamaño de banda</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Bound, estimate and plans</source>
        <translation>Cota, estimación y planes</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Indicador</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Sin servir</translation>
    </message>
    <message>
        <source>Of demand</source>
        <translation>De la demanda</translation>
    </message>
    <message>
        <source>Poisson and normal demand vary round the painted values; uniform demand ignores them</source>
        <translation>La demanda de Poisson y la normal varían en torno a los valores pintados; la uniforme los ignora</translation>
    </message>
    <message>
        <source>Channels in a cell</source>
        <translation>Canales en una celda</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>The standard deviation, as a share of the painted value</source>
        <translation>La desviación típica, como proporción del valor pintado</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Plans: %1</source>
        <translation>Planes: %1</translation>
    </message>
    <message>
        <source>Real demand varies round the values of a zone. This study tries many random cases. It shows how often the band is too narrow, by how much, and in which cells.</source>
        <translation>La demanda real varía en torno a los valores de una franja. Este estudio prueba muchos casos al azar. Muestra con qué frecuencia la banda es demasiado estrecha, por cuánto y en qué celdas.</translation>
    </message>
    <message>
        <source>Channels needed</source>
        <translation>Canales necesarios</translation>
    </message>
    <message>
        <source>Unserved demand by band size</source>
        <translation>Demanda sin atender según la banda</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Peor caso</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variación</translation>
    </message>
    <message>
        <source>Lowest demand</source>
        <translation>Demanda mínima</translation>
    </message>
    <message>
        <source>Highest demand</source>
        <translation>Demanda máxima</translation>
    </message>
    <message>
        <source>The size of the band to study. Automatic takes the project&apos;s band, or else the span of its plans</source>
        <translation>El tamaño de la banda que se estudia. «Automático» toma la banda del proyecto o, si no hay, la amplitud de sus planes</translation>
    </message>
    <message>
        <source>Outage target</source>
        <translation>Déficit admisible</translation>
    </message>
    <message>
        <source>The study also finds how many channels keep outage below this value</source>
        <translation>El estudio también calcula cuántos canales mantienen el déficit por debajo de este valor</translation>
    </message>
    <message>
        <source>Random cases</source>
        <translation>Casos al azar</translation>
    </message>
    <message>
        <source>Cases to plan</source>
        <translation>Casos a planificar</translation>
    </message>
    <message>
        <source>So many of the cases are also planned, to check the estimate</source>
        <translation>Este número de casos también se planifica, para comprobar la estimación</translation>
    </message>
    <message>
        <source>You chose this number of channels.</source>
        <translation>Usted eligió este número de canales.</translation>
    </message>
    <message>
        <source>This is the project&apos;s band, %1.</source>
        <translation>Es la banda del proyecto, %1.</translation>
    </message>
    <message>
        <source>The project&apos;s band is unlimited, so the study used the span of the plans on show.</source>
        <translation>La banda del proyecto es ilimitada, así que el estudio usó la amplitud de los planes mostrados.</translation>
    </message>
    <message>
        <source>The project&apos;s band is unlimited and the day has no plan, so the study used the narrowest band that meets the target.</source>
        <translation>La banda del proyecto es ilimitada y el día no tiene plan, así que el estudio usó la banda más estrecha que cumple el objetivo.</translation>
    </message>
    <message>
        <source>Channels lacking on average, in a band of %1</source>
        <translation>Canales que faltan de media, con una banda de %1</translation>
    </message>
    <message numerus="yes">
        <source>With %n channel(s), zone %1 runs short of channels in %2 of cases.</source>
        <translation>
            <numerusform>Con %n canal, a la franja %1 le faltan canales en el %2 de los casos.</numerusform>
            <numerusform>Con %n canales, a la franja %1 le faltan canales en el %2 de los casos.</numerusform>
        </translation>
    </message>
    <message>
        <source>On average, about %1 of demand is unserved.</source>
        <translation>De media, queda sin atender cerca del %1 de la demanda.</translation>
    </message>
    <message>
        <source>With %1 channels, all demand is served in %2 of cases.</source>
        <translation>Con %1 canales se atiende toda la demanda en el %2 de los casos.</translation>
    </message>
    <message>
        <source>With %1, on average %2 of it is served.</source>
        <translation>Con %1 se atiende de media el %2 de ella.</translation>
    </message>
    <message>
        <source>The 95 % confidence interval of the first figure is %1 to %2.</source>
        <translation>El intervalo de confianza del 95 % de la primera cifra va del %1 al %2.</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimación</translation>
    </message>
    <message>
        <source>Distribution of the unserved demand</source>
        <translation>Distribución de la demanda no atendida</translation>
    </message>
</context>
<context>
    <name>retune::ui::PairsTable</name>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Exceptional pairs</source>
        <translation>Pares excepcionales</translation>
    </message>
    <message>
        <source>Select two cells to give them a gap of their own.</source>
        <translation>Seleccione dos celdas para darles una separación propia.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>The gap between the two selected cells, or within the one. 0 frees a pair.</source>
        <translation>La separación entre las dos celdas seleccionadas, o dentro de una sola. 0 libera un par.</translation>
    </message>
    <message>
        <source>Set gap</source>
        <translation>Definir</translation>
    </message>
    <message>
        <source>Set a pair&apos;s gap</source>
        <translation>Definir la separación de un par</translation>
    </message>
    <message>
        <source>Remove a pair&apos;s gap</source>
        <translation>Quitar la separación de un par</translation>
    </message>
</context>
<context>
    <name>retune::ui::Planner</name>
    <message>
        <source>The run ended before it had found a plan.</source>
        <translation>La ejecución terminó antes de hallar un plan.</translation>
    </message>
    <message>
        <source>Plan of the day</source>
        <translation>Plan del día</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>Plan de %1</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>No se cambió nada. %1</translation>
    </message>
</context>
<context>
    <name>retune::ui::PlanningPanel</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sin límite</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Plan within these channels, such as 1-60, with as few retunes as they allow</source>
        <translation>Planificar dentro de estos canales, como 1-60, con las menos resintonías posibles</translation>
    </message>
    <message>
        <source>The longest that a run may take. It ends sooner on a proven optimum.</source>
        <translation>Lo máximo que puede durar una ejecución. Termina antes con un óptimo demostrado.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>all cores</source>
        <translation>todos los núcleos</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed, threads and iterations give the same plan</source>
        <translation>Los mismos hilos, semilla e iteraciones dan el mismo plan</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Hilos</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Steps of search on each thread</source>
        <translation>Pasos de búsqueda en cada hilo</translation>
    </message>
    <message>
        <source>Fixed all day</source>
        <translation>Fijos todo el día</translation>
    </message>
    <message>
        <source>Never move</source>
        <translation>No cambian nunca</translation>
    </message>
    <message>
        <source>Move freely</source>
        <translation>Cambian libremente</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Preferir</translation>
    </message>
    <message>
        <source>Which of the three choices is applied after a run. The other two appear above the map.</source>
        <translation>Cuál de las tres opciones se aplica tras una ejecución. Las otras dos aparecen sobre el mapa.</translation>
    </message>
    <message>
        <source>The most retunes that the step from the live plan to the first zone may take</source>
        <translation>El máximo de resintonías que puede costar el paso del plan en servicio a la primera franja</translation>
    </message>
    <message>
        <source>BCCHs</source>
        <translation>BCCH</translation>
    </message>
    <message>
        <source>Fixed all day: in a GSM band, a BCCH may leave its live channel, but then stays on one channel all day if a valid day is found that way. Never move: every BCCH keeps its live channel. Move freely: BCCHs may also move between zones if that improves the plan.</source>
        <translation>Fijos todo el día: en una banda GSM, un BCCH puede dejar su canal en servicio, pero luego permanece en un canal todo el día si así se encuentra un día válido. No cambian nunca: cada BCCH conserva su canal en servicio. Cambian libremente: los BCCH también pueden cambiar entre franjas si eso mejora el plan.</translation>
    </message>
    <message>
        <source>whole band</source>
        <translation>toda la banda</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimizar</translation>
    </message>
    <message>
        <source>Automatic minimises blocked calls for Erlangs in a fixed band, interference if the project has values for it, and otherwise the span: the width of spectrum that the plan uses.</source>
        <translation>«Automático» minimiza las llamadas bloqueadas con erlangs en una banda fija, la interferencia si el proyecto tiene valores para ella y, si no, la amplitud: el ancho del espectro que usa el plan.</translation>
    </message>
    <message>
        <source>Most retunes</source>
        <translation>Máx. resintonías</translation>
    </message>
    <message>
        <source>Look for the best plan that needs no more retunes than this</source>
        <translation>Buscar el mejor plan que no necesite más resintonías que estas</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tiempo máximo</translation>
    </message>
    <message>
        <source>A published method does not weigh changes, so the settings above are off.</source>
        <translation>Un método publicado no sopesa los cambios, así que los ajustes de arriba están desactivados.</translation>
    </message>
    <message>
        <source>May move</source>
        <translation>Móviles</translation>
    </message>
</context>
<context>
    <name>retune::ui::Predictor</name>
    <message>
        <source>The prediction is running.</source>
        <translation>La predicción está en curso.</translation>
    </message>
    <message>
        <source>The prediction was stopped. Press Predict to start it again.</source>
        <translation>Se ha detenido la predicción. Pulse Predecir para iniciarla de nuevo.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ProblemsPanel</name>
    <message>
        <source>No problems. Broken rules and unserved demand would be listed here.</source>
        <translation>Sin problemas. Aquí aparecerían las reglas incumplidas y la demanda sin servir.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>The band is too narrow. %1</source>
        <translation>La banda es demasiado estrecha. %1</translation>
    </message>
    <message>
        <source>Broken rules not listed: %L1.</source>
        <translation>Reglas incumplidas no listadas: %L1.</translation>
    </message>
    <message>
        <source>Cells short of channels not listed: %L1.</source>
        <translation>Celdas con falta de canales no listadas: %L1.</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a noun, the heading of a column</comment>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>The plan is out of date: cells, rules or demand have changed since it was made.</source>
        <translation>El plan está desactualizado: las celdas, las reglas o la demanda han cambiado desde que se hizo.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ProfilePanel</name>
    <message>
        <source>Show the Profile</source>
        <translation>Mostrar el perfil</translation>
    </message>
    <message>
        <source>What lies between a mast and a phone? Choose the Path Profile tool and drag on the map, or type the two ends here.</source>
        <translation>¿Qué hay entre un mástil y un móvil? Elija la herramienta Perfil del trayecto y arrastre en el mapa, o escriba aquí los dos extremos.</translation>
    </message>
    <message>
        <source>Path profile</source>
        <translation>Perfil del trayecto</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Above the ground</source>
        <translation>Sobre el suelo</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Transmitter</source>
        <translation>Transmisor</translation>
    </message>
    <message>
        <source>Receiver</source>
        <translation>Receptor</translation>
    </message>
    <message>
        <source>The predicted loss over %1 km is %2 dB.</source>
        <translation>La pérdida predicha en %1 km es de %2 dB.</translation>
    </message>
    <message>
        <source>Free space would lose %1 dB, and the Hata formula gives %2 dB. The diffraction loss is %3 dB, of which the model adds %4.</source>
        <translation>En espacio libre se perderían %1 dB, y la fórmula de Hata da %2 dB. La pérdida por difracción es de %3 dB, de la que el modelo suma el %4.</translation>
    </message>
</context>
<context>
    <name>retune::ui::ProgressPanel</name>
    <message>
        <source>Convergence</source>
        <translation>Convergencia</translation>
    </message>
    <message>
        <source>Retunes found</source>
        <translation>Resintonías halladas</translation>
    </message>
    <message>
        <source>Press Plan to see how the search improves the plan over time.</source>
        <translation>Pulse Planificar para ver cómo la búsqueda mejora el plan con el tiempo.</translation>
    </message>
</context>
<context>
    <name>retune::ui::RecoveryOffer</name>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Save your work now, since no copy can be kept against a crash: %1</source>
        <translation>Guarde su trabajo ahora, pues no se puede mantener una copia por si el programa falla: %1</translation>
    </message>
    <message>
        <source>a new project</source>
        <translation>un proyecto nuevo</translation>
    </message>
    <message>
        <source>Retune ended before your work on %1 was saved. There is a copy from %2.</source>
        <translation>Retune se cerró antes de guardar su trabajo en %1. Hay una copia del %2.</translation>
    </message>
</context>
<context>
    <name>retune::ui::RefarmingPanel</name>
    <message>
        <source>Clear the Channels</source>
        <translation>Liberar los canales</translation>
    </message>
    <message>
        <source>Name the channels to give up, for example for LTE or NR. Retune finds the fewest changes to the live plan that clear them, and says what that costs.</source>
        <translation>Indique los canales que quiere ceder, por ejemplo para LTE o NR. Retune busca los mínimos cambios del plan en servicio que los liberan y dice cuánto cuesta.</translation>
    </message>
    <message>
        <source>such as 100-124</source>
        <translation>por ejemplo, 100-124</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Channels cleared</source>
        <translation>Canales liberados</translation>
    </message>
    <message>
        <source>Carriers moved</source>
        <translation>Portadoras movidas</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>Cambios de BCCH</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Takes the channels out of the band, and gives the project these plans</source>
        <translation>Quita los canales de la banda y da estos planes al proyecto</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>Ceder</translation>
    </message>
    <message>
        <source>The channels to clear, with the guard channels at their edges</source>
        <translation>Los canales que hay que liberar, con los canales de guarda de sus bordes</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>How many amounts of cleared channels the curves show</source>
        <translation>Cuántas cantidades de canales liberados muestran las curvas</translation>
    </message>
    <message>
        <source>Name the channels to give up first, such as 100-124.</source>
        <translation>Indique primero los canales que quiere ceder, por ejemplo 100-124.</translation>
    </message>
    <message>
        <source>The network cannot do without channels %1.</source>
        <translation>La red no puede prescindir de los canales %1.</translation>
    </message>
    <message>
        <source>No valid plan without channels %1 was found.</source>
        <translation>No se encontró ningún plan válido sin los canales %1.</translation>
    </message>
    <message numerus="yes">
        <source>To clear channels %1, move %Ln carrier(s).</source>
        <translation>
            <numerusform>Para liberar los canales %1, mueva %Ln portadora.</numerusform>
            <numerusform>Para liberar los canales %1, mueva %Ln portadoras.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That includes %Ln BCCH move(s).</source>
        <translation>
            <numerusform>Eso incluye %Ln cambio de BCCH.</numerusform>
            <numerusform>Eso incluye %Ln cambios de BCCH.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is then %2, and %3 with the whole band.</source>
        <translation>%1 es entonces %2, y %3 con toda la banda.</translation>
    </message>
    <message numerus="yes">
        <source>Even with the whole band, a valid plan moves %Ln carrier(s).</source>
        <translation>
            <numerusform>Incluso con toda la banda, un plan válido mueve %Ln portadora.</numerusform>
            <numerusform>Incluso con toda la banda, un plan válido mueve %Ln portadoras.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is then %2.</source>
        <translation>%1 es entonces %2.</translation>
    </message>
    <message>
        <source>%1 of calls are blocked.</source>
        <translation>Se bloquea el %1 de las llamadas.</translation>
    </message>
    <message>
        <source>The import left warnings: see Result.</source>
        <translation>La importación dejó advertencias: vea Resultado.</translation>
    </message>
    <message>
        <source>No valid plan exists</source>
        <translation>No existe un plan válido</translation>
    </message>
    <message>
        <source>No valid plan found</source>
        <translation>No se halló un plan válido</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Válido</translation>
    </message>
    <message>
        <source>Plan with the whole band</source>
        <translation>Plan con toda la banda</translation>
    </message>
    <message>
        <source>Plan without channels %1</source>
        <translation>Plan sin los canales %1</translation>
    </message>
    <message>
        <source>Assumptions: %1.</source>
        <translation>Supuestos: %1.</translation>
    </message>
    <message>
        <source>Optimal: %1</source>
        <translation>Óptimo: %1</translation>
    </message>
</context>
<context>
    <name>retune::ui::ResultPanel</name>
    <message>
        <source>A proven lower bound: no valid plan can have less</source>
        <translation>Una cota inferior demostrada: ningún plan válido puede tener menos</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>Carriers that stay on air but change channel</source>
        <translation>Portadoras que siguen emitiendo pero cambian de canal</translation>
    </message>
    <message>
        <source>Static plan</source>
        <translation>Plan estático</translation>
    </message>
    <message>
        <source>Span %L1.</source>
        <translation>Amplitud %L1.</translation>
    </message>
    <message>
        <source>%1 of calls are blocked.</source>
        <translation>Se bloquea el %1 de las llamadas.</translation>
    </message>
    <message>
        <source>%1 of demand is unserved.</source>
        <translation>El %1 de la demanda queda sin servir.</translation>
    </message>
    <message>
        <source>: %1 %2</source>
        <translation>: %1 %2</translation>
    </message>
    <message>
        <source>Show the cells behind the bound</source>
        <translation>Mostrar las celdas que causan la cota</translation>
    </message>
    <message>
        <source>Carriers added: %L1, removed: %L2.</source>
        <translation>Portadoras añadidas: %L1, quitadas: %L2.</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>Cambios de BCCH</translation>
    </message>
    <message>
        <source>Cells whose control carrier changes channel, which interrupts the whole cell</source>
        <translation>Celdas cuya portadora de control cambia de canal, lo que interrumpe toda la celda</translation>
    </message>
    <message>
        <source>From the live plan</source>
        <translation>Desde el plan en servicio</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>A lo largo del día</translation>
    </message>
    <message>
        <source>Into this zone</source>
        <translation>Al entrar en esta franja</translation>
    </message>
    <message>
        <source>&lt;b&gt;Current plan:&lt;/b&gt; %1.</source>
        <translation>&lt;b&gt;Plan actual:&lt;/b&gt; %1.</translation>
    </message>
    <message>
        <source>Carriers that leave their live channel at some time of the day: %L1.</source>
        <translation>Portadoras que dejan su canal en servicio en algún momento del día: %L1.</translation>
    </message>
    <message>
        <source>Planned within channels %1.</source>
        <translation>Planificado dentro de los canales %1.</translation>
    </message>
    <message>
        <source>The repair took %1.</source>
        <translation>La reparación costó %1.</translation>
    </message>
    <message>
        <source>These figures are for the whole day.</source>
        <translation>Estas cifras son de todo el día.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln resintonía</numerusform>
            <numerusform>%Ln resintonías</numerusform>
        </translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Infracciones</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>These figures are for this zone only, because others have no plan.</source>
        <translation>Estas cifras son solo de esta franja, porque otras no tienen plan.</translation>
    </message>
    <message>
        <source>One plan for the whole day</source>
        <translation>Un solo plan para todo el día</translation>
    </message>
    <message>
        <source>What does interference measure?</source>
        <translation>¿Qué mide la interferencia?</translation>
    </message>
    <message>
        <source>Show the cells that cause it</source>
        <translation>Mostrar las celdas que lo causan</translation>
    </message>
    <message>
        <source>Planning… If you press Stop, the best plan so far is kept.</source>
        <translation>Planificando… Si la detiene, se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
        <source>Collisions: %L1, confusions: %L2, top clashes: %L3.</source>
        <translation>Colisiones: %L1, confusiones: %L2, coincidencias principales: %L3.</translation>
    </message>
    <message numerus="yes">
        <source>A repair changes at least %Ln PCI(s).</source>
        <translation>
            <numerusform>Una reparación cambia al menos %Ln PCI.</numerusform>
            <numerusform>Una reparación cambia al menos %Ln PCI.</numerusform>
        </translation>
    </message>
    <message>
        <source>Clashes in the live plan: %1.</source>
        <translation>Coincidencias en el plan en servicio: %1.</translation>
    </message>
    <message>
        <source>What is a clash?</source>
        <translation>¿Qué es una coincidencia?</translation>
    </message>
    <message>
        <source>Bound for the day</source>
        <translation>Cota del día</translation>
    </message>
    <message>
        <source>No lower bound is known</source>
        <translation>No se conoce cota inferior</translation>
    </message>
    <message numerus="yes">
        <source>For the grade of service in every cell, the plan lacks %Ln channel(s).</source>
        <translation>
            <numerusform>Para el grado de servicio en cada celda, al plan le falta %Ln canal.</numerusform>
            <numerusform>Para el grado de servicio en cada celda, al plan le faltan %Ln canales.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>retune::ui::RetunesPanel</name>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Retuned</source>
        <translation>Resintonizadas</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadidas</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Quitadas</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantenido</translation>
    </message>
    <message>
        <source>Changes by cell</source>
        <translation>Cambios por celda</translation>
    </message>
    <message>
        <source>From the live plan to %1</source>
        <translation>Del plan en servicio a %1</translation>
    </message>
    <message>
        <source>From the current plan of %1 to the preview</source>
        <translation>Del plan actual de %1 a la vista previa</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
    <message>
        <source>Plan this zone and the one before it to see what changes between them.</source>
        <translation>Planifique esta franja y la anterior para ver qué cambia entre ellas.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 (exchanged within the cell)</source>
        <translation>%1 (intercambiado dentro de la celda)</translation>
    </message>
    <message>
        <source>BCCH move</source>
        <translation>Cambio de BCCH</translation>
    </message>
    <message>
        <source>Changes are counted from the live plan. Choose a planned zone to see them.</source>
        <translation>Los cambios se cuentan desde el plan en servicio. Elija una franja planificada para verlos.</translation>
    </message>
    <message>
        <source>The changes appear here when a new plan is shown beside the live plan.</source>
        <translation>Los cambios aparecen aquí cuando se muestra un plan nuevo junto al plan en servicio.</translation>
    </message>
</context>
<context>
    <name>retune::ui::SpectrumStrip</name>
    <message>
        <source>Use of each channel</source>
        <translation>Uso de cada canal</translation>
    </message>
    <message>
        <source>The arrow keys go from channel to channel, and Enter keeps one on the map.</source>
        <translation>Las flechas van de canal en canal, e Intro deja uno fijo en el mapa.</translation>
    </message>
    <message numerus="yes">
        <source>Channel %1 is used by %Ln cell(s).</source>
        <translation>
            <numerusform>El canal %1 lo usa %Ln celda.</numerusform>
            <numerusform>El canal %1 lo usan %Ln celdas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cells on each channel (at most %L1)</source>
        <translation>Celdas en cada canal (%L1 como máximo)</translation>
    </message>
    <message>
        <source>Point at a channel to see its cells.</source>
        <translation>Señale un canal para ver sus celdas.</translation>
    </message>
</context>
<context>
    <name>retune::ui::StudyPanel</name>
    <message>
        <source>What to show</source>
        <translation>Qué mostrar</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same figures</source>
        <translation>La misma semilla da las mismas cifras</translation>
    </message>
    <message>
        <source>Search steps</source>
        <translation>Pasos de búsqueda</translation>
    </message>
    <message>
        <source>For each plan that the study makes</source>
        <translation>Para cada plan que crea el estudio</translation>
    </message>
    <message>
        <source>The study has no figures for this chart.</source>
        <translation>El estudio no tiene cifras para este gráfico.</translation>
    </message>
    <message>
        <source>Stopped early: these figures are incomplete.</source>
        <translation>Detenido antes de tiempo: estas cifras están incompletas.</translation>
    </message>
    <message>
        <source>There is nothing to study yet. Draw some cells first.</source>
        <translation>Aún no hay nada que estudiar. Dibuje primero algunas celdas.</translation>
    </message>
    <message>
        <source>Show on Map</source>
        <translation>Ver en el mapa</translation>
    </message>
    <message>
        <source>Study of zone %1</source>
        <translation>Estudio de la franja %1</translation>
    </message>
    <message>
        <source>Study of all zones</source>
        <translation>Estudio de todas las franjas</translation>
    </message>
    <message>
        <source>%1, with the project&apos;s plans</source>
        <translation>%1, con los planes del proyecto</translation>
    </message>
</context>
<context>
    <name>retune::ui::SubjectLabel</name>
    <message>
        <source>%1 · out of date: the project has changed since</source>
        <translation>%1 · desactualizado: el proyecto ha cambiado desde entonces</translation>
    </message>
</context>
<context>
    <name>retune::ui::TableDrawer</name>
    <message>
        <source>Tables:</source>
        <translation>Tablas:</translation>
    </message>
</context>
<context>
    <name>retune::ui::TileServer</name>
    <message>
        <source>The server sent more than %1 MB for one tile.</source>
        <translation>El servidor ha enviado más de %1 MB para una tesela.</translation>
    </message>
    <message>
        <source>The server has no tiles for a part of this view.</source>
        <translation>El servidor no tiene teselas para una parte de esta vista.</translation>
    </message>
    <message>
        <source>The tiles from %1 did not come: %2</source>
        <translation>No han llegado las teselas de %1: %2</translation>
    </message>
    <message>
        <source>The address of a tile server begins with http:// or https://, and contains {z}, {x} and {y}.</source>
        <translation>La dirección de un servidor de teselas empieza por http:// o https:// y contiene {z}, {x} y {y}.</translation>
    </message>
</context>
<context>
    <name>retune::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Not planned yet</source>
        <translation>Aún sin planificar</translation>
    </message>
    <message>
        <source>Its plan breaks a rule or leaves demand unserved</source>
        <translation>Su plan incumple una regla o deja demanda sin servir</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificada</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln resintonía</numerusform>
            <numerusform>%Ln resintonías</numerusform>
        </translation>
    </message>
    <message>
        <source>Live plan</source>
        <translation>Plan en servicio</translation>
    </message>
    <message>
        <source>on air</source>
        <translation>en emisión</translation>
    </message>
    <message>
        <source>The plan on air breaks a rule or leaves demand unserved</source>
        <translation>El plan en servicio incumple una regla o deja demanda sin atender</translation>
    </message>
    <message>
        <source>The plan that is on air now</source>
        <translation>El plan que está ahora en servicio</translation>
    </message>
    <message>
        <source>From the live plan to %1</source>
        <translation>Del plan en servicio a %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln BCCH move(s)</source>
        <translation>
            <numerusform>%Ln cambio de BCCH</numerusform>
            <numerusform>%Ln cambios de BCCH</numerusform>
        </translation>
    </message>
    <message>
        <source>Its plan is out of date</source>
        <translation>Su plan está desactualizado</translation>
    </message>
</context>
<context>
    <name>retune::ui::ToolBox</name>
    <message>
        <source>Set to</source>
        <translation>Poner en</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Sumar</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Soft edge</source>
        <translation>Borde suave</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Seleccionar</translation>
    </message>
    <message>
        <source>&amp;Draw Cells</source>
        <translation>&amp;Dibujar celdas</translation>
    </message>
    <message>
        <source>Drag to draw cells. With Shift, drag a box.</source>
        <translation>Arrastre para dibujar celdas. Con Mayús, un marco.</translation>
    </message>
    <message>
        <source>&amp;Erase Cells</source>
        <translation>&amp;Borrar celdas</translation>
    </message>
    <message>
        <source>Drag to erase cells. With Shift, drag a box.</source>
        <translation>Arrastre para borrar celdas. Con Mayús, un marco.</translation>
    </message>
    <message>
        <source>&amp;Paint Demand</source>
        <translation>&amp;Pintar demanda</translation>
    </message>
    <message>
        <source>Right-click picks up a cell&apos;s demand.</source>
        <translation>El clic derecho toma la demanda de una celda.</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>&amp;Rellenar</translation>
    </message>
    <message>
        <source>Fills a patch of equal demand, the selection, or a hole in the grid.</source>
        <translation>Rellena un área de igual demanda, la selección o un hueco de la malla.</translation>
    </message>
    <message>
        <source>&amp;Hot Spot</source>
        <translation>Punto &amp;caliente</translation>
    </message>
    <message>
        <source>Drag from the middle of the crowd to its edge.</source>
        <translation>Arrastre del centro de la multitud a su borde.</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>Pincel &amp;mayor</translation>
    </message>
    <message>
        <source>S&amp;maller Brush</source>
        <translation>Pincel me&amp;nor</translation>
    </message>
    <message>
        <source>Brush mode</source>
        <translation>Modo del pincel</translation>
    </message>
    <message>
        <source>Amount of demand</source>
        <translation>Cantidad de demanda</translation>
    </message>
    <message>
        <source>Brush radius</source>
        <translation>Radio del pincel</translation>
    </message>
    <message>
        <source>Radius </source>
        <translation>Radio </translation>
    </message>
    <message>
        <source>In cells. [ and ] change it.</source>
        <translation>En celdas. [ y ] lo cambian.</translation>
    </message>
    <message>
        <source> Erlangs</source>
        <translation> erlangs</translation>
    </message>
    <message>
        <source> channels</source>
        <translation> canales</translation>
    </message>
    <message>
        <source>Click a cell, or drag a box. Hold Space and drag to move the map. Hold Ctrl and scroll to zoom.</source>
        <translation>Haga clic en una celda o arrastre un marco. Espacio y arrastrar mueve el mapa; Ctrl y la rueda amplía.</translation>
    </message>
    <message>
        <source>Place S&amp;ites</source>
        <translation>Colocar s&amp;itios</translation>
    </message>
    <message>
        <source>Click to add a site. Drag a mast to move it. Drag a handle to turn a sector, or with Shift the whole site.</source>
        <translation>Haga clic para añadir un sitio. Arrastre un mástil para moverlo. Arrastre un tirador para girar un sector, o con Mayús todo el sitio.</translation>
    </message>
    <message>
        <source>P&amp;ath Profile</source>
        <translation>Perfil del &amp;trayecto</translation>
    </message>
    <message>
        <source>Drag from a mast, or from any point, to the receiver.</source>
        <translation>Arrastre desde un mástil, o desde cualquier punto, hasta el receptor.</translation>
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
        <translation>%1 erlangs</translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln canal</numerusform>
            <numerusform>%Ln canales</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 kept, %L2 retuned, %L3 added, %L4 removed</source>
        <translation>%L1 mantenidas, %L2 resintonizadas, %L3 añadidas, %L4 quitadas</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Pasted row %1: &quot;%2&quot; is not a number</source>
        <translation>Fila pegada %1: «%2» no es un número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>There is no demand to paste: copy rows of a cell and a number</source>
        <translation>No hay demanda que pegar: copie filas con una celda y un número</translation>
    </message>
    <message>
        <source>Pasted row %1: there is no cell &quot;%2&quot;</source>
        <translation>Fila pegada %1: no existe la celda «%2»</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Draw some cells first.</source>
        <translation>Aún no hay nada que planificar. Dibuje primero algunas celdas.</translation>
    </message>
    <message>
        <source>There is nothing to plan yet. Paint some demand first (B).</source>
        <translation>Aún no hay nada que planificar. Pinte primero algo de demanda (B).</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Se exportó %1</translation>
    </message>
    <message>
        <source>Exported %1, but the plan breaks rules</source>
        <translation>Se exportó %1, pero el plan incumple reglas</translation>
    </message>
    <message>
        <source>There is no plan to export yet. Press Plan first.</source>
        <translation>Aún no hay plan que exportar. Pulse Planificar primero.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Work &amp;Order as CSV…</source>
        <translation>&amp;Orden de trabajo como CSV…</translation>
    </message>
    <message>
        <source>&amp;All Tables as CSV…</source>
        <translation>&amp;Todas las tablas como CSV…</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Retune</source>
        <translation>Resintonizar</translation>
    </message>
    <message>
        <source>Off air first</source>
        <translation>Apagar primero</translation>
    </message>
    <message>
        <source>Back on air</source>
        <translation>Volver a emitir</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Encender</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 rows are shown. The workbook has more room.</source>
        <translation>Solo se muestran las primeras %1 de %2 filas. En el libro caben más.</translation>
    </message>
    <message>
        <source>1 upwards</source>
        <translation>1 en adelante</translation>
    </message>
    <message>
        <source>%1 and %2, in channels %3.</source>
        <translation>%1 y %2, en los canales %3.</translation>
    </message>
    <message numerus="yes">
        <source>%n zone(s)</source>
        <translation>
            <numerusform>%n franja</numerusform>
            <numerusform>%n franjas</numerusform>
        </translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Franja</translation>
    </message>
    <message>
        <source>Carriers</source>
        <translation>Portadoras</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Infracciones</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Sin servir</translation>
    </message>
    <message>
        <source>All zones</source>
        <translation>Todas las franjas</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadidas</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Quitadas</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantenidas</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>Cambios de BCCH</translation>
    </message>
    <message>
        <source>Changes by transition</source>
        <translation>Cambios por transición</translation>
    </message>
    <message>
        <source>Carriers on air by zone</source>
        <translation>Portadoras activas por franja</translation>
    </message>
    <message>
        <source>Control carriers</source>
        <translation>Portadoras de control</translation>
    </message>
    <message>
        <source>Traffic carriers</source>
        <translation>Portadoras de tráfico</translation>
    </message>
    <message>
        <source>Cells on each channel in use, on average over the zones</source>
        <translation>Celdas por canal en uso, en promedio entre franjas</translation>
    </message>
    <message>
        <source>Only the first %1 zones are mapped.</source>
        <translation>Solo hay mapa de las primeras %1 franjas.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>BSIC</source>
        <translation>BSIC</translation>
    </message>
    <message>
        <source>Channels, the control channel first</source>
        <translation>Canales, primero el de control</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Work order: %1</source>
        <translation>Orden de trabajo: %1</translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation>No cambia nada.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>Portadora</translation>
    </message>
    <message>
        <source>Broken rule</source>
        <translation>Regla incumplida</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Sitio</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sector</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>East (m)</source>
        <translation>Este (m)</translation>
    </message>
    <message>
        <source>North (m)</source>
        <translation>Norte (m)</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Acimut</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Carrier no.</source>
        <translation>N.º de portadora</translation>
    </message>
    <message>
        <source>Carrier role</source>
        <translation>Función de portadora</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Bloqueados</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fijados</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Tecnología</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>%1 units</source>
        <translation>%1 unidades</translation>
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
        <translation>Aún sin planificar</translation>
    </message>
    <message>
        <source>No channels</source>
        <translation>Sin canales</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Canales: %1</translation>
    </message>
    <message>
        <source>Calls blocked: %1</source>
        <translation>Llamadas bloqueadas: %1</translation>
    </message>
    <message>
        <source>Demand in %1: %2</source>
        <translation>Demanda en %1: %2</translation>
    </message>
    <message>
        <source>Locked: %1</source>
        <translation>Fijados: %1</translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <translation>Bloqueados: %1</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Celda %1</translation>
    </message>
    <message>
        <source>Cell %1, site %2</source>
        <translation>Celda %1, sitio %2</translation>
    </message>
    <message>
        <source>Draw cells</source>
        <translation>Dibujar celdas</translation>
    </message>
    <message>
        <source>Erase cells</source>
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>A network has at most %L1 cells.</source>
        <translation>Una red tiene como máximo %L1 celdas.</translation>
    </message>
    <message>
        <source>Paint demand</source>
        <translation>Pintar demanda</translation>
    </message>
    <message>
        <source>Fill demand</source>
        <translation>Rellenar demanda</translation>
    </message>
    <message>
        <source>Fill with cells</source>
        <translation>Rellenar con celdas</translation>
    </message>
    <message>
        <source>Add hot spot</source>
        <translation>Añadir punto caliente</translation>
    </message>
    <message>
        <source>Demand in Erlangs</source>
        <translation>Demanda en erlangs</translation>
    </message>
    <message>
        <source>Demand in channels</source>
        <translation>Demanda en canales</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>There is no earlier plan to compare with.</source>
        <translation>No hay un plan anterior con el que comparar.</translation>
    </message>
    <message>
        <source>No carrier is retuned.</source>
        <translation>No se resintoniza ninguna portadora.</translation>
    </message>
    <message>
        <source>All demand is served.</source>
        <translation>Se sirve toda la demanda.</translation>
    </message>
    <message>
        <source>No rule is broken.</source>
        <translation>No se incumple ninguna regla.</translation>
    </message>
    <message>
        <source>No group of cells sets a bound.</source>
        <translation>Ningún grupo de celdas impone una cota.</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>One channel</source>
        <translation>Un canal</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Déficit</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>This zone has no plan yet.</source>
        <translation>Esta franja aún no tiene plan.</translation>
    </message>
    <message>
        <source>bound %1</source>
        <translation>cota %1</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>óptimo</translation>
    </message>
    <message numerus="yes">
        <source>%Ln retune(s)</source>
        <translation>
            <numerusform>%Ln resintonía</numerusform>
            <numerusform>%Ln resintonías</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln violation(s)</source>
        <translation>
            <numerusform>%Ln infracción</numerusform>
            <numerusform>%Ln infracciones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s) unserved</source>
        <translation>
            <numerusform>%Ln canal sin servir</numerusform>
            <numerusform>%Ln canales sin servir</numerusform>
        </translation>
    </message>
    <message>
        <source>Not planned yet. Press Plan (F5).</source>
        <translation>Aún sin planificar. Pulse Planificar (F5).</translation>
    </message>
    <message>
        <source>Valid: every rule is kept.</source>
        <translation>Válido: se cumplen todas las reglas.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>Duplicate zone</source>
        <translation>Duplicar franja</translation>
    </message>
    <message>
        <source>Add zone</source>
        <translation>Añadir franja</translation>
    </message>
    <message>
        <source>Move zone</source>
        <translation>Mover franja</translation>
    </message>
    <message>
        <source>&amp;Previous Zone</source>
        <translation>Franja an&amp;terior</translation>
    </message>
    <message>
        <source>&amp;Next Zone</source>
        <translation>Franja &amp;siguiente</translation>
    </message>
    <message>
        <source>P&amp;lay the Day</source>
        <translation>&amp;Reproducir el día</translation>
    </message>
    <message>
        <source>&amp;Copy Demand</source>
        <translation>&amp;Copiar demanda</translation>
    </message>
    <message numerus="yes">
        <source>Copied the demand of %Ln cell(s).</source>
        <translation>
            <numerusform>Se copió la demanda de %Ln celda.</numerusform>
            <numerusform>Se copió la demanda de %Ln celdas.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Paste Demand</source>
        <translation>&amp;Pegar demanda</translation>
    </message>
    <message>
        <source>Paste demand</source>
        <translation>Pegar demanda</translation>
    </message>
    <message>
        <source>&amp;Scale Demand…</source>
        <translation>&amp;Escalar demanda…</translation>
    </message>
    <message>
        <source>Ran&amp;dom Demand…</source>
        <translation>Demanda &amp;aleatoria…</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>&amp;No seleccionar nada</translation>
    </message>
    <message>
        <source>&amp;Erase Selected Cells</source>
        <translation>&amp;Borrar celdas seleccionadas</translation>
    </message>
    <message>
        <source>&amp;Add Zone</source>
        <translation>&amp;Añadir franja</translation>
    </message>
    <message>
        <source>&amp;Duplicate Zone</source>
        <translation>&amp;Duplicar franja</translation>
    </message>
    <message>
        <source>Zone Pr&amp;operties…</source>
        <translation>&amp;Propiedades de la franja…</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Ade&amp;lantar</translation>
    </message>
    <message>
        <source>Move La&amp;ter</source>
        <translation>R&amp;etrasar</translation>
    </message>
    <message>
        <source>&amp;Remove Zone</source>
        <translation>&amp;Quitar franja</translation>
    </message>
    <message>
        <source>Remove zone</source>
        <translation>Quitar franja</translation>
    </message>
    <message>
        <source>Festival day</source>
        <translation>Día de festival</translation>
    </message>
    <message>
        <source>A crowd crosses town</source>
        <translation>Una multitud se mueve</translation>
    </message>
    <message>
        <source>Market town</source>
        <translation>Villa de mercado</translation>
    </message>
    <message>
        <source>The least spectrum</source>
        <translation>El mínimo espectro</translation>
    </message>
    <message>
        <source>Rush-hour streets</source>
        <translation>Calles en hora punta</translation>
    </message>
    <message>
        <source>Few retunes</source>
        <translation>Pocas resintonías</translation>
    </message>
    <message>
        <source>Commuter valley</source>
        <translation>Valle dormitorio</translation>
    </message>
    <message>
        <source>The least blocking</source>
        <translation>El mínimo bloqueo</translation>
    </message>
    <message>
        <source>Bursty campus</source>
        <translation>Campus con ráfagas</translation>
    </message>
    <message>
        <source>Summed interference</source>
        <translation>Interferencia total</translation>
    </message>
    <message>
        <source>Short band</source>
        <translation>Banda escasa</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>Según el &amp;sistema</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>The name of the language that you translate into, in that language.</extracomment>
        <translation>Español</translation>
    </message>
    <message>
        <source>The translations are machine-made</source>
        <translation>Las traducciones son automáticas</translation>
    </message>
    <message>
        <source>Preview: %1.</source>
        <translation>Vista previa: %1.</translation>
    </message>
    <message>
        <source>Plan the &amp;Day</source>
        <translation>Planificar el &amp;día</translation>
    </message>
    <message>
        <source>Plan This &amp;Zone</source>
        <translation>Planificar esta &amp;franja</translation>
    </message>
    <message>
        <source>&amp;Reconfigure from the Previous Zone</source>
        <translation>&amp;Reconfigurar desde la franja anterior</translation>
    </message>
    <message>
        <source>Re&amp;pair This Zone&apos;s Plan</source>
        <translation>Re&amp;parar el plan de esta franja</translation>
    </message>
    <message>
        <source>Improve the &amp;Live Plan</source>
        <translation>Mejorar el plan en &amp;servicio</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>De&amp;tener</translation>
    </message>
    <message>
        <source>&amp;Apply Preview</source>
        <translation>&amp;Aplicar vista previa</translation>
    </message>
    <message>
        <source>D&amp;iscard Preview</source>
        <translation>D&amp;escartar vista previa</translation>
    </message>
    <message>
        <source>&amp;Clear All Plans</source>
        <translation>&amp;Borrar todos los planes</translation>
    </message>
    <message>
        <source>Clear plans</source>
        <translation>Borrar planes</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparar</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Replanificar</translation>
    </message>
    <message>
        <source>&lt;b&gt;Draw&lt;/b&gt; cells with D and erase them with E.</source>
        <translation>&lt;b&gt;Dibuje&lt;/b&gt; celdas con D y bórrelas con E.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Paint&lt;/b&gt; demand with B, or drag out a hot spot with H.</source>
        <translation>&lt;b&gt;Pinte&lt;/b&gt; demanda con B, o arrastre un punto caliente con H.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Add a zone&lt;/b&gt; with Ctrl+T for each stretch of the day, and paint where the crowd is then.</source>
        <translation>&lt;b&gt;Añada una franja&lt;/b&gt; con Ctrl+T por cada tramo del día y pinte dónde está entonces la gente.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Plan&lt;/b&gt; the day with F5.</source>
        <translation>&lt;b&gt;Planifique&lt;/b&gt; el día con F5.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Watch&lt;/b&gt; it with P, or step with the comma and the full stop.</source>
        <translation>&lt;b&gt;Véalo&lt;/b&gt; con P, o paso a paso con la coma y el punto.</translation>
    </message>
    <message>
        <source>&lt;b&gt;Export&lt;/b&gt; the plan with Ctrl+E.</source>
        <translation>&lt;b&gt;Exporte&lt;/b&gt; el plan con Ctrl+E.</translation>
    </message>
    <message>
        <source>Space and drag pans the map, Ctrl and the wheel zooms, and Ctrl+/ fits it. Hover over anything to have it explained.</source>
        <translation>Espacio y arrastrar desplaza el mapa, Ctrl y la rueda lo amplía, y Ctrl+/ lo ajusta. Pase el puntero sobre cualquier cosa para ver su explicación.</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Fit Map</source>
        <translation>A&amp;justar mapa</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>Tema &amp;oscuro</translation>
    </message>
    <message>
        <source>&amp;First Steps</source>
        <translation>&amp;Primeros pasos</translation>
    </message>
    <message>
        <source>First Steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>&amp;About Retune</source>
        <translation>&amp;Acerca de Retune</translation>
    </message>
    <message>
        <source>About Retune</source>
        <translation>Acerca de Retune</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Retune %1&lt;/h3&gt;&lt;p&gt;Frequency plans for networks whose demand moves through the day.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Retune %1&lt;/h3&gt;&lt;p&gt;Planes de frecuencias para redes cuya demanda se mueve durante el día.&lt;/p&gt;&lt;p&gt;Software libre bajo la GNU GPL, versión 3 o posterior.&lt;/p&gt;</translation>
    </message>
    <message numerus="yes">
        <source>Sets the demand of %Ln cell(s) in %1.</source>
        <translation>
            <numerusform>Define la demanda de %Ln celda en %1.</numerusform>
            <numerusform>Define la demanda de %Ln celdas en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Empieza a las</translation>
    </message>
    <message>
        <source>Erlangs</source>
        <translation>Erlangs</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Demand in</source>
        <translation>Demanda en</translation>
    </message>
    <message>
        <source>Demand is converted at the network&apos;s grade of service</source>
        <translation>La demanda se convierte con el grado de servicio de la red</translation>
    </message>
    <message>
        <source>Zone Properties</source>
        <translation>Propiedades de la franja</translation>
    </message>
    <message>
        <source>Change zone</source>
        <translation>Cambiar franja</translation>
    </message>
    <message>
        <source>A zone needs a name.</source>
        <translation>Una franja necesita un nombre.</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Of the demand in</source>
        <translation>De la demanda en</translation>
    </message>
    <message>
        <source>Scale Demand</source>
        <translation>Escalar demanda</translation>
    </message>
    <message>
        <source>Scale demand</source>
        <translation>Escalar demanda</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same demand</source>
        <translation>La misma semilla da la misma demanda</translation>
    </message>
    <message>
        <source>Random Demand</source>
        <translation>Demanda aleatoria</translation>
    </message>
    <message>
        <source>Random demand</source>
        <translation>Demanda aleatoria</translation>
    </message>
    <message>
        <source>%1 (%2–%3)</source>
        <translation>%1 (%2–%3)</translation>
    </message>
    <message>
        <source>Study &amp;Outage</source>
        <translation>Estudiar &amp;déficit</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Llamadas</translation>
    </message>
    <message>
        <source>Simulate &amp;Calls</source>
        <translation>&amp;Simular llamadas</translation>
    </message>
    <message>
        <source>Dimensioning</source>
        <translation>Dimensionado</translation>
    </message>
    <message>
        <source>Find the &amp;Least Band</source>
        <translation>Hallar la &amp;banda mínima</translation>
    </message>
    <message>
        <source>Bursts</source>
        <translation>Ráfagas</translation>
    </message>
    <message>
        <source>Study &amp;Bursty Demand</source>
        <translation>Estudiar demanda a &amp;ráfagas</translation>
    </message>
    <message>
        <source>&amp;Mark Selected Cells as Bursty</source>
        <translation>&amp;Marcar celdas seleccionadas con ráfagas</translation>
    </message>
    <message>
        <source>Replace &amp;Zones with Bursts</source>
        <translation>Sustituir &amp;franjas por ráfagas</translation>
    </message>
    <message>
        <source>&amp;Plan as CSV…</source>
        <translation>&amp;Plan como CSV…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s)</source>
        <translation>
            <numerusform>%Ln celda</numerusform>
            <numerusform>%Ln celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a verb, on the button</comment>
        <translation>Planificar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln BCCH move(s)</source>
        <translation>
            <numerusform>%Ln cambio de BCCH</numerusform>
            <numerusform>%Ln cambios de BCCH</numerusform>
        </translation>
    </message>
    <message>
        <source>Live plan</source>
        <translation>Plan en servicio</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Equilibrado</translation>
    </message>
    <message>
        <source>Fewest changes</source>
        <translation>Mínimos cambios</translation>
    </message>
    <message>
        <source>Best quality</source>
        <translation>Mejor calidad</translation>
    </message>
    <message>
        <source>%1 (plan on show)…</source>
        <translation>%1 (plan mostrado)…</translation>
    </message>
    <message>
        <source>Change BSIC</source>
        <translation>Cambiar el BSIC</translation>
    </message>
    <message>
        <source>BCCH move: interrupts the cell</source>
        <translation>Cambio de BCCH: interrumpe la celda</translation>
    </message>
    <message>
        <source>BSIC changes</source>
        <translation>Cambios de BSIC</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinas</translation>
    </message>
    <message>
        <source>Neighbour&apos;s LAC</source>
        <translation>LAC de la vecina</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Hopping</source>
        <translation>Salto de frecuencia</translation>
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
        <translation>Con la demanda de la franja %1.</translation>
    </message>
    <message>
        <source>The BCCH moves</source>
        <translation>El BCCH cambia</translation>
    </message>
    <message>
        <source>from the live plan: %1</source>
        <translation>desde el plan en servicio: %1</translation>
    </message>
    <message>
        <source>through the day: %1</source>
        <translation>a lo largo del día: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln import warning(s)</source>
        <translation>
            <numerusform>%Ln advertencia de importación</numerusform>
            <numerusform>%Ln advertencias de importación</numerusform>
        </translation>
    </message>
    <message>
        <source>The live plan keeps every rule.</source>
        <translation>El plan en servicio cumple todas las reglas.</translation>
    </message>
    <message>
        <source>The live plan breaks rules: see Problems.</source>
        <translation>El plan en servicio incumple reglas: vea Problemas.</translation>
    </message>
    <message>
        <source>The live plan leaves demand unserved: see Problems.</source>
        <translation>El plan en servicio deja demanda sin atender: vea Problemas.</translation>
    </message>
    <message>
        <source>Repair the Live Plan with the &amp;Fewest Changes</source>
        <translation>Reparar el plan en servicio c&amp;on los mínimos cambios</translation>
    </message>
    <message>
        <source>Plan the Day &amp;Without the Live Plan</source>
        <translation>Planificar el día si&amp;n el plan en servicio</translation>
    </message>
    <message>
        <source>D&amp;eclare a Plan Live…</source>
        <translation>Declarar &amp;un plan en servicio…</translation>
    </message>
    <message>
        <source>Preview: %1. It is not valid, because channels %2 are not all in the project&apos;s band.</source>
        <translation>Vista previa: %1. No es válido, porque no todos los canales %2 están en la banda del proyecto.</translation>
    </message>
    <message>
        <source>Preview: %1. Applying it also changes the band to %2.</source>
        <translation>Vista previa: %1. Al aplicarlo, la banda también cambia a %2.</translation>
    </message>
    <message numerus="yes">
        <source>The live plan has %Ln violation(s). Problems lists each one.</source>
        <translation>
            <numerusform>El plan en servicio tiene %Ln infracción. Aparece en Problemas.</numerusform>
            <numerusform>El plan en servicio tiene %Ln infracciones. Aparecen en Problemas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The live plan leaves demand unserved. Problems lists the cells.</source>
        <translation>El plan en servicio deja demanda sin atender. Las celdas aparecen en Problemas.</translation>
    </message>
    <message>
        <source>Use that band</source>
        <translation>Usar esa banda</translation>
    </message>
    <message>
        <source>This plan breaks rules. Problems lists them.</source>
        <translation>Este plan incumple reglas. Aparecen en Problemas.</translation>
    </message>
    <message>
        <source>Do this when the work order has been carried out. The plan replaces the live plan, the cells take their new BSICs, and changes are counted from there.</source>
        <translation>Hágalo cuando se haya ejecutado la orden de trabajo. El plan sustituye al plan en servicio, las celdas toman sus nuevos BSIC y los cambios se cuentan desde ahí.</translation>
    </message>
    <message>
        <source>The plan of zone</source>
        <translation>El plan de la franja</translation>
    </message>
    <message>
        <source>The zone with the most carriers on air is offered first.</source>
        <translation>Se ofrece primero la franja con más portadoras en emisión.</translation>
    </message>
    <message>
        <source>Declare a Plan Live</source>
        <translation>Declarar un plan en servicio</translation>
    </message>
    <message>
        <source>Declare a plan live</source>
        <translation>Declarar un plan en servicio</translation>
    </message>
    <message>
        <source>Interference is the estimated share of a cell&apos;s area that another carrier disturbs, summed over all pairs of carriers on the same or adjacent channels.</source>
        <translation>La interferencia es la parte estimada del área de una celda que otra portadora perturba, sumada sobre todos los pares de portadoras en canales iguales o adyacentes.</translation>
    </message>
    <message>
        <source>Interference is the sum of the project&apos;s interference values over all pairs of carriers on the same or adjacent channels.</source>
        <translation>La interferencia es la suma de los valores de interferencia del proyecto sobre todos los pares de portadoras en canales iguales o adyacentes.</translation>
    </message>
    <message>
        <source>Patterns, by channel</source>
        <translation>Patrones, por canal</translation>
    </message>
    <message>
        <source>Patterns, by cell</source>
        <translation>Patrones, por celda</translation>
    </message>
    <message>
        <source>Patterns, in groups</source>
        <translation>Patrones, en grupos</translation>
    </message>
    <message>
        <source>Keep old, by channel</source>
        <translation>Conservar, por canal</translation>
    </message>
    <message>
        <source>Keep old, by cell</source>
        <translation>Conservar, por celda</translation>
    </message>
    <message>
        <source>Plan anew and rename</source>
        <translation>Rehacer y renombrar</translation>
    </message>
    <message>
        <source>Most calls saved</source>
        <translation>Más llamadas salvadas</translation>
    </message>
    <message>
        <source>Best pattern</source>
        <translation>Mejor patrón</translation>
    </message>
    <message>
        <source>Swap to save retunes</source>
        <translation>Intercambiar canales</translation>
    </message>
    <message>
        <source>Fewest retunes</source>
        <translation>Menos resintonías</translation>
    </message>
    <message>
        <source>First free channel</source>
        <translation>Primer canal libre</translation>
    </message>
    <message>
        <source>Exact, local</source>
        <translation>Exacto, local</translation>
    </message>
    <message>
        <source>Pattern and borrowing</source>
        <translation>Patrón y préstamo</translation>
    </message>
    <message>
        <source>Pattern rule</source>
        <translation>Regla del patrón</translation>
    </message>
    <message>
        <source>Extra width</source>
        <translation>Ancho adicional</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Espaciado</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>Group size</source>
        <translation>Tamaño del grupo</translation>
    </message>
    <message>
        <source>Demand weight</source>
        <translation>Peso de la demanda</translation>
    </message>
    <message>
        <source>Channel weight</source>
        <translation>Peso del canal</translation>
    </message>
    <message>
        <source>Search window</source>
        <translation>Ventana de búsqueda</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Solucionador</translation>
    </message>
    <message>
        <source>Colourings</source>
        <translation>Coloraciones</translation>
    </message>
    <message>
        <source>Allocation</source>
        <translation>Asignación</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Fases</translation>
    </message>
    <message>
        <source>Reach in cells</source>
        <translation>Alcance en celdas</translation>
    </message>
    <message>
        <source>Zone %1, current plan</source>
        <translation>Franja %1, plan actual</translation>
    </message>
    <message>
        <source>Zone %1, not planned yet</source>
        <translation>Franja %1, aún sin planificar</translation>
    </message>
    <message>
        <source>Zone %1, preview: %2</source>
        <translation>Franja %1, vista previa: %2</translation>
    </message>
    <message>
        <source>All zones, preview: %1</source>
        <translation>Todas las franjas, vista previa: %1</translation>
    </message>
    <message>
        <source>All zones, current plans</source>
        <translation>Todas las franjas, planes actuales</translation>
    </message>
    <message>
        <source>All zones, plans of this search</source>
        <translation>Todas las franjas, planes de esta búsqueda</translation>
    </message>
    <message>
        <source>Zone %1, plans of this search</source>
        <translation>Franja %1, planes de esta búsqueda</translation>
    </message>
    <message>
        <source>the live plan</source>
        <translation>el plan en servicio</translation>
    </message>
    <message>
        <source>zone %1</source>
        <translation>la franja %1</translation>
    </message>
    <message>
        <source>Each label gives a cell&apos;s name and its channels. The first channel is the BCCH.</source>
        <translation>Cada etiqueta da el nombre de una celda y sus canales. El primer canal es el BCCH.</translation>
    </message>
    <message>
        <source>Frequencies in zone %1</source>
        <translation>Frecuencias en la franja %1</translation>
    </message>
    <message>
        <source>Not every dense area has a page, because a report has at most %1 such pages. The workbook lists every cell.</source>
        <translation>No todas las áreas densas tienen página, porque un informe tiene como máximo %1 páginas así. El libro de cálculo incluye todas las celdas.</translation>
    </message>
    <message>
        <source>Demand in zone %1</source>
        <translation>Demanda en la franja %1</translation>
    </message>
    <message>
        <source>Changes from %1</source>
        <translation>Cambios desde %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln carrier(s) added</source>
        <translation>
            <numerusform>%Ln portadora añadida</numerusform>
            <numerusform>%Ln portadoras añadidas</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 removed</source>
        <translation>Retiradas: %L1</translation>
    </message>
    <message>
        <source>%L1 retuned</source>
        <translation>Resintonizadas: %L1</translation>
    </message>
    <message>
        <source>This channel passes to a neighbour</source>
        <translation>Este canal pasa a una vecina</translation>
    </message>
    <message>
        <source>Retunes from %1</source>
        <translation>Resintonías desde %1</translation>
    </message>
    <message>
        <source>Channels of cell %1</source>
        <translation>Canales de la celda %1</translation>
    </message>
    <message numerus="yes">
        <source>Reused by %Ln cell(s)</source>
        <translation>
            <numerusform>Los reutiliza %Ln celda</numerusform>
            <numerusform>Los reutilizan %Ln celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>Must avoid its channels</source>
        <translation>Debe evitar sus canales</translation>
    </message>
    <message>
        <source>Uses one of them, but must not</source>
        <translation>Usa uno de ellos, pero no debe</translation>
    </message>
    <message>
        <source>First channel (BCCH)</source>
        <translation>Primer canal (BCCH)</translation>
    </message>
    <message>
        <source>Cells with the same first channel look alike</source>
        <translation>Mismo primer canal, mismo aspecto</translation>
    </message>
    <message>
        <source>Where many channels lie in the band</source>
        <translation>Posición de muchos canales en la banda</translation>
    </message>
    <message numerus="yes">
        <source>Used by %Ln cell(s)</source>
        <translation>
            <numerusform>Lo usa %Ln celda</numerusform>
            <numerusform>Lo usan %Ln celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>Uses an adjacent channel</source>
        <translation>Usa un canal adyacente</translation>
    </message>
    <message>
        <source>Must avoid this channel</source>
        <translation>Debe evitar este canal</translation>
    </message>
    <message>
        <source>the current plan</source>
        <translation>el plan actual</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frecuencias</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Blocked calls</source>
        <translation>Llamadas bloqueadas</translation>
    </message>
    <message>
        <source>Unserved demand</source>
        <translation>Demanda sin atender</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <translation>Reglas incumplidas</translation>
    </message>
    <message>
        <source>Cells behind the bound</source>
        <translation>Celdas que fijan la cota</translation>
    </message>
    <message numerus="yes">
        <source>This plan lacks %Ln channel(s) of the %L1 demanded.</source>
        <translation>
            <numerusform>A este plan le falta %Ln canal de los %L1 demandados.</numerusform>
            <numerusform>A este plan le faltan %Ln canales de los %L1 demandados.</numerusform>
        </translation>
    </message>
    <message>
        <source>The band is too narrow: every plan lacks at least %L1.</source>
        <translation>La banda es demasiado estrecha: a todo plan le faltan al menos %L1.</translation>
    </message>
    <message>
        <source>Together, these cells need more than the band</source>
        <translation>Juntas, estas celdas necesitan más que la banda</translation>
    </message>
    <message>
        <source>Channels that the cell lacks</source>
        <translation>Canales que le faltan a la celda</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>pide %1</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Franja %1</translation>
    </message>
    <message>
        <source>These cells set the bound. The number is their demand</source>
        <translation>Estas celdas fijan la cota. El número es su demanda</translation>
    </message>
    <message>
        <source>Press D and drag to draw cells.</source>
        <translation>Pulse D y arrastre para dibujar celdas.</translation>
    </message>
    <message>
        <source>There is no demand yet. Press B and drag to paint some.</source>
        <translation>Aún no hay demanda. Pulse B y arrastre para pintarla.</translation>
    </message>
    <message>
        <source>This layer needs demand in Erlangs.</source>
        <translation>Esta capa necesita demanda en erlangs.</translation>
    </message>
    <message>
        <source>The plan causes no interference.</source>
        <translation>El plan no causa interferencia.</translation>
    </message>
    <message>
        <source>The number of rules that the cell breaks</source>
        <translation>El número de reglas que incumple la celda</translation>
    </message>
    <message>
        <source>Two cells that clash</source>
        <translation>Dos celdas en conflicto</translation>
    </message>
    <message numerus="yes">
        <source>Must avoid the channels of %Ln cell(s)</source>
        <translation>
            <numerusform>Debe evitar los canales de %Ln celda</numerusform>
            <numerusform>Debe evitar los canales de %Ln celdas</numerusform>
        </translation>
    </message>
    <message>
        <source>every plan lacks at least %L1</source>
        <translation>a todo plan le faltan al menos %L1</translation>
    </message>
    <message>
        <source>out of date</source>
        <translation>desactualizado</translation>
    </message>
    <message>
        <source>The band is too narrow to serve all demand.</source>
        <translation>La banda es demasiado estrecha para atender toda la demanda.</translation>
    </message>
    <message>
        <source>No plan can serve more than this one.</source>
        <translation>Ningún plan puede atender más que este.</translation>
    </message>
    <message>
        <source>Out of date: the project has changed since this plan was made.</source>
        <translation>Desactualizado: el proyecto ha cambiado desde que se hizo este plan.</translation>
    </message>
    <message>
        <source>This plan breaks rules. The Problems table lists them.</source>
        <translation>Este plan incumple reglas. La tabla Problemas las enumera.</translation>
    </message>
    <message>
        <source>This plan leaves demand unserved. The Problems table lists the cells.</source>
        <translation>Este plan deja demanda sin atender. La tabla Problemas enumera las celdas.</translation>
    </message>
    <message>
        <source>Too few channels</source>
        <translation>Faltan canales</translation>
    </message>
    <message>
        <source>Lakeside ring</source>
        <translation>Anillo del lago</translation>
    </message>
    <message>
        <source>Retunes are unavoidable</source>
        <translation>Resintonías inevitables</translation>
    </message>
    <message>
        <source>Seven-cell reuse</source>
        <translation>Reúso de siete celdas</translation>
    </message>
    <message>
        <source>The textbook pattern</source>
        <translation>El patrón de los libros</translation>
    </message>
    <message>
        <source>Preview: %1. It is out of date, because the project changed during the search.</source>
        <translation>Vista previa: %1. Está desactualizada, porque el proyecto cambió durante la búsqueda.</translation>
    </message>
    <message>
        <source>Preview: %1. It is not valid, because the band is too narrow.</source>
        <translation>Vista previa: %1. No es válida, porque la banda es demasiado estrecha.</translation>
    </message>
    <message>
        <source>Preview: %1. It is not valid. The Problems table says why.</source>
        <translation>Vista previa: %1. No es válida. La tabla Problemas dice por qué.</translation>
    </message>
    <message>
        <source>Preview: %1. The Changes layer compares it with the current plan.</source>
        <translation>Vista previa: %1. La capa Cambios la compara con el plan actual.</translation>
    </message>
    <message>
        <source>This plan is out of date: the project has changed since it was made.</source>
        <translation>Este plan está desactualizado: el proyecto ha cambiado desde que se hizo.</translation>
    </message>
    <message>
        <source>%1 (%2 MHz)</source>
        <translation>%1 (%2 MHz)</translation>
    </message>
    <message>
        <source>PCIs kept: %L1, changed: %L2, new: %L3</source>
        <translation>PCI conservados: %L1, cambiados: %L2, nuevos: %L3</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changed PCI(s)</source>
        <translation>
            <numerusform>%Ln PCI cambiado</numerusform>
            <numerusform>%Ln PCI cambiados</numerusform>
        </translation>
    </message>
    <message>
        <source>Two neighbours clash when their PCIs are equal mod %1. That breaks no rule, but they disturb each other&apos;s reference signals.</source>
        <translation>Dos vecinas coinciden cuando sus PCI son iguales mod %1. Eso no infringe ninguna regla, pero sus señales de referencia se perturban entre sí.</translation>
    </message>
    <message>
        <source>Each clash is weighted by its interference, and an average pair weighs 1.</source>
        <translation>Cada coincidencia se pondera por su interferencia, y un par medio pesa 1.</translation>
    </message>
    <message>
        <source>Path profile</source>
        <translation>Perfil del trayecto</translation>
    </message>
    <message>
        <source>C&amp;alibrate the Model…</source>
        <translation>&amp;Calibrar el modelo…</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>These terrain or map files are missing: %1. Choose them again under Coverage.</source>
        <translation>Faltan estos archivos de terreno o de mapa: %1. Elíjalos de nuevo en Cobertura.</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Plan nuevo</translation>
    </message>
    <message>
        <source>Preview: %1</source>
        <translation>Vista previa: %1</translation>
    </message>
    <message>
        <source>Plans of this search</source>
        <translation>Planes de esta búsqueda</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>a noun, the heading of a column</comment>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Collisions</source>
        <translation>Colisiones</translation>
    </message>
    <message>
        <source>Confusions</source>
        <translation>Confusiones</translation>
    </message>
    <message>
        <source>Top clashes</source>
        <translation>Coincidencias principales</translation>
    </message>
    <message>
        <source>Cells without a PCI</source>
        <translation>Celdas sin PCI</translation>
    </message>
    <message>
        <source>Change PCI</source>
        <translation>Cambiar PCI</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>PCI</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>Each label gives a cell&apos;s name and its PCI.</source>
        <translation>Cada etiqueta indica el nombre de una celda y su PCI.</translation>
    </message>
    <message>
        <source>%1, area %2</source>
        <translation>%1, área %2</translation>
    </message>
    <message>
        <source>Conflicts in the live plan</source>
        <translation>Conflictos en el plan en servicio</translation>
    </message>
    <message>
        <source>PCIs</source>
        <translation>PCI</translation>
    </message>
    <message>
        <source>Predicted coverage</source>
        <translation>Cobertura predicha</translation>
    </message>
    <message>
        <source>The maps of coverage are missing. %1</source>
        <translation>Faltan los mapas de cobertura. %1</translation>
    </message>
    <message>
        <source>%1, with the PCIs %2.</source>
        <translation>%1, con los PCI %2.</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Marks another radio</source>
        <translation>Indica otra tecnología</translation>
    </message>
    <message>
        <source>Allowed PCIs</source>
        <translation>PCI permitidos</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Inclinación</translation>
    </message>
    <message>
        <source>Electrical tilt</source>
        <translation>Inclinación eléctrica</translation>
    </message>
    <message>
        <source>Beam width</source>
        <translation>Ancho de haz</translation>
    </message>
    <message>
        <source>Antenna pattern</source>
        <translation>Diagrama de antena</translation>
    </message>
    <message>
        <source>%1 to %2 dB</source>
        <translation>De %1 a %2 dB</translation>
    </message>
    <message>
        <source>Below %1 dB</source>
        <translation>Menos de %1 dB</translation>
    </message>
    <message>
        <source>%1 dB or more</source>
        <translation>%1 dB o más</translation>
    </message>
    <message>
        <source>Each colour is the area in which one cell is the strongest.</source>
        <translation>Cada color es el área en la que una celda es la más fuerte.</translation>
    </message>
    <message>
        <source>With the live plan, these shares are %1 and %2.</source>
        <translation>Con el plan en servicio, estas proporciones son el %1 y el %2.</translation>
    </message>
    <message>
        <source>Predicted on flat ground</source>
        <translation>Predicción sobre suelo llano</translation>
    </message>
    <message>
        <source>Predicted over terrain</source>
        <translation>Predicción sobre el terreno</translation>
    </message>
    <message>
        <source>The predicted C/I is below 9 dB in %1 of the served area, and for %2 of the traffic.</source>
        <translation>La C/I predicha es inferior a 9 dB en el %1 del área servida y para el %2 del tráfico.</translation>
    </message>
    <message>
        <source>Shortest reuse: %1 km</source>
        <translation>Reutilización más corta: %1 km</translation>
    </message>
    <message>
        <source>PCI %1 of cell %2</source>
        <translation>PCI %1 de la celda %2</translation>
    </message>
    <message>
        <source>Its neighbours</source>
        <translation>Sus vecinas</translation>
    </message>
    <message>
        <source>Neighbours of its neighbours</source>
        <translation>Vecinas de sus vecinas</translation>
    </message>
    <message>
        <source>PCIs that are equal mod %1 look alike</source>
        <translation>Los PCI que son iguales mod %1 se ven iguales</translation>
    </message>
    <message>
        <source>PCI mod %1 = %2</source>
        <translation>PCI mod %1 = %2</translation>
    </message>
    <message>
        <source>No PCI yet</source>
        <translation>Aún sin PCI</translation>
    </message>
    <message>
        <source>PCI %1</source>
        <translation>PCI %1</translation>
    </message>
    <message>
        <source>Must avoid this PCI</source>
        <translation>Debe evitar este PCI</translation>
    </message>
    <message numerus="yes">
        <source>%Ln new cell(s)</source>
        <translation>
            <numerusform>%Ln celda nueva</numerusform>
            <numerusform>%Ln celdas nuevas</numerusform>
        </translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>antes %1</translation>
    </message>
    <message>
        <source>Pairs that clash: %L1</source>
        <translation>Pares que coinciden: %L1</translation>
    </message>
    <message>
        <source>A cell without a clash</source>
        <translation>Una celda sin coincidencias</translation>
    </message>
    <message>
        <source>Conflicts on other frequencies: %L1.</source>
        <translation>Conflictos en otras frecuencias: %L1.</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Infringe una regla</translation>
    </message>
    <message>
        <source>Collisions: %L1</source>
        <translation>Colisiones: %L1</translation>
    </message>
    <message>
        <source>Confusions: %L1</source>
        <translation>Confusiones: %L1</translation>
    </message>
    <message>
        <source>Top clashes: %L1</source>
        <translation>Coincidencias principales: %L1</translation>
    </message>
    <message>
        <source>There is no live plan, so nothing has to change.</source>
        <translation>No hay plan en servicio, así que nada tiene que cambiar.</translation>
    </message>
    <message>
        <source>Least changes on all frequencies: %1</source>
        <translation>Mínimo de cambios en todas las frecuencias: %1</translation>
    </message>
    <message>
        <source>Signal level</source>
        <translation>Nivel de señal</translation>
    </message>
    <message>
        <source>Best server</source>
        <translation>Mejor servidor</translation>
    </message>
    <message>
        <source>Predicted C/I</source>
        <translation>C/I predicha</translation>
    </message>
    <message>
        <source>Change of C/I</source>
        <translation>Cambio de C/I</translation>
    </message>
    <message>
        <source>PCIs by residue</source>
        <translation>PCI por resto</translation>
    </message>
    <message>
        <source>One PCI</source>
        <translation>Un PCI</translation>
    </message>
    <message>
        <source>Clashes</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Conflictos</translation>
    </message>
    <message>
        <source>Forced changes</source>
        <translation>Cambios forzosos</translation>
    </message>
    <message>
        <source>A prediction needs cells with latitudes and longitudes.</source>
        <translation>Una predicción necesita celdas con latitud y longitud.</translation>
    </message>
    <message>
        <source>There is no new plan yet.</source>
        <translation>Todavía no hay un plan nuevo.</translation>
    </message>
    <message>
        <source>PCI %1, which is %2 mod %3</source>
        <translation>PCI %1, que es %2 mod %3</translation>
    </message>
    <message>
        <source>It was PCI %1</source>
        <translation>Antes era el PCI %1</translation>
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
        <translation>%1° O</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>%1° E</translation>
    </message>
    <message>
        <source>Add Site</source>
        <translation>Añadir sitio</translation>
    </message>
    <message>
        <source>Move Site</source>
        <translation>Mover sitio</translation>
    </message>
    <message>
        <source>Turn Sector</source>
        <translation>Girar sector</translation>
    </message>
    <message>
        <source>The base map is not shown. %1</source>
        <translation>No se muestra el mapa base. %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) without a PCI</source>
        <translation>
            <numerusform>%Ln celda sin PCI</numerusform>
            <numerusform>%Ln celdas sin PCI</numerusform>
        </translation>
    </message>
    <message>
        <source>Some cells have no PCI yet: see Problems.</source>
        <translation>Algunas celdas aún no tienen PCI: vea Problemas.</translation>
    </message>
    <message>
        <source>Harbour LTE</source>
        <translation>Puerto LTE</translation>
    </message>
    <message>
        <source>Repair the PCIs</source>
        <translation>Reparar los PCI</translation>
    </message>
    <message>
        <source>Frequency on the map</source>
        <translation>Frecuencia en el mapa</translation>
    </message>
    <message>
        <source>The map shows the cells of one frequency at a time. Plans and tables cover them all.</source>
        <translation>El mapa muestra las celdas de una frecuencia cada vez. Los planes y las tablas las abarcan todas.</translation>
    </message>
    <message>
        <source>&amp;Next Frequency</source>
        <translation>Frecuencia &amp;siguiente</translation>
    </message>
    <message>
        <source>Plan Only the &amp;New Cells</source>
        <translation>Planificar solo las celdas nue&amp;vas</translation>
    </message>
    <message>
        <source>Plan the &amp;PCIs</source>
        <translation>Planificar las i&amp;dentidades</translation>
    </message>
    <message>
        <source>Plan Afresh, &amp;Without the Live Plan</source>
        <translation>Planificar de cero, si&amp;n el plan en servicio</translation>
    </message>
    <message>
        <source>Preview: %1. It breaks only rules that no plan can keep.</source>
        <translation>Vista previa: %1. Solo infringe reglas que ningún plan puede cumplir.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cell(s) without a PCI. Repair gives them one.</source>
        <translation>
            <numerusform>%Ln celda sin PCI. La reparación le da uno.</numerusform>
            <numerusform>%Ln celdas sin PCI. La reparación les da uno.</numerusform>
        </translation>
    </message>
    <message>
        <source>Two pasted columns have the heading &quot;%1&quot;</source>
        <translation>Dos columnas pegadas tienen el encabezado «%1»</translation>
    </message>
    <message>
        <source>The clipboard holds more than %L1 characters. Paste it in parts</source>
        <translation>El portapapeles contiene más de %L1 caracteres. Péguelo por partes</translation>
    </message>
    <message>
        <source>Pasted rows %1 and %2 both name the cell &quot;%3&quot;</source>
        <translation>Las filas pegadas %1 y %2 nombran la misma celda «%3»</translation>
    </message>
    <message>
        <source>Pasted row %1 has a value without a heading. Put the name of its zone above each column</source>
        <translation>La fila pegada %1 tiene un valor sin encabezado. Escriba sobre cada columna el nombre de su franja</translation>
    </message>
    <message numerus="yes">
        <source>Pasted the demand of %Ln cell(s).</source>
        <translation>
            <numerusform>Se pegó la demanda de %Ln celda.</numerusform>
            <numerusform>Se pegó la demanda de %Ln celdas.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns name no zone, and were left out: %1.</source>
        <translation>Estas columnas no nombran ninguna franja y se omitieron: %1.</translation>
    </message>
    <message>
        <source>Pasted row %1 does not fit in the table here</source>
        <translation>La fila pegada %1 no cabe aquí en la tabla</translation>
    </message>
    <message>
        <source>Imported or predicted relations do not follow this change. To renew them, press Use in the Plan under Coverage.</source>
        <translation>Las relaciones importadas o predichas no siguen este cambio. Para renovarlas, pulse «Usar en el plan» en «Cobertura».</translation>
    </message>
    <message>
        <source>Each label gives a cell&apos;s name and its channels.</source>
        <translation>Cada etiqueta da el nombre de una celda y sus canales.</translation>
    </message>
    <message>
        <source>The server sent a tile that is not a square PNG or JPEG picture of at most %1 pixels.</source>
        <translation>El servidor ha enviado una tesela que no es una imagen PNG o JPEG cuadrada de %1 píxeles como máximo.</translation>
    </message>
    <message>
        <source>This command does not start from the live plan, so it cannot keep the limit on changes from there. Remove that limit under Planning, or choose another command.</source>
        <translation>Esta orden no parte del plan en servicio, así que no puede respetar el límite de cambios respecto a él. Quite ese límite en Planificación o elija otra orden.</translation>
    </message>
    <message>
        <source>Exported %1, but the plan leaves cells without a BCCH</source>
        <translation>Se exportó %1, pero el plan deja celdas sin BCCH</translation>
    </message>
    <message>
        <source>Exported %1, but the plan leaves demand unserved</source>
        <translation>Se exportó %1, pero el plan deja demanda sin atender</translation>
    </message>
    <message>
        <source>Not valid: some cells have no BCCH. The Problems table lists them.</source>
        <translation>No es válido: algunas celdas no tienen BCCH. La tabla Problemas las enumera.</translation>
    </message>
    <message>
        <source>Valid, and optimal: %1.</source>
        <translation>Válido y óptimo: %1.</translation>
    </message>
    <message>
        <source>Every rule is kept, but some demand is unserved.</source>
        <translation>Se cumplen todas las reglas, pero queda demanda sin atender.</translation>
    </message>
    <message>
        <source>Some cells are not on air yet. Repair gives them channels.</source>
        <translation>Algunas celdas aún no están en servicio. Reparar les da canales.</translation>
    </message>
</context>
<context>
    <name>retune::ui::WarningsBanner</name>
    <message>
        <source>Show All…</source>
        <translation>Mostrar todas…</translation>
    </message>
    <message>
        <source>Dismiss All</source>
        <translation>Descartar todas</translation>
    </message>
    <message>
        <source>Remove the warnings from the project, once you have checked them</source>
        <translation>Quitar las advertencias del proyecto, una vez que las haya revisado</translation>
    </message>
    <message numerus="yes">
        <source>The import left %n warning(s)</source>
        <translation>
            <numerusform>La importación dejó %n advertencia</numerusform>
            <numerusform>La importación dejó %n advertencias</numerusform>
        </translation>
    </message>
    <message>
        <source>Warnings from the Import</source>
        <translation>Advertencias de la importación</translation>
    </message>
    <message>
        <source>The network may not have been read completely, so a plan can be valid here and still break rules on air. Tick the warnings that you want to dismiss.</source>
        <translation>Puede que la red no se haya leído por completo, así que un plan puede ser válido aquí y aun así incumplir reglas en servicio. Marque las advertencias que quiera descartar.</translation>
    </message>
    <message>
        <source>Dismiss warnings</source>
        <translation>Descartar advertencias</translation>
    </message>
</context>
<context>
    <name>retune::ui::WelcomePage</name>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Frequency plans for networks whose demand moves through the day</source>
        <translation>Planes de frecuencias para redes cuya demanda se mueve durante el día</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>New network…</source>
        <translation>Red nueva…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Import a cell table…</source>
        <translation>Importar tabla de celdas…</translation>
    </message>
    <message>
        <source>Or drop a file on this window.</source>
        <translation>O suelte un archivo en esta ventana.</translation>
    </message>
</context>
<context>
    <name>retune::ui::WindowContent</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Zone</source>
        <translation>&amp;Franja</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Studies</source>
        <translation>E&amp;studios</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>&amp;Capa</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>&amp;Find Cell…</source>
        <translation>B&amp;uscar celda…</translation>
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
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>What the bars show</source>
        <translation>Qué muestran las barras</translation>
    </message>
</context>
<context>
    <name>term</name>
    <message>
        <source>Span</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Channels used</source>
        <translation>Canales usados</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Unserved channels</source>
        <translation>Canales sin servir</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>Interferencia</translation>
    </message>
    <message>
        <source>Blocking, %</source>
        <translation>Bloqueo, %</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Static plan</source>
        <translation>Plan estático</translation>
    </message>
    <message>
        <source>Retunes</source>
        <translation>Resintonías</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Sin servir</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Carriers needed</source>
        <translation>Portadoras necesarias</translation>
    </message>
    <message>
        <source>Retuned</source>
        <translation>Resintonizadas</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadidas</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Quitadas</translation>
    </message>
    <message>
        <source>Calls blocked, %</source>
        <translation>Llamadas bloqueadas, %</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantenido</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <translation>Incumple una regla</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Best plans</source>
        <translation>Mejores planes</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Fixed reserve</source>
        <translation>Reserva fija</translation>
    </message>
    <message>
        <source>Fixed plan</source>
        <translation>Plan fijo</translation>
    </message>
    <message>
        <source>Borrowing</source>
        <translation>Préstamo</translation>
    </message>
    <message>
        <source>Dropped</source>
        <translation>Cortadas</translation>
    </message>
    <message>
        <source>Disturbed</source>
        <translation>Afectadas</translation>
    </message>
    <message>
        <source>Hour of the day</source>
        <translation>Hora del día</translation>
    </message>
    <message>
        <source>Blocked, %</source>
        <translation>Bloqueadas, %</translation>
    </message>
    <message>
        <source>Way from the zone before, %</source>
        <translation>Avance desde la franja anterior, %</translation>
    </message>
    <message>
        <source>Hour of the day (%1)</source>
        <translation>Hora del día (%1)</translation>
    </message>
    <message>
        <source>Old plan</source>
        <translation>Plan anterior</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Plan nuevo</translation>
    </message>
    <message>
        <source>Probability, %</source>
        <translation>Probabilidad, %</translation>
    </message>
    <message>
        <source>Unserved, %</source>
        <translation>Sin servir, %</translation>
    </message>
    <message>
        <source>Outage</source>
        <translation>Déficit</translation>
    </message>
    <message>
        <source>BCCH moves</source>
        <translation>Cambios de BCCH</translation>
    </message>
    <message>
        <source>Retunes from the live plan</source>
        <translation>Resintonías desde el plan en servicio</translation>
    </message>
    <message>
        <source>BCCH moves from the live plan</source>
        <translation>Cambios de BCCH desde el plan en servicio</translation>
    </message>
    <message>
        <source>From the live plan</source>
        <translation>Desde el plan en servicio</translation>
    </message>
    <message>
        <source>Live plan</source>
        <translation>Plan en servicio</translation>
    </message>
    <message>
        <source>Channels cleared</source>
        <translation>Canales liberados</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Carriers moved</source>
        <translation>Portadoras movidas</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Cota inferior</translation>
    </message>
    <message>
        <source>Switch on schedule</source>
        <translation>Cambio por horario</translation>
    </message>
    <message>
        <source>Switch on blocking</source>
        <translation>Cambio por bloqueo</translation>
    </message>
    <message>
        <source>Local moves (LCAR)</source>
        <translation>Cambios locales (LCAR)</translation>
    </message>
    <message>
        <source>Per hour</source>
        <translation>Por hora</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>Channels that the busiest group of cells needs</source>
        <translation>Canales que necesita el grupo de celdas más cargado</translation>
    </message>
    <message>
        <source>Cases, %</source>
        <translation>Casos, %</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimación</translation>
    </message>
    <message>
        <source>Clashes</source>
        <translation>Coincidencias</translation>
    </message>
    <message>
        <source>Measured loss (dB)</source>
        <translation>Pérdida medida (dB)</translation>
    </message>
    <message>
        <source>Predicted loss (dB)</source>
        <translation>Pérdida predicha (dB)</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>Distancia (km)</translation>
    </message>
    <message>
        <source>Loss (dB)</source>
        <translation>Pérdida (dB)</translation>
    </message>
    <message>
        <source>Before the fit</source>
        <translation>Antes del ajuste</translation>
    </message>
    <message>
        <source>After the fit</source>
        <translation>Después del ajuste</translation>
    </message>
    <message>
        <source>No error</source>
        <translation>Sin error</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Altura (m)</translation>
    </message>
    <message>
        <source>Ground, with the curve of the earth</source>
        <translation>Suelo, con la curvatura terrestre</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>Línea de visión</translation>
    </message>
    <message>
        <source>First Fresnel zone</source>
        <translation>Primera zona de Fresnel</translation>
    </message>
    <message>
        <source>Changed PCIs</source>
        <translation>PCI cambiados</translation>
    </message>
    <message>
        <source>Cases with at most so much, %</source>
        <translation>Casos con esa cantidad como máximo, %</translation>
    </message>
    <message>
        <source>Estimate, on all cases</source>
        <translation>Estimación, en todos los casos</translation>
    </message>
</context>
</TS>
