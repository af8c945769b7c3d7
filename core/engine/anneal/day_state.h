// The annealer's current solution: where every carrier is in every zone, which rules that breaks, and what it
// costs. All three are updated move by move.
#pragma once

#include "core/engine/anneal/cost_term.h"
#include "core/engine/anneal/interference_table.h"
#include "core/engine/anneal/old_channels.h"
#include "core/engine/shared/broken_rules.h"

namespace retune::engine {

class DayState {
public:
    explicit DayState(const DayProblem& problem);
    /// The cost terms refer to this state.
    DayState(const DayState&) = delete;
    DayState& operator=(const DayState&) = delete;

    BrokenRules& clashes() { return clashes_; }
    const BrokenRules& clashes() const { return clashes_; }
    /// Both are null when interference does not count.
    InterferenceTable* interferenceTable() { return interference_ ? &*interference_ : nullptr; }
    const float* interference(int zone, int group) const {
        return interference_ ? interference_->row(zone, group) : nullptr;
    }
    /// The slots that the group holds in the zone before, or after; null when there is no such zone.
    const float* heldBefore(int zone, int group) const {
        if (previous_)
            return previous_->row(group);
        return zones_ > 1 ? clashes_.held(before(zone), group) : nullptr;
    }
    const float* heldAfter(int zone, int group) const {
        return zones_ > 1 ? clashes_.held(after(zone), group) : nullptr;
    }
    /// Each is null when the problem has no such plan.
    const OldChannels* previous() const { return previous_ ? &*previous_ : nullptr; }
    const OldChannels* live() const { return live_ ? &*live_ : nullptr; }

    int zones() const { return zones_; }
    int before(int zone) const { return zone == 0 ? zones_ - 1 : zone - 1; }
    int after(int zone) const { return zone + 1 == zones_ ? 0 : zone + 1; }
    int lastOf(Run run) const {
        return run.first + run.length - (run.first + run.length > zones_ ? zones_ + 1 : 1);
    }
    int count(int zone, int group) const { return sizeOf(clashes_.slots(zone, group)); }
    /// Locks included.
    int cellCount(int zone, int cell) const { return cellCounts_[zone * cells_ + cell]; }

    /// Moves one of the group's carriers from a slot to another through the run.
    void move(int group, Run run, int from, int to);
    /// How many retunes one more (+1) or one fewer (-1) carrier in the run makes, if it keeps its channel
    /// inside the run but not across its ends.
    int retunesOfCountChange(int group, Run run, int change) const;

    const std::vector<std::unique_ptr<CostTerm>>& terms() const { return terms_; }
    /// The sums over the terms: for the whole day, and for a change of the count of carriers.
    double price(const Prices& prices) const;
    double priceOfCountChange(int group, Run run, int change, const Prices& prices) const;
    /// What a shift would add to `price`. Broken rules are not part of it.
    double priceOf(const Shift& shift, const Prices& prices);

    /// Interference and loss, and the changes. Where BCCH moves count, its retunes include the exchanges.
    const Standing& standing() const { return standing_; }
    /// The same, counted from nothing. It is slow, and serves to check the running totals.
    Standing recounted() const;
    Assignment assignmentOf(int zone) const;
    /// Brings `day` up to date. After the first call it must be the one that the last call filled.
    void copyTo(Day& day);

private:
    const DayProblem& problem_;
    int zones_;
    int cells_;
    BrokenRules clashes_;
    std::optional<InterferenceTable> interference_;
    std::optional<OldChannels> previous_;
    std::optional<OldChannels> live_;
    /// By zone and cell.
    std::vector<int> cellCounts_;
    std::vector<std::unique_ptr<CostTerm>> terms_;
    Standing standing_;
    RowList rows_;
    std::vector<int> changed_;
    std::vector<char> isChanged_;
};

} // namespace retune::engine
