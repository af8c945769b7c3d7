#include "core/import/listed_neighbours.h"

#include "core/import/border.h"
#include "core/import/column_values.h"
#include "core/import/radio_values.h"
#include "core/io/text.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

#include <set>

namespace retune {
namespace {

class NeighbourColumns {
public:
    NeighbourColumns(const Sheet& sheet, const Columns& columns, const std::vector<CellRow>& rows,
                     const CellLookup& cells, Border& border)
        : sheet_(sheet), rows_(rows), cells_(cells), border_(border) {
        for (int cell = 0; cell < sizeOf(rows); ++cell)
            if (const auto ci = rows[cell].ci)
                cellsWithCi_[*ci].push_back(cell);
        for (const int column : columnsOf(columns, Field::Neighbour)) {
            const auto& areas = columnsOf(columns, Field::NeighbourLac);
            const auto area = std::ranges::find(areas, sheet.heading(column).number(),
                                                [&](int each) { return sheet.heading(each).number(); });
            sources_.push_back({column, area == areas.end() ? -1 : *area});
        }
    }

    std::vector<Handover> read(const Columns& columns, Account& account) {
        for (int cell = 0; cell < sizeOf(rows_); ++cell) {
            readRow(cell, rows_[cell].row);
            for (const int row : rows_[cell].laterRows)
                readRow(cell, row);
        }
        const std::string headings = sheet_.quotedHeadings(columnsOf(columns, Field::Neighbour));
        account.push_back(
            {Remark::Kind::Read,
             phrase("{}: {} from the neighbours in {}", sheet_.name(),
                    counted(sizeOf(handovers_), "{} pair of cells", "{} pairs of cells"), headings)});
        if (unknown_.count() > sizeOf(handovers_))
            account.push_back({Remark::Kind::Warning,
                               phrase("{}: most of the neighbours in {} are not among the cells, so their "
                                      "rules are missing: {}",
                                      sheet_.name(), headings, unknown_.text()),
                               ImportSetting::Columns});
        else if (!unknown_.empty())
            account.push_back({Remark::Kind::Skipped,
                               phrase("{}: pairs with an unknown cell: {}", sheet_.name(), unknown_.text())});
        return std::move(handovers_);
    }

private:
    struct Source {
        int column = 0;
        int lacColumn = -1;
    };

    void readRow(int cell, int row) {
        for (const Source& source : sources_) {
            for (const std::string_view name : namesIn(sheet_.at(row, source.column), cells_)) {
                const auto other = find(name, source, cell, row);
                if (other && *other != cell && seen_.emplace(cell, *other).second)
                    handovers_.push_back({cell, *other});
                else if (!other && name != "0" && !standsForNone(name) && !border_.add(cell, name))
                    unknown_.addValue(name, sheet_.line(row));
            }
        }
    }

    std::optional<int> find(std::string_view name, const Source& source, int cell, int row) const {
        const bool saysIdentity =
            sheet_.heading(source.column).hasAny(termsOf(Meaning::Ci, Meaning::Cgi)) && !cellsWithCi_.empty();
        if (const auto named = saysIdentity ? std::nullopt : cells_.find(name))
            return named;
        const auto identity = parseCellIdentity(name);
        const auto found = identity ? cellsWithCi_.find(identity->ci) : cellsWithCi_.end();
        if (!identity || found == cellsWithCi_.end())
            return std::nullopt;
        const auto lac = identity->lac ? identity->lac : parseWholeNumber(sheet_.at(row, source.lacColumn));
        const std::vector<int>& all = found->second;
        if (all.size() == 1 && (!lac || !rows_[all[0]].lac))
            return all[0];
        const auto inArea =
            std::ranges::find(all, lac ? lac : rows_[cell].lac, [&](int each) { return rows_[each].lac; });
        return inArea == all.end() ? std::nullopt : std::optional(*inArea);
    }

    const Sheet& sheet_;
    const std::vector<CellRow>& rows_;
    const CellLookup& cells_;
    Border& border_;
    std::unordered_map<int, std::vector<int>> cellsWithCi_;
    std::vector<Source> sources_;
    std::vector<Handover> handovers_;
    std::set<std::pair<int, int>> seen_;
    Examples unknown_;
};

} // namespace

std::vector<std::string_view> namesIn(std::string_view text, const CellLookup& cells) {
    if (cells.find(text))
        return {text};
    if (isMissing(text))
        return {};
    std::vector<std::string_view> names = splitAt(text, ";,|");
    const auto isName = [&](std::string_view word) { return cells.find(word).has_value(); };
    if (auto words = splitAt(text, " /");
        names.size() == 1 && !words.empty() &&
        (std::ranges::any_of(words, isName) ||
         std::ranges::all_of(words, [](std::string_view word) { return parseInt(word).has_value(); })))
        return text.find(' ') != std::string_view::npos ? splitAt(text, " ") : words;
    std::ranges::transform(names, names.begin(), stripped);
    return names;
}

std::vector<Handover> listedNeighbours(const Sheet& sheet, const Columns& columns,
                                       const std::vector<CellRow>& rows, const CellLookup& cells,
                                       Border& border, Account& account) {
    return NeighbourColumns(sheet, columns, rows, cells, border).read(columns, account);
}

CellNames::CellNames(const Sheet& sheet, const std::vector<int>& rows, const Columns& columns)
    : sheet_(sheet), rows_(rows), idColumns_(columnsOf(columns, Field::Id)) {
    constexpr int mostNameColumns = 8;
    std::vector<int> nameColumns;
    for (int column = 0; column < sheet.columnCount() && sizeOf(nameColumns) < mostNameColumns; ++column) {
        if (!sheet.heading(column).hasOnly(
                termsOf(Meaning::Cell, Meaning::Sector, Meaning::Name, Meaning::Id)))
            continue;
        const ColumnValues values(sheet, rows, column);
        if (values.all([](std::string_view text) {
                return !parseChannelList(text, false) && !parseDegrees(text);
            }) &&
            values.distinct() == values.count())
            nameColumns.push_back(column);
    }
    std::set<std::string> ids;
    for (const int row : rows) {
        const std::string id = sheet.joined(row, idColumns_);
        if (!ids.insert(id).second)
            continue;
        owners_.emplace(lowered(id), Owner{id});
        for (const int column : nameColumns)
            if (!sheet.at(row, column).empty())
                owners_.emplace(lowered(sheet.at(row, column)), Owner{id, column});
        if (const auto identity = parseCellIdentity(sheet.at(row, firstColumn(columns, Field::Ci))))
            owners_.emplace(std::to_string(identity->ci), Owner{id});
    }
}

double CellNames::shareNamedIn(int column) const {
    const ColumnValues values(sheet_, rows_, column);
    const auto named = std::ranges::count_if(values.list(), [&](const ColumnValues::Value& value) {
        const auto isOther = [&](std::string_view name) {
            auto owners = owners_.equal_range(lowered(stripped(name)));
            if (const auto identity = owners.first == owners.second ? parseCellIdentity(name) : std::nullopt)
                owners = owners_.equal_range(std::to_string(identity->ci));
            return std::any_of(owners.first, owners.second, [&](const auto& entry) {
                return entry.second.column != column &&
                       entry.second.id != sheet_.joined(value.row, idColumns_);
            });
        };
        return isOther(value.text) || std::ranges::any_of(splitAt(value.text, ";,|"), isOther) ||
               std::ranges::any_of(splitAt(value.text, " /"), isOther);
    });
    return values.empty() ? 0 : static_cast<double>(named) / values.count();
}

} // namespace retune
