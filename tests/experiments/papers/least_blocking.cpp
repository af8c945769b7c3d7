// Tzifa et al., "Adaptive Radio Spectrum Allocation", section 5. Its tables of load are lost, so all loads
// are ours.
#include "core/base/random.h"
#include "core/model/layouts.h"
#include "core/simulation/transition.h"
#include "tests/experiments/papers/experiments.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace retune::experiments {
namespace {

/// The load moves from the left half of a 4 × 4 grid to the right half.
Project highway() {
    Project project = layouts::squareGrid(4, 4);
    project.spectrum.band = Band::range(1, 13);
    project.spectrum.callsPerChannel = 16;
    for (const auto& [name, left] : {std::pair{"left", 45.0}, {"between", 30.0}, {"right", 15.0}}) {
        Zone& zone = addZone(project, name, DemandUnit::Erlangs);
        for (int cell = 0; cell < project.cellCount(); ++cell)
            zone.demand[cell] = project.cells[cell].at.x < 2 ? left : 60 - left;
    }
    return project;
}

/// 60 cells at random places, with random loads. A first-fit colouring of it has classes that are not
/// maximal.
Project scatteredCells(int seed) {
    Random random(seed);
    Project project{.layout = LayoutKind::Free};
    project.spectrum.band = Band::range(1, 36);
    project.spectrum.callsPerChannel = 16;
    for (int cell = 0; cell < 60; ++cell) {
        const Point at = {random.unit(), random.unit()};
        for (int other = 0; other < cell; ++other)
            if (std::hypot(at.x - project.cells[other].position->x, at.y - project.cells[other].position->y) <
                0.28)
                project.rules.pairs.push_back({other, cell, 1});
        project.cells.push_back({.id = std::to_string(cell), .position = at});
    }
    for (const char* name : {"before", "after"})
        std::ranges::generate(addZone(project, name, DemandUnit::Erlangs).demand,
                              [&] { return 10 + 40 * random.unit(); });
    return project;
}

std::vector<std::pair<std::string, Problem>> erlangDays() {
    std::vector<std::pair<std::string, Problem>> days = {{"highway 4 × 4", makeProblem(highway())}};
    for (const char* name : {"erlang-4x4", "erlang-7x7"})
        if (canRead(name))
            days.emplace_back(name, test::scenario(name));
    return days;
}

/// The fewest channels with which the method keeps the blocking of every zone within 2 %.
int bandNeeded(const Problem& day, const char* method) {
    int channels = 1;
    for (int zone = 0; zone < sizeOf(day.zones); ++zone)
        while (validResult(day.only(zone).withBand(Band::range(1, channels)), {.method = method}).value() >
               0.02)
            ++channels;
    return channels;
}

/// The new plan comes from one partition of the cells, which leaves channels unused for the second phase to
/// take.
void printHarmonisationOfPartition(const std::string& name, const Problem& day, int zone) {
    const Plan ofPartition =
        validResult(day.only(zone - 1), {.method = "afa-patterns", .settings = {{"patterns", "partition"}}})
            .plans.front();
    const Plan ofAfa = validResult(day.only(zone - 1), {.method = "afa"}).plans.front();
    Row row = {name, day.zones[zone].zone, {}};
    for (const Plan& previous : {ofPartition, ofAfa})
        for (const char* phases : {"1", "2"}) {
            const SettingValues settings = {
                {"allocation", "afa-patterns"}, {"patterns", "partition"}, {"phases", phases}};
            const Result result =
                validResult(day.only(zone), {.method = "trfa", .settings = settings, .previous = previous});
            row[2] = fmt::format("{:.2f} %", 100 * result.value());
            row.push_back(fmt::to_string(result.score.changes.retunes));
        }
    printRow(row);
}

} // namespace

void spectrumSaved() {
    const auto days = erlangDays();
    printHeader(
        "Channels needed for 2 % blocking",
        {"Scenario", "Allocation", "One plan for every cell's peak", "A plan for each zone", "Saved"});
    for (const auto& [name, day] : days)
        for (const char* method : {"afa", "afa-patterns"}) {
            const int fixed = bandNeeded({day.network, {peakDemand(day)}}, method);
            const int reconfigured = bandNeeded(day, method);
            printRow({name, fmt::format("`{}`", method), fmt::to_string(fixed), fmt::to_string(reconfigured),
                      fmt::format("{:.0f} %", 100 - 100.0 * reconfigured / fixed)});
        }
}

void harmonisation() {
    const auto days = erlangDays();
    printHeader("Retunes from the plan of `afa` for the zone before; all four methods have the same blocking",
                {"Scenario", "To zone", "Blocking", "Bound", "`afa`", "`trfa`, first phase", "`trfa`",
                 "`trfa-exact`"});
    for (const auto& [name, day] : days)
        for (int zone = 1; zone < sizeOf(day.zones); ++zone) {
            const Plan previous = validResult(day.only(zone - 1), {.method = "afa"}).plans.front();
            const Result afa = validResult(day.only(zone), {.method = "afa", .previous = previous});
            Row row = {name, day.zones[zone].zone, fmt::format("{:.2f} %", 100 * afa.value()),
                       fmt::format("{:.2f} %", 100 * afa.bound->value),
                       fmt::to_string(afa.score.changes.retunes)};
            for (Request request :
                 {Request{.method = "trfa", .settings = {{"phases", "1"}}}, Request{.method = "trfa"},
                  Request{.method = "trfa-exact", .seconds = 10}}) {
                request.previous = previous;
                const Result result = validResult(day.only(zone), request);
                if (result.value() != afa.value())
                    throw std::runtime_error(request.method + " changed the blocking");
                const bool proven = std::ranges::any_of(
                    result.notes, [](const std::string& note) { return note.starts_with("Proven"); });
                row.push_back(fmt::format("{}{}", result.score.changes.retunes, proven ? ", proven" : ""));
            }
            printRow(row);
        }
    printHeader("Retunes with the paper's partition",
                {"Scenario", "To zone", "Blocking", "From a partition, first phase", "Both phases",
                 "From `afa`, first phase", "Both phases"});
    for (const auto& [name, day] : days)
        for (int zone = 1; zone < sizeOf(day.zones); ++zone)
            printHarmonisationOfPartition(name, day, zone);
    for (int seed = 1; seed <= 3; ++seed)
        printHarmonisationOfPartition(fmt::format("scattered {}", seed), makeProblem(scatteredCells(seed)),
                                      1);
}

void blockingInTransition() {
    constexpr int shownSteps = 4;
    const auto days = erlangDays();
    printHeader(
        "Blocking in per cent under the old plan of `trfa` and under the new one, as the load moves",
        {"Scenario", "To zone", "Start", "A quarter", "Half", "Three quarters", "End", "Best moment"});
    for (const auto& [name, day] : days) {
        const std::vector<TransitionStudy> studies =
            studyTransitions(day, validResult(day, {.method = "trfa"}).plans);
        for (int zone = 1; zone < sizeOf(day.zones); ++zone) {
            const TransitionStudy& study = studies[zone];
            Row row = {name, day.zones[zone].zone};
            for (int step = 0; step <= shownSteps; ++step) {
                const TransitionStudy::Stage& stage =
                    study.moments[step * (sizeOf(study.moments) - 1) / shownSteps];
                row.push_back(
                    fmt::format("{:.1f} / {:.1f}", 100 * stage.oldBlocking, 100 * stage.newBlocking));
            }
            row.push_back(fmt::format("{:.0f} %", 100 * study.bestMoment));
            printRow(row);
        }
    }
}

} // namespace retune::experiments
