#include "core/export/format_table.h"

#include "core/base/registered.h"
#include "core/export/formats.h"
#include "core/export/osmo_bsc.h"
#include "core/export/osmo_stations.h"
#include "core/io/bytes/disk.h"
#include "core/io/cost259.h"

#include <fmt/ranges.h>

namespace retune {
namespace {

using Path = std::filesystem::path;
using Files = std::vector<FileContents>;

Path sibling(const Path& path, std::string_view suffix) {
    return path.parent_path() /
           fmt::format("{}-{}{}", path.stem().string(), suffix, path.extension().string());
}

template <std::string (*Format)(const Report&)>
Files oneFile(const Path& path, const Report& report, const ExportOptions& /*options*/) {
    return {{path, Format(report)}};
}

Files csvFiles(const Path& path, const Report& report, const ExportOptions& options) {
    Files files;
    for (const TableKind kind : options.tables)
        files.emplace_back(
            options.tables.size() == 1 || kind == TableKind::Plan ? path : sibling(path, nameOf(kind)),
            formatSpreadsheetCsv(report, kind));
    return files;
}

Files assignmentFile(const Path& path, const Report& report, const ExportOptions& options) {
    const ZonePlan plan = {report.project.zones[options.zone].name, report.plans[options.zone]};
    return {{path, formatAssignment(report.project, plan)}};
}

Files osmoBscFiles(const Path& path, const Report& report, const ExportOptions& options) {
    Files files;
    for (std::string& part : formatOsmoBscParts(report, options.zone))
        files.emplace_back(files.empty() ? path : sibling(path, std::to_string(files.size() + 1)),
                           std::move(part));
    return files;
}

} // namespace

std::vector<ExportFormat> exportFormats() {
    return {
        {.extension = ".csv", .title = phrase("CSV table"), .contents = csvFiles},
        {.extension = ".xlsx", .title = phrase("Excel workbook"), .contents = oneFile<formatWorkbook>},
        {.extension = ".pdf", .title = phrase("PDF report"), .isPicture = true},
        {.extension = ".png",
         .title = phrase("PNG map"),
         .isPicture = true,
         .holdsOneZone = true,
         .needsPlan = false},
        {.extension = ".svg",
         .title = phrase("SVG map"),
         .isPicture = true,
         .holdsOneZone = true,
         .needsPlan = false},
        {.extension = ".tif",
         .title = phrase("GeoTIFF of the coverage"),
         .isPicture = true,
         .holdsOneZone = true,
         .needsPlan = false,
         .needsCoverage = true},
        {.extension = ".geojson",
         .title = phrase("GeoJSON"),
         .contents = oneFile<formatGeoJson>,
         .needsPlan = false,
         .isGeographic = true},
        {.extension = ".kml",
         .title = phrase("KML"),
         .contents = oneFile<formatKml>,
         .needsPlan = false,
         .isGeographic = true},
        {.extension = ".ass",
         .title = phrase("COST 259 assignment"),
         .contents = assignmentFile,
         .holdsOneZone = true,
         .needsFrequencies = true},
        {.extension = ".cfg",
         .title = phrase("OsmoBSC configuration"),
         .contents = osmoBscFiles,
         .holdsOneZone = true,
         .needsBsics = true,
         .needsFrequencies = true,
         .notes = [](const Report& report, int zone) { return osmoNetworkOf(report, zone).notes; }},
        {.extension = ".retune", .title = phrase("Retune project")},
    };
}

ExportFormat exportFormatOf(const std::filesystem::path& path) {
    std::vector<std::string> known;
    for (ExportFormat& format : exportFormats()) {
        if (format.extension == extensionOf(path))
            return std::move(format);
        known.push_back(format.extension);
    }
    reject("{}: there is no export to \"{}\" files; the name must end in one of {}", path.string(),
           extensionOf(path), fmt::to_string(fmt::join(known, ", ")));
}

} // namespace retune
