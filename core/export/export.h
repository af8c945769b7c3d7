#pragma once

#include "core/export/report_tables.h"

namespace retune {

struct ExportOptions {
    /// For CSV. With several, the plan goes to the file named and each other table to NAME-TABLE.csv.
    std::vector<TableKind> tables = {TableKind::Plan};
    /// For the formats that hold one zone: an index into the report's zones.
    int zone = 0;
};

/// Writes .csv, .xlsx, .geojson, .kml, .ass or .cfg, by the extension, and returns the files written.
/// A network too large for one OsmoBSC goes on in NAME-2.cfg and so forth. Throws InputError.
std::vector<std::filesystem::path> exportReport(const std::filesystem::path& path, const Report& report,
                                                const ExportOptions& options = {});

} // namespace retune
