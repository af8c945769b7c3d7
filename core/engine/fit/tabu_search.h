// Fits one zone by giving every carrier a channel and then removing the clashes, always by the best move of a
// clashing carrier. A carrier may not soon return to a channel that it left. This is tabu search, known in
// graph colouring as TabuCol. It suits dense networks with gaps of 1 and few carriers in a cell.
#pragma once

#include "core/engine/fit/bans.h"
#include "core/engine/shared/broken_rules.h"

namespace retune::engine {

class TabuSearch {
public:
    /// The problem has one zone and no C/I. Keeps what it can of `start`, and puts the rest where they clash
    /// least.
    TabuSearch(const DayProblem& problem, const Assignment& start, Random& random);

    /// False when some group has fewer channels to choose from than carriers.
    bool canSucceed() const { return canSucceed_; }
    bool fits() const { return canSucceed_ && clashes_.count() == 0; }
    /// Returns the work done, in steps that take about as long as the packer's.
    int run(int steps);
    Assignment assignment() const;

private:
    Cheapest cheapestFor(int group);
    int step();

    Random& random_;
    Noise noise_;
    BrokenRules clashes_;
    /// It also closes the slots that a group holds.
    Bans bans_;
    bool canSucceed_ = true;
};

} // namespace retune::engine
