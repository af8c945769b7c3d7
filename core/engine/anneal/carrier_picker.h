// Draws the carrier that a move works on, and the run of zones through which it moves.
#pragma once

#include "core/engine/anneal/day_state.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {

class CarrierPicker {
public:
    /// A group in a zone.
    struct Place {
        int zone = 0;
        int group = 0;
    };

    CarrierPicker(const DayProblem& problem, const DayState& state, Random& random)
        : problem_(problem), state_(state), random_(random) {}

    /// Call it once the carriers are placed.
    void listCarriers();
    int movableCarriers() const { return sizeOf(movable_); }
    /// From now on most draws fall on the cells that pay for a change now, and on their neighbours.
    void focusOnRetunes();

    /// Each place is as likely as it has carriers.
    std::optional<Place> anyPlace();
    std::optional<Carrier> anyCarrier();

    /// Mostly all the zones round its own in which the carrier holds its channel, else a part of them.
    Run runFor(const Carrier& carrier) { return state_.zones() == 1 ? Run() : runInDayFor(carrier); }
    /// Mostly the whole run, else a part that includes `zone`.
    Run partOf(Run run, int zone);

    /// The longest run round `zone` in which `holds` is true.
    template <typename Holds>
    Run runAround(int zone, Holds holds) const {
        Run run{zone, 1};
        for (; run.length < state_.zones() && holds(state_.before(run.first)); ++run.length)
            run.first = state_.before(run.first);
        for (int next = state_.after(zone); run.length < state_.zones() && holds(next);
             next = state_.after(next))
            ++run.length;
        return run;
    }

private:
    Run runInDayFor(const Carrier& carrier);

    const DayProblem& problem_;
    const DayState& state_;
    Random& random_;
    std::vector<Place> movable_;
    std::vector<Place> inFocus_;
};

// These two are inline because every step of the annealer calls them.

inline std::optional<CarrierPicker::Place> CarrierPicker::anyPlace() {
    if (movable_.empty())
        return std::nullopt;
    return random_.pick(!inFocus_.empty() && random_.chance(tuning.focusShare) ? inFocus_ : movable_);
}

inline std::optional<Carrier> CarrierPicker::anyCarrier() {
    const auto place = anyPlace();
    if (!place || state_.count(place->zone, place->group) == 0)
        return std::nullopt;
    const auto [zone, group] = *place;
    const std::vector<int>& slots = state_.clashes().slots(zone, group);
    int slot = random_.pick(slots);
    // A carrier that keeps its old channel rarely has a reason to leave it.
    for (int tries = 0;
         !inFocus_.empty() && problem_.previous && tries < 3 && state_.heldBefore(zone, group)[slot] > 0;
         ++tries)
        slot = random_.pick(slots);
    return Carrier{zone, group, slot};
}

} // namespace retune::engine
