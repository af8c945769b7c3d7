#include "core/import/relations/relations.h"

#include "core/base/limits.h"
#include "core/import/cells/cell_names.h"
#include "core/import/relations/border.h"
#include "core/io/bytes/text.h"
#include "core/model/live/known_neighbours.h"
#include "core/vocabulary/values.h"

#include <algorithm>
#include <set>

namespace retune {
namespace {

constexpr std::array neighbourFields = {Field::Id, Field::Neighbour, Field::Gap};
constexpr std::array countedNeighbourFields = {Field::Id, Field::Neighbour, Field::Handovers};
constexpr std::array interferenceFields = {Field::Id, Field::Neighbour, Field::CoChannel,
                                           Field::AdjacentChannel};

/// What the two kinds of table share: their cells, and the account of the pairs that were left out.
class PairTable {
public:
    PairTable(const TableSource& source, std::span<const Field> fields, const CellLookup& cells,
              Account& account)
        : cells_(cells), account_(account), sheet_(source, headerScore(source, fields, cells)),
          columns_(sheet_.match(fields, source.columns)) {
        account.insert(account.end(), sheet_.account().begin(), sheet_.account().end());
    }

    const Sheet& sheet() const { return sheet_; }
    Columns& columns() { return columns_; }

    /// Gives the cell, and then its partner, the first free columns in which cells are named.
    void findCellColumns(bool manyPartners) {
        const bool lacksPartner = !columns_.contains(Field::Neighbour);
        for (int column = 0; column < std::min(sheet_.columnCount(), 200); ++column) {
            if (isTaken(column) || cells_.cellsNamedIn(sheet_, {column}) == 0)
                continue;
            if (!columns_.contains(Field::Id))
                columns_[Field::Id] = {column};
            else if (lacksPartner &&
                     (!columns_.contains(Field::Neighbour) || (manyPartners && !sheet_.isHeaded(column))))
                columns_[Field::Neighbour].push_back(column);
        }
        if (!columns_.contains(Field::Id) || !columns_.contains(Field::Neighbour))
            reject(
                "{}: two columns must name cells; head them \"cell\" and \"neighbour\". The columns are: {}",
                sheet_.name(), sheet_.quotedHeadings());
        // Beside "Neighbour" may stand "Neighbour LAC", whose values are no cells.
        std::vector<int>& partners = columns_[Field::Neighbour];
        const auto namesNone = [&](int column) { return cells_.cellsNamedIn(sheet_, {column}) == 0; };
        if (!std::ranges::all_of(partners, namesNone))
            std::erase_if(partners, [&](int column) {
                return namesNone(column) &&
                       !parseInt(sheet_.headings()[column].substr(sheet_.headings()[column].size() - 1));
            });
    }

    /// From now on, relations to cells that are not in the project go there.
    void reportTo(Border* border) {
        border_ = border;
        if (border_ && columns_.at(Field::Neighbour).size() == 1)
            border_->findColumnsOf(sheet_, [this](int row) {
                return std::pair(cells_.find(sheet_.joined(row, columns_.at(Field::Id))),
                                 cells_.find(sheet_.at(row, columns_.at(Field::Neighbour).front())));
            });
    }

    bool isTaken(int column) const {
        return std::ranges::any_of(
            columns_, [&](const auto& entry) { return std::ranges::count(entry.second, column) > 0; });
    }

    /// None for a pair that cannot be used, which is remembered for the account.
    std::optional<std::pair<int, int>> newPair(std::string_view one, std::string_view other, int row) {
        const auto from = cells_.find(one);
        const auto to = cells_.find(other);
        if (border_ && from.has_value() != to.has_value() &&
            (from ? border_->add(*from, other, border_->neighbourIn(sheet_, row)) : border_->add(*to, one))) {
            leadsOutside_ = true;
            return std::nullopt;
        }
        unknownPartners_ += from && !to ? 1 : 0;
        if (!from || !to)
            unknown_.addValue(from ? other : one, sheet_.line(row));
        else if (from == to)
            ofOneCell_.addValue(one, sheet_.line(row));
        else if (!seen_.emplace(*from, *to).second)
            repeated_.addLine(sheet_.line(row));
        else
            return std::pair(*from, *to);
        return std::nullopt;
    }

