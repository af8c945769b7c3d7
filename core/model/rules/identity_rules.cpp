// The rules about the physical cell identities (PCIs) of LTE and NR.
#include "core/base/phrase.h"
#include "core/model/identity_neighbours.h"
#include "core/model/rule.h"

namespace retune {
namespace {

const std::string& otherIdOf(const Network& network, const Violation& broken) {
    return network.id(broken.otherCell.value_or(broken.cell));
}

void imposeRanges(const Project& project, Constraints& constraints) {
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        const std::optional<Band>& allowed = project.cells[cell].allowed;
        if (!allowed)
            continue;
        std::vector<int> others;
        std::ranges::set_difference(project.spectrum.band.channels(), allowed->channels(),
                                    std::back_inserter(others));
        constraints.bar(cell, others);
    }
}

void imposeGroups(const Project& project, Constraints& constraints) {
    if (!project.rules.identities || !project.rules.identities->oneGroupPerSite)
        return;
    for (const std::vector<int>& sectors : sectorsOfSites(project))
        if (sizeOf(sectors) <= pcisInGroup)
            constraints.keepInOneBlock(sectors, pcisInGroup);
}

std::string describeConfusion(const Network& network, const Violation& broken) {
    if (!broken.cellBetween)
        return phrase("Confusion: cells {} and {} are second-level neighbours, and both have PCI {}",
                      network.id(broken.cell), otherIdOf(network, broken), broken.channel);
    return phrase("Confusion: cells {} and {} are both neighbours of cell {}, and both have PCI {}",
                  network.id(broken.cell), otherIdOf(network, broken), network.id(*broken.cellBetween),
                  broken.channel);
}

} // namespace

Rule pciRangeRule() {
    return {.name = "pci_range",
            .impose = imposeRanges,
            .describe = [](const Network& network, const Violation& broken) {
                return phrase("Cell {} has PCI {}, which is outside the range allowed for that cell",
                              network.id(broken.cell), broken.channel);
            }};
}

Rule collisionRule() {
    return {.name = "collision",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    if (project.rules.identities)
                        forEachNeighbourPair(project,
                                             [&](int a, int b) { constraints.tie(a, b, Spacing{.gap = 1}); });
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase("Collision: cells {} and {} are neighbours, and both have PCI {}",
                                  network.id(broken.cell), otherIdOf(network, broken), broken.channel);
                }};
}

Rule confusionRule() {
    return {.name = "confusion",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    if (project.rules.identities)
                        forEachSecondPair(project,
                                          [&](int a, int b) { constraints.tie(a, b, Spacing{.gap = 1}); });
                },
            .describe = describeConfusion,
            .complete =
                [](const Network& network, Violation& broken) {
                    broken.cellBetween = network.commonNeighbour(broken.cell, *broken.otherCell);
                }};
}

Rule topClashRule() {
    return {.name = "top_clash",
            .impose =
                [](const Project& project, Constraints& constraints) {
                    if (const auto& identities = project.rules.identities)
                        for (const auto& [a, b] : topPairsOf(project))
                            constraints.tie(a, b, Spacing{.modulus = identities->modulus});
                },
            .describe =
                [](const Network& network, const Violation& broken) {
                    return phrase("Top clash: cells {} and {} are top neighbours, and their PCIs {} and {} "
                                  "are equal mod {}",
                                  network.id(broken.cell), otherIdOf(network, broken), broken.channel,
                                  broken.otherChannel, broken.modulus);
                }};
}

Rule pciGroupRule() {
    return {.name = "pci_group",
            .impose = imposeGroups,
            .describe = [](const Network& network, const Violation& broken) {
                return phrase("Cells {} and {} are sectors of one site, but their PCIs {} and {} are in "
                              "different groups (PCI ÷ 3)",
                              network.id(broken.cell), otherIdOf(network, broken), broken.channel,
                              broken.otherChannel);
            }};
}

} // namespace retune
