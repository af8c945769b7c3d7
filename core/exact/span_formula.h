#pragma once

#include "core/model/project.h"

#include <functional>
#include <memory>

namespace retune {

/// Carriers that are to get channels from 0 upwards, and the gaps between them.
struct GapGraph {
    int carriers = 0;
    /// `a` and `b` are carriers.
    std::vector<PairGap> gaps;
    /// The same for interchangeable carriers, of which `a` may be taken to lie below `b`.
    std::vector<PairGap> orderedGaps;
    /// The channels form a ring, so the gaps also hold from the highest round to the lowest.
    bool wraps = false;
};

struct SpanAnswer {
    enum class Kind { Fits, CannotFit, Unknown };

    Kind kind = Kind::Unknown;
    /// By carrier, when they fit.
    std::vector<int> channels;
};

/// Decides with the SAT solver CaDiCaL whether the carriers fit into `span` channels. `goesOn` is asked again
/// and again, at points that depend on the work done and not on the clock.
SpanAnswer decideSpan(const GapGraph& graph, int span, const std::function<bool()>& goesOn);

} // namespace retune
