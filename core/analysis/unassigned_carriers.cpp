#include "core/analysis/unassigned_carriers.h"

#include "core/base/limits.h"
#include "core/base/phrase.h"

namespace retune {

void rescoreUnassigned(const Network& network, const ZonePlan& plan, Score& score) {
    // A stand-in far from every real channel holds the BCCH's place, and its own faults are left out.
    constexpr int standIn = limits::channelNumber;
    Plan filled = plan.plan;
    for (const auto& [cell, carrier] : plan.unassigned)
        if (carrier == 0 && !filled[cell].empty())
            filled[cell].insert(filled[cell].begin(), standIn);
    if (filled == plan.plan)
        return;
    Violations found = findViolations(network, filled);
    const auto ofStandIns = std::erase_if(found.listed, [](const Violation& violation) {
        return violation.channel == standIn || violation.otherChannel == standIn;
    });
    score.violations = found.count - static_cast<std::int64_t>(ofStandIns);
    score.broken = std::move(found.listed);
}

std::string describe(const Network& network, const UnassignedCarrier& carrier) {
    return phrase("Carrier {} of cell {} is unassigned", carrier.carrier, network.id(carrier.cell));
}

} // namespace retune
