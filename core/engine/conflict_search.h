// Fits one zone by giving every carrier a channel and then removing the clashes, always by the best move of a
// clashing carrier. A carrier may not soon return to a channel that it left. This is tabu search, known in
// graph colouring as TabuCol. It suits irregular networks with few carriers in a cell.
#pragma once

#include "core/engine/clashes.h"
#include "core/engine/rows.h"

namespace retune::engine {

class ConflictSearch {
public:
    /// Long bans suit dense networks with gaps of 1. Weights on the rules that stay broken suit wider gaps.
    enum class Memory { Bans, Weights };

    /// The problem has one zone and no C/I. Keeps what it can of `start`, and puts the rest where they clash
    /// least.
    ConflictSearch(const DayProblem& problem, const Assignment& start, Memory memory, Random& random);

    /// False when some group has fewer channels to choose from than carriers.
    bool canSucceed() const { return canSucceed_; }
    bool fits() const { return canSucceed_ && clashes_.count() == 0; }
    /// Returns the work done, in steps that take about as long as the packer's.
    int run(int steps);
    Assignment assignment() const;

private:
    Cheapest cheapestFor(int group);
    int step();
    void ban(const Carrier& carrier, int moves);

    const DayProblem& problem_;
    Memory memory_;
    Random& random_;
    Noise noise_;
    Clashes clashes_;
    /// Above 0 at the slots that a group holds or may not take for now.
    SlotTable closed_;
    /// The bans, by the number of the move that ends them, round a ring.
    std::vector<std::vector<Carrier>> banEnds_;
    std::int64_t moves_ = 0;
    bool canSucceed_ = true;
};

} // namespace retune::engine
