// The requirement exhaustive strategy of Rouskas et al., "Minimization of Frequency Assignment Span",
// section V-B, inside the general procedure.
#include "core/base/phrase.h"
#include "core/methods/least_span/procedure.h"
#include "core/methods/published.h"
#include "core/methods/runs.h"

namespace retune {
namespace {

void fillChannelByChannel(Pattern& pattern, Random& random) {
    const std::vector<int> cells = neediestFirst(pattern.builder(), random);
    for (int offset = 0; offset < pattern.width(); ++offset)
        for (const int cell : cells)
            if (pattern.isOpen(cell, offset))
                pattern.take(cell, offset);
}

} // namespace

Method resMethod() {
    return procedureMethod(
        "res", phrase("Repeated patterns; each channel goes to the neediest cells that can take it"), 20,
        [](const Job& job) { return sweepProcedure(job, {fillChannelByChannel}); });
}

} // namespace retune
