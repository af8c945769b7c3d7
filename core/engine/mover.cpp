#include "core/engine/mover.h"

#include <algorithm>

namespace retune::engine {
namespace {

constexpr float takenCost = 1e30F;
/// A carrier that is off in the first zone and comes back on another channel, beside a retune from the live
/// plan.
constexpr float displacedShare = 0.8F;

} // namespace

Mover::Mover(const DayProblem& problem, DayState& state, Random& random)
    : strictness(problem.zones(), 1), problem_(problem), state_(state), random_(random),
      noise_(random, problem.palette.width()), zones_(problem.zones()), terms_(3 * zones_ + 6),
      ciPressure_(problem.model.network().hasCi() ? problem.palette.width() : 0) {}

template <typename Holds>
Run Mover::runAround(int zone, Holds holds) const {
    Run run{zone, 1};
    for (; run.length < zones_ && holds(state_.before(run.first)); ++run.length)
        run.first = state_.before(run.first);
    for (int next = state_.after(zone); run.length < zones_ && holds(next); next = state_.after(next))
        ++run.length;
    return run;
}

void Mover::placeGiven(int zone, int group, const std::vector<int>& channels) {
    const int most =
        problem_.choosesCounts() ? sizeOf(problem_.losses[zone][group]) - 1 : problem_.needs[zone][group];
    for (const int channel : channels) {
        const int slot = problem_.palette.slotOf(channel);
        if (slot >= 0 && state_.count(zone, group) < most && problem_.palette.barrier(group)[slot] == 0 &&
            state_.clashes().held(zone, group)[slot] == 0)
            state_.move(group, {zone, 1}, offAir, slot);
    }
}

bool Mover::load(const Day& start, const Deadline& deadline) {
    const int groups = problem_.model.size();
    for (int zone = 0; zone < sizeOf(start); ++zone) {
        for (int group = 0; group < groups; ++group) {
            if (deadline.passed())
                return false;
            placeGiven(zone, group, start[zone][group]);
        }
    }
    for (int group = 0; group < groups; ++group) {
        if (deadline.passed() || (!problem_.choosesCounts() && !placeMissing(group)))
            return false;
        for (int zone = 0; zone < zones_; ++zone) {
            const bool mayGrow = problem_.choosesCounts() && problem_.losses[zone][group].size() > 1;
            movable_.insert(movable_.end(), state_.count(zone, group) + (mayGrow ? 1 : 0), {zone, group});
        }
    }
    return true;
}

bool Mover::placeMissing(int group) {
    const auto isShort = [&](int zone) { return state_.count(zone, group) < problem_.needs[zone][group]; };
    for (int zone = 0; zone < zones_; ++zone)
        while (isShort(zone))
            if (relocate(group, runAround(zone, isShort), offAir) == offAir &&
                relocate(group, {zone, 1}, offAir) == offAir)
                return false;
    return true;
}

Run Mover::partOf(Run run, int zone) {
    if (run.length == 1 || random_.chance(0.6))
        return run;
    if (run.length == zones_) {
        const int length = random_.between(1, zones_ - 1);
        return {(zone + zones_ - random_.below(length)) % zones_, length};
    }
    // Cutting at one end costs one retune, at both ends two.
    const int offset = (zone + zones_ - run.first) % zones_;
    const int ends = random_.below(5);
    const int from = ends % 2 == 0 ? random_.between(0, offset) : 0;
    const int to = ends % 2 == 1 || ends == 4 ? random_.between(offset, run.length - 1) : run.length - 1;
    return {(run.first + from) % zones_, to - from + 1};
}

Run Mover::runFor(const Carrier& carrier) {
    if (zones_ == 1)
        return {};
    const auto holds = [&](int zone) { return state_.clashes().held(zone, carrier.group)[carrier.slot] > 0; };
    const Run run = runAround(carrier.zone, holds);
    const bool staysWhole = problem_.isBcch(carrier.group) && problem_.bcch != BcchRule::Costly;
    return staysWhole ? run : partOf(run, carrier.zone);
}

bool Mover::retunesInto(int zone, int group) const {
    if (state_.live() && state_.live()->retunes(zone, problem_.model[group].cell) > 0)
        return true;
    const float* before = state_.heldBefore(zone, group);
    const auto& slots = state_.clashes().slots(zone, group);
    const int countBefore = problem_.previous ? sizeOf((*problem_.previous)[problem_.model[group].cell])
                                              : state_.count(state_.before(zone), group);
    return before && std::ranges::count_if(slots, [before](int slot) { return before[slot] > 0; }) <
                         std::min(countBefore, sizeOf(slots));
}

void Mover::focusOnRetunes() {
    inFocus_.clear();
    for (int zone = 0; zone < zones_; ++zone) {
        for (int group = 0; group < problem_.model.size(); ++group) {
            const auto& neighbours = problem_.model[group].neighbours;
            if (!retunesInto(zone, group))
                continue;
            for (const int side : {zone, state_.before(zone)}) {
                inFocus_.emplace_back(side, group);
                for (int drawn = 0; drawn < 3 && !neighbours.empty(); ++drawn)
                    inFocus_.emplace_back(side, random_.pick(neighbours).cell);
            }
        }
    }
}

int Mover::pickSlot(int zone, int group) {
    const std::vector<int>& slots = state_.clashes().slots(zone, group);
    int slot = random_.pick(slots);
    // A carrier that keeps its old channel rarely has a reason to leave it.
    for (int tries = 0;
         !inFocus_.empty() && problem_.previous && tries < 3 && state_.heldBefore(zone, group)[slot] > 0;
         ++tries)
        slot = random_.pick(slots);
    return slot;
}

bool Mover::wander() {
    if (movable_.empty())
        return false;
    const auto [zone, group] = random_.pick(!inFocus_.empty() && random_.chance(0.8) ? inFocus_ : movable_);
    const std::vector<int>& slots = state_.clashes().slots(zone, group);
    if (problem_.choosesCounts() && (slots.empty() || random_.chance(0.5)))
        return trySwitchOn(zone, group);
    if (slots.empty())
        return false;
    const int slot = pickSlot(zone, group);
    return relocate(group, runFor({zone, group, slot}), slot) != slot;
}

bool Mover::trySwitchOn(int zone, int group) {
    const auto hasRoom = [&](int other) { return mayChangeCount(other, group, 1); };
    return hasRoom(zone) && relocate(group, partOf(runAround(zone, hasRoom), zone), offAir) != offAir;
}

bool Mover::repair() {
    const auto carrier = state_.clashes().pick(random_);
    if (!carrier)
        return false;
    const Run run = runFor(*carrier);
    const int slot = relocate(carrier->group, run, carrier->slot);
    if (slot != offAir)
        state_.clashes().blame({carrier->zone, carrier->group, slot});
    return slot != carrier->slot;
}

bool Mover::mayChangeCount(int zone, int group, int change) const {
    const int count = state_.count(zone, group) + change;
    if (count < 0 || count >= sizeOf(problem_.losses[zone][group]))
        return false;
    if (!problem_.model.splitsCells())
        return true;
    // Traffic carriers exist only beside a control carrier, whose group comes just before theirs.
    const auto isOnAir = [&](int other) {
        return state_.count(zone, other) > 0 || !problem_.model[other].locked.empty();
    };
    return problem_.model[group].role == 0 ? change > 0 || !isOnAir(group + 1)
                                           : change < 0 || isOnAir(group - 1);
}

Cheapest Mover::priceSlots(int group, Run run, int from) {
    Clashes& clashes = state_.clashes();
    const float perWeight = prices.clash / Clashes::baseWeight;
    Term* term = terms_.data();
    *term++ = {noise_.row(random_), -1};
    if (!ciPressure_.empty()) {
        std::ranges::fill(ciPressure_, 0);
        *term++ = {ciPressure_.data(), perWeight};
    }
    int last = run.first;
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = state_.after(zone)) {
        if (from != offAir)
            clashes.shade({zone, group, from}, -1);
        *term++ = {clashes.pressure(zone, group), perWeight * strictness[zone]};
        *term++ = {clashes.held(zone, group), takenCost};
        if (const float* interference = state_.interference(zone, group))
            *term++ = {interference, prices.value};
        if (!ciPressure_.empty())
            clashes.addCiPressure(zone, group, ciPressure_);
        last = zone;
    }
    if (run.length < zones_ || problem_.previous)
        for (const float* held : {state_.heldBefore(run.first, group), state_.heldAfter(last, group)})
            if (held)
                *term++ = {held, -prices.retune * problem_.weightOf(group)};
    if (state_.live())
        *term++ = {state_.live()->channels().row(group), -priceOfLeavingLive(group, run)};
    if (prices.extraChannel > 0)
        *term++ = {usedOutside(group, run), -prices.extraChannel};
    const Cheapest cheapest = cheapestSlot({terms_.data(), term}, problem_.palette.width());
    for (int step = 0, zone = run.first; from != offAir && step < run.length;
         ++step, zone = state_.after(zone))
        clashes.shade({zone, group, from}, 1);
    return cheapest.cost < takenCost / 2 ? cheapest : Cheapest{offAir, takenCost};
}

