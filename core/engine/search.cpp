#include "core/engine/search.h"

#include <algorithm>

namespace retune::engine {

Search::Search(const Job& given, const Effort& effort)
    : job(given), bench(given.problem, given.request.previous),
      chooser(bench, given.goal == Goal::Channels ? Goal::Channels : Goal::Span, given.request.previous,
              effort.newRandom()),
      archive(given) {}

void Search::offerStaticPlan() {
    std::vector<Plan> plans(bench.zones(), *staticPlan);
    // Not through `offer`, which would drop the channels that lie past the band's end.
    if (job.goal != Goal::Blocking)
        std::ranges::transform(dayFromStatic(bench.model.assignmentOf(*staticPlan), bench.needs),
                               plans.begin(),
                               [this](const Assignment& zone) { return bench.model.planOf(zone); });
    archive.offer(std::move(plans));
}

int Search::reduceRetunes(const Day& start, const std::vector<int>& channels, int enough, bool holdsValue,
                          const Effort& effort) {
    const std::vector<Plan> plans = bench.plansOf(start);
    const auto first = archive.offer(plans);
    if (!first)
        return std::numeric_limits<int>::max();
    int fewest = first->retunes;
    enough = std::max(enough, job.leastRetunes);
    if (fewest <= enough || effort.exhausted())
        return fewest;

    const bool countsInterference = holdsValue && job.goal == Goal::Interference;
    AnnealOrder order{.preference = {.aim = countsInterference ? Aim::GoalThenRetunes : Aim::RetunesInBand,
                                     .floor = {.retunes = enough}},
                      .start = bench.dayOf(plans)};
    const bool isSpectrum = job.goal == Goal::Span || job.goal == Goal::Channels;
    const double value = isSpectrum ? sizeFor(job.goal, channels) : first->value;
    if (isSpectrum || holdsValue)
        order.announce = [&](const Standing& found) {
            archive.announce({first->unserved, value, found.retunes});
        };
    const Palette palette(bench.model, channels);
    const DayProblem problem{bench.model, bench.gains, palette,           countsOf(order.start),
                             {},          previous(),  countsInterference};
    for (const Day& day : anneal(problem, order, effort))
        if (const auto standing = offer(day))
            fewest = std::min(fewest, standing->retunes);
    return fewest;
}

void Search::reuseChannels(const Effort& effort) {
    if (bench.zones() < 2 || archive.empty() || effort.exhausted())
        return;
    const AnnealOrder order{.seek = AnnealOrder::Seek::FewestCellChannels,
                            .preference = {.aim = Aim::GoalThenRetunes},
                            .start = bench.dayOf(archive.best().plans)};
    const auto counts = countsOf(order.start);
    if (archive.best().cellChannels <= carriersIn(peakDemand(job.problem).carriers) &&
        job.goal != Goal::Blocking)
        return;
    const Palette palette(bench.model, channelsUsed(bench, order.start));
    const DayProblem problem{
        bench.model, bench.gains, palette, counts, {}, nullptr, job.goal == Goal::Interference};
    for (const Day& day : anneal(problem, order, effort))
        offer(day);
}

} // namespace retune::engine
