// Tzifa et al., "Adaptive Radio Spectrum Allocation", section 5. Its tables of load are lost, so all loads
// are ours.
#include "core/model/layouts.h"
#include "tests/experiments/papers/experiments.h"

#include <fmt/format.h>

#include <algorithm>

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
}

} // namespace retune::experiments
