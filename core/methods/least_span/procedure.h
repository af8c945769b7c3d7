#pragma once

#include "core/job/method.h"
#include "core/methods/least_span/pattern.h"

namespace retune {

/// Adds allocations to a pattern until no more fit: the paper's problem APP.
using PatternFiller = std::function<void(Pattern& pattern, Random& random)>;

/// The best plan of the general procedure with each filler, and with each value of the settings not given.
Draft sweepProcedure(const Job& job, const std::vector<PatternFiller>& fillers);

/// What `res`, `fes` and `swapp` share: source, goal, refusal and the procedure's settings.
Method procedureMethod(std::string name, std::string summary, int runs, std::function<Draft(const Job&)> run);

} // namespace retune
