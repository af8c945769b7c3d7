#include "core/import/relations/listed_neighbours.h"

#include "core/import/cells/cell_names.h"
#include "core/import/columns/radio_values.h"
#include "core/import/relations/border.h"
#include "core/io/bytes/text.h"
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

std::vector<Handover> listedNeighbours(const Sheet& sheet, const Columns& columns,
                                       const std::vector<CellRow>& rows, const CellLookup& cells,
                                       Border& border, Account& account) {
    return NeighbourColumns(sheet, columns, rows, cells, border).read(columns, account);
}

} // namespace retune
