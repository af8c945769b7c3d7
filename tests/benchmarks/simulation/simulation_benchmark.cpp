// The speed and memory of the traffic studies on one core, in CPU time. Exits 1 when a goal is missed.
#include "core/model/layouts.h"
#include "core/simulation/calls/call_study.h"
#include "core/simulation/outage_draws.h"
#include "tests/support/measuring.h"

#include <fmt/core.h>

namespace retune {
namespace {

const StudyRun oneCore = {.threads = 1};

double cpuSecondsOf(const std::function<void()>& work) {
    const double start = test::processorSeconds();
    work();
    return test::processorSeconds() - start;
}

bool reportGoal(const std::string& what, const std::string& measured, const std::string& goal, bool met) {
    fmt::print("{:<52}{:>22}   {} {}\n", what, measured, met ? "meets" : "MISSES", goal);
    return met;
}

/// Square cells of five carriers with eight calls each, loaded to about 2 % blocking.
std::pair<Problem, Plan> busyTown(int side, int zones) {
    Project project = layouts::squareGrid(side, side);
    project.spectrum.band = Band::range(1, 25);
    project.spectrum.callsPerChannel = 8;
    for (int zone = 0; zone < zones; ++zone)
        addZone(project, std::to_string(zone), DemandUnit::Erlangs)
            .demand.assign(project.cellCount(), 31 - zone);
    Plan plan;
    for (const Cell& cell : project.cells) {
        const int first = 1 + 5 * ((cell.at.x + 2 * cell.at.y) % 5);
        plan.push_back({first, first + 1, first + 2, first + 3, first + 4});
    }
    return {makeProblem(project), plan};
}

double eventsPerSecond(int side, CallPolicy policy, std::int64_t calls) {
    const std::pair town = busyTown(side, 1);
    CallStudy study;
    const double seconds = cpuSecondsOf([&] {
        study = studyCalls(town.first, {.policy = policy, .plans = {town.second}, .calls = calls}, oneCore);
    });
    // The events that fill the network take time too, and are not counted.
    return static_cast<double>(study.events) / seconds;
}

bool measureMemory() {
    const auto [problem, plan] = busyTown(3, 2);
    studyCalls(problem, {.plans = {plan}, .days = 20}, oneCore);
    const double before = test::peakMegabytes();
    studyCalls(problem, {.plans = {plan}, .days = 200}, oneCore);
    return reportGoal("Peak memory after 20 and after 200 simulated days",
                      fmt::format("{:.1f} MB, {:.1f} MB", before, test::peakMegabytes()), "no growth",
                      test::peakMegabytes() <= 1.05 * before);
}

bool measureCalls() {
    const auto millions = [](double rate) { return fmt::format("{:.1f} million/s", rate / 1e6); };
    const double fixed = eventsPerSecond(7, CallPolicy::Fixed, 5'000'000);
    const double large = eventsPerSecond(22, CallPolicy::Fixed, 10'000'000);
    bool met = reportGoal("Call events, fixed plan, 49 cells", millions(fixed), "2 million/s", fixed >= 2e6);
    met &= reportGoal("Call events, fixed plan, 484 cells", millions(large), "2 million/s", large >= 2e6);
    for (const CallPolicy policy : {CallPolicy::Borrow, CallPolicy::Lcar})
        fmt::print("{:<52}{:>22}\n", fmt::format("Call events, {}, 49 cells", nameOf(policy)),
                   millions(eventsPerSecond(7, policy, 2'000'000)));
    return met;
}

bool measureDraws() {
    Project project = layouts::hexBlock(25, 7);
    addZone(project, "draw");
    const Problem problem = makeProblem(project);
    const double seconds = cpuSecondsOf([&] {
        ProgressMeter meter(oneCore, 0);
        OutageDraws(problem, {DemandSpread::Kind::Uniform, 50, 150}, oneCore).networkDemand(10'000, meter);
    });
    return reportGoal("10,000 draws of network demand, 175 cells", fmt::format("{:.3f} s", seconds), "1 s",
                      seconds <= 1);
}

} // namespace
} // namespace retune

int main() {
    // Memory comes first, before a larger run has raised the peak.
    bool met = retune::measureMemory();
    met &= retune::measureCalls();
    met &= retune::measureDraws();
    return met ? 0 : 1;
}
