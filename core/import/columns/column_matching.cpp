#include "core/import/columns/column_matching.h"

#include "core/import/columns/column_fit.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"

namespace retune {
namespace {

/// A table of identities has no carriers or GSM codes, and to a GSM table a PCI only marks another radio.
bool isSought(Field field, const ImportOptions& options) {
    using enum Field;
    constexpr std::array ofFrequencies = {Carriers, CarrierNumber, CarrierRole, Bcch, Tch,
                                          Channel,  Erlangs,       Ncc,         Bcc,  Bsic,
                                          Band,     Hopping,       OtherRadio};
    constexpr std::array ofIdentities = {Pci, Earfcn, AllowedPcis};
    return (plansIdentities(options) ? std::ranges::count(ofFrequencies, field)
                                     : std::ranges::count(ofIdentities, field)) == 0;
}

class ColumnMatcher {
public:
    ColumnMatcher(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options)
        : sheet_(sheet), rows_(rows), options_(options), choices_(options.cells.columns),
          columns_(sheet.match({}, choices_)), taken_(sheet.columnCount()) {
        for (const auto& [field, columns] : columns_)
            for (const int column : field == Field::Id ? std::vector<int>() : columns)
                taken_[column] = true;
    }

    Columns run() {
        // A column headed "Frequency" may hold the band.
        take(Field::Band, Match::Words);
        for (const Match loosest : {Match::Whole, Match::Words, Match::Pattern, Match::Hint})
            for (const Field field : cellFields())
                take(field, loosest);
        for (const Field field : {Field::Radio, Field::Band, Field::Position})
            if (isSought(field, options_))
                takeByValues(field);
        return columns_;
    }

private:
    using Match = Heading::Match;

    struct Candidate {
        Heading::Rank rank;
        int column = 0;

        auto operator<=>(const Candidate&) const = default;
    };

    bool has(Field field) const { return columns_.contains(field); }

    /// A band may stand in the column of radios, and a cell identity in that of ids.
    bool isFree(int column, Field field) const {
        const auto shares = [&](Field one, Field other) {
            return field == one && firstColumn(columns_, other) == column;
        };
        return !taken_[column] || shares(Field::Band, Field::Radio) || shares(Field::Radio, Field::Band) ||
               shares(Field::Ci, Field::Id);
    }

    bool fits(Field field, const Candidate& candidate) const {
        const Heading& heading = sheet_.heading(candidate.column);
        const ColumnValues values(sheet_, rows_, candidate.column);
        if (!valuesFit(field, heading, values, options_))
            return false;
        if (candidate.rank.match != Match::Hint)
            return true;
        if (field == Field::Azimuth)
            return values.spread() >= 45 &&
                   values.variationWithin(groupByPlace(sheet_, rows_, columns_)).value_or(1) >= 0.5;
        if (field == Field::Bcch || field == Field::Tch)
            return values.distinct() > 1 || values.count() == 1;
        // Unknown words can turn the other terms into anything.
        return field == Field::Latitude || field == Field::Longitude || field == Field::Position ||
               field == Field::Radio || field == Field::Band || field == Field::Neighbour ||
               field == Field::Bsic || field == Field::Ncc || field == Field::Bcc || field == Field::Status ||
               (field == Field::Carriers && heading.has(Meaning::Count)) ||
               ((field == Field::Channel || field == Field::Lac || field == Field::Ci) &&
                !heading.has(Meaning::Unknown));
    }

    std::vector<Candidate> candidates(Field field, Match loosest) const {
        std::vector<Candidate> found;
        for (int column = 0; column < sheet_.columnCount(); ++column)
            if (const auto rank = isFree(column, field) ? sheet_.heading(column).rank(field) : std::nullopt)
                if (rank->match <= loosest)
                    found.push_back({*rank, column});
        std::ranges::sort(found);
        return found;
    }

    /// Whether a field that takes several columns takes this one beside its first.
    bool joins(Field field, const Candidate& candidate, int first) const {
        const Heading& heading = sheet_.heading(candidate.column);
        // A table of both radios may have a column for each. Any other second column means something else.
        if (field == Field::Pci || field == Field::Earfcn)
            return heading.has(Meaning::NrParameter) != sheet_.heading(first).has(Meaning::NrParameter) &&
                   candidate.rank.match == Match::Whole;
        if (heading.isSiblingOf(sheet_.heading(first)))
            return true;
        return field != Field::Channel && candidate.rank.match <= Match::Words;
    }

    void take(Field field, Match loosest) {
        if (!isSought(field, options_) || choices_.contains(field) ||
            (has(field) && !takesSeveralColumns(field)))
            return;
        const std::vector<Candidate> found = candidates(field, loosest);
        for (const Candidate& candidate : found) {
            if (has(field) &&
                (!takesSeveralColumns(field) || !joins(field, candidate, columns_[field].front())))
                continue;
            const bool isNext =
                has(field) &&
                sheet_.heading(candidate.column).isSiblingOf(sheet_.heading(columns_[field].front()));
            if (isNext || fits(field, candidate) || isTakenAnyway(field, candidate, found))
                add(field, candidate.column);
        }
    }

    /// A usual heading counts without its values, unless another column has both.
    bool isTakenAnyway(Field field, const Candidate& candidate, const std::vector<Candidate>& rivals) const {
        if (candidate.rank.match != Match::Whole || field == Field::Neighbour)
            return false;
        if (field == Field::Tch)
            return true;
        const auto isBetter = [&](const Candidate& rival) { return fits(field, rival); };
        return std::ranges::none_of(rivals, isBetter) &&
               std::ranges::none_of(candidates(field, Match::Words), isBetter);
    }

    void add(Field field, int column) {
        std::vector<int>& columns = columns_[field];
        if (const auto place = std::ranges::lower_bound(columns, column);
            place == columns.end() || *place != column)
            columns.insert(place, column);
        taken_[column] = true;
    }

    void takeByValues(Field field) {
        for (int column = 0; column < sheet_.columnCount() && !has(field) && !choices_.contains(field);
             ++column)
            if (isFree(column, field) && !isNamed(column) &&
                valuesProve(field, ColumnValues(sheet_, rows_, column)))
                add(field, column);
    }

    /// Such columns hold names, which may well start with "GSM".
    bool isNamed(int column) const {
        return sheet_.heading(column).hasAny(
            termsOf(Meaning::Name, Meaning::Id, Meaning::Neighbour, Meaning::Unrelated));
    }

    const Sheet& sheet_;
    const std::vector<int>& rows_;
    const ImportOptions& options_;
    const ColumnChoices& choices_;
    Columns columns_;
    std::vector<bool> taken_;
};

} // namespace

Columns matchCellColumns(const Sheet& sheet, const std::vector<int>& rows, const ImportOptions& options) {
    return ColumnMatcher(sheet, rows, options).run();
}

RowGroups groupByPlace(const Sheet& sheet, const std::vector<int>& rows, const Columns& columns) {
    for (const auto& [one, other] : {std::pair(Field::Latitude, Field::Longitude),
                                     {Field::Position, Field::Position},
                                     {Field::East, Field::North},
                                     {Field::Site, Field::Site}})
        if (columns.contains(one) && columns.contains(other))
            return groupRows(sheet, rows, {firstColumn(columns, one), firstColumn(columns, other)});
    return groupRows(sheet, rows, {});
}

} // namespace retune
