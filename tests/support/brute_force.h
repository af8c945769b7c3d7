#pragma once

#include "core/analysis/evaluator.h"

#include <functional>

namespace retune::test {

/// Every goal but that of identities.
inline constexpr std::array frequencyGoals = {Goal::Span, Goal::Channels, Goal::Blocking, Goal::Outage,
                                              Goal::Interference};

/// Visits every plan that breaks no rule and gives each cell its demand, or any number up to it when
/// `mayFallShort`, or any number at all for Erlangs. The band must be finite, and tiny.
void forEachValidPlan(const Network& network, const Demand& demand, bool mayFallShort,
                      const std::function<void(const Plan&)>& visit);

/// The best value of the goal in the problem's first zone, or none when no plan is valid.
std::optional<double> bruteForceOptimum(const Problem& problem, Goal goal);

/// The fewest retunes from `previous` to a plan that serves the first zone, or none when there is none.
std::optional<int> bruteForceRetunes(const Problem& problem, const Plan& previous);

} // namespace retune::test
