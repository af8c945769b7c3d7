#include "core/solver/solve.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/solver/chained_day.h"
#include "core/solver/obstacles.h"
#include "core/solver/verdict.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace retune {
namespace {

/// Bounds may take this share of the time; the search needs the rest.
constexpr double boundsShare = 0.4;

void checkRequest(const Problem& problem, const Request& request) {
    if (request.previous && problem.zones.size() > 1)
        reject("an old plan leads to one zone, not to a whole day");
    if (request.previous && sizeOf(*request.previous) != problem.network->cellCount())
        reject("the old plan is for another set of cells");
    if (request.maxRetunes.value_or(0) < 0)
        reject("the retune budget cannot be negative");
    if (!(request.seconds.value_or(0) >= 0) || request.iterations.value_or(0) < 0)
        reject("the limits on time and iterations cannot be negative");
    if (!std::isfinite(request.target.value_or(0)))
        reject("the target must be a number");
}

Goal goalFor(const Method& method, const Problem& problem, const Request& request) {
    const Goal goal = request.goal.value_or(defaultGoal(problem));
    if (std::ranges::find(method.goals, goal) != method.goals.end())
        return goal;
    if (request.goal)
        reject("the method {} does not serve the goal {}; its own goal is {}", method.name, nameOf(goal),
               nameOf(method.goals.front()));
    return method.goals.front();
}

template <typename Renumber>
Plan renumbered(Plan plan, Numbering numbering, Renumber renumber) {
    for (Channels& channels : plan)
        for (int& channel : channels)
            channel = renumber(numbering, channel);
    return plan;
}

Job makeJob(const Method& method, const Problem& posed, Goal goal, const Request& request,
            const Deadline& deadline) {
    Job job{.problem = posed,
            .goal = goal,
            .aim = aimOf(posed, request, goal),
            .request = request,
            .settings = Settings(method.name, method.settings, request.settings),
            .deadline = deadline};
    job.request.threads = threadCount(request.threads);
    if (const Numbering numbering = posed.network->spectrum().numbering; numbering != Numbering::Straight) {
        job.problem.network = std::make_shared<const Network>(posed.network->straightened());
        if (request.previous)
            job.request.previous = renumbered(*request.previous, numbering, stepOf);
    }
    if (const auto reason = method.refusal ? method.refusal(job.problem) : std::nullopt)
        reject("the method {} does not fit this problem: {}", method.name, *reason);
    return job;
}

void addBounds(Job& job, Result& result) {
    const Deadline deadline = job.deadline.within(job.deadline.remaining() * boundsShare);
    result.bound = job.bound = lowerBound(job.problem, job.goal, deadline);
    if (const auto shortage = shortageOfBand(job.problem, job.goal, job.bound, deadline)) {
        job.leastUnserved = static_cast<int>(std::lround(shortage->value));
        if (job.goal == Goal::Outage)
            result.bound = job.bound = shortage;
        else
            result.obstacle = shortage;
    }
    // A plan that may leave carriers off can avoid any retune.
    const bool servesAll = job.goal != Goal::Outage && job.goal != Goal::Blocking && !result.obstacle;
    if (job.request.previous && servesAll) {
        result.retuneBound = retuneBound(job.network(), job.demand(), *job.request.previous, deadline);
        job.leastRetunes = static_cast<int>(std::lround(result.retuneBound->value));
    }
}

/// Turns a method's plans into the user's channel numbers and carrier order, and scores them.
ScoredPlans rescore(const Problem& posed, std::vector<Plan> plans, const std::optional<Plan>& previous) {
    const Network& network = *posed.network;
    for (int zone = 0; zone < sizeOf(plans); ++zone) {
        plans[zone] = renumbered(std::move(plans[zone]), network.spectrum().numbering, channelAt);
        if (zone > 0 || previous)
            alignCarriers(network, zone > 0 ? plans[zone - 1] : *previous, plans[zone]);
    }
    DayScore score = plans.empty() ? DayScore() : evaluate(posed, plans, previous);
    return {std::move(plans), std::move(score)};
}

ScoredPlans rescoreStatic(const Problem& posed, Goal goal, const Plan& plan) {
    const bool mayLeaveBand =
        (goal == Goal::Span || goal == Goal::Channels) && !posed.network->band().endless();
    std::vector<Plan> plans(posed.zones.size(), plan);
    ScoredPlans scored = rescore(posed, plans, std::nullopt);
    if (!mayLeaveBand || scored.score.violations == 0)
        return scored;
    // Steps past the band's end have no channel numbers, so the plan stays in steps.
    const Problem endless{std::make_shared<const Network>(posed.network->straightened().withBand(Band())),
                          posed.zones};
    return rescore(endless, std::move(plans), std::nullopt);
}

void adopt(const Problem& posed, const Request& request, Draft& draft, Result& result) {
    static_cast<ScoredPlans&>(result) = rescore(posed, std::move(draft.plans), request.previous);
    if (draft.staticPlan)
        result.staticPlan = rescoreStatic(posed, result.goal, *draft.staticPlan);
    for (std::vector<Plan>& plans : draft.front)
        result.front.push_back(rescore(posed, std::move(plans), request.previous));
    result.notes = draft.notes;
    result.iterations = draft.iterations;
}

} // namespace

Result solve(const Problem& problem, const Request& request, std::stop_token stop,
             const ProgressCallback& progress) {
    const Method method = methodNamed(request.method);
    checkRequest(problem, request);
    const double seconds =
        request.seconds.value_or(request.iterations ? Deadline::never : method.defaultSeconds);
    const Deadline deadline(std::move(stop), seconds);
    const Goal goal = goalFor(method, problem, request);
    const Problem posed = posedFor(goal, problem);
    Job job = makeJob(method, posed, goal, request, deadline);

    std::mutex progressMutex;
    job.report = [&](double value, std::optional<int> retunes) {
        const std::scoped_lock lock(progressMutex);
        if (progress)
            progress({.seconds = deadline.elapsed(),
                      .value = value,
                      .bound = job.bound ? std::optional(job.bound->value) : std::nullopt,
                      .retunes = job.aim == Aim::GoalOnly ? std::nullopt : retunes,
                      .done = seconds > 0 ? std::min(1.0, deadline.elapsed() / seconds) : 1});
    };

    Result result{.goal = goal, .aim = job.aim, .method = method.name, .seed = request.seed};
    Draft draft;
    result.obstacle = contradictoryLocks(*posed.network);
    if (!result.obstacle) {
        addBounds(job, result);
        draft =
            posed.zones.size() == 1 || method.plansWholeDay ? method.run(job) : chainThroughDay(method, job);
        adopt(posed, request, draft, result);
    }
    if (result.obstacle)
        result.notes.push_back(result.obstacle->reason);
    passVerdict(job, draft, result);
    result.seconds = deadline.elapsed();
    return result;
}

} // namespace retune
