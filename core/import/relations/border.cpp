#include "core/import/relations/border.h"

#include "core/base/limits.h"
#include "core/import/cells/cell_names.h"
#include "core/import/columns/radio_values.h"
#include "core/import/columns/row_selection.h"
#include "core/model/gsm.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

namespace retune {
namespace {

std::optional<int> numberUpTo(const Sheet& table, int row, int column, int most) {
    const auto number = parseWholeNumber(table.at(row, column));
    return number && *number >= 0 && *number <= most ? number : std::nullopt;
}

bool mentionsAny(const Heading& heading, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(
        words, [&](std::string_view word) { return heading.plain().find(word) != std::string::npos; });
}

using HeadingTest = std::function<bool(const Heading&)>;
using ValueOfCell = std::function<std::optional<int>(const CellRow&)>;

/// A heading need not say whose value it is. This is how much more often a sample of the rows holds the
/// neighbour's value than the cell's.
int leadOfNeighbourIn(const Sheet& table, int column, const std::vector<CellRow>& cells,
                      const Border::PairOfRow& pairIn, const ValueOfCell& valueOf) {
    int lead = 0;
    for (int row = 0; row < table.rowCount(); row += table.rowCount() / 500 + 1) {
        const auto value = parseWholeNumber(table.at(row, column));
        const auto [cell, neighbour] = pairIn(row);
        if (value && cell && neighbour)
            lead += (valueOf(cells[*neighbour]) == value ? 1 : 0) - (valueOf(cells[*cell]) == value ? 1 : 0);
    }
    return lead;
}

} // namespace

Border::Border(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
               const std::vector<CellRow>& rows, const CellLookup& cells)
    : rows_(rows), plansPcis_(plansIdentities(options)) {
    for (int cell = 0; cell < sizeOf(rows); ++cell)
        for (auto [entry, end] = sheet.outsideNeighbours().equal_range(rows[cell].line); entry != end;
             ++entry)
            neighbours_.try_emplace({cell, entry->second.name}, entry->second);
    if (options.filters.empty())
        return;
    Account toldAlready;
    const RowSelection selection = selectRows(sheet, columns, options, toldAlready);
    rowsFilteredOut_ = sizeOf(selection.ofGsm) - sizeOf(selection.kept);
    readFilteredRows(sheet, columns, options, selection.kept, selection.ofGsm);
    addTiesOfFilteredRows(sheet, columns, cells);
}

void Border::addTiesOfFilteredRows(const Sheet& sheet, const Columns& columns, const CellLookup& cells) {
    std::unordered_multimap<std::string_view, int> cellsOnSite;
    for (int cell = 0; cell < sizeOf(rows_); ++cell)
        if (!rows_[cell].cell.site.empty())
            cellsOnSite.emplace(rows_[cell].cell.site, cell);
    for (const auto& [row, place, site] : filteredRows_) {
        const OutsideNeighbour& other = filtered_[place];
        const auto tie = [&](int cell) -> OutsideNeighbour& {
            return neighbours_.try_emplace({cell, other.name}, other).first->second;
        };
        for (auto [mate, end] = cellsOnSite.equal_range(site); mate != end && !other.channels.empty(); ++mate)
            tie(mate->second).sharesSite = true;
        for (const int column : columnsOf(columns, Field::Neighbour))
            for (const std::string_view name : namesIn(sheet.at(row, column), cells))
                if (const auto cell = cells.find(name))
                    tie(*cell);
    }
}

void Border::readFilteredRows(const Sheet& sheet, const Columns& columns, const ImportOptions& options,
                              const std::vector<int>& kept, const std::vector<int>& ofRadio) {
    Account toldAlready;
    const CellRowReader reader(sheet, columns, ofRadio, options, toldAlready);
    std::vector<int> dropped;
    std::ranges::set_difference(ofRadio, kept, std::back_inserter(dropped));
    std::vector<Cell> cells;
    std::vector<CellRow> firstRows;
    std::unordered_map<std::string, int> placeOfId;
    for (const int index : dropped) {
        CellRow row;
        try {
            row = reader.read(index);
        } catch (const InputError&) {
            // The filter may be there to drop this very row. Its cell then counts as unknown.
            continue;
        }
        if (sizeOf(cells) == limits::cells || sizeOf(row.onAir) > limits::channelRepeats)
            continue;
        const auto [entry, isNew] = placeOfId.emplace(row.cell.id, sizeOf(cells));
        if (isNew) {
            filtered_.push_back({row.cell.id, {}, row.cell.bsic, row.cell.frequency, row.lac, row.ci});
            if (row.ci)
                filteredByCi_.emplace(*row.ci, entry->second);
            cells.push_back({.id = row.cell.id});
            firstRows.push_back({.otherNames = row.otherNames});
        }
        filteredRows_.push_back({index, entry->second, row.cell.site});
        Channels& channels = filtered_[entry->second].channels;
        for (const CellRow::ListedCarrier& carrier : row.onAir)
            if (std::ranges::find(channels, carrier.channel) == channels.end())
                channels.insert(carrier.isTraffic ? channels.end() : channels.begin(), carrier.channel);
    }
    filteredByName_.emplace(cells, firstRows, std::vector<std::string>());
}

const OutsideNeighbour* Border::filteredCellNamed(std::string_view name) const {
    if (const auto place = filteredByName_ ? filteredByName_->find(name) : std::nullopt)
        return &filtered_[*place];
    const auto identity = parseCellIdentity(name);
    if (!identity || filteredByCi_.count(identity->ci) != 1)
        return nullptr;
    const OutsideNeighbour& only = filtered_[filteredByCi_.find(identity->ci)->second];
    return !identity->lac || !only.lac || identity->lac == only.lac ? &only : nullptr;
}

void Border::findColumnsOf(const Sheet& table, const PairOfRow& pairIn) {
    const auto columnFor = [&](const HeadingTest& suits, const ValueOfCell& valueOf, int leastLead = 1) {
        int likeliest = -1;
        for (int column = 0; column < table.columnCount(); ++column) {
            if (!table.isHeaded(column) || !suits(table.heading(column)))
                continue;
            if (table.heading(column).has(Meaning::Neighbour))
                return column;
            if (leadOfNeighbourIn(table, column, rows_, pairIn, valueOf) >= leastLead)
                likeliest = column;
        }
        return likeliest;
    };
    const auto firstChannel = [](const CellRow& row) {
        return row.onAir.empty() ? std::nullopt : std::optional(row.onAir.front().channel);
    };
    if (plansPcis_) {
        channelColumn_ = columnFor(
            [](const Heading& heading) {
                return mentionsAny(heading, {"pci", "physicalcellid", "phycellid"});
            },
            firstChannel);
        frequencyColumn_ = columnFor([](const Heading& heading) { return mentionsAny(heading, {"arfcn"}); },
                                     [](const CellRow& row) { return row.cell.frequency; });
        return;
    }
    channelColumn_ = columnFor(
        [](const Heading& heading) {
            return heading.hasAny(termsOf(Meaning::Bcch, Meaning::Channel)) && !heading.has(Meaning::Tch);
        },
        firstChannel);
    const auto columnOfCode = [&](Meaning meaning, int (*partOf)(int), int leastLead) {
        return columnFor([meaning](const Heading& heading) { return heading.has(meaning); },
                         [partOf](const CellRow& row) {
                             return row.cell.bsic ? std::optional(partOf(*row.cell.bsic)) : std::nullopt;
                         },
                         leastLead);
    };
    // Most cells share one NCC, so it goes with the BCC unless the rows speak against that.
    nccColumn_ = columnOfCode(Meaning::Ncc, nccOf, 0);
    bccColumn_ = columnOfCode(Meaning::Bcc, bccOf, 1);
}

OutsideNeighbour Border::neighbourIn(const Sheet& table, int row) const {
    constexpr int highestChannel = 1023;
    OutsideNeighbour neighbour{.frequency =
                                   numberUpTo(table, row, frequencyColumn_, std::numeric_limits<int>::max())};
    const bool isUnset = !plansPcis_ && standsForNone(table.at(row, channelColumn_));
    if (const auto channel = numberUpTo(table, row, channelColumn_, highestChannel); channel && !isUnset)
        neighbour.channels = {*channel};
    const auto ncc = numberUpTo(table, row, nccColumn_, 7);
    const auto bcc = numberUpTo(table, row, bccColumn_, 7);
    if (ncc && bcc)
        neighbour.bsic = 8 * *ncc + *bcc;
    return neighbour;
}

bool Border::add(int cell, std::string_view name, OutsideNeighbour listed) {
    listed.name = name;
    if (const OutsideNeighbour* known = filteredCellNamed(name); known && !known->channels.empty())
        listed = *known;
    const bool isKnown = !listed.channels.empty();
    OutsideNeighbour& kept = neighbours_[{cell, listed.name}];
    if (kept.channels.empty())
        kept = std::move(listed);
    return isKnown;
}

void Border::recordIn(Project& project, Account& account) const {
    project.rules.rowsFilteredOut = rowsFilteredOut_;
    int respected = 0;
    for (const auto& [key, neighbour] : neighbours_) {
        if (neighbour.channels.empty()) {
            ++project.rules.relationsLeftOut;
            continue;
        }
        Cell& cell = project.cells[key.first];
        OutsideNeighbour& kept = cell.outsideNeighbours.emplace_back(neighbour);
        // Taking it to be on our own frequency is the safe side.
        if (!kept.frequency || !cell.frequency)
            kept.frequency = cell.frequency;
        ++respected;
    }
    if (respected > 0)
        account.push_back(
            {Remark::Kind::Read,
             phrase("{} to cells outside the project, whose channels are known and are respected",
                    counted(respected, "{} relation", "{} relations"))});
}

} // namespace retune