    /// Of the row's cell with each of its neighbours.
    std::vector<std::pair<int, int>> newPairsIn(int row) {
        std::vector<std::pair<int, int>> pairs;
        for (const int column : columns_.at(Field::Neighbour))
            for (const std::string_view name : namesIn(sheet_.at(row, column), cells_))
                if (const auto pair = newPair(sheet_.joined(row, columns_.at(Field::Id)), name, row))
                    pairs.push_back(*pair);
        return pairs;
    }

    void finish(const std::string& shape) {
        if (seen_.empty() && !leadsOutside_ && !unknown_.empty())
            reject("{}: none of its cells is in the cell table: {}", sheet_.name(), unknown_.text());
        account_.push_back({Remark::Kind::Guessed, fmt::format("{}: {}", sheet_.name(), shape)});
        account_.push_back({Remark::Kind::Read,
                            fmt::format("{}: {}", sheet_.name(),
                                        counted(sizeOf(seen_), "{} pair of cells", "{} pairs of cells"))});
        if (!unknown_.empty())
            account_.push_back({Remark::Kind::Skipped, phrase("{}: pairs with an unknown cell: {}",
                                                              sheet_.name(), unknown_.text())});
        if (unknownPartners_ > sizeOf(seen_))
            account_.push_back(
                {Remark::Kind::Warning,
                 phrase("{}: most of the cells that it pairs with ours are not in the cell table, so "
                        "their rules are missing: {}",
                        sheet_.name(), unknown_.text())});
        if (!ofOneCell_.empty())
            account_.push_back({Remark::Kind::Skipped, phrase("{}: cells paired with themselves: {}",
                                                              sheet_.name(), ofOneCell_.text())});
        if (!repeated_.empty())
            account_.push_back({Remark::Kind::Skipped, phrase("{}: pairs that an earlier row gave: {}",
                                                              sheet_.name(), repeated_.text())});
    }

private:
    static Sheet::HeaderScore headerScore(const TableSource& source, std::span<const Field> fields,
                                          const CellLookup& cells) {
        return [&cells, words = Sheet::headingsAmong(fields, source.columns)](const Table& table, int row) {
            if (cells.find(table.at(row, 0)) && words(table, row) == 0)
                return Sheet::data;
            return words(table, row) + (cells.find(table.at(row, 1)) && cells.find(table.at(row, 2)) ? 2 : 0);
        };
    }

    const CellLookup& cells_;
    Account& account_;
    Sheet sheet_;
    Columns columns_;
    std::set<std::pair<int, int>> seen_;
    Border* border_ = nullptr;
    bool leadsOutside_ = false;
    Examples unknown_;
    int unknownPartners_ = 0;
    Examples ofOneCell_;
    Examples repeated_;
};

double interferenceAt(const Sheet& sheet, int row, int column, char decimalMark) {
    const std::string_view text = sheet.at(row, column);
    const auto value = isMissing(text) ? 0 : parseNumber(text, decimalMark);
    if (!value || *value < 0 || *value > 1e9)
        reject("{} is \"{}\", which is not {}", excerpt(sheet.headings()[column]), excerpt(text),
               phrase("an amount of interference"));
    return *value;
}

void readMatrix(PairTable& table, const ImportOptions& options, Rules& rules, Account& account) {
    const Sheet& sheet = table.sheet();
    std::vector<int> columns;
    for (int column = 1; column < sheet.columnCount(); ++column)
        columns.push_back(column);
    const char mark = sheet.decimalMark(columns, options, account);
    readRows(sheet, options, account, [&](int row) {
        for (const int column : columns)
            if (const double value = interferenceAt(sheet, row, column, mark); value > 0)
                if (const auto pair = table.newPair(sheet.at(row, 0), sheet.headings()[column], row))
                    rules.interference.push_back({pair->first, pair->second, value});
    });
    table.finish(phrase("a square matrix of co-channel interference"));
}

} // namespace

void readNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account,
                    Border* border) {
    PairTable table(options.neighbours, neighbourFields, cells, account);
    table.findCellColumns(true);
    table.reportTo(border);
    const Sheet& sheet = table.sheet();
    const Columns& columns = table.columns();
    readRows(sheet, options, account, [&](int row) {
        const std::string_view written = sheet.at(row, firstColumn(columns, Field::Gap));
        const int gap = parseWholeNumber(written).value_or(-1);
        if (!isMissing(written) && (gap < 0 || gap > limits::gap))
            reject("\"{}\" is not a whole number from {} to {}", excerpt(written), 0, limits::gap);
        for (const auto& [from, to] : table.newPairsIn(row)) {
            if (gap >= 0)
                rules.pairs.push_back({from, to, gap});
            else
                rules.handovers.push_back({from, to});
        }
    });
    // Of the two directions of a pair the later counts, and that must be the stricter.
    std::ranges::stable_sort(rules.pairs, {}, &PairGap::gap);
    table.finish(sheet.describe(columns));
}

