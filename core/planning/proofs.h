#pragma once

#include "core/job/request.h"
#include "core/planning/audit.h"
#include "core/solver/applicable_bounds.h"

// What is proven about a problem, or about plans that did not just come from a run, by the same rules as a
// run's. Problems are posed for the goal, and their channel numbers may wrap.
namespace retune {

ApplicableBounds provenBounds(const Problem& problem, Goal goal, const std::optional<Plan>& start = {},
                              const Deadline& deadline = Deadline());

/// Proof that the band cannot serve all demand.
struct BandShortage {
    /// Summed over the zones.
    int leastUnserved = 0;
    /// For each zone: the least unserved demand, which may be 0, and the cells that cause it.
    std::vector<Bound> zones;
};

/// `bounds` are those of this problem and goal. None where nothing is proven.
std::optional<BandShortage> shortageOf(const Problem& problem, Goal goal, const ApplicableBounds& bounds,
                                       const Deadline& deadline = Deadline());

/// The aim under which the plans are optimal: they meet `bound`, and nothing can have fewer changes.
std::optional<Aim> aimMetBy(const Audit& audit, std::optional<double> bound);

/// What is proven of plans that are optimal under this aim, such as "no plan has a smaller span".
std::string whatIsOptimal(Goal goal, Aim aim);

} // namespace retune
