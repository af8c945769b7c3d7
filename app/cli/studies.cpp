#include "app/cli/studies.h"

#include "core/base/error.h"

#include <cmath>

namespace retune::cli {
namespace {

std::string withInterval(const Estimate& estimate, const std::function<std::string(double)>& show) {
    const auto end = [&](double value) { return std::isfinite(value) ? show(value) : "?"; };
    return fmt::format("{} ({} to {})", show(estimate.value), end(estimate.low), end(estimate.high));
}

} // namespace

Options studyOptions() {
    return {{"--iterations", "N",
             fmt::format("Steps of each search that the study makes (default {})", StudyRun().iterations)},
            seedOption(),
            threadsOption()};
}

Option settingsOption(const std::vector<Setting>& settings) {
    std::string help = "One of these:";
    for (const Setting& setting : settings)
        help += fmt::format("\n{} (default {}): {}", setting.key, setting.defaultValue, setting.help);
    return {.name = "--set", .value = "KEY=VALUE", .help = help, .repeats = true};
}

StudyRun studyRunOf(const Arguments& arguments, Console& console) {
    return {.seed = arguments.seed(),
            .threads = chosenThreads(arguments),
            .iterations = arguments.count("--iterations", 1).value_or(StudyRun().iterations),
            .stop = console.stop(),
            .progress = [&console](double done) { console.progress(fmt::format("{:3.0f} %", 100 * done)); }};
}

void closeStudy(Console& console, const StudyRun& run, const std::vector<std::string>& notes) {
    console.json().set("stop", run.stopped() ? "interrupted" : "finished");
    console.json().set("seconds", console.seconds()).set("seed", run.seed);
    for (const std::string& sentence : notes)
        console.note(sentence);
    if (run.stopped())
        console.note("The study was interrupted; these figures are from the part that was done");
}

JsonReply& setEstimate(JsonReply& json, const std::string& key, const Estimate& estimate) {
    return json.set(key, estimate.value).set(key + "_interval", std::vector{estimate.low, estimate.high});
}

std::string shownShare(const Estimate& estimate) {
    return withInterval(estimate, percent);
}

std::string shownNumber(const Estimate& estimate, int decimals) {
    return withInterval(estimate,
                        [decimals](double value) { return fmt::format("{:.{}f}", value, decimals); });
}

StudyPlans chosenPlans(const Arguments& arguments, const Project& project, std::optional<int> zone) {
    const auto file = arguments.text("--plan");
    if (!file)
        return studyPlansOf(project, zone);
    const std::vector<ZonePlan> given = loadPlans(*file, project);
    for (const ZonePlan& plan : given)
        if (!plan.unknownCells.empty())
            reject("{} names cells that the network lacks: {}", *file, listed(plan.unknownCells));
    if (zone || given.size() <= 1)
        return {.fixed = planForZone(given, project, zone.value_or(0), *file).plan};
    StudyPlans plans;
    for (int each = 0; each < project.zoneCount(); ++each)
        plans.byZone.push_back(planForZone(given, project, each, *file).plan);
    return plans;
}

} // namespace retune::cli
