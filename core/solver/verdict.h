#pragma once

#include "core/job/method.h"

namespace retune {

/// Sets the status and the stop reason of a scored result, and explains in its notes what went wrong.
void passVerdict(const Job& job, const Draft& draft, Result& result);

/// A sentence on the limit of the request that plans with this score miss. Empty if they keep every limit.
std::string limitMissedBy(const Problem& problem, const Request& request, const DayScore& score);

} // namespace retune
