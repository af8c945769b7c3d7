// Anneals many times, from nothing or from the best plan, and takes the better parts of each result into the
// best plan. The literature calls this thermal cycling with iterative partial transcription (Möbius et al.).
#include "core/engine/partition/partition_search.h"

#include "core/base/limits.h"
#include "core/engine/anneal/annealing_rounds.h"
#include "core/engine/partition/transcription.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

/// How much the interference of a cell differs between its channels, by chance. It sets the temperatures.
double spreadOfInterference(const Network& network) {
    double squares = 0;
    int cells = 0;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        cells += network.interferers(cell).empty() ? 0 : 1;
        for (const Interferer& other : network.interferers(cell))
            squares += other.coChannel * other.coChannel;
    }
    return cells == 0 ? 1 : std::sqrt(squares / cells);
}

class PartitionSearch {
public:
    PartitionSearch(SearchContext& search, const Palette& palette)
        : search_(search), palette_(palette), transcriber_(search.job.network(), search.previous()),
          scale_(spreadOfInterference(search.job.network())),
          best_(search.archive.entries().back().plans.front()) {
        order_.seek = AnnealOrder::Seek::OneCooling;
        order_.preference = {.aim = search.previous() ? Aim::GoalThenRetunes : Aim::GoalOnly,
                             .floor = {.retunes = search.job.leastRetunes}};
    }

    void run(const Effort& effort) {
        Random random = effort.newRandom();
        for (int round = 0; !effort.exhausted() && !search_.archive.hasEnough(); ++round)
            cool(coolingFor(round, random), effort.share(tuning.mostShareOfCooling), random);
    }

private:
    AnnealOrder::Cooling coolingFor(int round, Random& random) const {
        const int cells = std::max(1, search_.job.network().cellCount());
        const double longest =
            std::min(tuning.longestCooling, static_cast<double>(stepsToSaturate(cells)) / cells);
        AnnealOrder::Cooling cooling{tuning.hottestForPartition * scale_, tuning.coldestForPartition * scale_,
                                     tuning.firstCooling *
                                         std::pow(tuning.coolingGrowth, std::min(round, 9))};
        if (cooling.sweeps < longest)
            return cooling;
        cooling.sweeps = between(longest / 10, longest, random.unit());
        if (random.chance(tuning.reheatingShare)) {
            cooling.hottest = between(tuning.leastReheating, tuning.mostReheating, random.unit()) * scale_;
            cooling.sweeps /= 10;
        } else if (cells <= tuning.fewCells) {
            // Among few cells, the rules may leave no way from one plan to another but through great heat.
            cooling.hottest *= between(1, 30, random.unit());
        }
        return cooling;
    }

    void cool(const AnnealOrder::Cooling& cooling, const Effort& effort, Random& random) {
        order_.cooling = cooling;
        order_.start = search_.bench.dayOf({best_});
        bool isBetter = false;
        for (const Day& day : anneal(search_.problemOver(palette_, order_.start, true), order_, effort))
            isBetter = transcriber_.improve(best_, search_.bench.plansOf(day).front(), random) || isBetter;
        if (isBetter)
            search_.archive.offer({best_});
    }

    SearchContext& search_;
    const Palette& palette_;
    Transcriber transcriber_;
    double scale_;
    Plan best_;
    AnnealOrder order_;
};

} // namespace

void searchPartitions(SearchContext& search, const Palette& palette, const Effort& effort) {
    PartitionSearch(search, palette).run(effort);
}

} // namespace retune::engine
