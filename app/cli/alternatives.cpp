#include "app/cli/alternatives.h"

#include "app/cli/figures.h"
#include "app/cli/inputs.h"
#include "core/analysis/day_changes.h"
#include "core/base/phrase.h"

namespace retune::cli {
namespace {

JsonReply alternativeJson(Goal goal, const DayScore& score) {
    JsonReply json;
    json.set("value", score.value(goal));
    if (goal == Goal::Clashes)
        setIdentityFigures(json, score);
    setFigures(json, score);
    setChanges(json, score.changes);
    setStepFromLive(json, score);
    return json;
}

std::string_view titleOf(Prefer prefer) {
    if (prefer == Prefer::Changes)
        return "fewest changes";
    return prefer == Prefer::Balance ? "balanced" : "best quality";
}

void dropColumns(std::vector<Console::Row>& rows, const std::vector<std::string>& headings) {
    for (int column = sizeOf(rows.front()) - 1; column >= 0; --column)
        if (std::ranges::count(headings, rows.front()[column]) > 0)
            for (Console::Row& row : rows)
                row.erase(row.begin() + column);
}

} // namespace

void reportStaticPlan(Console& console, const Project& project, const Outcome& outcome) {
    const Result& result = outcome.result;
    console.line();
    if (!result.staticPlan) {
        console.json().setNull("static");
        console.line("No static plan was found to compare with.");
        return;
    }
    const DayScore& score = result.staticPlan->score;
    const Audit audit = outcome.audit(project, *result.staticPlan, result.goal);
    console.json().set("static", alternativeJson(result.goal, score).set("valid", audit.isValid()));
    std::string text = fmt::format("One static plan for the whole day: {} {}", nameOf(result.goal),
                                   shown(result.goal, score.value(result.goal)));
    if (result.hasPlans())
        text += fmt::format(" (this day: {})", shown(result.goal, result.value()));
    if (audit.validity() == Validity::BreaksRules)
        text += "; it does not fit the band";
    else if (audit.validity() == Validity::LeavesCellsDark)
        text += "; it leaves cells without a BCCH";
    else if (!audit.isValid())
        text += fmt::format("; it leaves {} unserved", counted(score.unserved, "{} carrier", "{} carriers"));
    console.line(text + ".");
}

void reportFront(Console& console, const Project& project, const Outcome& outcome,
                 const std::optional<std::string>& planFolder) {
    const Result& result = outcome.result;
    std::vector<JsonReply> points;
    // A day that starts from a live plan has two kinds of retune, and the front ranks the daily ones.
    const bool hasBothKinds = result.plans.size() > 1 && result.score.fromLive;
    std::vector<Console::Row> rows = {{hasBothKinds ? "retunes a day" : "retunes",
                                       std::string(nameOf(result.goal)), "BCCH moves", "added", "removed"}};
    if (hasBothKinds)
        rows.front().insert(rows.front().end(), {"retunes from live", "BCCH moves from live"});
    for (const ScoredPlans& point : result.front) {
        const Changes changes = rankedChanges(point.score);
        points.push_back(alternativeJson(result.goal, point.score));
        rows.push_back({std::to_string(changes.retunes), shown(result.goal, point.score.value(result.goal)),
                        std::to_string(changes.bcchMoves), std::to_string(changes.added),
                        std::to_string(changes.removed)});
        if (const Changes fromLive = point.score.fromLive.value_or(Changes()); hasBothKinds)
            rows.back().insert(rows.back().end(),
                               {std::to_string(fromLive.retunes), std::to_string(fromLive.bcchMoves)});
        if (!planFolder)
            continue;
        const auto file = std::filesystem::path(*planFolder) / fmt::format("point-{}.csv", points.size());
        savePlans(file, project, labelled(outcome.problem, point.plans));
        points.back().set("file", file.string());
        rows.back().push_back(file.string());
    }
    if (planFolder)
        rows.front().emplace_back("plan");
    if (result.goal == Goal::Clashes)
        dropColumns(rows, {"BCCH moves", "removed"});
    console.json().set("front", points);
    if (points.empty())
        return;
    console.line();
    console.line("What retunes buy:");
    console.table(rows, 0);
}

void reportChoices(Console& console, const Outcome& outcome) {
    const Result& result = outcome.result;
    if (result.choices.empty())
        return;
    const bool hasLiveStep = result.score.fromLive.has_value();
    const bool hasOwnRetunes = !hasLiveStep || result.plans.size() > 1;
    std::vector<JsonReply> choices;
    std::vector<Console::Row> rows = {{"choice", "flag", std::string(nameOf(result.goal))}};
    if (hasLiveStep)
        rows.front().insert(rows.front().end(), {"retunes from live", "BCCH moves"});
    if (hasOwnRetunes)
        rows.front().insert(rows.front().end(),
                            {result.plans.size() > 1 ? "retunes a day" : "retunes", "BCCH moves"});
    for (const Choice& choice : result.choices) {
        const DayScore& score = choice.score;
        choices.push_back(alternativeJson(result.goal, score));
        choices.back().set("prefer", nameOf(choice.prefer)).set("status", nameOf(choice.status));
        Console::Row& row = rows.emplace_back(Console::Row{
            fmt::format("{}{}", titleOf(choice.prefer),
                        choice.prefer == outcome.request.prefer ? " (this)" : ""),
            fmt::format("--prefer {}", nameOf(choice.prefer)), shown(result.goal, score.value(result.goal))});
        for (const auto& changes :
             {score.fromLive, hasOwnRetunes ? std::optional(score.changes) : std::nullopt})
            if (changes)
                row.insert(row.end(), {std::to_string(changes->retunes), std::to_string(changes->bcchMoves)});
    }
    if (result.goal == Goal::Clashes)
        dropColumns(rows, {"BCCH moves"});
    console.json().set("choices", choices);
    console.line();
    console.line("The choices that this run found:");
    console.table(rows, 2);
}

} // namespace retune::cli
