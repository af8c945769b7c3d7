#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/pictures.h"
#include "core/export/export.h"
#include "core/export/places.h"
#include "core/io/disk.h"

namespace retune::cli {
namespace {

PictureWriter& pictureWriter() {
    static PictureWriter writer;
    return writer;
}

bool isPicture(const std::string& extension) {
    return extension == ".pdf" || extension == ".png" || extension == ".svg";
}

std::vector<ZonePlan> plansToExport(const Arguments& arguments, const Project& project,
                                    const std::string& extension) {
    const auto file = arguments.text("--plan");
    std::vector<ZonePlan> plans = file ? loadPlans(*file, project) : plansOf(project);
    if (plans.empty() && project.livePlan)
        plans.push_back({std::string(livePlanName), *project.livePlan});
    if (plans.size() == 1 && std::ranges::count(project.zones, plans[0].zone, &Zone::name) == 0)
        plans[0].zone = project.zones[chosenZone(arguments, project)].name;
    // A map of the network is worth having before there is a plan.
    const bool isMap =
        extension == ".png" || extension == ".svg" || extension == ".geojson" || extension == ".kml";
    if (plans.empty() && !isMap)
        reject("{} holds no plan. Give one with --plan, or make one with solve or day and -o FILE.retune",
               *arguments.text("INPUT"));
    if (plans.empty())
        for (const Zone& zone : project.zones)
            plans.push_back({zone.name, Plan(project.cells.size())});
    return plans;
}

BsicOptions chosenBsicOptions(const Arguments& arguments, const std::string& extension) {
    BsicOptions options{.afresh = arguments.has("--new-bsic"),
                        .always =
                            extension == ".cfg" || arguments.has("--ncc") || arguments.has("--new-bsic")};
    if (const auto ncc = chosenBand(arguments, "--ncc"))
        options.ncc = ncc->channels();
    return options;
}

std::vector<TableKind> chosenTables(const Arguments& arguments) {
    if (arguments.text("--table") == "all")
        return {allTableKinds.begin(), allTableKinds.end()};
    return {tableNamed(arguments.text("--table").value_or("plan"))};
}

/// The project as it was, with the report's plans and BSICs.
void saveWithReport(const std::filesystem::path& path, Project project, const Report& report) {
    project.cells = report.project.cells;
    savePlans(path, project, plansOf(report.project));
}

std::vector<std::filesystem::path> writeExport(const Arguments& arguments,
                                               const std::filesystem::path& output, const Project& project,
                                               const Report& report, int zone) {
    const std::string extension = extensionOf(output);
    if (extension == ".retune")
        saveWithReport(output, project, report);
    else if (!isPicture(extension))
        return exportReport(output, report, {chosenTables(arguments), zone});
    else if (pictureWriter())
        pictureWriter()(output, report, zone, arguments.text("--layer").value_or(""),
                        arguments.integer("--width", 200, 8000).value_or(1600));
    else
        reject("This retune-cli was built without Qt (RETUNE_WINDOW), so it cannot draw {} files", extension);
    return {output};
}

Exit runExport(const Arguments& arguments, Console& console) {
    const std::filesystem::path output = *chosenOutput(
        arguments, {".csv", ".xlsx", ".pdf", ".png", ".svg", ".geojson", ".kml", ".ass", ".cfg", ".retune"});
    const std::string extension = extensionOf(output);
    if (arguments.has("--table") && extension != ".csv")
        reject("--table is for .csv files; a workbook holds every table");
    const Project project = loadInput(arguments);
    Report report = makeReport(project, plansToExport(arguments, project, extension),
                               chosenBsicOptions(arguments, extension));

    const bool holdsOneZone =
        extension == ".png" || extension == ".svg" || extension == ".ass" || extension == ".cfg";
    int zone = 0;
    if (const auto name = arguments.text("--zone")) {
        zoneNamed(project, *name);
        if (std::ranges::count(report.project.zones, *name, &Zone::name) == 0)
            reject("There is no plan for zone \"{}\"", *name);
        zone = zoneNamed(report.project, *name);
        if (!holdsOneZone)
            report = narrowedTo(report, std::exchange(zone, 0));
    } else if (holdsOneZone && report.plans.size() > 1) {
        console.note(fmt::format("The file holds zone \"{}\"; choose another with --zone",
                                 report.project.zones[0].name));
    }

    std::vector<std::string> names;
    for (const std::filesystem::path& file : writeExport(arguments, output, project, report, zone))
        names.push_back(file.string());
    console.line(fmt::format("Wrote {}", listed(names)));
    console.json().set("output", output.string()).set("files", names).set("zones", report.plans.size());
    console.json().set("violations", report.score.violations).set("unserved", report.score.unserved);
    for (const std::string& note : report.notes)
        console.note(note);
    if ((extension == ".geojson" || extension == ".kml") && !hasRealPlaces(project))
        console.note("The network has no latitudes and longitudes, so it is drawn at 0° N 0° E");
    if (report.score.violations == 0 || report.score.channels == 0)
        return Exit::Success;
    console.note(
        fmt::format("The plan has {}", counted(report.score.violations, "{} violation", "{} violations")));
    return Exit::NoValidPlan;
}

} // namespace

void setPictureWriter(PictureWriter writer) {
    pictureWriter() = std::move(writer);
}

Command exportCommand() {
    return {
        "export",
        "Write a plan as tables, a work order, a report, a map or an OsmoBSC configuration",
        {inputOption(),
         outputOption(
             "csv, xlsx, pdf, png, svg, geojson, kml, ass, cfg (OsmoBSC) or retune, by its extension", true),
         {"--plan", "PLAN", "The plan (default: the project's own, or else its live plan)"},
         {"--zone", "NAME", "Only this zone (default: all, or the first where a file holds one)"},
         channelsOption(),
         {"--table", "NAME",
          "For CSV: plan (default), changes (the work order), summary, violations, cells or all"},
         {"--layer", "NAME",
          "For PNG and SVG: channels (default), demand, retunes, violations and the window's others"},
         {"--width", "PIXELS", "For PNG and SVG (default 1600)"},
         {"--ncc", "LIST", "The network colour codes for BSICs (default 0-7)"},
         {"--new-bsic", "", "Assign every BSIC afresh, instead of only missing and clashing ones"}},
        {"town.retune --plan day.csv -o town.xlsx", "town.retune --table changes -o work-order.csv",
         "town.retune --zone 08h-18h -o osmo-bsc.cfg"},
        runExport};
}

} // namespace retune::cli
