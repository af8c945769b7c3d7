// The bounds on outage and on blocking: linear programmes over the number of carriers in each cell, within
// the band's capacity. Zones do not limit each other, so their bounds add up.
#include "core/base/phrase.h"
#include "core/bounds/capacity.h"
#include "core/bounds/cliques.h"
#include "core/bounds/goal_bounds.h"
#include "core/exact/relaxation.h"
#include "core/model/erlang.h"

#include <algorithm>
#include <numeric>

namespace retune {
namespace {

WorkLimit workForZone(const Problem& problem, const Deadline& deadline) {
    return {std::max(100'000'000 / sizeOf(problem.zones), 5'000'000), deadline};
}

/// Variable c of the model is the number of carriers by which cell c stays below `most[c]`.
/// Returns the least cost, and the cells of the limits that cause it.
Bound leastCostOfFitting(LinearModel& model, const std::vector<int>& most,
                         const std::vector<Capacity::Limit>& limits, WorkLimit& work) {
    const int firstLimit = model.rowCount();
    for (const auto& [cells, room] : limits) {
        double excess = -room;
        for (const auto& [cell, coefficient] : cells)
            excess += coefficient * most[cell];
        if (excess > 0)
            model.atLeast(cells, excess);
    }
    const Relaxation relaxation = relax(model, work);
    Bound bound{relaxation.bound};
    std::vector<bool> involved(most.size());
    for (int row = firstLimit; row < model.rowCount(); ++row)
        for (const Term& term : model.terms(row))
            involved[term.variable] = involved[term.variable] || relaxation.prices[row] > 1e-9;
    for (int cell = 0; cell < sizeOf(most); ++cell)
        if (most[cell] > 0 && (involved[cell] || model.variable(cell).lowest > 0))
            bound.cells.push_back(cell);
    return bound;
}

/// Sums the zones' values, and names the cells of the worst zone.
template <typename BoundOfZone>
Bound sumOverZones(const Problem& problem, const Deadline& deadline, BoundOfZone boundOf) {
    Bound worst;
    double total = 0;
    for (int zone = 0; zone < sizeOf(problem.zones) && !deadline.passed(); ++zone) {
        Bound bound = boundOf(problem.zones[zone]);
        bound.zone = zone;
        total += std::max(0.0, bound.value);
        keepStronger(worst, std::move(bound));
    }
    worst.value = total;
    return worst;
}

Bound unservedIn(const Problem& problem, const Demand& demand, const Capacity& capacity,
                 const Deadline& deadline) {
    const Network& network = *problem.network;
    LinearModel model;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        const double carriers = demand.carriers[cell];
        const double beyondBand = std::max(0.0, carriers - capacity.ofCell[cell]);
        model.add({1, beyondBand, std::max(beyondBand, carriers - sizeOf(network.locked(cell)))});
    }
    WorkLimit work = workForZone(problem, deadline);
    Bound bound = leastCostOfFitting(model, demand.carriers, capacity.ofGroups, work);
    // The list of cliques of a dense network may lack the heaviest.
    const Clique heaviest = heaviestClique(network, demand.carriers, 1, deadline);
    keepStronger(bound, {1.0 * weightOf(heaviest, demand.carriers) - network.band().size(), heaviest});
    bound.value = roundedUp(bound.value);
    return bound;
}

/// The Erlangs lost with 0, 1, 2 ... carriers, up to the cell's capacity or until next to none are.
std::vector<double> lossesOf(const Spectrum& spectrum, double load, int capacity) {
    std::vector<double> losses = {load};
    double blocking = 1;
    for (int carriers = 1, servers = 0; carriers <= capacity && losses.back() > 0; ++carriers) {
        while (servers < serversOf(spectrum, carriers))
            blocking = blockingWithOneMoreServer(blocking, load, ++servers);
        losses.push_back(blocking < 1e-9 ? 0 : load * blocking);
    }
    return losses;
}

/// Prices a cell's shortfall by the convex hull of its losses: one variable for each straight piece.
void priceShortfall(LinearModel& model, int cell, const std::vector<double>& losses) {
    std::vector<int> corners;
    const auto slope = [&](int more, int fewer) { return (losses[fewer] - losses[more]) / (more - fewer); };
    for (int carriers = sizeOf(losses) - 1; carriers >= 0; --carriers) {
        while (corners.size() > 1 &&
               slope(corners.end()[-2], corners.back()) >= slope(corners.back(), carriers))
            corners.pop_back();
        corners.push_back(carriers);
    }
    std::vector<Term> pieces = {{cell, -1}};
    for (int corner = 1; corner < sizeOf(corners); ++corner)
        pieces.push_back({model.add({.cost = slope(corners[corner - 1], corners[corner]),
                                     .highest = 1.0 * corners[corner - 1] - corners[corner]})});
    model.atLeast(pieces, 0);
}

Bound erlangsLostIn(const Problem& problem, const Demand& demand, const Capacity& capacity,
                    const Deadline& deadline) {
    constexpr int mostPieces = 3'000'000;
    const Network& network = *problem.network;
    LinearModel model;
    for (int cell = 0; cell < network.cellCount(); ++cell)
        model.add({});
    std::vector<int> most;
    double lostAnyway = 0;
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        if (deadline.passed() || model.variableCount() > mostPieces)
            return {};
        const std::vector<double> losses =
            lossesOf(network.spectrum(), demand.erlangs[cell],
                     std::min(capacity.ofCell[cell], network.mostCarriers(cell)));
        most.push_back(sizeOf(losses) - 1);
        model.variable(cell).highest = std::max(0, most.back() - sizeOf(network.locked(cell)));
        lostAnyway += losses.back();
        priceShortfall(model, cell, losses);
    }
    WorkLimit work = workForZone(problem, deadline);
    Bound bound = leastCostOfFitting(model, most, capacity.ofGroups, work);
    bound.value += lostAnyway;
    if (bound.cells.empty() && lostAnyway > 0)
        for (int cell = 0; cell < network.cellCount(); ++cell)
            if (demand.erlangs[cell] > 0 && most[cell] == capacity.ofCell[cell])
                bound.cells.push_back(cell);
    return bound;
}

} // namespace

