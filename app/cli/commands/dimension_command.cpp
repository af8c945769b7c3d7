#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/studies.h"
#include "core/simulation/band_sizes.h"
#include "core/simulation/dimensioning.h"

#include <numeric>

namespace retune::cli {
namespace {

void reportCarriers(Console& console, const Problem& problem, bool eachCell) {
    std::vector<Demand> columns = problem.zones;
    if (columns.size() > 1)
        columns.push_back(peakDemand(problem));
    const Network& network = *problem.network;
    std::vector<Console::Row> rows = {{"cell"}};
    std::vector<JsonReply> cells;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        Console::Row row = {network.id(cell)};
        std::vector<int> carriers;
        for (const Demand& column : columns) {
            carriers.push_back(column.carriers[cell]);
            row.push_back(std::to_string(carriers.back()));
        }
        JsonReply& json = cells.emplace_back().set("cell", network.id(cell)).set("static", carriers.back());
        carriers.resize(problem.zones.size());
        json.set("carriers", carriers);
        if (eachCell)
            rows.push_back(std::move(row));
    }
    rows.push_back({"all cells"});
    for (const Demand& column : columns) {
        rows.front().push_back(column.zone);
        rows.back().push_back(
            std::to_string(std::accumulate(column.carriers.begin(), column.carriers.end(), 0)));
    }
    const double grade = network.spectrum().gradeOfService;
    console.json().set("grade", grade).set("cells", cells);
    console.line(fmt::format("\nCarriers that keep each cell's blocking within {}:", percent(grade)));
    console.table(rows);
}

void reportNeed(Console& console, const std::string& key, const std::string& label,
                const std::optional<BandNeed>& need) {
    if (!need) {
        console.json().setNull(key);
        console.fact(label, "none found");
        return;
    }
    console.json().set(key, JsonReply().set("channels", need->channels).set("blocking", need->blocking));
    console.fact(label,
                 fmt::format("{}, with {} in the worst zone", need->channels, percent(need->blocking)));
}

void saveDimensioned(const std::filesystem::path& path, Project project, const Problem& problem,
                     const BandNeed& need) {
    project.spectrum.band = bandOfSize(*problem.network, need.channels);
    savePlans(path, project, labelled(problem, need.plans));
}

Exit runDimension(const Arguments& arguments, Console& console) {
    const StudyRun run = studyRunOf(arguments, console);
    const auto output = chosenOutput(arguments, {".csv", ".retune"});
    Project project = withoutTrxLimits(loadFrequencyInput(arguments));
    project.spectrum.gradeOfService = arguments.share("--grade").value_or(project.spectrum.gradeOfService);
    const double target = arguments.share("--target").value_or(project.spectrum.gradeOfService);
    const Problem problem = arguments.has("--zone")
                                ? makeProblem(project).only(chosenZone(arguments, project))
                                : makeProblem(project);
    const Dimensioning result = dimension(problem, target, run);

    console.line(heading(*arguments.text("INPUT"), problem));
    reportCarriers(console, problem, arguments.has("--details"));
    console.line(fmt::format("\nChannels that keep each zone's blocking within {}:", percent(target)));
    console.json().set("target", target).set("bound", result.bound);
    console.fact("lower bound", std::to_string(result.bound));
    reportNeed(console, "reconfigured", "reconfigured", result.reconfigured);
    reportNeed(console, "static", "static", result.fixed);
    reportNeed(console, "worst_case", "worst case", result.worstCase);
    if (result.reconfigured) {
        setChanges(console.json().set("channels", result.reconfigured->channels), result.changes);
        console.fact("retunes",
                     fmt::format("{} round the reconfigured day ({} added, {} removed)",
                                 result.changes.retunes, result.changes.added, result.changes.removed));
        if (output) {
            saveDimensioned(*output, project, problem, *result.reconfigured);
            console.wrote(*output);
        }
    }
    closeStudy(console, run);
    return result.reconfigured ? Exit::Success : Exit::NoValidPlan;
}

} // namespace

Command dimensionCommand() {
    return {"dimension",
            "Turn Erlangs into carriers, and find the least band for a blocking target",
            Options{inputOption(),
                    {"--zone", "NAME", "Only this zone (default: the whole day)"},
                    {"--grade", "SHARE", "The blocking allowed in each cell (default: the project's, or 2%)"},
                    {"--target", "SHARE", "The blocking allowed in each zone (default: the grade)"},
                    {"--details", "", "Also print each cell's carriers"},
                    {"--channels", "LIST", "The channels to take first, instead of the input's band"},
                    outputOption("Write the reconfigured day as .csv, or with its band as .retune")} +
                studyOptions(),
            {"traffic.retune --target 1% --details"},
            runDimension};
}

} // namespace retune::cli
