// Poses one zone to the annealer, and keeps the better of its start and its result.
#include "core/engine/stages/zone_improver.h"

#include <algorithm>

namespace retune::engine {

Assignment ZoneImprover::improved(Assignment start, const Demand& demand,
                                  std::vector<std::vector<LossCurve>> losses, const Effort& effort) const {
    const Job& job = search_.job;
    AnnealOrder order{.seek = AnnealOrder::Seek::LeastValue, .start = {start}};
    if (bench_.zones() == 1) {
        order.preference.floor.value = job.bound ? job.bound->value : 0;
        order.preference.target = job.request.front ? std::nullopt : job.request.target;
    }
    if (job.aim == Aim::GoalOnly && search_.archive.best().standing.unserved == 0)
        order.announce = [this](const Standing& found) { search_.archive.announce(found); };
    const DayProblem problem{.model = bench_.model,
                             .gains = bench_.gains,
                             .palette = palette_,
                             .needs = countsOf(order.start),
                             .losses = std::move(losses),
                             .countsInterference = job.goal == Goal::Interference};
    const auto valueOf = [&](const Assignment& assignment) {
        if (!problem.choosesCounts())
            return evaluate(job.network(), demand, bench_.model.planOf(assignment)).interference;
        double loss = 0;
        for (int group = 0; group < bench_.model.size(); ++group) {
            const LossCurve& curve = problem.losses.front()[group];
            loss += curve[std::min(sizeOf(assignment[group]), sizeOf(curve) - 1)];
        }
        return loss;
    };
    for (Day& found : anneal(problem, order, effort))
        if (valueOf(found.front()) <= valueOf(start))
            start = std::move(found.front());
    return start;
}

std::vector<Plan> ZoneImprover::improvedDay(const std::vector<Plan>& plans,
                                            const std::vector<std::vector<LossCurve>>& losses,
                                            const Effort& effort) const {
    Day day = bench_.dayOf(plans);
    for (int zone = 0; zone < bench_.zones(); ++zone) {
        std::vector<std::vector<LossCurve>> ofZone;
        if (!losses.empty())
            ofZone = {losses[zone]};
        day[zone] = improved(day[zone], bench_.problem.zones[zone], std::move(ofZone),
                             effort.share(1.0 / (bench_.zones() - zone)));
    }
    return bench_.plansOf(day);
}

} // namespace retune::engine
