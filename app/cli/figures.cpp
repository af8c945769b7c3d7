#include "app/cli/figures.h"

#include "app/cli/ground_options.h"
#include "core/base/phrase.h"

#include <fmt/format.h>

#include <cmath>
#include <filesystem>

namespace retune::cli {
namespace {

void reportZones(Console& console, const Problem& problem, const DayScore& day) {
    std::vector<Goal> columns = {Goal::Span, Goal::Channels};
    if (day.offeredErlangs > 0)
        columns.push_back(Goal::Blocking);
    if (problem.network->hasInterference())
        columns.push_back(Goal::Interference);
    if (day.unserved > 0)
        columns.push_back(Goal::Outage);

    std::vector<Console::Row> rows = {{"zone"}};
    for (const Goal column : columns)
        rows.front().emplace_back(nameOf(column));
    rows.front().insert(rows.front().end(), {"violations", "retunes in", "BCCH moves", "added", "removed"});

    std::vector<JsonReply> zones;
    const int count = sizeOf(day.zones);
    for (int zone = 0; zone < count; ++zone) {
        const Score& score = day.zones[zone];
        const Changes& arriving = day.transitions[(zone + count - 1) % count];
        JsonReply& json = zones.emplace_back().set("zone", problem.zones[zone].zone);
        setFigures(json, score);
        setChanges(json, arriving);

        Console::Row& row = rows.emplace_back(Console::Row{problem.zones[zone].zone});
        for (const Goal column : columns)
            row.push_back(shown(column, score.value(column)));
        row.insert(row.end(), {std::to_string(score.violations), std::to_string(arriving.retunes),
                               std::to_string(arriving.bcchMoves), std::to_string(arriving.added),
                               std::to_string(arriving.removed)});
    }
    console.json().set("zones", zones);
    console.table(rows);
}

std::string changesText(const Changes& changes, std::string_view step) {
    return fmt::format("{}{} ({}, {} added, {} removed, {} kept)", changes.retunes, step,
                       counted(changes.bcchMoves, "{} BCCH move", "{} BCCH moves"), changes.added,
                       changes.removed, changes.kept);
}

void reportStepFromLive(Console& console, const DayScore& score) {
    setStepFromLive(console.json(), score);
    console.fact("retunes", changesText(*score.fromLive, " from the live plan"));
    if (const int later = score.displaced - score.fromLive->retunes; later > 0)
        console.fact("", counted(later, "{} more carrier leaves its live channel later in the day",
                                 "{} more carriers leave their live channels later in the day"));
}

void reportIdentities(Console& console, const DayScore& score, bool hasPrevious) {
    setIdentityFigures(console.json(), score);
    console.fact("violations", std::to_string(score.violations));
    console.fact("collisions", std::to_string(score.collisions));
    console.fact("confusions", std::to_string(score.confusions));
    console.fact("top clashes", std::to_string(score.topClashes));
    console.fact("clashes", shown(Goal::Clashes, score.interference));
    if (score.unserved > 0)
        console.fact("without PCI", counted(score.unserved, "{} cell", "{} cells"));
    setStepFromLive(console.json(), score);
    if (hasPrevious)
        setChanges(console.json(), score.changes);
    if (const Changes changes = score.fromLive.value_or(score.changes); hasPrevious || score.fromLive)
        console.fact("retunes", fmt::format("{} ({} kept, {} new)",
                                            counted(changes.retunes, "{} changed PCI", "{} changed PCIs"),
                                            changes.kept, changes.added));
}

} // namespace

std::string shown(Goal goal, double value) {
    if (goal == Goal::Clashes)
        return fmt::to_string(std::round(value * 100) / 100);
    if (goal == Goal::Blocking)
        return percent(value);
    return fmt::format("{:.{}f}", value, goal == Goal::Interference ? 3 : 0);
}

std::vector<std::string> idsOf(const Network& network, const std::vector<int>& cells) {
    std::vector<std::string> ids;
    ids.reserve(cells.size());
    for (const int cell : cells)
        ids.push_back(network.id(cell));
    return ids;
}

std::string heading(const std::string& input, const Problem& problem) {
    const Network& network = *problem.network;
    if (network.plansIdentities())
        return fmt::format("{}: {}, PCIs {}, clashes mod {}",
                           std::filesystem::path(input).filename().string(),
                           counted(network.cellCount(), "{} cell", "{} cells"), network.band().toString(),
                           network.modulus());
    return fmt::format("{}: {}, {}, {}", std::filesystem::path(input).filename().string(),
                       counted(network.cellCount(), "{} cell", "{} cells"),
                       problem.zones.size() == 1 ? fmt::format("zone \"{}\"", problem.zones.front().zone)
                                                 : fmt::format("{} zones", problem.zones.size()),
                       network.band().endless() ? "endless band" : "channels " + network.band().toString());
}

void setFigures(JsonReply& json, const Figures& figures) {
    json.set("span", figures.span).set("channels", figures.channels);
    if (figures.offeredErlangs > 0 || figures.demanded == 0)
        json.set("blocking", figures.blocking());
    json.set("demanded", figures.demanded).set("unserved", figures.unserved).set("surplus", figures.surplus);
    if (figures.belowGrade > 0)
        json.set("below_grade", figures.belowGrade);
    json.set("interference", figures.interference).set("violations", figures.violations);
}

void setIdentityFigures(JsonReply& json, const Figures& figures) {
    json.set("collisions", figures.collisions).set("confusions", figures.confusions);
    json.set("top_clashes", figures.topClashes).set("clashes", figures.value(Goal::Clashes));
}

void setChanges(JsonReply& json, const Changes& changes) {
    json.set("retunes", changes.retunes).set("added", changes.added).set("removed", changes.removed);
    json.set("kept", changes.kept).set("bcch_moves", changes.bcchMoves);
}

void setStepFromLive(JsonReply& json, const DayScore& score) {
    if (!score.fromLive)
        return;
    JsonReply step;
    setChanges(step, *score.fromLive);
    json.set("from_live", step.set("displaced", score.displaced));
}

void reportWarnings(Console& console, const Project& project) {
    noteMissingFiles(console, project);
    if (project.warnings.empty())
        return;
    console.json().set("warnings", project.warnings);
    console.line();
    console.line("This holds only for the network as it was read, and the import left it in doubt:");
    for (const std::string& warning : project.warnings)
        console.line("Warning: " + warning);
}

JsonReply boundJson(const Problem& problem, const Bound& bound) {
    JsonReply json;
    json.set("value", bound.value).set("zone", problem.zones[bound.zone].zone);
    json.set("cells", idsOf(*problem.network, bound.cells)).set("reason", bound.reason);
    return json;
}

void reportScore(Console& console, const Problem& problem, const DayScore& score, bool hasPrevious) {
    const bool isDay = score.zones.size() > 1;
    setFigures(console.json(), score);
    if (problem.network->plansIdentities()) {
        console.json().set("zone", problem.zones.front().zone);
        reportIdentities(console, score, hasPrevious);
        return;
    }
    console.fact("span", std::to_string(score.span));
    console.fact("channels", std::to_string(score.channels));
    if (score.offeredErlangs > 0)
        console.fact("blocking", percent(score.blocking()));
    if (problem.network->hasInterference())
        console.fact("interference", shown(Goal::Interference, score.interference));
    if (score.demanded > 0)
        console.fact("unserved", fmt::format("{} of {} carriers", score.unserved, score.demanded));
    if (score.belowGrade > 0)
        console.fact("lacking", counted(score.belowGrade, "{} carrier", "{} carriers") +
                                    ", to give every cell the grade of service");
    if (score.surplus > 0)
        console.fact("spare", counted(score.surplus, "{} carrier", "{} carriers"));
    console.fact("violations", std::to_string(score.violations));
    if (score.fromLive)
        reportStepFromLive(console, score);
    if (isDay || hasPrevious) {
        setChanges(console.json(), score.changes);
        console.fact("retunes", changesText(score.changes, isDay ? " round the cycle" : ""));
    }
    if (isDay)
        reportZones(console, problem, score);
    else
        console.json().set("zone", problem.zones.front().zone);
}

} // namespace retune::cli
