// The cooling schedules that hold the goal's value: for few retunes, and for few channels in each cell. Both
// cool geometrically.
#include "core/engine/anneal/annealing_rounds.h"
#include "core/engine/anneal/repacking.h"
#include "core/engine/shared/tuning.h"

namespace retune::engine {
namespace {

/// So high that no move may add interference.
float valuePriceToHold(const Rounds& rounds) {
    const double perCarrier = rounds.bestStanding()->value / rounds.carriers();
    return rounds.problem.countsInterference ? static_cast<float>(std::min(1e3 / (perCarrier + 1e-30), 1e20))
                                             : 0;
}

/// Empty when nothing is on air.
Day planOnAirAllDay(const DayProblem& problem) {
    const Plan* onAir = problem.previous ? problem.previous : problem.live;
    return onAir ? Day(problem.zones(), problem.model.assignmentOf(*onAir)) : Day();
}

struct Temperament {
    /// All temperatures are divided by it.
    double chill = 1;
    float clashPrice = tuning.clashInTemperatures;
};

Temperament temperamentOf(const DayProblem& problem, int thread) {
    if (problem.model.network().widestGap() > 1)
        return {1 / tuning.warmerUnderWideGaps, tuning.clashUnderWideGaps};
    return {problem.zones() == 1 && thread % 2 == 1 ? tuning.colderInTransition : 1};
}

} // namespace

void seekFewestRetunes(Rounds& rounds) {
    const DayProblem& problem = rounds.problem;
    const float valuePrice = valuePriceToHold(rounds);
    const Temperament temperament = temperamentOf(problem, rounds.runner.index());
    float clashPrice = problem.countsInterference ? 1e25F : temperament.clashPrice;
    const auto coolFrom = [&](double hottest, float price, double sweeps) {
        rounds.cool(sweeps, [&](double fraction) {
            const auto retune =
                static_cast<float>(temperament.chill / between(hottest, tuning.coldestForRetunes, fraction));
            return Prices{.value = valuePrice,
                          .retune = retune,
                          .clash = price,
                          .leaveLive = retune * problem.liveWeight};
        });
    };
    // What the valid start yields without breaking a rule is safe.
    coolFrom(0.1, std::max(clashPrice, prohibitive), 8);
    // A fresh start does better, but only with time to drive out its clashes.
    if (!rounds.affords(firstSweeps / 2))
        coolFrom(0.1, std::max(clashPrice, prohibitive), firstSweeps);
    else if (rounds.running() && !problem.countsInterference && !rounds.restart(planOnAirAllDay(problem)))
        return;
    rounds.share = tuning.shareBeforeRescue;
    for (double sweeps = firstSweeps; rounds.running();
         sweeps = rounds.longer(sweeps, tuning.retuneRoundGrowth)) {
        // With effort to spare, more heat reaches plans that the usual rounds cannot.
        const double heat = rounds.isSaturated() ? between(1, 10, rounds.runner.random().unit()) : 1;
        coolFrom(tuning.hottestForRetunes * heat, clashPrice / static_cast<float>(heat), sweeps);
        rounds.share = 1;
        if (rounds.wasValid() || !rounds.running() || problem.countsInterference)
            continue;
        // The band is tight: the zones that clash are repacked, and kept from clashing again.
        for (const int zone : repackClashingZones(problem, rounds.state(), rounds.best(), rounds.runner))
            rounds.mover().strictness[zone] = 1e4F;
        rounds.keepIfBest();
        coolFrom(tuning.hottestForRetunes, clashPrice, sweeps);
        // The round may only have been too short, so some threads give clashes another chance, with time
        // left for this rescue.
        if (rounds.runner.index() % 2 == 1 || problem.zones() == 1) {
            std::ranges::fill(rounds.mover().strictness, 1);
            rounds.share = tuning.shareBeforeRescue;
        }
        clashPrice = std::min(prohibitive, clashPrice * 1.5F);
    }
}

void seekFewestCellChannels(Rounds& rounds) {
    rounds.cool(20, [&](double) {
        return Prices{.value = valuePriceToHold(rounds),
                      .retune = 1000,
                      .clash = prohibitive,
                      .extraChannel = 8,
                      .leaveLive = 1000};
    });
    rounds.keepUnlessWorse();
}

} // namespace retune::engine
