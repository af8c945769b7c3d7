// Runs the engine's stages for a job, and reads the answer, the choices and the front from the archive.
#include "core/engine/engine.h"

#include "core/base/error.h"
#include "core/engine/context/search_context.h"
#include "core/engine/identities/reuse_distance.h"
#include "core/engine/shared/tuning.h"
#include "core/engine/stages/identity_stages.h"
#include "core/engine/stages/still_control.h"
#include "core/model/rule.h"

namespace retune {
namespace {

/// Scoring a huge day takes a noticeable time, which has to fit before the deadline too.
Deadline withTimeToScore(const Job& job) {
    // The plans for identities are given their PCIs first.
    const double secondsPerCarrier = job.goal == Goal::Clashes ? 4e-5 : 1e-6;
    double carriers = 0;
    for (const Demand& zone : job.problem.zones)
        carriers += engine::carriersIn(zone.carriers);
    const double remaining = job.deadline.remaining();
    return job.deadline.within(std::max(remaining / 2, remaining - carriers * secondsPerCarrier));
}

/// A later stage may need larger tables than the first, and what was found until then must not be lost.
std::vector<std::string> runStages(engine::SearchContext& search, const engine::Effort& main,
                                   const engine::Effort& rest, std::vector<Plan>& answer) {
    try {
        if (search.job.goal == Goal::Clashes) {
            planIdentities(search, main);
            return {};
        }
        if (search.job.goal == Goal::Span || search.job.goal == Goal::Channels)
            planSpectrum(search, main);
        else
            planQuality(search, main);
        search.reuseChannels(rest.share(engine::tuning.channelReuseShare));
        answer = search.archive.empty() ? std::move(search.conclusion) : withStillControl(search, rest);
        return {};
    } catch (const InputError& error) {
        if (search.archive.empty())
            throw;
        return {phrase("The search ended early: {}.", error.what())};
    } catch (const std::bad_alloc&) {
        if (search.archive.empty())
            throw;
        return {phrase(
            "The search ended early for want of memory; use fewer threads, a narrower band or fewer zones.")};
    }
}

void lengthenReuseIn(Draft& draft, const Job& job) {
    std::vector<std::pair<Plan, Plan>> done;
    const auto lengthen = [&](std::vector<Plan>& plans) {
        Plan& plan = plans.front();
        if (const auto same = std::ranges::find(done, plan, &std::pair<Plan, Plan>::first);
            same != done.end()) {
            plan = same->second;
            return;
        }
        const Plan before = plan;
        engine::lengthenReuse(job.network(), job.request.previous, plan, job.deadline);
        done.emplace_back(before, plan);
    };
    lengthen(draft.plans);
    std::ranges::for_each(draft.choices, lengthen);
    std::ranges::for_each(draft.front, lengthen);
}

bool isFarFromRepair(const engine::SearchContext& search, const Standing& answer) {
    const bool wantsFewChanges =
        search.job.request.prefer == Prefer::Changes || search.job.aim == Aim::RetunesInBand;
    return wantsFewChanges && search.changesOfFailedRepair &&
           search.preference().changesOf(answer)[0] >
               engine::tuning.repairChangesFactor * *search.changesOfFailedRepair;
}

Draft runEngine(const Job& job) {
    const engine::Effort effort(job.request, withTimeToScore(job));
    engine::SearchContext search(job, effort);
    const engine::Effort main = effort.share(job.aim == Aim::GoalOnly ? 1 : engine::tuning.mainStagesShare);
    Draft draft;
    draft.notes = runStages(search, main, effort, draft.plans);
    draft.staticPlan = search.staticPlan;
    draft.iterations = effort.stepsOnAllThreads();
    draft.bound = search.provenBound;
    draft.moves = effort.moves();
    draft.outOfIterations = main.outOfSteps();
    draft.outOfTime = main.deadline().passed();
    draft.isCutShort = search.isCutShort;
    if (search.archive.empty())
        return draft;

    const engine::Archive::Entry& preferred = search.archive.best();
    if (isFarFromRepair(search, preferred.standing) && (draft.outOfTime || draft.outOfIterations))
        draft.notes.push_back(
            phrase("The time ran out before the plan on air was repaired, so this plan changes "
                   "far more than it may need to. Allow more time."));
    if (draft.plans.empty())
        draft.plans = preferred.plans;
    for (const Prefer prefer : allPreferences)
        if (const auto& choice = search.archive.best(prefer); job.request.choices && job.aim != Aim::GoalOnly)
            draft.choices.push_back(&choice == &preferred ? draft.plans : choice.plans);
    if (job.request.front)
        for (const engine::Archive::Entry& entry : search.archive.entries())
            draft.front.push_back(entry.plans);
    if (job.goal == Goal::Clashes)
        lengthenReuseIn(draft, job);
    return draft;
}

} // namespace

Method autoMethod() {
    return {.name = "auto",
            .summary = phrase("Retune's own search, for every goal and rule. It plans a whole day at once."),
            .source = "Retune",
            .goals = {allGoals.begin(), allGoals.end()},
            .plansWholeDay = true,
            .run = runEngine,
            // Its tables are built from the forms that rules take, so it keeps a new rule too.
            .rules = everyRuleKind(),
            .weighsChanges = true};
}

} // namespace retune
