#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/pictures.h"
#include "core/io/disk.h"
#include "core/planning/export_order.h"

namespace retune::cli {
namespace {

PictureWriter& pictureWriter() {
    static PictureWriter writer;
    return writer;
}

PictureDrawer chosenDrawer(const Arguments& arguments) {
    if (!pictureWriter())
        return {};
    return [layer = arguments.text("--layer").value_or(""),
            width = arguments.integer("--width", 200, 8000).value_or(1600)](const std::filesystem::path& path,
                                                                            const Report& report, int zone) {
        pictureWriter()(path, report, zone, layer, width);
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

BsicOptions chosenBsicOptions(const Arguments& arguments) {
    BsicOptions options{.afresh = arguments.has("--new-bsic"),
                        .always = arguments.has("--ncc") || arguments.has("--new-bsic")};
    if (const auto ncc = chosenBand(arguments, "--ncc"))
        options.ncc = ncc->channels();
    return options;
}

std::vector<TableKind> chosenTables(const Arguments& arguments) {
    if (arguments.text("--table") == "all")
        return {allTableKinds.begin(), allTableKinds.end()};
    return {tableNamed(arguments.text("--table").value_or("plan"))};
}

Exit runExport(const Arguments& arguments, Console& console) {
    ExportOrder order{.path = *chosenOutput(arguments, exportExtensions()),
                      .tables = chosenTables(arguments),
                      .bsic = chosenBsicOptions(arguments)};
    const ExportFormat format = exportFormatOf(order.path);
    if (arguments.has("--table") && format.extension != ".csv")
        reject("--table is for .csv files; a workbook holds every table");
    const Project project = loadInput(arguments);
    if (const auto file = arguments.text("--plan"))
        order.plans = loadPlans(*file, project);
    else if (format.needsPlan && plansOf(project).empty() && !project.livePlan)
        reject("{} holds no plan. Give one with --plan, or make one with solve or day and -o FILE.retune",
               *arguments.text("INPUT"));
    if (arguments.has("--zone"))
        order.zone = chosenZone(arguments, project);

    const Exported exported = exportProject(project, order, chosenDrawer(arguments));
    const Report& report = exported.report;
    std::vector<std::string> names;
    names.reserve(exported.files.size());
    for (const std::filesystem::path& file : exported.files)
        names.push_back(file.string());
    console.line(fmt::format("Wrote {}", listed(names)));
    console.json().set("output", order.path.string()).set("files", names).set("zones", report.plans.size());
    console.json().set("violations", report.score.violations).set("unserved", report.score.unserved);
    for (const std::string& note : report.notes)
        console.note(note);
    if (format.holdsOneZone && !order.zone && report.plans.size() > 1)
        console.note("Choose another zone with --zone");
    if (!exported.breaksRules())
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
    return {"export",
            "Write a plan as tables, a work order, a report, a map or an OsmoBSC configuration",
            {inputOption(),
             outputOption("By its extension: " + formatsForHelp(), true),
             {"--plan", "PLAN", "The plan (default: the project's own, or else its live plan)"},
             {"--zone", "NAME", "Only this zone (default: all, or the first where a file holds one)"},
             channelsOption(),
             {"--table", "NAME",
              "For CSV: plan (default), changes (the work order), summary, violations, cells or all"},
             {"--layer", "NAME",
              "For PNG and SVG: channels (default), changes, outage, demand, reuse, retunes, blocking, "
              "interference, violations or bound"},
             {"--width", "PIXELS", "For PNG and SVG (default 1600)"},
             {"--ncc", "LIST", "The network colour codes for BSICs (default 0-7)"},
             {"--new-bsic", "", "Assign every BSIC afresh, instead of only missing and clashing ones"}},
            {"town.retune --plan day.csv -o town.xlsx", "town.retune --table changes -o work-order.csv",
             "town.retune --zone 08h-18h -o osmo-bsc.cfg"},
            runExport};
}

} // namespace retune::cli
