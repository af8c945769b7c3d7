#include "app/cli/commands.h"
#include "app/cli/commands/import_options.h"
#include "app/cli/inputs.h"
#include "core/import/choices/choice_words.h"
#include "core/import/choices/choices_file.h"
#include "core/import/import.h"
#include "core/io/bytes/output_guard.h"
#include "core/model/parameter.h"
#include "core/model/problem.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::cli {
namespace {

/// The warnings come last and stand apart, so that the routine lines do not hide them.
void showAccount(Account account, Console& console) {
    const auto warnings = std::ranges::stable_partition(
        account, [](const Remark& remark) { return remark.kind != Remark::Kind::Warning; });
    std::vector<JsonReply> entries;
    for (const Remark& remark : account) {
        if (!warnings.empty() && &remark == &warnings.front())
            console.line();
        const std::string flags = flagsFor(remark.setting);
        console.line(fmt::format("{:<10} {}{}", labelOf(remark.kind), remark.text,
                                 flags.empty() ? "" : " [" + flags + "]"));
        JsonReply& entry = entries.emplace_back();
        entry.set("kind", nameOf(remark.kind)).set("text", remark.text);
        if (!flags.empty())
            entry.set("flags", flags);
    }
    console.json().set("account", entries).set("warnings", warningsIn(account));
}

void showHours(const Import& import, Console& console) {
    constexpr int longestBar = 40;
    double peak = 1e-9;
    for (const ImportedHour& hour : import.hours)
        peak = std::max(peak, hour.erlangs);
    std::vector<JsonReply> hours;
    for (const ImportedHour& hour : import.hours) {
        const std::string& zone = import.project.zones[hour.zone].name;
        console.line(fmt::format(
            "{:02}:00  {}  {:9.1f} E  {}", hour.hour, zone, hour.erlangs,
            std::string(std::lround(hour.erlangs / peak * longestBar), hour.zone % 2 == 0 ? '#' : '=')));
        hours.emplace_back().set("hour", hour.hour).set("zone", zone).set("erlangs", hour.erlangs);
    }
    console.json().set("hours", hours);
}

void showDemand(const Import& import, Console& console) {
    const Project& project = import.project;
    const bool hasTraffic = !import.zoneErlangs.empty();
    const Problem problem = makeProblem(project);
    const auto carriers = [](const Demand& demand) {
        return std::reduce(demand.carriers.begin(), demand.carriers.end(), std::int64_t{0});
    };
    std::vector<Console::Row> rows = {{"Zone", "Erlangs", "Carriers"}};
    std::vector<JsonReply> zones;
    for (const Demand& demand : problem.zones) {
        const double erlangs = hasTraffic ? import.zoneErlangs[zones.size()] : 0;
        rows.push_back({demand.zone, hasTraffic ? fmt::format("{:.1f}", erlangs) : "-",
                        std::to_string(carriers(demand))});
        zones.emplace_back().set("name", demand.zone).set("carriers", carriers(demand));
        if (hasTraffic)
            zones.back().set("erlangs", erlangs);
    }
    if (problem.zones.size() > 1)
        rows.push_back({"one static plan", "", std::to_string(carriers(peakDemand(problem)))});
    if (parameterOf(project).followsDemand)
        console.table(rows);
    console.json().set("cells", project.cellCount()).set("zones", project.zoneCount()).set("demand", zones);
    console.json().set("radio", wordFor(radioWords, import.radio));
    console.json().set("estimated", project.rules.estimated).set("live_plan", project.livePlan.has_value());
}

Exit runImport(const Arguments& arguments, Console& console) {
    const auto output = chosenOutput(arguments, {".retune"});
    const auto choicesFile = arguments.text("--save-choices");
    if (const auto earlier = arguments.text("--choices"); earlier && choicesFile)
        OutputGuard::current()->allowReplacing(*earlier);
    const ImportOptions options = chosenImportOptions(arguments);
    if (choicesFile && extensionOf(*choicesFile) != choicesExtension && extensionOf(*choicesFile) != ".json")
        reject("--save-choices needs a file whose name ends in {} or .json, not \"{}\"", choicesExtension,
               *choicesFile);
    Import import;
    try {
        importNetwork(options, import, console.stop());
    } catch (const ImportQuestion& question) {
        reject("{}. Use {}", question.what(), flagsFor(question.setting));
    }
    if (!import.hours.empty())
        showHours(import, console);
    showDemand(import, console);
    console.line();
    showAccount(import.account, console);
    if (output) {
        saveProject(*output, import.project);
        console.wrote(*output);
    }
    if (choicesFile) {
        saveChoices(*choicesFile, options);
        console.note(fmt::format("The choices are saved. Use them on a later export with `--choices {}`",
                                 *choicesFile));
    }
    if (output && !import.project.warnings.empty())
        console.note(fmt::format("The warnings are saved with the project, and stand beside every verdict of "
                                 "\"valid\". When you have "
                                 "checked them, dismiss them with `retune-cli warnings {} --dismiss all`",
                                 output->string()));
    if (output && plansIdentities(import.project))
        console.note(import.project.livePlan
                         ? fmt::format("Audit the PCIs with `retune-cli check {0}`, and repair them with "
                                       "`retune-cli reconfigure {0} --prefer changes -o repaired.retune`",
                                       output->string())
                         : fmt::format("Plan the PCIs with `retune-cli solve {} -o planned.retune`",
                                       output->string()));
    else if (output && import.project.livePlan)
        console.note(fmt::format("Audit the live plan with `retune-cli check {0}`, and repair it with "
                                 "`retune-cli day {0} --prefer changes -o repaired.retune`",
                                 output->string()));
    else if (output && import.project.zoneCount() > 1)
        console.note(
            fmt::format("Plan the whole day with few retunes with `retune-cli day {} --prefer changes`",
                        output->string()));
    return Exit::Success;
}

} // namespace

Command importCommand() {
    return {"import",
            "Make a project from tables of cells, traffic and neighbours",
            importFlags(),
            {"cells.csv --traffic traffic.csv --band gsm900 -o town.retune",
             "opencellid.csv --where net=1 --demand 2 --band egsm900 -o city.retune",
             "week-12.xlsx --choices weekly.retune-import -o week-12.retune"},
            runImport};
}

} // namespace retune::cli
