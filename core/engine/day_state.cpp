#include "core/engine/day_state.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace retune::engine {

DayState::DayState(const DayProblem& problem)
    : problem_(problem), zones_(problem.zones()), cells_(problem.model.network().cellCount()),
      clashes_(problem), changed_(zones_ * problem.model.size()), isChanged_(changed_.size(), 1) {
    std::iota(changed_.begin(), changed_.end(), 0);
    if (problem.countsInterference)
        interference_.emplace(problem);
    for (int index = 0; index < zones_ * cells_; ++index)
        cellCounts_.push_back(sizeOf(problem.model.network().locked(index % cells_)));
    for (const auto& curves : problem.losses)
        for (const LossCurve& curve : curves)
            loss_ += curve.front();
    if (problem.live)
        live_.emplace(problem);
    if (!problem.previous)
        return;
    previous_.emplace(problem, *problem.previous);
    for (int cell = 0; cell < cells_; ++cell)
        retunes_ += std::min(cellCount(0, cell), previous_->count(cell)) - previous_->keptByLocks(cell);
}

const float* DayState::heldBefore(int zone, int group) const {
    if (previous_)
        return previous_->row(group);
    return zones_ > 1 ? clashes_.held(before(zone), group) : nullptr;
}

const float* DayState::heldAfter(int zone, int group) const {
    return zones_ > 1 ? clashes_.held(after(zone), group) : nullptr;
}

void DayState::account(const Carrier& carrier, int change) {
    const auto [zone, group, slot] = carrier;
    retunes_ += retunesOfCountChange(group, {zone, 1}, change);
    for (const float* held : {heldBefore(zone, group), heldAfter(zone, group)})
        if (held && held[slot] > 0)
            retunes_ -= change;
    cellCounts_[zone * cells_ + problem_.model[group].cell] += change;
    if (problem_.choosesCounts()) {
        const LossCurve& curve = problem_.losses[zone][group];
        loss_ += curve[count(zone, group) + change] - curve[count(zone, group)];
    }
    if (live_)
        live_->account(carrier, change);
    if (problem_.isBcch(group))
        accountForBcch(carrier, change);
}

void DayState::accountForBcch(const Carrier& carrier, int change) {
    const auto [zone, group, slot] = carrier;
    for (const int other : {before(zone), after(zone)})
        if (other != zone && count(other, group) > 0 && clashes_.held(other, group)[slot] == 0)
            dailyBcchMoves_ += change;
    const OldChannels* start = previous_ ? &*previous_ : (live_ ? &live_->channels() : nullptr);
    if (zone == 0 && start && start->count(problem_.model[group].cell) > 0 && start->row(group)[slot] == 0)
        bcchMovesFromStart_ += change;
}

void DayState::move(int group, Run run, int from, int to) {
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = after(zone)) {
        if (from != offAir) {
            account({zone, group, from}, -1);
            clashes_.lift({zone, group, from});
        }
        if (to != offAir) {
            account({zone, group, to}, 1);
            clashes_.place({zone, group, to});
        }
        if (interference_)
            interference_->move(zone, group, from, to);
        if (const int row = zone * problem_.model.size() + group; !std::exchange(isChanged_[row], 1))
            changed_.push_back(row);
    }
    if (live_)
        live_->settle(group);
}

int DayState::retunesOfCountChange(int group, Run run, int change) const {
    const int cell = problem_.model[group].cell;
    const auto across = [&](int zone, int otherCount) {
        const int own = cellCount(zone, cell);
        return std::min(own + change, otherCount) - std::min(own, otherCount);
    };
    if (problem_.previous)
        return across(0, sizeOf((*problem_.previous)[cell]));
    if (run.length == zones_)
        return 0;
    const int last = (run.first + run.length - 1) % zones_;
    return across(run.first, cellCount(before(run.first), cell)) + across(last, cellCount(after(last), cell));
}

Standing DayState::standing() const {
    return {.value = interference_ ? interference_->total() : loss_,
            .retunes = retunes_,
            .liveRetunes = live_ ? live_->retunesToFirstZone() : 0,
            .displaced = live_ ? live_->displaced() : 0,
            .bcchMoves = dailyBcchMoves_ + bcchMovesFromStart_,
            .dailyBcchMoves = dailyBcchMoves_};
}

void DayState::copyTo(Day& day) {
    const int groups = problem_.model.size();
    day.resize(zones_, Assignment(day.empty() ? groups : 0));
    for (const int row : changed_) {
        std::vector<int>& channels = day[row / groups][row % groups];
        channels.clear();
        for (const int slot : clashes_.slots(row / groups, row % groups))
            channels.push_back(problem_.palette.channelAt(slot));
        isChanged_[row] = 0;
    }
    changed_.clear();
}

} // namespace retune::engine
