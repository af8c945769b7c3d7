#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/studies.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/simulation/bursty_study.h"

namespace retune::cli {
namespace {

std::vector<int> cellsThatVary(const Project& project) {
    std::vector<int> cells;
    for (int cell = 0; cell < project.cellCount(); ++cell)
        if (std::ranges::any_of(project.zones, [&](const Zone& zone) {
                return zone.demand[cell] != project.zones.front().demand[cell];
            }))
            cells.push_back(cell);
    return cells;
}

std::vector<int> chosenBurstyCells(const Arguments& arguments, const Project& project, Console& console) {
    std::vector<int> cells;
    for (const std::string& id : arguments.list("--cells")) {
        const auto found = std::ranges::find(project.cells, id, &Cell::id);
        if (found == project.cells.end())
            reject("--cells: there is no cell \"{}\"", id);
        if (const int cell = static_cast<int>(found - project.cells.begin());
            !std::ranges::count(cells, cell))
            cells.push_back(cell);
    }
    if (cells.empty())
        cells = burstyCells(project);
    if (!cells.empty())
        return cells;
    cells = cellsThatVary(project);
    if (cells.empty())
        reject("No cell is marked as bursty; name some with --cells");
    console.note("No cell is marked as bursty, so those whose demand varies between zones were taken");
    return cells;
}

void saveBurstyZones(const std::filesystem::path& path, Project project, const std::vector<int>& cells,
                     const Problem& steps) {
    for (int cell = 0; cell < project.cellCount(); ++cell)
        project.cells[cell].bursty = std::ranges::count(cells, cell) > 0;
    project.zones.clear();
    for (const Demand& step : steps.zones)
        addZone(project, step.zone).demand.assign(step.carriers.begin(), step.carriers.end());
    saveProject(path, project);
}

void reportCourses(Console& console, const BurstyStudy& study) {
    std::vector<JsonReply> courses;
    std::vector<Console::Row> rows = {{"method", "mean channels", "peak", "retunes a step", "saves"}};
    for (const BurstyCourse& course : study.courses) {
        JsonReply& json = courses.emplace_back().set("method", course.method);
        setEstimate(json, "mean_channels", course.meanChannels).set("peak_channels", course.peakChannels);
        setEstimate(setEstimate(json, "mean_retunes", course.meanRetunes), "gain", course.gain);
        json.set("channels", course.channels).set("retunes", course.retunes);
        rows.push_back({course.method, shownNumber(course.meanChannels, 1),
                        std::to_string(course.peakChannels), shownNumber(course.meanRetunes, 1),
                        percent(course.gain.value)});
    }
    console.json().set("methods", courses);
    if (!courses.empty())
        console.table(rows);
}

void printSteps(Console& console, const Problem& steps, const BurstyStudy& study) {
    std::vector<Console::Row> rows = {{"step"}};
    for (const Demand& step : steps.zones)
        rows.push_back({step.zone});
    for (const BurstyCourse& course : study.courses) {
        rows.front().insert(rows.front().end(), {course.method, "retunes"});
        for (int step = 0; step < sizeOf(steps.zones); ++step) {
            const bool planned = step < sizeOf(course.channels);
            rows[step + 1].push_back(planned ? std::to_string(course.channels[step]) : "");
            rows[step + 1].push_back(planned ? std::to_string(course.retunes[step]) : "");
        }
    }
    console.table(rows);
}

Exit runBursty(const Arguments& arguments, Console& console) {
    arguments.forbidTogether("--replay", "--steps");
    arguments.forbidTogether("--replay", "--zone");
    const StudyRun run = studyRunOf(arguments, console);
    const auto output = chosenOutput(arguments, {".retune"});
    const Project project = withoutTrxLimits(loadFrequencyInput(arguments));
    BurstyRequest request{chosenBurstyCells(arguments, project, console),
                          BurstModel::from({"bursty", BurstModel::settings(), arguments.settings()})};
    if (arguments.has("--methods"))
        request.methods =
            arguments.text("--methods") == "none" ? std::vector<std::string>() : arguments.list("--methods");
    request.exactSeconds = arguments.number("--time", 0, 1e7).value_or(request.exactSeconds);
    const Problem problem = makeProblem(project);
    const Problem steps =
        arguments.has("--replay")
            ? problem
            : withBursts(problem.only(chosenZone(arguments, project)), request,
                         arguments.integer("--steps", 1, limits::zones).value_or(30), run.seed);
    const BurstyStudy study = studyBursts(steps, request, run);
    if (output)
        saveBurstyZones(*output, project, request.cells, steps);

    const std::vector<std::string> ids = idsOf(*problem.network, request.cells);
    JsonReply& json = console.json().set("cells", ids).set("steps", steps.zones.size());
    json.set("effective_bandwidth", study.effectiveBandwidth).set("reserve", study.reserve);
    json.set("fixed_channels", study.fixedChannels).set("overflow_steps", study.overflowSteps);
    json.set("formula_channels", study.formulaChannels);
    console.line(heading(*arguments.text("INPUT"), steps));
    console.line(fmt::format("Seed {}; 95 % intervals are in brackets.\n", run.seed));
    console.fact("bursty cells", listed(ids));
    console.fact("bandwidth",
                 fmt::format("{:.2f} effective channels beyond quiet demand, so each reserves {}",
                             study.effectiveBandwidth, study.reserve));
    console.fact("fixed plan", fmt::format("{} channels; too few in {} of {} steps", study.fixedChannels,
                                           study.overflowSteps, steps.zones.size()));
    console.fact("by formula",
                 fmt::format("{} channels, by the sum of Liu, Daniels and Chandra", study.formulaChannels));
    reportCourses(console, study);
    if (arguments.has("--details"))
        printSteps(console, steps, study);
    if (output)
        console.wrote(*output);
    closeStudy(console, run, study.notes);
    return Exit::Success;
}

} // namespace

Command burstyCommand() {
    return {
        "bursty",
        "Let cells burst, and compare a fixed allocation with planning at each step",
        Options{inputOption(),
                {"--cells", "LIST", "The bursty cells (default: those marked, or else those that vary)"},
                {"--zone", "NAME", "The zone that holds the quiet demand (default: the first)"},
                {"--steps", "N", "Steps of demand to generate (default 30)"},
                {"--replay", "", "Take the project's zones as the steps"},
                {"--methods", "LIST", "Whom to compare, or none (default: sequential,neighbourhood-ip,auto)"},
                {"--time", "SECONDS", "The time that an exact model gets for each step (default 1)"},
                settingsOption(BurstModel::settings()),
                {"--details", "", "Also print each step"},
                outputOption("Write the project with the steps as its zones, as .retune")} +
            studyOptions(),
        {"town.retune --cells 7,13 --steps 12 --set burst=6",
         "town.retune --cells 7 --methods none -o bursts.retune"},
        runBursty};
}

} // namespace retune::cli
