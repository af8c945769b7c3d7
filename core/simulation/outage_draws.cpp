#include "core/simulation/outage_draws.h"

#include "core/base/parallel.h"
#include "core/methods/modified_demand.h"

#include <cmath>
#include <numeric>

namespace retune {

void OutageSum::add(int unserved, int demanded) {
    unserved_.add(unserved);
    share_.add(unserved, demanded);
    const double share = demanded > 0 ? 1.0 * unserved / demanded : 0;
    worstShare_ = std::max(worstShare_, share);
    shares_.add(static_cast<int>(std::ceil(share / OutageAmount::shareStep - 1e-9)));
}

void OutageSum::add(const OutageSum& other) {
    unserved_.add(other.unserved_);
    share_.add(other.share_);
    worstShare_ = std::max(worstShare_, other.worstShare_);
    shares_.add(other.shares_);
}

std::vector<OutagePoint> distributionOf(const OutageAmount& amount) {
    constexpr int mostStrides = 100;
    std::vector<OutagePoint> points;
    if (amount.shares.total() == 0)
        return points;
    const int worst = amount.shares.counts().rbegin()->first;
    const int stride = std::max(1, (worst + mostStrides - 1) / mostStrides);
    for (int steps = 0; steps < worst + stride; steps += stride)
        points.push_back(
            {std::min(steps, worst) * OutageAmount::shareStep, 1 - amount.shares.shareAbove(steps).value});
    return points;
}

OutageDraws::OutageDraws(const Problem& problem, const DemandSpread& spread, const StudyRun& run)
    : problem_(problem), spread_(spread), run_(run),
      groups_(maximalCliques(*problem.network, Deadline(run.stop))) {}

std::vector<int> OutageDraws::demand(int draw) const {
    Random random(run_.seed, draw);
    return drawDemand(random, *problem_.network, problem_.zones.front(), spread_);
}

Histogram OutageDraws::networkDemand(int draws, ProgressMeter& meter) const {
    std::vector<Histogram> parts(blocks);
    forEachDraw(draws, meter,
                [&](int block, const std::vector<int>& demand) { parts[block].add(heaviestGroup(demand)); });
    Histogram all;
    for (const Histogram& part : parts)
        all.add(part);
    return all;
}

OutageAmount OutageDraws::estimate(int draws, int channels, ProgressMeter& meter,
                                   std::vector<Estimate>* cells) const {
    const int mapped = cells ? problem_.network->cellCount() : 0;
    std::vector<OutageSum> sums(blocks);
    std::vector<std::vector<Ratio>> shortfalls(blocks, std::vector<Ratio>(mapped));
    forEachDraw(draws, meter, [&](int block, const std::vector<int>& demand) {
        const std::vector<int> served = modifiedDemand(groups_.list, demand, channels);
        const int demanded = std::accumulate(demand.begin(), demand.end(), 0);
        sums[block].add(demanded - std::accumulate(served.begin(), served.end(), 0), demanded);
        for (int cell = 0; cell < mapped; ++cell)
            shortfalls[block][cell].add(demand[cell] - served[cell]);
    });
    for (int block = 1; block < blocks; ++block) {
        sums.front().add(sums[block]);
        for (int cell = 0; cell < mapped; ++cell)
            shortfalls.front()[cell].add(shortfalls[block][cell]);
    }
    for (const Ratio& shortfall : shortfalls.front())
        cells->push_back(shortfall.estimate());
    return sums.front().amount();
}

void OutageDraws::forEachDraw(int draws, ProgressMeter& meter,
                              const std::function<void(int, const std::vector<int>&)>& visit) const {
    constexpr int drawsBetweenReports = 64;
    parallelFor(blocks, threadCount(run_.threads), [&](int block) {
        int done = 0;
        for (int draw = block; draw < draws && !run_.stopped(); draw += blocks) {
            visit(block, demand(draw));
            if (++done % drawsBetweenReports == 0)
                meter.add(drawsBetweenReports);
        }
        meter.add(done % drawsBetweenReports);
    });
}

int OutageDraws::heaviestGroup(const std::vector<int>& demand) const {
    int heaviest = 0;
    for (const Clique& group : groups_.list)
        heaviest = std::max(heaviest, weightOf(group, demand));
    return heaviest;
}

} // namespace retune
