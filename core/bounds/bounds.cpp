#include "core/bounds/bounds.h"

#include "core/bounds/goal_bounds.h"

namespace retune {

std::optional<Bound> lowerBound(const Problem& problem, Goal goal, const Deadline& deadline) {
    switch (goal) {
    case Goal::Span:
        return spanBound(problem, deadline);
    case Goal::Channels:
        return channelsBound(problem, deadline);
    case Goal::Outage:
        return outageBound(problem, deadline);
    case Goal::Blocking:
        return blockingBound(problem, deadline);
    case Goal::Interference:
    case Goal::Clashes:
        break;
    }
    return std::nullopt;
}

} // namespace retune
