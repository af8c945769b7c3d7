// One thread's annealing, as rounds of cooling that grow longer. The literature calls this simulated
// annealing with restarts, or reheating.
#pragma once

#include "core/engine/anneal/annealer.h"
#include "core/engine/anneal/mover.h"

#include <cmath>

namespace retune::engine {

/// A price that no move will pay.
constexpr float prohibitive = 1e7F;
/// Steps for each carrier in a schedule's first full round.
constexpr double firstSweeps = 100;

/// On a geometric scale.
inline double between(double from, double to, double fraction) {
    return from * std::pow(to / from, fraction);
}

/// One thread's annealing: rounds of cooling, each longer than the last, so that easy problems end early and
/// hard ones spend most of the effort on one slow round. A schedule sets the prices; this keeps the best day.
class Rounds {
public:
    Rounds(const DayProblem& givenProblem, const AnnealOrder& givenOrder, Runner& givenRunner)
        : problem(givenProblem), order(givenOrder), runner(givenRunner) {}

    ~Rounds() { reportMoves(); }

    const DayProblem& problem;
    const AnnealOrder& order;
    Runner& runner;
    /// Of the effort that is left, the most that one round may take.
    double share = 1;

    /// False when the carriers cannot be placed in time.
    bool restart(const Day& start);

    /// One round: about `sweeps` steps for each carrier, or fewer if the effort ends first.
    /// `pricesAt` is given how far the round has come.
    void cool(double sweeps, const std::function<Prices(double fraction)>& pricesAt);
    /// The next round's length. When no longer one could follow, it takes all the effort that is left.
    double longer(double sweeps, double growth) const;
    /// Past this many sweeps a fresh start gains more than slower cooling.
    double longestRound() const { return static_cast<double>(stepsToSaturate(carriers_)) / carriers_; }
    /// Whether the last round ran to that length, so that there is effort to spare.
    bool isSaturated() const { return isSaturated_; }
    bool affords(double sweeps) const { return sweeps * progressPerSweep_ <= 1 - runner.progress(); }

    void keepIfBest();
    /// From now on, any valid day is better than those seen so far.
    void forgetBest();
    /// For a gain that the standing does not show.
    void keepUnlessWorse();

    DayState& state() { return *state_; }
    Mover& mover() { return *mover_; }
    int carriers() const { return carriers_; }
    int stepsPerCheck() const { return stepsPerCheck_; }
    bool running() const { return running_; }
    /// Whether the last round ever kept every rule.
    bool wasValid() const { return wasValid_; }
    const Day& best() const { return best_; }
    const std::optional<Standing>& bestStanding() const { return bestStanding_; }

private:
    void reportMoves();
    bool goesOn(int steps);
    void takeSteps();

    std::optional<DayState> state_;
    std::optional<Mover> mover_;
    int carriers_ = 1;
    int stepsPerCheck_ = 1;

    Day best_;
    std::optional<Standing> bestStanding_;
    bool running_ = true;
    bool wasValid_ = false;
    bool isSaturated_ = false;
    bool hasNews_ = false;
    std::int64_t nextNews_ = 0;
    double progressPerSweep_ = 0;
};

// The schedules, one for each `AnnealOrder::Seek`.
void seekFewestRetunes(Rounds& rounds);
void seekFewestCellChannels(Rounds& rounds);
void seekLeastValue(Rounds& rounds);
void coolOnce(Rounds& rounds);

} // namespace retune::engine
