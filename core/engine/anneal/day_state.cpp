// Applies moves to the annealer's solution, and lets every cost term book them.
#include "core/engine/anneal/day_state.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace retune::engine {

DayState::DayState(const DayProblem& problem)
    : problem_(problem), zones_(problem.zones()), cells_(problem.model.network().cellCount()),
      clashes_(problem), changed_(zones_ * problem.model.size()), isChanged_(changed_.size(), 1) {
    std::iota(changed_.begin(), changed_.end(), 0);
    for (int index = 0; index < zones_ * cells_; ++index)
        cellCounts_.push_back(sizeOf(problem.model.network().locked(index % cells_)));
    if (problem.countsInterference)
        interference_.emplace(problem);
    if (problem.previous)
        previous_.emplace(problem, *problem.previous);
    if (problem.live)
        live_.emplace(problem, *problem.live);
    terms_ = objectiveOf(problem, *this);
    standing_ = recounted();
}

void DayState::move(int group, Run run, int from, int to) {
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = after(zone)) {
        for (const auto& term : terms_)
            term->book(zone, group, from, to, standing_);
        if (from != offAir)
            clashes_.lift({zone, group, from});
        if (to != offAir)
            clashes_.place({zone, group, to});
        if (const int change = countChangeOf(from, to); change != 0)
            cellCounts_[zone * cells_ + problem_.model[group].cell] += change;
        if (const int row = zone * problem_.model.size() + group; !std::exchange(isChanged_[row], 1))
            changed_.push_back(row);
    }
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
    const int last = lastOf(run);
    return across(run.first, cellCount(before(run.first), cell)) + across(last, cellCount(after(last), cell));
}

double DayState::price(const Prices& prices) const {
    double sum = 0;
    for (const auto& term : terms_)
        sum += term->priceOfDay(prices);
    return sum;
}

double DayState::priceOfCountChange(int group, Run run, int change, const Prices& prices) const {
    double sum = 0;
    for (const auto& term : terms_)
        sum += term->priceOfCountChange(group, run, change, prices);
    return sum;
}

double DayState::priceOf(const Shift& shift, const Prices& prices) {
    const int change = countChangeOf(shift.from, shift.to);
    double sum = change == 0 ? 0 : priceOfCountChange(shift.group, shift.run, change, prices);
    rows_.clear();
    for (const auto& term : terms_)
        term->addRows(shift.group, shift.run, prices, rows_);
    for (const auto& [row, factor] : rows_.all())
        sum += factor *
               ((shift.to == offAir ? 0.0 : row[shift.to]) - (shift.from == offAir ? 0.0 : row[shift.from]));
    return sum;
}

Standing DayState::recounted() const {
    Standing standing;
    for (const auto& term : terms_)
        term->count(standing);
    return standing;
}

Assignment DayState::assignmentOf(int zone) const {
    return clashes_.assignmentOf(zone);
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
