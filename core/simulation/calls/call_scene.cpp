#include "core/simulation/calls/call_scene.h"

#include "core/base/sorting.h"
#include "core/simulation/calls/day_clock.h"
#include "core/simulation/transition.h"

#include <algorithm>

namespace retune {
namespace {

/// Cells that touch on a grid. Elsewhere the handover list, or for want of one the cells that conflict.
std::vector<std::vector<int>> exitsOf(const Network& network) {
    std::vector<std::vector<int>> exits(network.cellCount());
    if (network.layout() != LayoutKind::Free) {
        const GridIndex grid = network.grid();
        for (const GridPoint offset : touchingOffsets(network.layout()))
            for (int cell = 0; cell < network.cellCount(); ++cell)
                if (const auto other = grid.cellAt(network.at(cell) + offset))
                    exits[cell].push_back(*other);
        return exits;
    }
    for (const auto& [from, to] : network.handovers()) {
        exits[from].push_back(to);
        exits[to].push_back(from);
    }
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (network.handovers().empty())
            for (const Neighbour& other : network.conflicts(cell))
                exits[cell].push_back(other.cell);
        sortWithoutRepeats(exits[cell]);
    }
    return exits;
}

std::vector<LoadPhase> phasesOf(int zones, const CallRequest& request) {
    const auto times =
        zoneTimes(request.starts.empty() ? equalStarts(zones) : request.starts, request.model.ramp);
    std::vector<LoadPhase> phases;
    for (int zone = 0; zone < zones; ++zone) {
        phases.push_back({times[zone].steady, times[zone].ramp, zone, zone});
        phases.push_back({times[zone].ramp, times[zone].end, zone, (zone + 1) % zones});
    }
    return phases;
}

std::vector<Appointment> agendaOf(const CallScene& scene) {
    using enum Appointment::Kind;
    const CallRequest& request = scene.request;
    const double dawn = scene.phases.front().start;
    std::vector<Appointment> agenda;

    constexpr double periodSeconds = secondsPerDay / CallScene::periodsPerDay;
    const int firstPeriod = static_cast<int>(dawn / periodSeconds);
    for (int period = firstPeriod; period <= firstPeriod + CallScene::periodsPerDay; ++period)
        agenda.push_back(
            {std::max(dawn, period * periodSeconds), StartPeriod, period % CallScene::periodsPerDay});

    for (int index = 0; index < sizeOf(scene.phases); ++index) {
        const auto& [start, end, from, to] = scene.phases[index];
        // Rounding must not put a phase ahead of the one before it.
        agenda.push_back({std::max(start, index > 0 ? agenda.back().time : dawn), StartPhase, index});
        if (request.policy != CallPolicy::Schedule || from == to)
            continue;
        const TransitionStudy transition =
            studyTransition(scene.network.spectrum(), scene.loads[from], request.plans[from], scene.loads[to],
                            request.plans[to]);
        agenda.push_back({std::lerp(agenda.back().time, end, transition.bestMoment), SwitchPlan, to});
    }
    if (request.policy == CallPolicy::Threshold) {
        const int windows = static_cast<int>(std::lround(secondsPerDay / request.model.window));
        for (int window = 1; window <= windows; ++window)
            agenda.push_back({dawn + secondsPerDay * window / windows, Measure});
    }
    // Appointments at one time stay in the order in which they were made.
    std::multimap<double, Appointment> byTime;
    for (const Appointment& appointment : agenda)
        byTime.emplace(appointment.time, appointment);
    std::ranges::transform(byTime, agenda.begin(), [](const auto& entry) { return entry.second; });
    return agenda;
}

} // namespace

CallScene::CallScene(const Problem& problem, const CallRequest& callRequest)
    : network(*problem.network), request(callRequest), exits(exitsOf(network)) {
    for (const Demand& zone : problem.zones) {
        loads.push_back(zone.erlangs);
        callers.emplace_back(zone.erlangs);
    }
    if (problem.zones.size() > 1) {
        phases = phasesOf(sizeOf(problem.zones), request);
        agenda = agendaOf(*this);
    }
}

double CallScene::callsPerDay() const {
    double erlangSeconds = 0;
    for (const auto& [start, end, from, to] : phases)
        erlangSeconds += (end - start) * (callers[from].total() + callers[to].total()) / 2;
    return erlangSeconds / request.model.holding;
}

} // namespace retune
