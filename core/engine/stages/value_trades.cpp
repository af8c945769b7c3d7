// Chooses the budgets of changes to try: for a front, for the balance, or by bisection for a target.
#include "core/engine/stages/value_trades.h"

#include "core/engine/shared/tuning.h"

#include <cmath>

namespace retune::engine {
void ValueTrades::improve(const Archive::Entry& from, AnnealOrder order, const Effort& effort) {
    if (search_.archive.hasEnough())
        return;
    order.seek = AnnealOrder::Seek::LeastValue;
    order.start = search_.bench.dayOf(from.plans);
    order.announce = [this, unserved = from.standing.unserved](Standing found) {
        found.unserved = unserved;
        search_.archive.announce(found);
    };
    DayProblem problem = search_.problemOver(palette_, order.start, search_.job.goal == Goal::Interference);
    problem.losses = losses_;
    if (order.preference.prefer != Prefer::Changes)
        problem.controlWeight = tuning.controlWeightInTrade;
    for (const Day& day : anneal(problem, order, effort))
        search_.offer(day);
}

void ValueTrades::improveWithin(std::optional<int> budget, const Effort& effort) {
    Preference preference = search_.preference();
    preference.aim = Aim::GoalWithinBudget;
    preference.prefer = Prefer::Goal;
    preference.target.reset();
    preference.maxRetunes = budget.value_or(std::numeric_limits<int>::max());
    improve(search_.archive.bestWithin(*preference.maxRetunes),
            {.preference = preference, .retuneBudget = budget}, effort);
}

void ValueTrades::improveFewestChanges(const Effort& effort) {
    Preference preference = search_.preference();
    preference.prefer = Prefer::Changes;
    preference.spendsOnlyRetunes = false;
    for (const auto& [changes, share] :
         {std::pair(AnnealOrder::Freedom::Frozen, 0.5), {AnnealOrder::Freedom::Steered, 1}})
        improve(search_.archive.best(Prefer::Changes), {.preference = preference, .changes = changes},
                effort.share(share));
}

void ValueTrades::seekBalance(const Effort& effort) {
    // The first changes buy the most, so the knee lies near the fewest.
    constexpr std::array sharesOfRange = {0.03, 0.1, 0.25};
    const int fewest = search_.spentBy(search_.archive.best(Prefer::Changes));
    int last = fewest;
    for (int left = sizeOf(sharesOfRange) + 1; const double share : sharesOfRange) {
        const int range = search_.spentBy(search_.archive.best(Prefer::Goal)) - fewest;
        last = std::max(last + 1, fewest + static_cast<int>(range * share));
        if (last < fewest + range)
            improveWithin(last, effort.share(1.0 / left));
        --left;
    }
    const int balanced = search_.spentBy(search_.archive.best(Prefer::Balance));
    const bool isAtAnEnd = &search_.archive.best(Prefer::Balance) == &search_.archive.best(Prefer::Goal);
    improveWithin(isAtAnEnd ? (fewest + balanced) / 2 : balanced, effort);
}

void ValueTrades::traceFront(const Effort& effort) {
    constexpr int points = 8;
    const int fewest = search_.spentBy(search_.archive.entries().front());
    for (int point = 0, last = -1; point < points; ++point) {
        // The first retunes buy the most.
        const int range = search_.spentBy(search_.archive.entries().back()) - fewest;
        const int budget =
            std::max(last + 1, fewest + static_cast<int>(range * std::pow(1.0 * point / points, 2)));
        if (point == 0 || budget < fewest + range)
            improveWithin(last = budget, effort.share(1.0 / (points - point)));
    }
}

void ValueTrades::reachTarget(double target, const Effort& effort) {
    Preference preference = search_.preference();
    preference.aim = Aim::RetunesAtTarget;
    preference.target = target;
    const auto nearest = [&] {
        const auto isBetter = [&](const Archive::Entry* one, const Archive::Entry* other) {
            return preference.prefers(one->standing, other->standing);
        };
        return std::ranges::min(search_.archive.all(), isBetter)->standing;
    };
    for (int tooFew = search_.leastSpent() - 1; !effort.exhausted() && !search_.archive.hasEnough();) {
        const Standing known = nearest();
        if (preference.isUnbeatable(known))
            return;
        const int spent = preference.spentBy(known);
        const int enough = spent + (preference.allows(known) ? 0 : spent + 2);
        tooFew = std::min(tooFew, enough - 2);
        const int budget = std::max(0, (tooFew + enough) / 2);
        improve(search_.archive.bestWithin(budget), {.preference = preference, .retuneBudget = budget},
                effort.share(1 / (std::log2(enough - tooFew) + 0.5)));
        if (const Standing now = nearest(); !preference.allows(now) || preference.spentBy(now) > budget)
            tooFew = budget;
    }
}

} // namespace retune::engine
