#include "app/cli/commands.h"
#include "app/cli/figures.h"
#include "app/cli/ground_options.h"
#include "core/model/ground_values.h"
#include "core/model/radio_frequencies.h"
#include "core/radio/carrier_to_interference.h"
#include "core/radio/predicted_relations.h"

namespace retune::cli {
namespace {

RelationKinds chosenReplacement(const Arguments& arguments) {
    const std::string which = arguments.text("--replace").value_or("");
    if (!which.empty() && which != "neighbours" && which != "interference" && which != "all")
        reject("--replace is one of neighbours, interference and all, not \"{}\"", which);
    return {which == "neighbours" || which == "all", which == "interference" || which == "all"};
}

JsonReply qualityJson(const CiQuality& quality) {
    JsonReply json;
    json.set("served_km2", quality.servedSquareKm).set("area_below_9db", quality.areaBelow);
    json.set("traffic_below_9db", quality.trafficBelow);
    return json;
}

/// A row for the live plan and for the plan in each zone. The window and the maps show one frequency of
/// identities at a time, so each of several frequencies gets a row too.
void reportQuality(Console& console, const Project& project, const std::vector<ZonePlan>& plans,
                   const Coverage& coverage, int threads) {
    auto frequencies = cellsByFrequency(project);
    if (frequencies.size() == 1)
        frequencies.clear();
    std::vector<Console::Row> rows = {{"plan", frequencies.empty() ? "zone" : "frequency", "served km²",
                                       "area below 9 dB", "traffic below 9 dB"}};
    std::vector<JsonReply> entries;
    const auto add = [&](const std::string& name, const Plan& plan, const Zone& zone) {
        const auto addRow = [&](const std::string& subject, std::optional<int> frequency) {
            const CiQuality quality = ciMapOf(coverage, project, plan, zone, frequency, threads).quality;
            rows.push_back({name, subject, fmt::format("{:.1f}", quality.servedSquareKm),
                            percent(quality.areaBelow), percent(quality.trafficBelow)});
            return qualityJson(quality);
        };
        std::vector<JsonReply> byFrequency;
        byFrequency.reserve(frequencies.size());
        for (const auto& [frequency, cells] : frequencies)
            byFrequency.emplace_back(addRow(std::to_string(frequency), frequency))
                .set("frequency", frequency);
        entries.push_back(addRow(frequencies.empty() ? zone.name : "the worst at each place", {}));
        entries.back().set("plan", name).set("zone", zone.name).set("frequencies", byFrequency);
    };
    for (const Zone& zone : project.zones) {
        if (project.livePlan)
            add("live", *project.livePlan, zone);
        if (const auto plan = std::ranges::find(plans, zone.name, &ZonePlan::zone); plan != plans.end())
            add("planned", plan->plan, zone);
    }
    console.json().set("quality", entries);
    if (entries.empty())
        return;
    console.line();
    console.table(rows, 2);
}

std::vector<ZonePlan> plansToJudge(const Arguments& arguments, const Project& project) {
    const auto file = arguments.text("--plan");
    std::vector<ZonePlan> plans = file ? loadPlans(*file, project) : plansOf(project);
    if (plans.size() == 1 && std::ranges::count(project.zones, plans[0].zone, &Zone::name) == 0)
        plans[0].zone = project.zones[0].name;
    for (const ZonePlan& plan : plans) {
        zoneNamed(project, plan.zone);
        if (!plan.unknownCells.empty())
            reject("{} names cells that the network lacks: {}", file.value_or(""), listed(plan.unknownCells));
    }
    return plans;
}

Exit runPredict(const Arguments& arguments, Console& console) {
    const auto output = chosenOutput(arguments, {".retune"});
    const RelationKinds allowed = chosenReplacement(arguments);
    const int threads = chosenThreads(arguments);
    Project project = loadInput(arguments);
    project.ground = chosenGround(arguments, project.ground);
    project.ground.model.mobileHeight =
        arguments.number("--rx-height", mobileHeightRange).value_or(project.ground.model.mobileHeight);
    const std::vector<ZonePlan> plans = plansToJudge(arguments, project);
    const Coverage coverage = predictOn(console, project, threads);
    const MapGrid& grid = coverage.grid();
    EstimatedRelations relations = relationsFrom(coverage, threads);

    console.line(fmt::format("{}: {} predicted",
                             std::filesystem::path(*arguments.text("INPUT")).filename().string(),
                             counted(coverage.recomputed, "{} cell", "{} cells")));
    console.fact("map", fmt::format("{} by {} pixels of {:g} m", grid.columns, grid.rows, grid.resolution));
    console.fact("neighbours", counted(sizeOf(relations.handovers) / 2, "{} pair", "{} pairs"));
    console.fact("interference", counted(sizeOf(relations.interference), "{} value", "{} values"));
    JsonReply& json =
        console.json().set("cells", coverage.recomputed).set("columns", grid.columns).set("rows", grid.rows);
    json.set("resolution_m", grid.resolution).set("missing_terrain", coverage.missingTerrain);
    json.set("neighbours", relations.handovers.size() / 2).set("interference", relations.interference.size());
    reportQuality(console, project, plans, coverage, threads);
    if (output) {
        const AdoptedRelations adopted = adoptRelations(project, std::move(relations), allowed);
        json.set("neighbours_replaced", adopted.neighbours)
            .set("interference_replaced", adopted.interference);
        for (const std::string& note : adopted.notes)
            console.note(note);
        if (!adopted.neighbours || !adopted.interference)
            console.note("To take the prediction instead of imported relations, add --replace neighbours, "
                         "interference or all");
        saveProject(*output, project);
        console.wrote(*output);
    }
    reportWarnings(console, project);
    json.set("seconds", console.seconds());
    return Exit::Success;
}

} // namespace

Command predictCommand() {
    return {
        "predict",
        "Predict coverage over the terrain, with the neighbours, interference and C/I that follow",
        Options{{"INPUT", "", "A .retune project whose cells have latitudes and longitudes", true},
                outputOption("Write the project, with its terrain and the predicted relations, as .retune"),
                {"--replace", "WHICH", "Also replace imported relations: neighbours, interference or all"},
                {"--plan", "PLAN", "The plan whose C/I is reported (default: the project's own)"},
                threadsOption()} +
            predictionOptions(),
        {"town.retune --terrain N44W072.hgt -o predicted.retune", "predicted.retune --plan day.csv"},
        runPredict};
}

} // namespace retune::cli
