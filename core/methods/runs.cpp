#include "core/methods/runs.h"

#include "core/base/phrase.h"
#include "core/job/standing.h"

#include <algorithm>

namespace retune {
namespace {

Standing standingOfPlan(const Job& job, const Plan& plan) {
    return Standing::of(evaluate(job.problem, {&plan, 1}, job.request.previous), job.goal);
}

void reportStanding(const Job& job, const Standing& standing) {
    if (standing.unserved == 0)
        job.report(standing.value, standing.retunes);
}

} // namespace

Setting runsSetting(int byDefault) {
    return {.key = "runs",
            .help = phrase("How often to run, breaking ties at random; the best plan is kept"),
            .kind = Setting::Kind::Integer,
            .defaultValue = std::to_string(byDefault),
            .lowest = 1,
            .highest = 1'000'000};
}

Draft bestOfRuns(const Job& job, int variants, const Attempt& attempt) {
    const Preference preference = Preference::of(job);
    const std::int64_t attempts = std::int64_t{variants} * job.settings.integer("runs").value_or(1);
    Draft draft;
    Standing best;
    while (draft.iterations < attempts && (draft.plans.empty() || !preference.isEnough(best))) {
        draft.outOfIterations =
            draft.iterations >= std::max<std::int64_t>(1, job.request.iterations.value_or(attempts));
        if (draft.outOfIterations)
            break;
        Random random(job.request.seed, draft.iterations);
        std::optional<Plan> plan = attempt(static_cast<int>(draft.iterations % variants), random);
        if (!plan)
            break;
        ++draft.iterations;
        const Standing standing = standingOfPlan(job, *plan);
        if (draft.plans.empty() || preference.prefers(standing, best)) {
            best = standing;
            draft.plans = {std::move(*plan)};
            reportStanding(job, best);
        }
        if (job.deadline.passed())
            break;
    }
    return draft;
}

Draft draftOf(const Job& job, std::optional<Plan> plan, Draft draft) {
    if (plan) {
        reportStanding(job, standingOfPlan(job, *plan));
        draft.plans = {std::move(*plan)};
        draft.iterations = 1;
    }
    return draft;
}

std::vector<int> neediestFirst(const PlanBuilder& builder, Random& random) {
    std::vector<int> cells = builder.waitingCells();
    random.shuffle(cells);
    std::ranges::stable_sort(cells, std::greater(), [&](int cell) { return builder.lacking(cell); });
    return cells;
}

Plan sortedPrevious(const Job& job) {
    Plan previous = job.request.previous.value_or(Plan(job.network().cellCount()));
    for (Channels& channels : previous)
        std::ranges::sort(channels);
    return previous;
}

} // namespace retune
