// Anneals the answer once more with carrier 0 as a group of its own.
#include "core/engine/stages/still_control.h"

#include "core/analysis/steady_carriers.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
std::vector<Plan> withStillControl(const SearchContext& search, const Effort& effort) {
    const Job& job = search.job;
    const Archive::Entry& answer = search.archive.best();
    int carriers = 0;
    for (const Plan& plan : answer.plans)
        carriers += carriersIn(countsOf(plan));
    if (search.preference().bcch != BcchRule::Ignored || answer.standing.bcchMoves == 0 ||
        carriers > tuning.mostCarriersToStill || effort.exhausted())
        return answer.plans;

    std::vector<Plan> ordered = answer.plans;
    steadyCarriers(CarrierRules(job.network()), job.request.start(), ordered, ordered.size() > 1);
    Job quiet = job;
    quiet.report = [](double, std::optional<int>) {};
    Preference countingBcchs = search.preference();
    countingBcchs.bcch = BcchRule::Costly;
    countingBcchs.prefer = Prefer::Goal;
    Search again(quiet, countingBcchs, effort);
    const auto first = again.archive.offer(ordered);
    if (!first || first->bcchMoves == 0)
        return answer.plans;

    const Day start = again.bench.dayOf(ordered);
    const std::int64_t sweeps = search.preference().changesOf(*first)[0] == 0
                                    ? tuning.stillingSweepsWithoutRetunes
                                    : tuning.stillingSweepsWithRetunes;
    again.reduceRetunes(start, channelsUsed(again.bench, start), search.spentBy(answer), true,
                        effort.atMostSteps(sweeps * carriers));

    const Archive::Entry* stillest = nullptr;
    for (const Archive::Entry* entry : again.archive.all()) {
        const Standing& found = entry->standing;
        const bool costsNothing = found.unserved <= first->unserved && atMost(found.value, first->value) &&
                                  found.retunes <= first->retunes &&
                                  found.liveRetunes <= first->liveRetunes &&
                                  found.displaced <= first->displaced;
        if (costsNothing && found.bcchMoves < (stillest ? stillest->standing : *first).bcchMoves)
            stillest = entry;
    }
    return stillest ? stillest->plans : answer.plans;
}

} // namespace retune::engine
