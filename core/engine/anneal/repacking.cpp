// Repacks each zone that breaks a rule, favouring the channels of the zones before and after it.
#include "core/engine/anneal/repacking.h"

#include "core/engine/fit/packer.h"
#include "core/engine/shared/workbench.h"

#include <algorithm>

namespace retune::engine {
namespace {

void adoptZone(const DayProblem& problem, DayState& state, int zone, const Assignment& packed) {
    for (int group = 0; group < problem.model.size(); ++group) {
        std::vector<int> leaving = state.clashes().slots(zone, group);
        std::vector<int> arriving;
        for (const int channel : packed[group])
            if (const int slot = problem.palette.slotOf(channel); std::erase(leaving, slot) == 0)
                arriving.push_back(slot);
        for (int index = 0; index < sizeOf(arriving); ++index)
            state.move(group, {zone, 1}, leaving[index], arriving[index]);
    }
}

std::optional<Assignment> repacked(const DayProblem& problem, const DayState& state, int zone,
                                   Runner& runner) {
    const Assignment start = state.assignmentOf(zone);
    Packer packer(problem.model, problem.gains, problem.palette, problem.needs[zone], start,
                  Packer::Temper::Insistent, runner.random());
    packer.favour([&](int group) {
        return std::array{state.heldBefore(zone, group), state.heldAfter(zone, group)};
    });
    const std::int64_t lastStep = runner.steps() + 50 * std::int64_t{carriersIn(problem.needs[zone])};
    while (packer.fewestUnserved() > 0)
        if (!runner.advance(packer.run(64, 0)) || runner.steps() > lastStep)
            return std::nullopt;
    return packer.best();
}

} // namespace

std::vector<int> repackClashingZones(const DayProblem& problem, DayState& state, const Day& valid,
                                     Runner& runner) {
    std::vector<int> zones;
    while (const auto clashing = state.clashes().pick(runner.random())) {
        const int zone = clashing->zone;
        if (std::ranges::find(zones, zone) != zones.end())
            break;
        adoptZone(problem, state, zone, repacked(problem, state, zone, runner).value_or(valid[zone]));
        zones.push_back(zone);
    }
    return zones;
}

} // namespace retune::engine
