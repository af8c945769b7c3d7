#include "core/solver/obstacles.h"

#include "core/analysis/violations.h"
#include "core/base/phrase.h"
#include "core/model/parameter.h"

namespace retune {
namespace {

/// Rules about the control carrier may still be met by putting another channel on it.
bool holdsInAnyCarrierOrder(const Network& network, const Violation& violation) {
    const auto isBarredOn = [&](int carrier) {
        return !network.allowsOnCarrier(violation.cell, carrier, violation.channel);
    };
    if (!violation.otherCell)
        return isBarredOn(0) == isBarredOn(1);
    return violation.modulus > 0 ||
           std::abs(network.step(violation.channel) - network.step(violation.otherChannel)) <
               network.gap(violation.cell, *violation.otherCell);
}

Bound obstacleOf(const Violation& violation, std::string reason) {
    Bound obstacle{.cells = {violation.cell}, .reason = std::move(reason)};
    if (violation.otherCell.value_or(violation.cell) != violation.cell)
        obstacle.cells.push_back(*violation.otherCell);
    return obstacle;
}

} // namespace

std::optional<Bound> contradictoryLocks(const Network& network) {
    if (!network.hasLocks())
        return std::nullopt;
    Plan locks;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        locks.emplace_back(network.locked(cell).begin(), network.locked(cell).end());
    for (const Violation& violation : findViolations(network, locks).listed) {
        if (!holdsInAnyCarrierOrder(network, violation))
            continue;
        const std::string fault = describe(network, violation);
        return obstacleOf(violation, network.parameter().words.locksContradict(fault));
    }
    return std::nullopt;
}

std::optional<Bound> contradictoryBcchs(const Network& network, const Demand& demand, const Plan& onAir) {
    Plan bcchs(network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell)
        if (demand.carriers[cell] > 0 && !onAir[cell].empty())
            bcchs[cell] = {onAir[cell].front()};
    for (const Violation& violation : findViolations(network, bcchs).listed) {
        if (violation.rule == RuleKind::LockMissing)
            continue;
        const std::string fault = describe(network, violation);
        return obstacleOf(violation, network.parameter().words.keptContradict(fault));
    }
    return std::nullopt;
}

std::optional<Bound> shortageOfBand(const Problem& problem, Goal goal, const std::optional<Bound>& goalBound,
                                    const Deadline& deadline) {
    if (const auto unavoidable = problem.network->parameter().unavoidableFaults)
        return unavoidable(*problem.network);
    const Band& band = problem.network->band();
    if (band.endless() || goal == Goal::Blocking)
        return std::nullopt;
    const auto boundOn = [&](Goal wanted) {
        return wanted == goal ? goalBound : lowerBound(problem, wanted, deadline);
    };
    if (auto outage = boundOn(Goal::Outage); outage && outage->value > 0)
        return outage;
    const int extent = band.last() - band.first() + 1;
    auto span = boundOn(Goal::Span);
    if (!span || span->value <= extent)
        return std::nullopt;
    span->reason =
        phrase("The band spans {} channels, and {} are needed. {}", extent, span->value, span->reason);
    span->value = 1;
    return span;
}

} // namespace retune
