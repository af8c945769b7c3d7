// The cost term for leaving the live plan: the retunes from it to the first zone, and the carriers that are
// away from their live channels at any time of the day. The second is a maximum over zones, so the price of
// a move is only an estimate of it.
#include "core/engine/anneal/day_state.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>

namespace retune::engine {
namespace {

class LiveDistanceTerm final : public CostTerm {
public:
    LiveDistanceTerm(const DayProblem& problem, const DayState& state)
        : problem_(problem), state_(state), live_(*state.live()), zones_(problem.zones()) {
        for (int cell = 0; cell < sizeOf(*problem.live); ++cell) {
            retunes_.insert(retunes_.end(), zones_, retunesTo(0, cell));
            firstZone_ += retunes_.back();
        }
        displaced_ = firstZone_;
    }

    void count(Standing& standing) const override {
        for (int cell = 0; cell < sizeOf(*problem_.live); ++cell) {
            int worst = 0;
            for (int zone = 0; zone < zones_; ++zone)
                worst = std::max(worst, retunesTo(zone, cell));
            standing.liveRetunes += retunesTo(0, cell);
            standing.displaced += worst;
        }
    }

    double priceOfDay(const Prices& prices) const override {
        return prices.leaveLive * (firstZone_ + double{tuning.displacedShare} * (displaced_ - firstZone_));
    }

    void addRows(int group, Run run, const Prices& prices, RowList& rows) override {
        rows.add(live_.row(group), -priceOfLeaving(group, run, prices));
    }

    double priceOfCountChange(int group, Run run, int change, const Prices& prices) const override {
        return priceOfLeaving(group, run, prices) *
               retunesOfCountChange(coversFirstZone(run) ? 0 : run.first, problem_.model[group].cell, change);
    }

    void book(int zone, int group, int from, int to, Standing& standing) override {
        const int cell = problem_.model[group].cell;
        const auto isLive = [&](int slot) { return slot != offAir && live_.row(group)[slot] > 0 ? 1 : 0; };
        const int change =
            retunesOfCountChange(zone, cell, countChangeOf(from, to)) + isLive(from) - isLive(to);
        if (change == 0)
            return;
        const auto ofCell = std::span(retunes_).subspan(cell * zones_, zones_);
        const int worstBefore = std::ranges::max(ofCell);
        ofCell[zone] += change;
        standing.liveRetunes = firstZone_ += zone == 0 ? change : 0;
        standing.displaced = displaced_ += std::ranges::max(ofCell) - worstBefore;
    }

    bool chargesForChange(int zone, int group) const override {
        return retunes_[problem_.model[group].cell * zones_ + zone] > 0;
    }

private:
    bool coversFirstZone(Run run) const { return run.first == 0 || run.first + run.length > zones_; }

    float priceOfLeaving(int group, Run run, const Prices& prices) const {
        return prices.leaveLive * problem_.weightOf(group) *
               (coversFirstZone(run) ? 1 : tuning.displacedShare);
    }

    int retunesOfCountChange(int zone, int cell, int change) const {
        const int carriers = state_.cellCount(zone, cell);
        return std::min(carriers + change, live_.count(cell)) - std::min(carriers, live_.count(cell));
    }

    int retunesTo(int zone, int cell) const {
        int kept = live_.keptByLocks(cell);
        const int groups = problem_.model.splitsCells() ? 2 : 1;
        for (int group = groups * cell; group < groups * (cell + 1); ++group)
            for (const int slot : state_.clashes().slots(zone, group))
                kept += live_.row(group)[slot] > 0 ? 1 : 0;
        return std::min(state_.cellCount(zone, cell), live_.count(cell)) - kept;
    }

    const DayProblem& problem_;
    const DayState& state_;
    const OldChannels& live_;
    int zones_;
    /// From the live plan, by cell and zone.
    std::vector<int> retunes_;
    int firstZone_ = 0;
    int displaced_ = 0;
};

} // namespace

TermMaker liveDistanceTerm() {
    return [](const DayProblem& problem, DayState& state) -> std::unique_ptr<CostTerm> {
        return problem.live ? std::make_unique<LiveDistanceTerm>(problem, state) : nullptr;
    };
}

} // namespace retune::engine
