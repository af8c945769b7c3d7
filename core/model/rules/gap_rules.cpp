// The rules about two carriers: the gaps within a cell, between cells, and across a handover.
#include "core/base/phrase.h"
#include "core/model/parameter.h"
#include "core/model/rule.h"
#include "core/model/separations.h"

namespace retune {

Rule coCellRule() {
    return {.name = "co_cell",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    std::vector<int> gaps(project.cells.size(), project.rules.coCell);
                    for (const auto& [a, b, gap] : project.rules.pairs)
                        if (a == b)
                            gaps[a] = gap;
                    // A cell never holds a channel twice.
                    for (int cell = 0; cell < project.cellCount(); ++cell)
                        constraints.tie(cell, cell, Spacing{.gap = std::max(1, gaps[cell])});
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase("Cell {} uses channels {} and {}, but needs a gap of {}",
                                  network.id(broken.cell), broken.channel, broken.otherChannel, broken.gap);
                }};
}

Rule separationRule() {
    return {.name = "separation",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    for (const auto& [a, b, gap] : separationsOf(project))
                        constraints.tie(a, b, Spacing{.gap = gap});
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase("Cell {} on channel {} and cell {} on channel {} need a gap of {}",
                                  network.id(broken.cell), broken.channel,
                                  network.id(broken.otherCell.value_or(broken.cell)), broken.otherChannel,
                                  broken.gap);
                }};
}

Rule handoverRule() {
    return {.name = "handover",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    // Neighbours have rules of their own about identities.
                    if (!parameterOf(project).isSpectrum)
                        return;
                    for (const auto& [from, to] : project.rules.handovers)
                        constraints.tie(from, to, project.rules.handoverGaps);
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase(
                        "Cell {} on channel {} hands over to cell {} on channel {}, which needs a gap of {}",
                        network.id(broken.cell), broken.channel,
                        network.id(broken.otherCell.value_or(broken.cell)), broken.otherChannel, broken.gap);
                }};
}

} // namespace retune
