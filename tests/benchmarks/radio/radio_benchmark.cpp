// Times the prediction over the White Mountains beside SPLAT!, and compares a plan that was made with the
// flat estimate with one that was made with the prediction. Fails when 1,000 sectors take over 20 s or 2 GB.
// Usage: retune-radio-bench [PROJECT], which also saves the network of the comparison.
#include "core/exact/child_process.h"
#include "core/io/files.h"
#include "core/planning/plan_order.h"
#include "core/radio/carrier_to_interference.h"
#include "core/radio/predicted_relations.h"
#include "tests/support/measuring.h"
#include "tests/support/paths.h"
#include "tests/support/sector_networks.h"

#include <fmt/core.h>

#include <chrono>

namespace retune {
namespace {

constexpr GeoPoint mountainsMiddle{44.3, -71.4};

std::string mountains() {
    return test::sharedFile("data/terrain/N44W072.hgt").string();
}

double secondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// SPLAT! maps the Longley-Rice loss round one mast, on one thread. None when it is not installed.
std::optional<double> splatSeconds() {
    const test::ScratchFolder folder;
    folder.write("mast.qth", "mast\n44.5\n71.5\n30m\n");
    folder.write("mast.lrp", "15\n0.005\n301\n900\n5\n1\n0.5\n0.5\n");
    const auto run = [&](const std::string& command) {
        const ProgramEnd end = runProgram(
            "/bin/sh", {"-c", "cd \"$1\" && " + command, "sh", folder.path().string(), mountains()},
            Deadline());
        return end.kind == ProgramEnd::Kind::Exited && end.code == 0;
    };
    bool worked = run("cp \"$2\" . && srtm2sdf -d /dev/null N44W072.hgt");
    const double seconds =
        secondsOf([&] { worked = worked && run("splat -t mast -L 1.5 -R 10 -metric -N -o map"); });
    return worked ? std::optional(seconds) : std::nullopt;
}

bool measurePrediction() {
    const std::optional<double> splat = splatSeconds();
    fmt::print("SPLAT! takes {} for one site.\n\n",
               splat ? fmt::format("{:.2f} s", *splat) : "no time that could be measured");
    test::printHeader(
        {"Sectors", "Seconds", "With relations", "MB", "Processor ms a site", "Times as fast as SPLAT!"});
    double whole = 0;
    for (const int sites : {84, 167, 334}) {
        Project project = test::sectorNetwork({.middle = {44.5, -71.5}, .sites = sites, .spacing = 3000});
        project.ground.terrain = {mountains()};
        test::forgetPeakMemory();
        Coverage coverage;
        const double start = test::processorSeconds();
        const double predicting =
            secondsOf([&] { coverage = predictCoverage(project, {.threads = 2}).value(); });
        const double perSite = (test::processorSeconds() - start) / sites;
        whole = predicting + secondsOf([&] { relationsFrom(coverage, 2); });
        test::printRow({std::to_string(project.cellCount()), fmt::format("{:.2f}", predicting),
                        fmt::format("{:.2f}", whole), fmt::format("{:.0f}", test::peakMegabytes()),
                        fmt::format("{:.1f}", 1000 * perSite),
                        splat ? fmt::format("{:.0f}", *splat / perSite) : "-"});
    }
    return whole < 20 && test::peakMegabytes() < 2000;
}

Project comparePlans() {
    Project flat = test::sectorNetwork({.middle = mountainsMiddle, .sites = 36, .spacing = 4500});
    flat.spectrum.band = Band::range(1, 14);
    flat.ground = {
        .terrain = {mountains()}, .baseMap = {BaseMap::Kind::Terrain}, .model = {Environment::Suburban}};
    const Coverage coverage = predictCoverage(flat).value();
    Project predicted = flat;
    adoptRelations(predicted, relationsFrom(coverage));
    test::printHeader("108 sectors with two TRXs each, in 14 channels",
                      {"Planned with", "Seed", "Area below 9 dB", "Traffic below 9 dB"});
    for (Project* project : {&flat, &predicted}) {
        for (std::uint64_t seed = 1; seed <= 3; ++seed) {
            const Request request{.goal = Goal::Interference, .seed = seed, .threads = 2, .seconds = 3};
            const Result result = carryOut(*project, {.start = Start::Nothing, .request = request}).result;
            project->zones[0].plan = result.plans.at(0);
            const CiQuality quality = ciMapOf(coverage, *project, result.plans[0], project->zones[0]).quality;
            test::printRow({project == &flat ? "the flat estimate" : "the prediction",
                            fmt::format("{}{}", seed, result.succeeded() ? "" : " (not valid)"),
                            fmt::format("{:.1f} %", 100 * quality.areaBelow),
                            fmt::format("{:.1f} %", 100 * quality.trafficBelow)});
        }
    }
    predicted.name = "White Mountains";
    predicted.livePlan = flat.zones[0].plan;
    return predicted;
}

} // namespace
} // namespace retune

int main(int argc, char** argv) try {
    const bool isFast = retune::measurePrediction();
    const retune::Project compared = retune::comparePlans();
    if (argc > 1)
        retune::saveProject(argv[1], compared);
    return isFast ? 0 : 1;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
}
