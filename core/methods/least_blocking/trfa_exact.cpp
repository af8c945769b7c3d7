// Problem B of Tzifa et al., "Adaptive Radio Spectrum Allocation", section 4.2: the fewest retunes with the
// numbers of carriers that AFA chose. With those fixed, its quadratic objective is linear: keep the most
// channels. We state its constraint by cliques, as in `afa`, and start from
// the heuristic. Beyond the paper: wider gaps, locks and blocked channels, and for the goal span, the
// demand's own numbers.
#include "core/base/phrase.h"
#include "core/bounds/cliques.h"
#include "core/exact/channel_model.h"
#include "core/methods/exact_settings.h"
#include "core/methods/least_blocking/allocation.h"
#include "core/methods/least_blocking/harmonisation.h"
#include "core/methods/published.h"
#include "core/methods/reconfiguration/window.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

namespace retune {
namespace {

std::optional<Plan> heuristicStart(const Job& job, const Plan& previous, Draft& draft) {
    Random random(job.request.seed);
    std::optional<Plan> plan =
        job.goal == Goal::Blocking ? planByAfa(job, draft) : planByCres(job, previous, 0, random);
    if (!plan || !job.request.previous || firstUnmet(job.problem, {Need::InterchangeableChannels}))
        return plan;
    const Network& network = job.network();
    return harmonisedCellByCell(network, harmonisedAcrossNetwork(network, *plan, previous, job.deadline),
                                previous, job.deadline);
}

/// Replaces the plan by the one with these numbers of carriers that keeps most.
IntegerSolution keepMost(const Job& job, const std::vector<int>& carriers, const Plan& previous, Plan& plan) {
    const Network& network = job.network();
    ChannelModel choices(network, network.band().channels(), [&](int cell, int) {
        return carriers[cell] > 0 ? ChannelModel::Use::Maybe : ChannelModel::Use::Never;
    });
    choices.price(previous, -1);
    for (int cell = 0; cell < network.cellCount(); ++cell)
        choices.model().exactly(choices.carriersOf(cell), carriers[cell]);
    choices.keepCoChannelRule(coveringCliques(network, job.deadline));
    choices.keepWiderGaps();
    IntegerOptions options = integerOptionsOf(job);
    options.start = choices.valuesOf(plan);
    IntegerSolution solution = solveInteger(choices.model(), options);
    if (solution.values)
        plan = choices.planOf(*solution.values);
    return solution;
}

Draft runTrfaExact(const Job& job) {
    Draft draft;
    const Plan previous = sortedPrevious(job);
    std::optional<Plan> plan = heuristicStart(job, previous, draft);
    if (!plan || job.deadline.passed())
        return draftOf(job, std::move(plan), std::move(draft));
    std::vector<int> held(plan->size());
    std::ranges::transform(*plan, held.begin(), sizeOf<Channels>);
    const std::vector<int>& carriers = job.goal == Goal::Blocking ? held : job.demand().carriers;
    if (!job.request.previous && held == carriers)
        return draftOf(job, std::move(plan), std::move(draft));

    const IntegerSolution solution = keepMost(job, carriers, previous, *plan);
    addSolverNotes(solution, draft);
    draft.provenInfeasible = solution.proven && !solution.values;
    draft.outOfIterations = !solution.proven && job.request.iterations;
    if (solution.values && job.request.previous) {
        // AFA is greedy, so the proof is about retunes, and says nothing of blocking.
        draft.provenOptimal = solution.proven && job.aim == Aim::RetunesInBand;
        draft.notes.push_back(
            solution.proven
                ? phrase("Proven optimal in retunes: no plan with these numbers of carriers has fewer.")
                : phrase("The search ended before it proved that these retunes are the fewest."));
    }
    return draftOf(job, std::move(plan), std::move(draft));
}

std::optional<std::string> trfaExactRefusal(const Problem& problem) {
    const auto unmet = firstUnmet(problem, {Need::NoCarrierRoles, Need::FiniteBand});
    return unmet ? unmet : whyModelTooLarge(*problem.network, problem.network->band().size());
}

} // namespace

Method trfaExactMethod() {
    return {.name = "trfa-exact",
            .summary = phrase("Least blocking by AFA, then the fewest retunes by an exact model"),
            .source = papers::leastBlocking,
            .goals = {Goal::Blocking, Goal::Span},
            .settings = {solverSetting()},
            .defaultSeconds = 10,
            .refusal = trfaExactRefusal,
            .run = runTrfaExact,
            .rules = gapRulesOfAnyCount()};
}

} // namespace retune
