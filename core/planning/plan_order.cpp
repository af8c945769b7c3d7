#include "core/planning/plan_order.h"

#include "core/base/error.h"
#include "core/job/standing.h"
#include "core/solver/solve.h"

#include <algorithm>
#include <numeric>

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
    if (order.scope == Scope::Zone)
        request.maxLiveRetunes.reset();
    request.choices = order.offersChoices;
    return request;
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

Project withBand(Project project, Band band) {
    Spectrum& spectrum = project.spectrum;
    if (spectrum.firstMegahertz && spectrum.spacingMegahertz)
        *spectrum.firstMegahertz += (band.first() - spectrum.band.first()) * *spectrum.spacingMegahertz;
    spectrum.band = std::move(band);
    return project;
}

bool Outcome::keepsProjectRules(const ScoredPlans& plans) const {
    if (ownNetwork == problem.network)
        return plans.score.violations == 0;
    return std::ranges::all_of(
        plans.plans, [this](const Plan& plan) { return findViolations(*ownNetwork, plan).count == 0; });
}

Outcome carryOut(const Project& project, const PlanOrder& order, std::stop_token stop,
                 const ProgressCallback& progress) {
    if (project.zones.empty())
        reject("the project has no zones; add one with some demand");
    Outcome outcome{.request = requestFor(project, order), .zones = zonesOf(project, order)};
    outcome.problem = order.band ? makeProblem(withBand(project, *order.band)) : makeProblem(project);
    outcome.ownNetwork =
        order.band ? outcome.problem.withBand(project.spectrum.band).network : outcome.problem.network;
    if (order.scope == Scope::Zone)
        outcome.problem = outcome.problem.only(order.zone);
    outcome.result = solve(outcome.problem, outcome.request, std::move(stop), progress);
    return outcome;
}

Status statusOfPlans(const Problem& problem, Goal goal, const DayScore& score, std::optional<double> bound) {
    if (!score.valid(goal))
        return Status::Unknown;
    Job job{
        .problem = problem, .goal = goal, .bound = Bound{.value = bound.value_or(0)}, .deadline = Deadline()};
    // Only the presence of a plan to start from matters here.
    if (score.fromLive || score.changes != Changes())
        job.request.live.emplace();
    job.aim = aimOf(problem, job.request, goal);
    return Preference::of(job).isUnbeatable(Standing::of(score, goal)) ? Status::Optimal : Status::Feasible;
}

} // namespace retune