Bound outageBound(const Problem& problem, const Deadline& deadline) {
    const Band& band = problem.network->band();
    Bound bound;
    if (!band.endless()) {
        const Capacity capacity = capacityOf(*problem.network, deadline);
        bound = sumOverZones(problem, deadline, [&](const Demand& demand) {
            return unservedIn(problem, demand, capacity, deadline);
        });
        // Each channel that the band lacks leaves at least one carrier without.
        if (problem.network->hasCi() || bound.value == 0) {
            Bound lacking = channelsBound(problem, deadline);
            lacking.value -= band.size();
            keepStronger(bound, std::move(lacking));
        }
    }
    bound.reason = bound.value > 0
                       ? phrase("These cells ask for more than the band can hold: at least {} of the "
                                "channels demanded must go unserved.",
                                bound.value)
                       : phrase("No group of cells was found that asks for more than the band holds.");
    return bound;
}

Bound blockingBound(const Problem& problem, const Deadline& deadline) {
    const Capacity capacity = capacityOf(*problem.network, deadline);
    Bound bound = sumOverZones(problem, deadline, [&](const Demand& demand) {
        return erlangsLostIn(problem, demand, capacity, deadline);
    });
    double offered = 0;
    for (const Demand& demand : problem.zones)
        offered += std::accumulate(demand.erlangs.begin(), demand.erlangs.end(), 0.0);
    // A hair lower, so that rounding never lifts it above a plan that meets it.
    bound.value = offered > 0 ? std::max(0.0, bound.value / offered * (1 - 1e-12) - 1e-15) : 0;
    bound.reason =
        phrase("However these cells divide the band between them, this share of all calls is lost.");
    return bound;
}

} // namespace retune
