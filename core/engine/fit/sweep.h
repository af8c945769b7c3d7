// The sweep builds a plan channel by channel. This is the frequency-exhaustive greedy method, with
// priorities learned as in squeaky wheel optimisation.
#pragma once

#include "core/base/deadline.h"
#include "core/base/random.h"
#include "core/engine/shared/ci_loads.h"

namespace retune::engine {

/// Builds a plan in one pass up the band, giving each channel to the most pressed groups that can take it.
/// Repeated passes learn which groups end up short, and serve them sooner. This is the search for problems
/// that co-cell spacing decides, where moving one carrier at a time gets nowhere.
class Sweep {
public:
    Sweep(const CarrierModel& model, const CiGains& gains, Needs needs, Random random);

    /// One pass over ascending channels. Returns how many carriers it left unserved.
    int pass(std::span<const int> channels, const Deadline& deadline = Deadline());

    /// The last pass's plan, which breaks no rule.
    const Assignment& assignment() const { return assignment_; }
    /// The work of the last pass, in steps that take about as long as those of the other searches.
    std::int64_t steps() const { return steps_; }

private:
    void fill(int channel, int lastChannel);
    bool delaysTighterNeighbour(int group, int channel, int lastChannel) const;
    bool sharesResidue(int group, int channel) const;
    /// The last channel on which the group can start and still fit all that it lacks.
    int latestStart(int group, int lastChannel) const;
    void learn();

    const CarrierModel& model_;
    const CiGains& gains_;
    Needs needs_;
    Random random_;
    std::vector<float> priority_;

    Assignment assignment_;
    Needs missing_;
    /// The lowest channel that keeps the gaps to everything assigned so far.
    std::vector<int> nextFree_;
    std::vector<int> waiting_;
    std::vector<std::pair<float, int>> candidates_;
    std::int64_t steps_ = 0;
};

} // namespace retune::engine