std::vector<double> readCountedNeighbours(const ImportOptions& options, const CellLookup& cells, Rules& rules,
                                          Account& account, Border* border) {
    PairTable table(options.neighbours, countedNeighbourFields, cells, account);
    table.findCellColumns(true);
    table.reportTo(border);
    const Sheet& sheet = table.sheet();
    const int column = firstColumn(table.columns(), Field::Handovers);
    const char mark = sheet.decimalMark({column}, options, account);
    std::vector<double> counts;
    readRows(sheet, options, account, [&](int row) {
        const std::string_view written = sheet.at(row, column);
        const auto count = isMissing(written) ? 0 : parseNumber(written, mark);
        if (!count || *count < 0)
            reject("{} is \"{}\", which is not {}", excerpt(sheet.headings()[column]), excerpt(written),
                   phrase("a count of handovers"));
        for (const auto& [from, to] : table.newPairsIn(row)) {
            rules.handovers.push_back({from, to});
            counts.push_back(*count);
        }
    });
    table.finish(sheet.describe(table.columns()));
    return column < 0 ? std::vector<double>() : counts;
}

void accountForEstimatedNeighbours(Rules& rules, Account& account) {
    if (rules.handovers.empty())
        return;
    rules.estimated = true;
    rules.handoverSource = RelationSource::Estimated;
    account.push_back(
        {Remark::Kind::Estimated,
         phrase("{} of neighbours, from positions and azimuths; this is an estimate, not a measurement",
                counted(sizeOf(rules.handovers) / 2, "{} pair", "{} pairs"))});
}

void warnIfNoNeighbours(const Project& project, Account& account) {
    if (knowsNoNeighbours(project))
        account.push_back(
            {Remark::Kind::Warning,
             phrase(
                 "no neighbours are known, so only the sectors of a site are checked against each other")});
}

void readInterference(const ImportOptions& options, const CellLookup& cells, Rules& rules, Account& account) {
    PairTable table(options.interference, interferenceFields, cells, account);
    const Sheet& sheet = table.sheet();
    Columns& columns = table.columns();
    const auto cellHeadings = std::ranges::count_if(
        sheet.headings(), [&](const std::string& heading) { return cells.find(heading).has_value(); });
    if (sheet.hasHeader() && !columns.contains(Field::CoChannel) && cellHeadings >= 2) {
        readMatrix(table, options, rules, account);
        return;
    }
    table.findCellColumns(false);
    for (int column = 0; column < sheet.columnCount(); ++column) {
        if (table.isTaken(column) || !parseNumber(sheet.at(0, column), '.'))
            continue;
        if (!columns.contains(Field::CoChannel))
            columns[Field::CoChannel] = {column};
        else if (!sheet.hasHeader())
            columns.try_emplace(Field::AdjacentChannel, std::vector{column});
    }
    if (!columns.contains(Field::CoChannel))
        reject("{}: no column holds the interference; head it \"co\". The columns are: {}", sheet.name(),
               sheet.quotedHeadings());
    const int co = firstColumn(columns, Field::CoChannel);
    const int adjacent = firstColumn(columns, Field::AdjacentChannel);
    const char mark = sheet.decimalMark({co, adjacent}, options, account);
    Examples missing;
    readRows(sheet, options, account, [&](int row) {
        if (isMissing(sheet.at(row, co)))
            missing.addLine(sheet.line(row));
        const double coChannel = interferenceAt(sheet, row, co, mark);
        const double adjacentChannel = interferenceAt(sheet, row, adjacent, mark);
        if (const auto pair = table.newPair(sheet.joined(row, columns.at(Field::Id)),
                                            sheet.at(row, firstColumn(columns, Field::Neighbour)), row))
            rules.interference.push_back({pair->first, pair->second, coChannel, adjacentChannel});
    });
    table.finish(sheet.describe(columns));
    if (!missing.empty())
        account.push_back(
            {Remark::Kind::Missing,
             phrase("{}: pairs without a co-channel value count as 0: {}", sheet.name(), missing.text())});
}

} // namespace retune