const float* Mover::usedOutside(int group, Run run) {
    usedElsewhere_.assign(problem_.palette.width(), 0);
    for (int step = run.length; step < zones_; ++step)
        for (const int slot : state_.clashes().slots((run.first + step) % zones_, group))
            usedElsewhere_[slot] = 1;
    return usedElsewhere_.data();
}

float Mover::priceOfLeavingLive(int group, Run run) const {
    return prices.leaveLive * problem_.weightOf(group) * (coversFirstZone(run) ? 1 : displacedShare);
}

float Mover::priceOffAir(int group, Run run, int from) {
    const int change = from == offAir ? 1 : -1;
    double loss = 0;
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = state_.after(zone)) {
        if (!mayChangeCount(zone, group, change))
            return takenCost;
        const LossCurve& curve = problem_.losses[zone][group];
        loss += curve[state_.count(zone, group) + change] - curve[state_.count(zone, group)];
    }
    double costOfChange =
        prices.value * loss + prices.retune * state_.retunesOfCountChange(group, run, change);
    if (state_.live())
        costOfChange += priceOfLeavingLive(group, run) *
                        state_.live()->retunesOfCountChange(coversFirstZone(run) ? 0 : run.first,
                                                            problem_.model[group].cell, change);
    return static_cast<float>(-change * costOfChange) - *noise_.row(random_);
}

int Mover::relocate(int group, Run run, int from) {
    const Cheapest cheapest = priceSlots(group, run, from);
    const bool staysOff = problem_.choosesCounts() && priceOffAir(group, run, from) < cheapest.cost;
    const int to = staysOff ? offAir : cheapest.slot;
    if (to != from)
        state_.move(group, run, from, to);
    return to;
}

} // namespace retune::engine
