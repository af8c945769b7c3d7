#include "app/cli/commands.h"
#include "app/cli/ground_options.h"
#include "app/cli/pictures.h"
#include "app/cli/verdicts.h"
#include "core/base/limits.h"
#include "core/io/bytes/disk.h"
#include "core/io/bytes/output_guard.h"
#include "core/model/radio_frequencies.h"
#include "core/planning/export_order.h"
#include "core/radio/coverage_maps.h"

namespace retune::cli {
namespace {

PictureWriter& pictureWriter() {
    static PictureWriter writer;
    return writer;
}

std::optional<int> chosenFrequency(const Arguments& arguments, const Project& project) {
    const auto frequency = arguments.integer("--frequency", 0);
    if (!frequency)
        return busiestFrequency(project);
    std::vector<std::string> known;
    for (const auto& [each, cells] : cellsByFrequency(project)) {
        if (each == frequency)
            return frequency;
        known.push_back(std::to_string(each));
    }
    reject("--frequency: no cell is on {}. The project's EARFCNs and NR-ARFCNs are: {}", *frequency,
           known.empty() ? "none" : listed(known));
}

PictureDrawer geoTiffDrawer(const PictureChoices& choices, Console& console) {
    return [choices, &console](const std::filesystem::path& path, const Report& report, int zone) {
        const auto view =
            coverageViewNamed(choices.layer.empty() && report.score.channels > 0 ? "ci" : choices.layer);
        if (!view && !choices.layer.empty())
            reject("--layer for a GeoTIFF is one of signal, server, ci and ci-change, not \"{}\"",
                   choices.layer);
        const CoverageMap map =
            coverageMapOf(predictOn(console, report.project, 0), report.project,
                          {view.value_or(CoverageView::Signal), report.plans[zone], zone, choices.frequency});
        saveGeoTiff(path, map);
        console.json().set("layer", nameOf(map.view));
    };
}

PictureDrawer chosenDrawer(const Arguments& arguments, const Project& project, const ExportFormat& format,
                           Console& console) {
    const PictureChoices choices{arguments.text("--layer").value_or(""),
                                 arguments.integer("--width", 200, 8000).value_or(PictureChoices().width),
                                 chosenFrequency(arguments, project),
                                 arguments.integer("--channel", 0, limits::channelNumber)};
    if (choices.channel && choices.layer != "reuse")
        reject("--channel is for --layer reuse. To set the band, use --channels");
    if (format.needsCoverage)
        return geoTiffDrawer(choices, console);
    if (!pictureWriter())
        return {};
    return [choices](const std::filesystem::path& path, const Report& report, int zone) {
        pictureWriter()(path, report, zone, choices);
    };
}

std::vector<std::string> exportExtensions() {
    std::vector<std::string> extensions;
    for (const ExportFormat& format : exportFormats())
        extensions.push_back(format.extension);
    return extensions;
}

std::string formatsForHelp() {
    std::vector<std::string> names;
    for (const ExportFormat& format : exportFormats())
        names.push_back(fmt::format("{} ({})", format.extension, format.title));
    return listed(names);
}

std::vector<TableKind> chosenTables(const Arguments& arguments) {
    if (arguments.text("--table") == "all")
        return {allTableKinds.begin(), allTableKinds.end()};
    return {tableNamed(arguments.text("--table").value_or("plan"))};
}

Exit runExport(const Arguments& arguments, Console& console) {
    ExportOrder order{.path = *chosenOutput(arguments, exportExtensions()),
                      .tables = chosenTables(arguments),
                      .bsic = chosenBsicOptions(arguments),
                      .goal = chosenGoal(arguments)};
    const ExportFormat format = exportFormatOf(order.path);
    if (arguments.has("--table") && format.extension != ".csv")
        reject("--table is for .csv files; a workbook holds every table");
    if (std::ranges::count(order.tables, TableKind::Plan) > 0)
        letPlanReplace(arguments, "--plan");
    const Project project = loadInput(arguments);
    if (const auto file = arguments.text("--plan"))
        order.plans = loadPlans(*file, project);
    else if (format.needsPlan && plansOf(project).empty() && !project.livePlan)
        reject("{} holds no plan. Give one with --plan, or make one with solve or day and -o FILE.retune",
               *arguments.text("INPUT"));
    OutputGuard::current()->requireWritable(order.path);
    if (arguments.has("--zone"))
        order.zone = chosenZone(arguments, project);

    const Exported exported =
        exportProject(project, order, chosenDrawer(arguments, project, format, console));
    const Report& report = exported.report;
    std::vector<std::string> names;
    names.reserve(exported.files.size());
    for (const std::filesystem::path& file : exported.files)
        names.push_back(file.string());
    console.line(fmt::format("Wrote {}", listed(names)));
    console.json().set("output", order.path.string()).set("files", names).set("zones", report.plans.size());
    const Figures& figures = exported.audit ? exported.audit->score : report.score;
    console.json().set("violations", figures.violations).set("unserved", figures.unserved);
    if (exported.audit)
        reportVerdict(console, project, *exported.audit);
    for (const std::string& note : report.notes)
        console.note(note);
    noteMissingFiles(console, project);
    if (format.holdsOneZone && !order.zone && report.plans.size() > 1)
        console.note("Choose another zone with --zone");
    return exported.isHarmful() ? Exit::NoValidPlan : Exit::Success;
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
         outputOption("By its extension: " + formatsForHelp(), true),
         {"--plan", "PLAN", "The plan (default: the project's own, or else its live plan)"},
         {"--zone", "NAME", "Only this zone (default: all, or the first where a file holds one)"},
         {"--goal", "GOAL", "The goal by which the plan is judged; outage allows unserved demand"},
         channelsOption(),
         modulusOption(),
         {"--table", "NAME",
          "For CSV: plan (default), changes (the work order), summary, violations, cells or all"},
         {"--layer", "NAME",
          "For PNG and SVG: channels (default), changes, outage, demand, reuse, retunes, blocking, "
          "interference, violations or bound. For those and GeoTIFF, the predicted signal, server, ci or "
          "ci-change"},
         {"--frequency", "ARFCN",
          "For a map of identities: the EARFCN or NR-ARFCN (default: the one with most cells)"},
         {"--channel", "N", "For the layer reuse: the channel or PCI to show (default: the lowest in use)"},
         {"--width", "PIXELS", "For PNG and SVG (default 1600)"},
         nccOption(),
         newBsicOption()},
        {"town.retune --plan day.csv -o town.xlsx", "town.retune --table changes -o work-order.csv",
         "town.retune --zone 08h-18h -o osmo-bsc.cfg"},
        runExport};
}

} // namespace retune::cli
