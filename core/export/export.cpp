#include "core/export/export.h"

#include "core/export/formats.h"
#include "core/io/cost259.h"
#include "core/io/disk.h"

namespace retune {
namespace {

using NamedContents = std::vector<std::pair<std::filesystem::path, std::string>>;

std::filesystem::path sibling(const std::filesystem::path& path, std::string_view suffix) {
    return path.parent_path() /
           fmt::format("{}-{}{}", path.stem().string(), suffix, path.extension().string());
}

NamedContents contentsOfExport(const std::filesystem::path& path, const Report& report,
                               const ExportOptions& options) {
    const std::string extension = extensionOf(path);
    if (extension == ".xlsx")
        return {{path, formatWorkbook(report)}};
    if (extension == ".geojson")
        return {{path, formatGeoJson(report)}};
    if (extension == ".kml")
        return {{path, formatKml(report)}};
    if (extension == ".ass")
        return {{path, formatAssignment(report.project, {report.project.zones[options.zone].name,
                                                         report.plans[options.zone]})}};
    NamedContents files;
    if (extension == ".csv") {
        for (const TableKind kind : options.tables)
            files.emplace_back(
                options.tables.size() == 1 || kind == TableKind::Plan ? path : sibling(path, nameOf(kind)),
                formatSpreadsheetCsv(report, kind));
    } else if (extension == ".cfg") {
        for (int part = 0, parts = osmoBscParts(report, options.zone); part < parts; ++part)
            files.emplace_back(part == 0 ? path : sibling(path, std::to_string(part + 1)),
                               formatOsmoBsc(report, options.zone, part));
    } else {
        reject("{}: there is no export to \"{}\" files", path.string(), extension);
    }
    return files;
}

} // namespace

std::vector<std::filesystem::path> exportReport(const std::filesystem::path& path, const Report& report,
                                                const ExportOptions& options) {
    std::vector<std::filesystem::path> written;
    for (const auto& [file, bytes] : contentsOfExport(path, report, options)) {
        writeBytes(file, bytes);
        written.push_back(file);
    }
    return written;
}

} // namespace retune
