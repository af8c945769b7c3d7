// The rules about one carrier: which channels a cell may use, and which it must keep.
#include "core/base/contains.h"
#include "core/base/phrase.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"
#include "core/model/rule.h"

namespace retune {

Rule bandRule() {
    return {.name = "band",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    constraints.confine(Constraints::Role::Any, project.spectrum.band);
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return network.parameter().words.outsideBand(network.id(broken.cell), broken.channel);
                }};
}

Rule blockedRule() {
    return {.name = "blocked",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    for (int cell = 0; cell < project.cellCount(); ++cell)
                        constraints.bar(cell, project.cells[cell].blocked);
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return network.parameter().words.blocked(network.id(broken.cell), broken.channel);
                }};
}

Rule carrierListRule() {
    return {.name = "carrier_list",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    if (const auto& list = project.spectrum.controlChannels)
                        constraints.confine(Constraints::Role::Control, *list);
                    if (const auto& list = project.spectrum.trafficChannels)
                        constraints.confine(Constraints::Role::Traffic, *list);
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase(
                        "Cell {} has channel {} on a carrier whose control or traffic list lacks it",
                        network.id(broken.cell), broken.channel);
                }};
}

Rule lockRule() {
    return {.name = "locked",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    for (int cell = 0; cell < project.cellCount(); ++cell)
                        constraints.require(cell, project.cells[cell].locked);
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return network.parameter().words.lockMissing(network.id(broken.cell), broken.channel);
                }};
}

Rule lockedBcchRule() {
    return {.name = "locked_bcch",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    if (!project.livePlan || !isGsm(project.spectrum))
                        return;
                    for (int cell = 0; const Channels& live : *project.livePlan) {
                        if (!live.empty() && contains(project.cells[cell].locked, live.front()))
                            constraints.bar(cell, Constraints::Role::Traffic, std::vector{live.front()});
                        ++cell;
                    }
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase("Cell {} has its locked BCCH {} on a traffic carrier",
                                  network.id(broken.cell), broken.channel);
                }};
}

} // namespace retune
