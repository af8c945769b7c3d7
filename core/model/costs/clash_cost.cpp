// Neighbours whose PCIs are equal mod k disturb each other's reference signals. Such a clash costs 1. Where
// the interference is known it costs in proportion to that, and an average pair of neighbours costs 1.
#include "core/model/cost.h"
#include "core/model/identity_neighbours.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

/// `pairs` is ascending. One that the matrix lacks weighs as much as the weakest that it has.
std::vector<double> clashWeightsOf(const std::vector<CellPair>& pairs, const Rules& rules) {
    std::vector<double> weights(pairs.size());
    for (const Interference& entry : rules.interference) {
        const CellPair pair{std::min(entry.from, entry.to), std::max(entry.from, entry.to)};
        if (const auto found = std::ranges::lower_bound(pairs, pair); found != pairs.end() && *found == pair)
            weights[found - pairs.begin()] += entry.coChannel;
    }
    std::optional<double> weakest;
    for (const double weight : weights)
        if (weight > 0)
            weakest = std::min(weight, weakest.value_or(weight));
    std::ranges::replace(weights, 0.0, weakest.value_or(1));
    const double mean = std::accumulate(weights.begin(), weights.end(), 0.0) / std::max(1, sizeOf(weights));
    for (double& weight : weights)
        weight /= mean;
    return weights;
}

void imposeClashes(const Project& project, PriceList& prices) {
    if (!project.rules.identities)
        return;
    const std::vector<CellPair> top = topPairsOf(project);
    std::vector<CellPair> pairs;
    forEachNeighbourPair(project, [&](int a, int b) {
        if (!std::ranges::binary_search(top, CellPair{a, b}))
            pairs.push_back({a, b});
    });
    const std::vector<double> weights = clashWeightsOf(pairs, project.rules);
    for (int index = 0; index < sizeOf(pairs); ++index)
        prices.priceResidue(pairs[index].a, pairs[index].b, weights[index]);
}

} // namespace

Cost clashCost() {
    return {.impose = imposeClashes};
}

} // namespace retune
