#include "core/io/plan_table.h"

#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/text.h"
#include "core/io/cell_index.h"
#include "core/io/syntax/csv.h"
#include "core/vocabulary/words.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace retune {
namespace {

struct PlanColumns {
    int headerRow = 0;
    int zone = -1;
    int cell = -1;
    int carrier = -1;
    int channel = -1;
};

PlanColumns findPlanColumns(const Table& table, const std::string& origin) {
    for (int row = 0; row < std::min(table.rowCount(), 20); ++row) {
        const auto columnOf = [&](std::string_view name) {
            for (int column = 0; column < table.width(row); ++column)
                if (lowered(table.at(row, column)) == name)
                    return column;
            return -1;
        };
        const PlanColumns columns = {row, columnOf("zone"), columnOf("cell"), columnOf("carrier"),
                                     columnOf("channel")};
        if (columns.cell >= 0 && columns.channel >= 0)
            return columns;
    }
    failAtLine(origin, 1, phrase("a plan must start with the header zone,cell,carrier,channel"));
}

struct CarrierRow {
    int zone = 0;
    int cell = 0;
    int carrier = 0;
    int line = 0;
    int channel = 0;

    auto operator<=>(const CarrierRow&) const = default;
};

class PlanTableReader {
public:
    PlanTableReader(const Table& table, const std::string& origin, const Project& project)
        : table_(table), origin_(origin), project_(project), index_(project.cells),
          columns_(findPlanColumns(table, origin)) {}

    std::vector<ZonePlan> read() {
        for (int row = columns_.headerRow + 1; row < table_.rowCount(); ++row)
            if (!isTotal(row))
                readRow(row);
        if (plans_.empty())
            plans_.push_back({std::string(onlyZoneName), Plan(project_.cells.size())});
        std::ranges::sort(rows_);
        for (const CarrierRow* last = nullptr; const CarrierRow& row : rows_) {
            Channels& channels = plans_[row.zone].plan[row.cell];
            if (!channels.empty() && last != nullptr && last->carrier == row.carrier)
                failAtLine(origin_, row.line,
                           phrase("carrier {} of cell \"{}\" was already given on line {}", row.carrier,
                                  project_.cells[row.cell].id, last->line));
            channels.push_back(row.channel);
            last = &row;
        }
        return std::move(plans_);
    }

private:
    /// People add a total below a plan. Its row names no cell of the project.
    bool isTotal(int row) const {
        const std::string_view id = table_.at(row, columns_.cell);
        int first = 0;
        while (first < table_.width(row) && table_.at(row, first).empty())
            ++first;
        const std::string_view text = table_.at(row, first);
        return (id.empty() || first == columns_.cell) && !index_.find(table_.raw(row, columns_.cell)) &&
               labelsTotal(text);
    }

    void readRow(int row) {
        const int zone = zoneOf(row);
        const std::string_view id = table_.raw(row, columns_.cell);
        if (stripped(id).empty() && !index_.exactly(id))
            failAtLine(origin_, table_.line(row), phrase("the row names no cell"));
        const int carrier = columns_.carrier < 0 ? row : wholeNumber(row, columns_.carrier, 1'000'000'000);
        const int channel = wholeNumber(row, columns_.channel, limits::channelNumber);
        if (const auto cell = index_.find(id))
            rows_.push_back({zone, *cell, carrier, table_.line(row), channel});
        else if (unknown_.emplace(zone, id).second)
            plans_[zone].unknownCells.emplace_back(id);
    }

    int zoneOf(int row) {
        std::string_view name = columns_.zone < 0 ? onlyZoneName : table_.raw(row, columns_.zone);
        if (const auto known = zoneWritten_.find(name); known != zoneWritten_.end())
            return known->second;
        if (sizeOf(plans_) == limits::zones)
            failAtLine(origin_, table_.line(row), phrase("the plan has more than {} zones", limits::zones));
        zoneWritten_[name] = sizeOf(plans_);
        // Zone names suffer in a spreadsheet as cell ids do.
        std::vector<Cell> zones;
        zones.reserve(project_.zones.size());
        for (const Zone& zone : project_.zones)
            zones.push_back({.id = zone.name});
        if (const auto zone = CellIndex(zones).find(name))
            name = project_.zones[*zone].name;
        const auto same = std::ranges::find(plans_, name, &ZonePlan::zone);
        if (same != plans_.end())
            return zoneWritten_[table_.raw(row, columns_.zone)] = static_cast<int>(same - plans_.begin());
        plans_.push_back({std::string(name), Plan(project_.cells.size())});
        return sizeOf(plans_) - 1;
    }

    /// A spreadsheet may have written 17 as 17.0 or 17,00.
    int wholeNumber(int row, int column, int most) const {
        const auto value = parseDecimal(table_.at(row, column));
        if (!value || *value != std::floor(*value) || *value < 0 || *value > most)
            failAtLine(origin_, table_.line(row),
                       phrase("{} must be a whole number from {} to {}, but is \"{}\"",
                              table_.at(columns_.headerRow, column), 0, most,
                              excerpt(table_.at(row, column))));
        return static_cast<int>(*value);
    }

    const Table& table_;
    const std::string& origin_;
    const Project& project_;
    CellIndex index_;
    PlanColumns columns_;
    std::vector<ZonePlan> plans_;
    std::map<std::string_view, int> zoneWritten_;
    std::set<std::pair<int, std::string_view>> unknown_;
    std::vector<CarrierRow> rows_;
};

} // namespace

std::vector<ZonePlan> readPlanTable(const Table& table, const std::string& origin, const Project& project) {
    return PlanTableReader(table, origin, project).read();
}

std::string formatPlanCsv(const Project& project, const std::vector<ZonePlan>& plans) {
    std::string text = "zone,cell,carrier,channel\n";
    for (const ZonePlan& zone : plans)
        for (int cell = 0; cell < project.cellCount(); ++cell) {
            const std::string names = csvField(zone.zone) + ',' + csvField(project.cells[cell].id);
            for (int carrier = 0; carrier < sizeOf(zone.plan[cell]); ++carrier)
                text += fmt::format("{},{},{}\n", names, carrier, zone.plan[cell][carrier]);
        }
    return text;
}

} // namespace retune
