// Converts between the plans of the evaluator and the assignments of the searches.
#include "core/engine/shared/workbench.h"

#include "core/analysis/violations.h"
#include "core/base/limits.h"

#include <algorithm>
#include <numeric>

namespace retune::engine {
namespace {

void dropOffenders(const Network& network, Plan& plan) {
    const auto drop = [&](int cell, int channel) {
        return !std::ranges::binary_search(network.locked(cell), channel) &&
               std::erase(plan[cell], channel) > 0;
    };
    const auto holds = [&](int cell, int channel) {
        return std::ranges::find(plan[cell], channel) != plan[cell].end();
    };
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (const Violation& broken : findViolations(network, plan).listed) {
            if (!holds(broken.cell, broken.channel) ||
                (broken.otherCell && !holds(*broken.otherCell, broken.otherChannel)))
                continue;
            dropped |= drop(broken.cell, broken.channel) ||
                       (broken.otherCell && drop(*broken.otherCell, broken.otherChannel));
        }
    }
}

} // namespace

Workbench::Workbench(Problem posed, const std::optional<Plan>& previous, BcchRule bcch)
    : problem(std::move(posed)), model(problem, previous, bcch), gains(model) {
    const Band& given = problem.network->band();
    band = (given.endless() ? Band::range(1, limits::channelNumber) : given).channels();
    for (const Demand& zone : problem.zones)
        needs.push_back(model.needsOf(zone.carriers));
}

std::vector<Plan> Workbench::plansOf(const Day& day) const {
    std::vector<Plan> plans;
    for (const Assignment& assignment : day) {
        plans.push_back(model.planOf(assignment));
        if (model.network().hasCarrierRoles())
            dropOffenders(model.network(), plans.back());
    }
    return plans;
}

Day Workbench::dayOf(const std::vector<Plan>& plans) const {
    Day day;
    for (const Plan& plan : plans)
        day.push_back(model.assignmentOf(plan));
    return day;
}

Needs countsOf(const Assignment& assignment) {
    Needs counts;
    for (const auto& channels : assignment)
        counts.push_back(sizeOf(channels));
    return counts;
}

std::vector<Needs> countsOf(const Day& day) {
    std::vector<Needs> counts;
    for (const Assignment& assignment : day)
        counts.push_back(countsOf(assignment));
    return counts;
}

int carriersIn(const Needs& needs) {
    return std::accumulate(needs.begin(), needs.end(), 0);
}

Day dayFromStatic(const Assignment& everything, const std::vector<Needs>& needs) {
    Day day(needs.size(), everything);
    for (int zone = 0; zone < sizeOf(needs); ++zone)
        for (int group = 0; group < sizeOf(everything); ++group)
            day[zone][group].resize(std::min(needs[zone][group], sizeOf(everything[group])));
    return day;
}

} // namespace retune::engine
