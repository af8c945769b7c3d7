#include "core/engine/engine.h"

#include "core/base/limits.h"
#include "core/base/phrase.h"
#include "core/engine/sweep.h"

namespace retune {
namespace {

Draft runEngine(const Job& job) {
    const engine::CarrierModel model(job.problem, job.request.previous);
    const engine::CiGains gains(model);
    const Band band =
        job.network().band().endless() ? Band::range(1, limits::channelNumber) : job.network().band();
    const auto planFor = [&](const Demand& demand) {
        engine::Sweep sweep(model, gains, model.needsOf(demand.carriers), Random(job.request.seed));
        sweep.pass(band.channels());
        return model.planOf(sweep.assignment());
    };
    Draft draft;
    for (const Demand& zone : job.problem.zones)
        draft.plans.push_back(planFor(zone));
    if (job.problem.zones.size() > 1)
        draft.staticPlan = planFor(peakDemand(job.problem));
    const DayScore score = evaluate(job.problem, draft.plans, job.request.previous);
    job.report(score.value(job.goal), score.changes.retunes);
    return draft;
}

} // namespace

Method autoMethod() {
    return {.name = "auto",
            .summary = phrase("Retune's own search, for every goal and rule. It plans a whole day at once."),
            .source = "Retune",
            .goals = {allGoals.begin(), allGoals.end()},
            .plansWholeDay = true,
            .run = runEngine};
}

} // namespace retune
