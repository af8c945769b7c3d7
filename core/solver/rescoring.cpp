#include "core/solver/rescoring.h"

#include "core/analysis/steady_carriers.h"
#include "core/base/parallel.h"
#include "core/model/parameter.h"
#include "core/solver/bcch_order.h"

#include <algorithm>
#include <utility>

namespace retune {
namespace {

template <typename Renumber>
Plan renumbered(Plan plan, Numbering numbering, Renumber renumber) {
    for (Channels& channels : plan)
        for (int& channel : channels)
            channel = renumber(numbering, channel);
    return plan;
}

ScoredPlans rescore(const Problem& posed, std::vector<Plan> plans, const Request& request) {
    if (plans.empty())
        return {};
    const Network& network = *posed.network;
    for (Plan& plan : plans) {
        if (network.spectrum().numbering != Numbering::Straight)
            plan = renumbered(std::move(plan), network.spectrum().numbering, channelAt);
        putAllowedChannelsOnBcchs(network, plan);
    }
    const bool changes =
        request.start() || std::ranges::adjacent_find(plans, std::not_equal_to()) != plans.end();
    if (changes && network.parameter().followsDemand)
        steadyCarriers(CarrierRules(network), request.start(), plans, plans.size() > 1);
    DayScore score = request.live
                         ? evaluateFromLive(posed, plans, request.live)
                         : evaluateOnThreads(posed, plans, request.previous, threadCount(request.threads));
    return {std::move(plans), std::move(score)};
}

ScoredPlans rescoreStatic(const Problem& posed, Goal goal, const Plan& plan, const Request& request) {
    const bool mayLeaveBand =
        (goal == Goal::Span || goal == Goal::Channels) && !posed.network->band().endless();
    std::vector<Plan> plans(posed.zones.size(), plan);
    ScoredPlans scored = rescore(posed, plans, request);
    if (!mayLeaveBand || scored.score.violations == 0)
        return scored;
    // Steps past the band's end have no channel numbers, so the plan stays in steps.
    const Problem endless{std::make_shared<const Network>(posed.network->straightened().withBand(Band())),
                          posed.zones};
    return rescore(endless, std::move(plans), {});
}

} // namespace

Plan inSteps(Plan plan, Numbering numbering) {
    return renumbered(std::move(plan), numbering, stepOf);
}

void adoptDraft(const Problem& posed, const Request& request, Draft& draft, Result& result) {
    const auto isAnswer = [&](const std::vector<Plan>& plans) { return plans == draft.plans; };
    if (!std::ranges::all_of(draft.choices, isAnswer))
        for (int index = 0; index < sizeOf(draft.choices); ++index)
            result.choices.push_back(
                {rescore(posed, std::move(draft.choices[index]), request), allPreferences[index]});
    // After Stop, this is most of the wait for a large day.
    parallelFor(draft.staticPlan ? 2 : 1, threadCount(request.threads), [&](int task) {
        if (task == 0)
            static_cast<ScoredPlans&>(result) = rescore(posed, std::move(draft.plans), request);
        else
            result.staticPlan = rescoreStatic(posed, result.goal, *draft.staticPlan, request);
    });
    for (std::vector<Plan>& plans : draft.front)
        result.front.push_back(rescore(posed, std::move(plans), request));
    result.notes = draft.notes;
    result.iterations = draft.iterations;
    result.moves = draft.moves;
    result.isCutShort = draft.isCutShort;
}

void bookAsStepFromLive(Result& result) {
    const auto book = [](ScoredPlans& scored) {
        scored.score.fromLive = std::exchange(scored.score.changes, {});
        scored.score.displaced = scored.score.fromLive->retunes;
    };
    if (result.hasPlans())
        book(result);
    std::ranges::for_each(result.front, book);
    std::ranges::for_each(result.choices, book);
}

} // namespace retune
