#include "core/import/cells/repeated_rows.h"

#include "core/import/columns/cell_ids.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/values.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace retune {
namespace {

/// Fills what `kept` lacks from `repeat`, apart from channels. False when they contradict each other.
bool absorb(CellRow& kept, const CellRow& repeat) {
    bool agree = true;
    const auto merge = [&]<typename Value>(Value& ours, const Value& theirs) {
        if (ours == Value())
            ours = theirs;
        agree = agree && (theirs == Value() || ours == theirs);
    };
    merge(kept.cell.site, repeat.cell.site);
    merge(kept.cell.sector, repeat.cell.sector);
    merge(kept.cell.location, repeat.cell.location);
    merge(kept.cell.position, repeat.cell.position);
    merge(kept.cell.azimuth, repeat.cell.azimuth);
    merge(kept.cell.bsic, repeat.cell.bsic);
    merge(kept.cell.blocked, repeat.cell.blocked);
    merge(kept.cell.frequency, repeat.cell.frequency);
    merge(kept.cell.allowed, repeat.cell.allowed);
    merge(kept.carriers, repeat.carriers);
    merge(kept.erlangs, repeat.erlangs);
    merge(kept.lac, repeat.lac);
    merge(kept.ci, repeat.ci);
    return agree;
}

std::optional<int> controlChannelOf(const CellRow& row) {
    const auto control = std::ranges::find(row.onAir, false, &CellRow::ListedCarrier::isTraffic);
    return control == row.onAir.end() ? std::nullopt : std::optional(control->channel);
}

class RowMerger {
public:
    RowMerger(const Sheet& sheet, const Columns& columns)
        : sheet_(sheet), columns_(columns), numberColumn_(firstColumn(columns, Field::CarrierNumber)) {}

    void add(CellRow row) {
        for (const CellRow::ListedCarrier& carrier :
             row.frozen ? row.onAir : std::vector<CellRow::ListedCarrier>())
            row.cell.locked.push_back(carrier.channel);
        rows_.push_back(row.row);
        const auto [entry, isNew] = cellWithId_.emplace(row.cell.id, sizeOf(cells_));
        const std::string_view number = sheet_.at(row.row, numberColumn_);
        const bool isNewNumber = !isMissing(number) && numbers_.emplace(entry->second, number).second;
        if (isNew) {
            facts_.push_back({controlChannelOf(row)});
            cells_.push_back(std::move(row));
        } else {
            mergeInto(entry->second, row, isNewNumber);
        }
        facts_[entry->second].numberedCarriers += isNewNumber ? 1 : 0;
    }

    std::vector<CellRow> finish(const ImportOptions& options, Account& account) {
        if (!repeats_.empty() && !options.mergeRepeats)
            askAboutRepeats();
        if (carrierRows_ > 0) {
            account.push_back({Remark::Kind::Guessed,
                               phrase("{}: rows with one id are the carriers of one cell", sheet_.name())});
            // A transceiver that hops has a row, but no channel of its own.
            for (int cell = 0; cell < sizeOf(cells_); ++cell)
                if (!cells_[cell].carriers && facts_[cell].numberedCarriers > sizeOf(cells_[cell].onAir))
                    cells_[cell].carriers = facts_[cell].numberedCarriers;
        }
        if (!repeats_.empty())
            account.push_back({Remark::Kind::Read,
                               phrase("{}: {} merged into earlier ones: {}", sheet_.name(),
                                      counted(repeats_.count(), "{} row", "{} rows"), repeats_.text())});
        if (!contradictions_.empty())
            account.push_back({Remark::Kind::Warning,
                               phrase("{}: merged rows disagree, and the first was kept: {}", sheet_.name(),
                                      contradictions_.text()),
                               ImportSetting::Id});
        return std::move(cells_);
    }

private:
    struct Facts {
        std::optional<int> control;
        int numberedCarriers = 0;
    };

    /// In a table with a row per carrier, each row gives one channel besides, perhaps, the cell's BCCH.
    bool isFurtherCarrier(const CellRow& kept, const CellRow& repeat, bool isNewNumber) const {
        if (isNewNumber)
            return true;
        if (repeat.onAir.empty() || repeat.onAir.size() > (columns_.contains(Field::Bcch) ? 2U : 1U))
            return false;
        return numberColumn_ >= 0 || kept.onAir.empty() ||
               kept.onAir.back().channel != repeat.onAir.back().channel;
    }

    void mergeInto(int cell, const CellRow& row, bool isNewNumber) {
        CellRow& kept = cells_[cell];
        std::optional<int>& control = facts_[cell].control;
        const auto theirs = controlChannelOf(row);
        const bool hasSameControl = !control || !theirs || control == theirs;
        const bool isCarrier = hasSameControl && isFurtherCarrier(kept, row, isNewNumber);
        const bool agrees = absorb(kept, row) && hasSameControl;
        if (agrees || kept.onAir.empty() || (isCarrier && isNewNumber)) {
            control = control ? control : theirs;
            kept.cell.locked.insert(kept.cell.locked.end(), row.cell.locked.begin(), row.cell.locked.end());
            kept.onAir.insert(kept.onAir.end(), row.onAir.begin(), row.onAir.end());
            kept.laterRows.push_back(row.row);
        }
        const auto both = [&] {
            return phrase("\"{}\" (rows {} and {})", excerpt(row.cell.id), kept.line, row.line);
        };
        if (!agrees)
            contradictions_.add(both);
        if (isCarrier && agrees)
            ++carrierRows_;
        else
            repeats_.add(both);
    }

    [[noreturn]] void askAboutRepeats() const {
        const std::vector<int>& id = columns_.at(Field::Id);
        std::string cause =
            phrase("{}: duplicate ids in {}: {}", sheet_.name(), sheet_.quotedHeadings(id), repeats_.text());
        const std::vector<int> unique = columnsTellingApart(sheet_, rows_, id);
        // Rows that say nothing but their id cannot contradict each other, and may still be different cells.
        const bool wouldLoseMost =
            contradictions_.count() > sizeOf(cells_) ||
            (columns_.size() == 1 && !unique.empty() && repeats_.count() > sizeOf(cells_));
        if (wouldLoseMost)
            cause = phrase("{}. These rows describe different cells", cause);
        if (!unique.empty())
            cause = phrase("{}. Each row has its own value in {}", cause, sheet_.quotedHeadings(unique));
        throw ImportQuestion(cause, wouldLoseMost ? ImportSetting::Id : ImportSetting::MergeRepeats);
    }

    const Sheet& sheet_;
    const Columns& columns_;
    int numberColumn_;
    std::vector<int> rows_;
    std::vector<CellRow> cells_;
    std::vector<Facts> facts_;
    std::unordered_map<std::string, int> cellWithId_;
    std::set<std::pair<int, std::string_view>> numbers_;
    Examples repeats_;
    Examples contradictions_;
    int carrierRows_ = 0;
};

} // namespace

std::vector<CellRow> mergeRepeatedRows(std::vector<CellRow> rows, const Sheet& sheet, const Columns& columns,
                                       const ImportOptions& options, Account& account) {
    RowMerger merger(sheet, columns);
    for (CellRow& row : rows)
        merger.add(std::move(row));
    return merger.finish(options, account);
}

} // namespace retune
