// The frequency exhaustive strategy of Rouskas et al., "Minimization of Frequency Assignment Span",
// section V-B, inside the general procedure.
#include "core/base/phrase.h"
#include "core/methods/least_span/procedure.h"
#include "core/methods/published.h"
#include "core/methods/runs.h"

namespace retune {
namespace {

void fillCellByCell(Pattern& pattern, Random& random) {
    for (const int cell : neediestFirst(pattern.builder(), random))
        if (const auto offset = pattern.firstOpen(cell))
            pattern.take(cell, *offset);
}

} // namespace

Method fesMethod() {
    return procedureMethod(
        "fes", phrase("Repeated patterns; each cell, neediest first, takes the lowest channel left"), 20,
        [](const Job& job) { return sweepProcedure(job, {fillCellByCell}); });
}

} // namespace retune
