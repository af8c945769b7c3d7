#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/layouts.h"

namespace retune::cli {
namespace {

constexpr int cellsBetweenStreets = 3;

std::pair<int, int> chosenSize(const Arguments& arguments, const std::string& usual, int mostCells) {
    const std::string text = arguments.text("--size").value_or(usual);
    const std::size_t cross = text.find('x');
    const auto columns = parseInt(text.substr(0, cross));
    const auto rows = cross == std::string::npos ? columns : parseInt(text.substr(cross + 1));
    if (!columns || !rows || *columns < 1 || *rows < 1)
        reject("--size needs COLUMNSxROWS, such as 7x7, not \"{}\"", text);
    if (std::int64_t{*columns} * *rows > mostCells)
        reject("--size {} is too large: a network may have {} cells", text, limits::cells);
    return {*columns, *rows};
}

Project chosenLayout(const Arguments& arguments) {
    for (const char* flag : {"--layout", "--size", "--rings", "--zones", "--demand", "--erlangs"})
        arguments.forbidTogether("--philadelphia", flag);
    arguments.forbidTogether("--rings", "--size");
    if (const auto problem = arguments.integer("--philadelphia", 1, 13))
        return layouts::philadelphia(*problem);

    const std::string name = arguments.text("--layout").value_or("hex");
    const std::optional<LayoutKind> kind = layoutNamed(name);
    if (!kind || *kind == LayoutKind::Free)
        reject("--layout is hex, square or streets, not \"{}\". Real sites come from retune-cli import",
               name);
    if (*kind != LayoutKind::Hex && arguments.has("--rings"))
        reject("--rings needs --layout hex");
    if (const auto rings = arguments.integer("--rings", 0, 250))
        return layouts::hexRings(*rings);
    if (*kind == LayoutKind::Streets) {
        const auto [vertical, horizontal] =
            chosenSize(arguments, "3x3", limits::cells / (2 * cellsBetweenStreets + 1));
        return layouts::manhattan(vertical, horizontal, cellsBetweenStreets);
    }
    const auto [columns, rows] = chosenSize(arguments, "7x7", limits::cells);
    return *kind == LayoutKind::Hex ? layouts::hexBlock(columns, rows) : layouts::squareGrid(columns, rows);
}

void applyChosenRules(const Arguments& arguments, Project& project) {
    const bool hex = project.layout == LayoutKind::Hex;
    if (arguments.has(hex ? "--reuse-steps" : "--cluster-size"))
        reject("Hex grids take --cluster-size; square and street grids take --reuse-steps");
    Rules& rules = project.rules;
    rules.clusterSize =
        arguments.integer("--cluster-size", 0, limits::clusterSize).value_or(rules.clusterSize);
    rules.reuseSteps = arguments.integer("--reuse-steps", 0, limits::reuseSteps).value_or(rules.reuseSteps);
    rules.adjacent = arguments.integer("--adjacent", 1, limits::gap).value_or(rules.adjacent);
    rules.coCell = arguments.integer("--co-cell", 1, limits::gap).value_or(rules.coCell);
    project.spectrum.band = chosenBand(arguments).value_or(project.spectrum.band);
}

void addChosenZones(const Arguments& arguments, Project& project) {
    arguments.forbidTogether("--demand", "--erlangs");
    const auto erlangs = arguments.number("--erlangs", 0, limits::erlangsPerCell);
    const double demand =
        erlangs.value_or(arguments.integer("--demand", 0, limits::carriersPerCell).value_or(1));
    const auto names = arguments.has("--zones") ? arguments.list("--zones") : std::vector<std::string>{"day"};
    if (sizeOf(names) > limits::zones)
        reject("--zones names {} zones, and a day may have {}", names.size(), limits::zones);
    for (const std::string& name : names)
        addZone(project, name, erlangs ? DemandUnit::Erlangs : DemandUnit::Channels)
            .demand.assign(project.cellCount(), demand);
}

Exit runNew(const Arguments& arguments, Console& console) {
    const std::filesystem::path output = *chosenOutput(arguments, {".retune"});
    Project project = chosenLayout(arguments);
    applyChosenRules(arguments, project);
    if (project.zones.empty())
        addChosenZones(arguments, project);
    if (project.name.empty())
        project.name = output.stem().string();
    validate(project);
    saveProject(output, project);

    console.json().set("output", output.string()).set("layout", nameOf(project.layout));
    console.json().set("cells", project.cellCount()).set("zones", project.zoneCount());
    console.line(fmt::format("Wrote {}: {} layout, {}, {}", output.string(), nameOf(project.layout),
                             counted(project.cellCount(), "{} cell", "{} cells"),
                             counted(project.zoneCount(), "{} zone", "{} zones")));
    return Exit::Success;
}

} // namespace

Command newCommand() {
    return {"new",
            "Make a project on a grid",
            {outputOption("The .retune file to write", true),
             {"--layout", "KIND", "hex (default), square or streets"},
             {"--size", "CxR", "Columns and rows of cells (default 7x7), or of streets (3x3)"},
             {"--rings", "N", "A hexagon with N rings round it, instead of a block"},
             {"--philadelphia", "N", "Philadelphia problem 1 to 13, with its demand and rules"},
             {"--cluster-size", "N", "Reuse on a hex grid (default 7)"},
             {"--reuse-steps", "N", "Reuse on a square grid (default 3) or on streets (2)"},
             {"--adjacent", "GAP", "The gap between direct neighbours (default 1)"},
             {"--co-cell", "GAP", "The gap inside a cell (default 1)"},
             {"--channels", "LIST", "The band, such as 1-124 (default: endless)"},
             {"--zones", "LIST", "Names of the zones, such as night,noon,evening (default: day)"},
             {"--demand", "N", "Channels that each cell demands (default 1)"},
             {"--erlangs", "LOAD", "Load offered to each cell, instead of --demand"}},
            {"--size 5x5 --demand 4 --zones night,noon,evening -o town.retune",
             "--philadelphia 1 -o philadelphia.retune"},
            runNew};
}

} // namespace retune::cli
