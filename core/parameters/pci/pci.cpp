// The physical cell identities of LTE and NR.
#include "core/base/limits.h"
#include "core/base/phrase.h"
#include "core/bounds/identity_bounds.h"
#include "core/model/parameter.h"
#include "core/model/value_ranges.h"
#include "core/parameters/pci/pci_exports.h"

#include <algorithm>

namespace retune {
namespace {

void validateIdentities(const Project& project) {
    const Rules& rules = project.rules;
    const IdentityRules& identities = *rules.identities;
    const Spectrum& spectrum = project.spectrum;
    requireWithin(identities.modulus, 2, limits::modulus, "rules.identities.modulus");
    if (spectrum.band.endless() || spectrum.band.last() > highestPci(identities.radio))
        reject("the PCIs of this project must lie within 0-{}", highestPci(identities.radio));
    const bool hasFrequencyRules = !rules.pairs.empty() || rules.coSite > 0 || rules.coCell > 1 ||
                                   spectrum.controlChannels || spectrum.trafficChannels ||
                                   !spectrum.name.empty() || spectrum.numbering != Numbering::Straight;
    if (project.layout != LayoutKind::Free || hasFrequencyRules)
        reject("a project of identities has a free layout, and no gaps, channel lists or GSM band");
    if (project.zoneCount() > 1 || std::ranges::count(project.zones, DemandUnit::Erlangs, &Zone::unit) > 0)
        reject("a project of identities has one zone, and no traffic");
    for (const auto& [a, b] : identities.topNeighbours)
        validatePair(project, a, b, "rules.identities.top_neighbours", false);
    if (identities.secondNeighbours)
        for (const auto& [a, b] : *identities.secondNeighbours)
            validatePair(project, a, b, "rules.identities.second_neighbours", false);
    for (const Cell& cell : project.cells)
        if (cell.locked.size() > 1)
            reject("cell \"{}\" has {} locked PCIs, but a cell has only one", cell.id, cell.locked.size());
}

ParameterLabels pciLabels() {
    return {.value = phrase("PCI"),
            .ofCell = phrase("Identity"),
            .inLivePlan = phrase("PCI in the live plan"),
            .changed = phrase("Changed PCI"),
            .plan = phrase("PCI plan"),
            .liveLimit = phrase("Most changed PCIs")};
}

ParameterWords pciWords() {
    using Text = const std::string&;
    return {
        .labels = pciLabels,
        .count = [](int pcis) { return counted(pcis, "{} PCI", "{} PCIs"); },
        .outsideBand =
            [](Text cell, int pci) {
                return phrase("Cell {} has PCI {}, which is outside the range of the project", cell, pci);
            },
        .blocked = [](Text cell,
                      int pci) { return phrase("Cell {} has PCI {}, which is blocked there", cell, pci); },
        .lockMissing = [](Text cell,
                          int pci) { return phrase("Cell {} does not have its locked PCI {}", cell, pci); },
        .cellIsShort = [](Text cell, int, int) { return phrase("Cell {} has no PCI yet", cell); },
        .leavesUnserved =
            [](int cells) {
                return phrase("it leaves {} without a PCI", counted(cells, "{} cell", "{} cells"));
            },
        .locksContradict =
            [](Text fault) { return phrase("The locked PCIs break a rule by themselves. {}.", fault); },
        .keptContradict =
            [](Text fault) {
                return phrase("The PCIs that are to be kept break a rule by themselves. {}.", fault);
            },
        .foreignGoal =
            [](Text goal) {
                return phrase("the goal {} is about frequencies; a project of LTE or NR identities has the "
                              "goal clashes",
                              goal);
            }};
}

} // namespace

Parameter pciParameter() {
    return {.name = "pci",
            .appliesTo = plansIdentities,
            .goals = {Goal::Clashes},
            .defaultGoal = [](const Problem&) { return Goal::Clashes; },
            .words = pciWords(),
            .validate = validateIdentities,
            .unavoidableFaults = unavoidableTopClashes,
            .leastChanges = identityChangesBound,
            .exports = &pciExports()};
}

} // namespace retune
