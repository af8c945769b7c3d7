#pragma once

#include "core/base/random.h"
#include "core/job/method.h"

namespace retune {

/// The paper's H: how many of the candidates are searched for one that saves a retune. `window` is its h.
int windowSize(double window, int candidates);

/// What `cres` and `cfes` share. `previous` has each cell's channels ascending.
using WindowedRun = std::optional<Plan> (*)(const Job& job, const Plan& previous, double window,
                                            Random& random);
Method windowedMethod(std::string name, std::string summary, WindowedRun run);

/// One run of CRES; with a window of 0, of plain RES. None when the deadline ends it.
std::optional<Plan> planByCres(const Job& job, const Plan& previous, double window, Random& random);

} // namespace retune
