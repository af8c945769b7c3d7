#include "core/planning/plan_order.h"

#include "core/base/error.h"
#include "core/job/standing.h"
#include "core/solver/solve.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace retune {
namespace {

StartingPlan savedPlanOf(const Zone& zone) {
    if (!zone.plan)
        reject("there is no plan to move from: zone \"{}\" has no saved plan", zone.name);
    return {*zone.plan, phrase("Retunes are counted from the saved plan of zone \"{}\"", zone.name)};
}

std::vector<int> zonesOf(const Project& project, const PlanOrder& order) {
    if (order.scope == Scope::Zone)
        return {order.zone};
    std::vector<int> zones(project.zones.size());
    std::iota(zones.begin(), zones.end(), 0);
    return zones;
}

Request requestFor(const Project& project, const PlanOrder& order) {
    Request request = order.request;
    request.previous.reset();
    request.live.reset();
    if (auto start = startingPlan(project, order))
        (order.scope == Scope::Day ? request.live : request.previous) = std::move(start->plan);
    // One zone has no step into a day, so its own retunes are those that leave the plan on air.
    if (request.maxLiveRetunes && request.previous && request.previous == project.livePlan) {
        const int limit = *std::exchange(request.maxLiveRetunes, std::nullopt);
        request.maxRetunes = std::min(limit, request.maxRetunes.value_or(limit));
    }
    request.choices = order.offersChoices;
    return request;
}

Result withoutPlans(const Result& stopped) {
    return {.goal = stopped.goal,
            .aim = stopped.aim,
            .method = stopped.method,
            .stop = StopReason::Interrupted,
            .notes = {phrase("The run was stopped before it had a plan.")},
            .seconds = stopped.seconds,
            .seed = stopped.seed};
}

} // namespace

std::optional<StartingPlan> startingPlan(const Project& project, const PlanOrder& order) {
    if (order.from)
        return StartingPlan{*order.from, ""};
    Start start = order.start;
    if (start == Start::Usual && project.livePlan)
        start = Start::LivePlan;
    else if (start == Start::Usual)
        start = order.scope == Scope::Day ? Start::Nothing : Start::PreviousZone;

    if (start == Start::Nothing)
        return std::nullopt;
    if (start == Start::LivePlan) {
        if (!project.livePlan)
            reject("this project has no live plan to start from");
        return StartingPlan{*project.livePlan, phrase("Retunes are counted from the project's live plan")};
    }
    const int zone = order.scope == Scope::Day ? 0 : order.zone;
    return savedPlanOf(
        project.zones[start == Start::OwnPlan ? zone : residue(zone - 1, project.zoneCount())]);
}

Goal Outcome::askedGoal() const {
    return goalThatSuits(ownDay.onlyZones(zones), request.goal);
}

bool Outcome::isSafeToApply(const Project& project) const {
    return result.succeeded() && reservation().empty() && audit(project, result, askedGoal()).isValid();
}

Audit Outcome::audit(const Project& project, const ScoredPlans& plans, Goal goal) const {
    AuditOrder order{.zones = zones, .goal = goal, .previous = request.previous};
    for (int index = 0; index < sizeOf(zones); ++index)
        order.plans.push_back({problem.zones[index].zone, plans.plans[index]});
    // A static plan may have been scored in a band without end.
    const bool isStatic = result.staticPlan && &plans == &*result.staticPlan;
    if (isInOwnBand && order.goal == result.goal && !isStatic)
        order.score = plans.score;
    return auditPlans(project, ownDay, order);
}

std::string Outcome::reservation() const {
    if (!result.objection.empty())
        return result.objection;
    const int dailyMoves = Standing::of(result.score, result.goal).dailyBcchMoves;
    if (dailyMoves > 0 && bcchRuleOf(problem, request) == BcchRule::Steady)
        return phrase("It does not keep the BCCHs fixed all day: it has {}.",
                      counted(dailyMoves, "{} BCCH move", "{} BCCH moves"));
    return {};
}

std::vector<std::string> caveatsOf(const PlanOrder& order) {
    const Request& request = order.request;
    if (methodNamed(request.method).weighsChanges)
        return {};
    if (request.front)
        reject("the method {} makes one plan, so it cannot trace the trade-off. Use the automatic method for "
               "that",
               request.method);
    std::vector<std::string> caveats;
    if (request.maxRetunes || request.maxLiveRetunes)
        caveats.push_back(phrase("The method {} does not search within a limit on retunes. A plan that "
                                 "exceeds it will be refused.",
                                 request.method));
    if (request.bcch == BcchFreedom::Keep)
        caveats.push_back(
            phrase("The method {} knows no BCCH. A plan that moves one will be refused.", request.method));
    if (request.prefer != Prefer::Goal)
        caveats.push_back(phrase("The method {} does not weigh changes against the goal. The preference only "
                                 "chooses among its runs.",
                                 request.method));
    return caveats;
}

Outcome carryOut(const Project& project, const PlanOrder& order, const std::stop_token& stop,
                 const ProgressCallback& progress) {
    if (project.zones.empty())
        reject("the project has no zones; add one with some demand");
    if (order.band && *order.band != project.spectrum.band)
        requireInGsmBand(project, *order.band);
    const std::vector<std::string> caveats = caveatsOf(order);
    Outcome outcome{.request = requestFor(project, order),
                    .zones = zonesOf(project, order),
                    .ownDay = makeProblem(project),
                    .isInOwnBand = order.band.value_or(project.spectrum.band) == project.spectrum.band};
    outcome.problem = outcome.isInOwnBand ? outcome.ownDay : makeProblem(withBand(project, *order.band));
    if (order.scope == Scope::Zone)
        outcome.problem = outcome.problem.only(order.zone);
    const bool wasStopped = stop.stop_requested();
    Result& result = outcome.result = solve(outcome.problem, outcome.request, stop, progress);
    if (wasStopped || result.isCutShort)
        result = withoutPlans(result);
    result.notes.insert(result.notes.end(), caveats.begin(), caveats.end());
    return outcome;
}

} // namespace retune
