#pragma once

#include "core/engine/day_state.h"
#include "core/engine/rows.h"

namespace retune::engine {

/// What a move's parts cost, in units of the temperature.
struct Prices {
    /// Of a unit of interference or loss.
    float value = 0;
    float retune = 0;
    /// Of a rule at its base weight.
    float clash = 0;
    /// Of a channel that the cell uses in no other zone.
    float extraChannel = 0;
    /// Of a retune from the live plan to the first zone.
    float leaveLive = 0;
};

/// The annealer's one move: take a carrier through a run of zones, price every channel for it in one
/// scan, and draw its new channel from the Boltzmann distribution.
class Mover {
public:
    Mover(const DayProblem& problem, DayState& state, Random& random);

    Prices prices;
    /// By zone: what the price of a clash is multiplied by.
    std::vector<float> strictness;

    /// Places `start`, then adds the carriers that it lacks where they cost least. False if some group has
    /// too few channels to choose from, or the deadline passes.
    bool load(const Day& start, const Deadline& deadline = Deadline());
    int movableCarriers() const { return sizeOf(movable_); }
    /// Moves a random carrier, or tries a new one. Returns whether anything changed.
    bool wander();
    /// Has `wander` spend most steps on the cells that retune now, and on their neighbours.
    void focusOnRetunes();
    /// Moves a carrier that breaks a rule. If it still does, that rule grows heavier.
    bool repair();

private:
    /// Returns the slot where the carrier ends up.
    int relocate(int group, Run run, int from);
    Cheapest priceSlots(int group, Run run, int from);
    const float* usedOutside(int group, Run run);
    bool coversFirstZone(Run run) const { return run.first == 0 || run.first + run.length > zones_; }
    float priceOfLeavingLive(int group, Run run) const;
    float priceOffAir(int group, Run run, int from);
    bool mayChangeCount(int zone, int group, int change) const;
    bool retunesInto(int zone, int group) const;
    int pickSlot(int zone, int group);
    void placeGiven(int zone, int group, const std::vector<int>& channels);
    bool placeMissing(int group);
    bool trySwitchOn(int zone, int group);
    /// The longest run round `zone` in which `holds` is true.
    template <typename Holds>
    Run runAround(int zone, Holds holds) const;
    /// Mostly the whole run, else a part that includes `zone`.
    Run partOf(Run run, int zone);
    Run runFor(const Carrier& carrier);

    const DayProblem& problem_;
    DayState& state_;
    Random& random_;
    Noise noise_;
    int zones_;
    /// Zones and groups, each as often as it has carriers.
    std::vector<std::pair<int, int>> movable_;
    std::vector<std::pair<int, int>> inFocus_;
    std::vector<Term> terms_;
    std::vector<float> ciPressure_;
    std::vector<float> usedElsewhere_;
};

} // namespace retune::engine
