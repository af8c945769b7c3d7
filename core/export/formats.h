#pragma once

#include "core/export/report_tables.h"

// Each returns the bytes of a file. The PDF report and the map pictures need Qt, and are in ui/export.
namespace retune {

/// For a spreadsheet program. Text that it would run as a formula, or turn into a date or into another
/// cell's id, has an apostrophe in front, which Retune takes off again when it reads the file.
std::string formatSpreadsheetCsv(const Report& report, TableKind kind);

/// A sheet for each table, and one of notes.
std::string formatWorkbook(const Report& report);

/// A point for each cell, with its channels in each zone.
std::string formatGeoJson(const Report& report);

/// A folder for each zone, with a wedge for each sector.
std::string formatKml(const Report& report);

constexpr int cellsPerOsmoBsc = 256;

/// The number of configurations that the network needs, which is the same in every zone.
int osmoBscParts(const Report& report, int zone);

/// An OsmoBSC configuration of one zone; `part` counts from 0. The report needs BSICs.
/// Throws InputError when the channels are not those of a GSM band, or are more than OsmoBSC takes.
std::string formatOsmoBsc(const Report& report, int zone, int part = 0);

} // namespace retune
