// Computes each cell's loss for every number of carriers, by the Erlang B recurrence for blocking.
#include "core/engine/shared/loss_curves.h"

#include "core/model/erlang.h"
#include "core/model/gsm.h"

#include <algorithm>
#include <numeric>

namespace retune::engine {
namespace {

/// A cell's lost Erlangs with 0, 1, 2 … carriers, until more make no difference.
LossCurve erlangCurve(const Spectrum& spectrum, double load, int fewest, int most) {
    constexpr double negligibleBlocking = 1e-13;
    LossCurve curve = {load};
    double blocking = 1;
    for (int carriers = 1, servers = 0;
         carriers <= fewest || (carriers <= most && load > 0 && blocking > negligibleBlocking); ++carriers) {
        while (servers < serversOf(spectrum, carriers))
            blocking = blockingWithOneMoreServer(blocking, load, ++servers);
        curve.push_back(load * blocking);
    }
    return curve;
}

/// The part of a cell's curve that one of its groups decides.
LossCurve shareOfGroup(const CarrierModel& model, const Group& group, const LossCurve& cell) {
    const int last = sizeOf(cell) - 1;
    const int locks = sizeOf(group.locked);
    const int control = std::min(1, last);
    if (!model.splitsCells())
        return {cell.begin() + locks, cell.end()};
    if (group.role == 1)
        return {cell.begin() + std::min(last, control + locks), cell.end()};
    return locks > 0 || last == 0 ? LossCurve{0} : LossCurve{cell[0] - cell[1], 0};
}

} // namespace

std::vector<std::vector<LossCurve>> lossCurves(const Workbench& bench, Goal goal) {
    const Network& network = bench.model.network();
    const int bcch = isGsm(network.spectrum()) ? 1 : 0;
    // A silent GSM cell costs more than its channel could gain in any other cell.
    const double costOfSilence = bcch * (goal == Goal::Blocking ? 1 : 10);
    double offered = 0;
    for (const Demand& zone : bench.problem.zones)
        offered = std::accumulate(zone.erlangs.begin(), zone.erlangs.end(), offered);
    std::vector<std::vector<LossCurve>> zones;
    for (const Demand& zone : bench.problem.zones) {
        auto& curves = zones.emplace_back();
        for (int index = 0; index < bench.model.size(); ++index) {
            const int cell = bench.model[index].cell;
            LossCurve curve;
            if (goal == Goal::Blocking) {
                const int installed = network.mostCarriers(cell);
                curve = erlangCurve(network.spectrum(), zone.erlangs[cell],
                                    std::min(sizeOf(network.locked(cell)) + bcch, installed),
                                    std::min(sizeOf(bench.band), installed));
                for (double& lost : curve)
                    lost /= offered > 0 ? offered : 1;
            } else {
                for (int missing = zone.carriers[cell]; missing >= 0; --missing)
                    curve.push_back(missing);
            }
            curve.front() += costOfSilence;
            curves.push_back(shareOfGroup(bench.model, bench.model[index], curve));
        }
    }
    return zones;
}

std::vector<LossCurve> summedOverZones(const std::vector<std::vector<LossCurve>>& zones) {
    std::vector<LossCurve> sums(zones.front().size());
    for (int group = 0; group < sizeOf(sums); ++group) {
        for (const auto& curves : zones)
            sums[group].resize(std::max(sums[group].size(), curves[group].size()));
        for (const auto& curves : zones)
            for (int count = 0; count < sizeOf(sums[group]); ++count)
                sums[group][count] += curves[group][std::min(count, sizeOf(curves[group]) - 1)];
    }
    return sums;
}

} // namespace retune::engine
