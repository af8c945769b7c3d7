// How the bounds' time grows with the network, and how soon bounds and published methods answer Stop.
// All times are CPU times.
#include "core/base/random.h"
#include "core/methods/published.h"
#include "core/model/layouts.h"
#include "core/solver/solve.h"
#include "tests/support/measuring.h"

#include <fmt/core.h>

#include <thread>

namespace retune {
namespace {

double cpuMilliseconds() {
    return 1000 * test::processorSeconds();
}

/// Four zones in a band that is a little short. Each cell needs 1 to 8 carriers.
Problem hexDay(int side, int gap) {
    Project project = layouts::hexBlock(side, side);
    project.rules.adjacent = gap;
    project.rules.coCell = 2 * gap - 1;
    project.spectrum.band = Band::range(1, 40);
    project.spectrum.callsPerChannel = 8;
    Random random(1);
    for (const char* name : {"night", "morning", "noon", "evening"})
        std::ranges::generate(addZone(project, name, DemandUnit::Erlangs).demand,
                              [&] { return 50 * random.unit(); });
    return makeProblem(project);
}

using Work = std::function<void(const Deadline&)>;

double millisecondsFor(const Work& work) {
    const double start = cpuMilliseconds();
    work(Deadline());
    return cpuMilliseconds() - start;
}

/// The longest time from Stop to the answer, over several moments of stopping.
double slowestStop(const Work& work) {
    double slowest = 0;
    for (const double delay : {5, 30, 100, 300}) {
        std::stop_source stop;
        const double due = cpuMilliseconds() + delay;
        double stoppedAt = 0;
        std::jthread stopper([&](const std::stop_token& workEnded) {
            while (cpuMilliseconds() < due && !workEnded.stop_requested())
                std::this_thread::sleep_for(std::chrono::milliseconds(1));
            stoppedAt = cpuMilliseconds();
            stop.request_stop();
        });
        work(Deadline(stop.get_token()));
        stopper = {};
        slowest = std::max(slowest, cpuMilliseconds() - stoppedAt);
    }
    return slowest;
}

Plan firstZonePlan(const Problem& day) {
    return solve(day.only(0), {.method = "sequential", .iterations = 1}).plans.front();
}

void printBound(std::string_view name, const std::function<Work(const Problem&)>& workOn) {
    for (const int gap : {1, 2}) {
        const double small = millisecondsFor(workOn(hexDay(10, gap)));
        const double middle = millisecondsFor(workOn(hexDay(32, gap)));
        const Work largest = workOn(hexDay(100, gap));
        const double large = millisecondsFor(largest);
        fmt::print("| {} | {} | {:.0f} | {:.0f} | {:.0f} | {:.1f} | {:.0f} |\n", name, gap, small, middle,
                   large, large / middle, slowestStop(largest));
    }
}

void measureBounds() {
    fmt::print("| Bound | Adjacent gap | 100 cells, ms | 1,024 cells | 10,000 cells | Ratio of the last two "
               "| Stop, ms |\n"
               "| --- | --- | --- | --- | --- | --- | --- |\n");
    for (const Goal goal : {Goal::Span, Goal::Channels, Goal::Outage, Goal::Blocking})
        printBound(nameOf(goal), [goal](const Problem& day) {
            return [goal, posed = posedFor(goal, day)](const Deadline& deadline) {
                lowerBound(posed, goal, deadline);
            };
        });
    printBound("retunes", [](const Problem& day) {
        const Problem wide = posedFor(Goal::Span, day.withBand(Band::range(1, 100)));
        return [wide, previous = firstZonePlan(wide)](const Deadline& deadline) {
            retuneBound(*wide.network, wide.zones[1], previous, deadline);
        };
    });
}

void measureMethods() {
    const std::array days = {hexDay(30, 1), hexDay(100, 1)};
    const std::array previous = {firstZonePlan(days[0]), firstZonePlan(days[1])};
    fmt::print("\n| Method | Stop on 900 cells, ms | On 10,000 cells |\n| --- | --- | --- |\n");
    for (const Method& method : publishedMethods()) {
        fmt::print("| {} |", method.name);
        for (int size = 0; size < sizeOf(days); ++size) {
            Job job{.problem = posedFor(method.goals.front(), days[size].only(1)),
                    .goal = method.goals.front(),
                    .aim = Aim::GoalThenRetunes,
                    .request = {.previous = previous[size]},
                    .settings = Settings(method.name, method.settings, {}),
                    .deadline = Deadline(),
                    .report = [](double, std::optional<int>) {}};
            const Work work = [&](const Deadline& deadline) {
                job.deadline = deadline.within(3);
                method.run(job);
            };
            fmt::print(" {} |",
                       method.refusal(job.problem) ? "refuses" : fmt::format("{:.0f}", slowestStop(work)));
        }
        fmt::print("\n");
    }
}

} // namespace
} // namespace retune

int main() {
    try {
        retune::measureBounds();
        retune::measureMethods();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
