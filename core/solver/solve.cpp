#include "core/solver/solve.h"

#include "core/analysis/bcchs_first.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/job/standing.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"
#include "core/solver/applicable_bounds.h"
#include "core/solver/chained_day.h"
#include "core/solver/obstacles.h"
#include "core/solver/rescoring.h"
#include "core/solver/verdict.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <utility>

namespace retune {
namespace {

/// Bounds may take this share of the time; the search needs the rest.
constexpr double boundsShare = 0.4;

void checkRequest(const Problem& problem, const Request& request) {
    if (request.previous && problem.zones.size() > 1)
        reject("an old plan leads to one zone, not to a whole day");
    if (request.previous && request.live)
        reject("a request starts from a previous plan or from the live plan, but not from both");
    if (request.start() && sizeOf(*request.start()) != problem.network->cellCount())
        reject("the old plan is for another set of cells");
    if (request.maxLiveRetunes && !request.live)
        reject("a budget for leaving the live plan needs a live plan, and there is none");
    if (request.maxRetunes.value_or(0) < 0 || request.maxLiveRetunes.value_or(0) < 0)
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
    if (!problem.network->parameter().isSpectrum)
        reject("the method {} plans frequencies, and cannot plan LTE or NR identities", method.name);
    if (request.goal)
        reject("the method {} does not serve the goal {}; its own goal is {}", method.name, nameOf(goal),
               nameOf(method.goals.front()));
    return method.goals.front();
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
        for (std::optional<Plan>* plan : {&job.request.previous, &job.request.live})
            if (*plan)
                **plan = inSteps(std::move(**plan), numbering);
    }
    if (const auto reason = method.refusal ? method.refusal(job.problem) : std::nullopt)
        reject("the method {} does not fit this problem: {}", method.name, *reason);
    return job;
}

void addBounds(Job& job, Result& result) {
    const Deadline deadline = job.deadline.within(job.deadline.remaining() * boundsShare);
    ApplicableBounds bounds = boundsThatApply(job.problem, job.goal, job.request.start(), deadline);
    result.bound = job.bound = std::move(bounds.goal);
    job.leastUnserved = bounds.leastUnserved;
    if (!result.obstacle)
        result.obstacle = std::move(bounds.obstacle);
    result.retuneBound = std::move(bounds.retunes);
    if (result.retuneBound)
        (job.request.live ? job.leastLiveRetunes : job.leastRetunes) =
            static_cast<int>(std::lround(result.retuneBound->value));
}

/// The published methods know no BCCH, and in a narrow band they leave whole cells without a carrier.
void lightDarkCells(const Job& job, Draft& draft) {
    const std::optional<Plan>& onAir = job.request.start();
    int lit = 0;
    for (int zone = 0; zone < sizeOf(draft.plans); ++zone)
        lit += putBcchsFirst(job.network(), job.problem.zones[zone], draft.plans[zone],
                             {.onAir = onAir ? &*onAir : nullptr}, Deadline(job.deadline.stopToken()));
    if (lit == 0)
        return;
    draft.provenOptimal = false;
    draft.notes.push_back(
        phrase("The method left cells without a carrier, so Retune gave them {} in place of "
               "other cells' traffic carriers.",
               counted(lit, "{} BCCH", "{} BCCHs")));
}

/// What no plan can overcome, whatever the band: locks, or BCCHs that are to be kept.
std::optional<Bound> contradictionIn(const Problem& posed, Goal goal, const Request& request) {
    const Network& network = *posed.network;
    if (auto locks = contradictoryLocks(network))
        return locks;
    const bool cellsMayGoOff = mayLeaveCarriersOff(goal) && !isGsm(network.spectrum());
    if (request.bcch != BcchFreedom::Keep || !request.start() || cellsMayGoOff)
        return std::nullopt;
    return contradictoryBcchs(network, posed.zones.front(), *request.start());
}

/// A day of one zone has no cycle, so its only changes are those from the live plan. Both limits count them.
Request asMoveFromLive(Request request) {
    request.previous = std::exchange(request.live, std::nullopt);
    if (const auto limit = std::exchange(request.maxLiveRetunes, std::nullopt))
        request.maxRetunes = std::min(*limit, request.maxRetunes.value_or(*limit));
    return request;
}

} // namespace

Result solve(const Problem& problem, const Request& request, std::stop_token stop,
             const ProgressCallback& progress) {
    const Method method = methodNamed(request.method);
    checkRequest(problem, request);
    if (request.live && problem.zones.size() == 1) {
        Result result = solve(problem, asMoveFromLive(request), std::move(stop), progress);
        bookAsStepFromLive(result);
        return result;
    }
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
    result.obstacle = contradictionIn(posed, goal, request);
    // Every cell needs an identity, so those are planned as well as they can be even where a rule cannot
    // hold.
    if (!result.obstacle || toleratesViolations(goal)) {
        addBounds(job, result);
        draft =
            posed.zones.size() == 1 || method.plansWholeDay ? method.run(job) : chainThroughDay(method, job);
        if (!method.weighsChanges)
            lightDarkCells(job, draft);
        if (draft.bound)
            result.bound = job.bound = draft.bound;
        adoptDraft(posed, request, draft, result);
    }
    if (result.obstacle)
        result.notes.push_back(result.obstacle->reason);
    passVerdict(job, draft, result);
    result.seconds = deadline.elapsed();
    return result;
}

} // namespace retune
