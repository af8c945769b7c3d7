#pragma once

#include "core/job/method.h"

namespace retune {

/// Sets the status and the stop reason of a scored result, and explains in its notes what went wrong.
void passVerdict(const Job& job, const Draft& draft, Result& result);

} // namespace retune
