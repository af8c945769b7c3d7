#pragma once

#include "core/io/syntax/table.h"
#include "core/model/project.h"

#include <filesystem>
#include <optional>

namespace retune {

/// What is left empty is recognised from the file.
struct TableFormat {
    std::string encoding;
    std::optional<char> delimiter;
    /// A sheet of a workbook; the first visible one by default.
    std::string sheet;

    bool operator==(const TableFormat&) const = default;
};

struct TableFile {
    enum class Kind { Text, Workbook, GeoJson, OsmoBsc };

    Kind kind = Kind::Text;
    Table table;
    /// As recognised.
    TableFormat format;
    /// Every sheet of a workbook, the hidden ones last.
    std::vector<std::string> sheets;
    int hiddenSheets = 0;
    /// What the file holds that the table does not show.
    std::vector<std::string> warnings;
    /// The neighbours that the file names and does not hold, by the line of their cell's row. Some have no
    /// channels.
    std::multimap<int, OutsideNeighbour> outsideNeighbours;
};

/// Reads delimited text, an XLSX workbook, GeoJSON or an OsmoBSC configuration, going by content and not by
/// the file's name.
TableFile readTable(const std::filesystem::path& path, const TableFormat& format = {});

/// Dates come as "2024-03-01 06:00:00" and other numbers in their shortest form.
TableFile parseWorkbook(std::string_view bytes, const std::string& sheet);

/// A header, then a row for each feature: the latitude and longitude of its mast, and its properties.
Table parseGeoJson(std::string_view text);

} // namespace retune
