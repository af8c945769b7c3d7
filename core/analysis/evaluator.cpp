#include "core/analysis/evaluator.h"

#include "core/analysis/carrier_changes.h"
#include "core/analysis/channel_marks.h"
#include "core/analysis/residue_clashes.h"
#include "core/analysis/sorted_plan.h"
#include "core/base/parallel.h"
#include "core/model/erlang.h"
#include "core/model/gsm.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

void measureSpectrum(const Network& network, std::span<const Plan> plans, Figures& figures) {
    ChannelMarks used;
    std::vector<int> steps;
    for (const Plan& plan : plans)
        for (const Channels& channels : plan)
            for (const int channel : channels)
                if (used.mark(channel))
                    steps.push_back(network.step(channel));
    if (steps.empty())
        return;
    const auto [lowest, highest] = std::ranges::minmax(steps);
    figures.span = highest - lowest + 1;
    figures.channels = sizeOf(steps);
}

void measureService(const Network& network, const Demand& demand, const Plan& plan, Figures& figures) {
    const bool needsBcch = isGsm(network.spectrum());
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        const int held = sizeOf(plan[cell]);
        figures.silentCells += needsBcch && held == 0 ? 1 : 0;
        if (demand.inErlangs()) {
            figures.belowGrade += std::max(0, demand.carriers[cell] - held);
        } else {
            figures.demanded += demand.carriers[cell];
            figures.unserved += std::max(0, demand.carriers[cell] - held);
            figures.surplus += std::max(0, held - demand.carriers[cell]);
        }
        if (!demand.erlangs.empty()) {
            figures.offeredErlangs += demand.erlangs[cell];
            figures.lostErlangs += lostErlangs(network.spectrum(), demand.erlangs[cell], held);
        }
    }
}

Score scoreWithoutDemand(const Network& network, const Plan& plan) {
    Score score;
    Violations violations = findViolations(network, plan);
    score.violations = violations.count;
    score.collisions = violations.byRule[RuleKind::Collision];
    score.confusions = violations.byRule[RuleKind::Confusion];
    score.topClashes = violations.byRule[RuleKind::TopClash];
    score.broken = std::move(violations.listed);
    measureSpectrum(network, {&plan, 1}, score);
    const std::vector<double> shares = interferenceByCell(network, plan);
    score.interference = std::accumulate(shares.begin(), shares.end(), 0.0);
    return score;
}

int countCellChannels(const Network& network, std::span<const Plan> plans) {
    int total = 0;
    ChannelMarks used;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        used.clear();
        for (const Plan& plan : plans)
            for (const int channel : plan[cell])
                total += used.mark(channel) ? 1 : 0;
    }
    return total;
}

} // namespace

double Figures::value(Goal goal) const {
    switch (goal) {
    case Goal::Span:
        return span;
    case Goal::Channels:
        return channels;
    case Goal::Blocking:
        return blocking();
    case Goal::Outage:
        return unserved;
    case Goal::Interference:
    case Goal::Clashes:
        return interference;
    }
    return 0;
}

std::vector<double> interferenceByCell(const Network& network, const Plan& plan) {
    std::vector<double> shares(network.cellCount());
    if (!network.hasInterference())
        return shares;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const int channel : plan[cell])
            shares[cell] += network.priceOf(cell, channel);
    for (const ResidueClash& clash : findResidueClashes(network, plan))
        for (const int cell : {clash.cell, clash.otherCell})
            shares[cell] += clash.weight / 2;
    const SortedPlan sorted(network, plan);
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const Interferer& other : network.interferers(cell))
            sorted.forEachClosePair(
                cell, other.cell, 2, [&](SortedPlan::SortedCarrier ours, SortedPlan::SortedCarrier theirs) {
                    shares[cell] += (ours.step == theirs.step ? other.coChannel : other.adjacentChannel) / 2;
                });
    return shares;
}

Score evaluate(const Network& network, const Demand& demand, const Plan& plan) {
    Score score = scoreWithoutDemand(network, plan);
    measureService(network, demand, plan, score);
    return score;
}

DayScore evaluate(const Problem& problem, std::span<const Plan> plans, const std::optional<Plan>& previous) {
    return evaluateOnThreads(problem, plans, previous, 1);
}

DayScore evaluateOnThreads(const Problem& problem, std::span<const Plan> plans,
                           const std::optional<Plan>& previous, int threads) {
    const Network& network = *problem.network;
    const int zones = sizeOf(plans);
    DayScore day;
    day.zones.resize(zones);
    day.transitions.resize(zones > 1 ? zones : 0);
    // A static plan is the same in every zone, and is checked once.
    const bool isStatic = std::ranges::adjacent_find(plans, std::not_equal_to()) == plans.end();
    if (isStatic && zones > 0)
        std::ranges::fill(day.zones, scoreWithoutDemand(network, plans.front()));
    parallelFor(zones, threads, [&](int zone) {
        if (!isStatic)
            day.zones[zone] = scoreWithoutDemand(network, plans[zone]);
        measureService(network, problem.zones[zone], plans[zone], day.zones[zone]);
        if (zones > 1)
            day.transitions[zone] = changesBetween(plans[zone], plans[(zone + 1) % zones]);
    });
    for (const Changes& transition : day.transitions)
        day.changes += transition;
    for (const Score& score : day.zones) {
        day.violations += score.violations;
        day.demanded += score.demanded;
        day.unserved += score.unserved;
        day.belowGrade += score.belowGrade;
        day.surplus += score.surplus;
        day.interference += score.interference;
        day.offeredErlangs += score.offeredErlangs;
        day.lostErlangs += score.lostErlangs;
        day.silentCells += score.silentCells;
        day.collisions += score.collisions;
        day.confusions += score.confusions;
        day.topClashes += score.topClashes;
    }
    if (zones == 1 && previous)
        day.changes = changesBetween(*previous, plans.front());
    measureSpectrum(network, plans, day);
    day.cellChannels = countCellChannels(network, plans);
    return day;
}

DayScore evaluateFromLive(const Problem& problem, std::span<const Plan> plans,
                          const std::optional<Plan>& live) {
    DayScore day = evaluate(problem, plans);
    if (live && !plans.empty()) {
        day.fromLive = changesBetween(*live, plans.front());
        day.displaced = displacedCarriers(*live, plans);
    }
    return day;
}

} // namespace retune
