#include "app/cli/commands.h"
#include "app/cli/import_options.h"
#include "app/cli/inputs.h"
#include "core/import/import.h"
#include "core/model/problem.h"

#include <cmath>
#include <numeric>

namespace retune::cli {
namespace {

void showAccount(const Account& account, Console& console) {
    std::vector<JsonObject> entries;
    for (const Remark& remark : account) {
        const std::string flags = flagsFor(remark.setting);
        console.line(fmt::format("{:<10} {}{}", labelOf(remark.kind), remark.text,
                                 flags.empty() ? "" : " [" + flags + "]"));
        JsonObject& entry = entries.emplace_back();
        entry.set("kind", nameOf(remark.kind)).set("text", remark.text);
        if (!flags.empty())
            entry.set("flags", flags);
    }
    console.json().set("account", entries);
}

void showHours(const Import& import, Console& console) {
    constexpr int longestBar = 40;
    double peak = 1e-9;
    for (const ImportedHour& hour : import.hours)
        peak = std::max(peak, hour.erlangs);
    std::vector<JsonObject> hours;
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
    std::vector<JsonObject> zones;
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
    console.table(rows);
    console.json().set("cells", project.cellCount()).set("zones", project.zoneCount()).set("demand", zones);
    console.json().set("estimated", project.rules.estimated).set("live_plan", project.livePlan.has_value());
}

Exit runImport(const Arguments& arguments, Console& console) {
    const auto output = chosenOutput(arguments, {".retune"});
    Import import;
    try {
        importNetwork(chosenImportOptions(arguments), import, console.stop());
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
    if (output && import.project.livePlan)
        console.note(fmt::format("Audit the live plan with `retune-cli check {0}`, and improve it with "
                                 "`retune-cli reconfigure {0} --max-retunes N`",
                                 output->string()));
    return Exit::Success;
}

} // namespace

Command importCommand() {
    return {"import",
            "Make a project from tables of cells, traffic and neighbours",
            importFlags(),
            {"cells.csv --traffic traffic.csv --band gsm900 -o town.retune",
             "opencellid.csv --where net=1 --demand 2 --band egsm900 -o city.retune"},
            runImport};
}

} // namespace retune::cli
