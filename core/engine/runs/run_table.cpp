// Sums the neighbours' rows of weights sixteen slots at a time, with vector (SIMD) instructions.
#include "core/engine/runs/run_table.h"

#include "core/engine/shared/vector_clones.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace retune::engine {
namespace {

using Weight = RunTable::Weight;
constexpr int weightLanes = 16;
using Weights = Weight __attribute__((vector_size(weightLanes * sizeof(Weight))));
/// Two vectors are summed side by side, so rows are a multiple of this long.
constexpr int blockWidth = 2 * weightLanes;

/// With `Zones` known, the offsets stay in registers; 0 stands for any number.
template <int Zones>
[[gnu::always_inline]] inline void sumHeaviestOf(std::span<Weight> sums,
                                                 std::span<const Weight* const> rivals,
                                                 std::span<const int> offsets, const Weight* barrier) {
    const int zones = Zones > 0 ? Zones : sizeOf(offsets);
    // A slot that is merely very dear must stay apart from one that is barred.
    const Weights dearest = Weights{} + Weight{RunTable::barred - 1};
    for (std::size_t first = 0; first < sums.size(); first += blockWidth) {
        std::array<Weights, 2> sum = {};
        for (const Weight* rival : rivals) {
#pragma GCC unroll 2
            for (std::size_t half = 0; half < 2; ++half) {
                Weights heaviest = {};
#pragma GCC unroll 4
                for (int step = 0; step < zones; ++step) {
                    Weights row;
                    std::memcpy(&row, rival + offsets[step] + first + half * weightLanes, sizeof row);
                    heaviest = row > heaviest ? row : heaviest;
                }
                const Weights more = sum[half] + heaviest;
                sum[half] = more < dearest ? more : dearest;
            }
        }
#pragma GCC unroll 2
        for (std::size_t half = 0; half < 2; ++half) {
            Weights bars;
            std::memcpy(&bars, barrier + first + half * weightLanes, sizeof bars);
            const Weights cost = bars > sum[half] ? bars : sum[half];
            std::memcpy(&sums[first + half * weightLanes], &cost, sizeof cost);
        }
    }
}

/// Sums, slot by slot, the heaviest of each rival's rows. `offsets` lead from its row of zone 0 to them.
RETUNE_ALSO_FOR_AVX2 void sumHeaviest(std::span<Weight> sums, std::span<const Weight* const> rivals,
                                      std::span<const int> offsets, const Weight* barrier) {
    if (offsets.size() == 1)
        sumHeaviestOf<1>(sums, rivals, offsets, barrier);
    else if (offsets.size() == 2)
        sumHeaviestOf<2>(sums, rivals, offsets, barrier);
    else if (offsets.size() == 3)
        sumHeaviestOf<3>(sums, rivals, offsets, barrier);
    else if (offsets.size() == 4)
        sumHeaviestOf<4>(sums, rivals, offsets, barrier);
    else
        sumHeaviestOf<0>(sums, rivals, offsets, barrier);
}

RETUNE_ALSO_FOR_AVX2 Weight leastOf(std::span<const Weight> costs) {
    Weights least = Weights{} + std::numeric_limits<Weight>::max();
    for (std::size_t first = 0; first < costs.size(); first += weightLanes) {
        Weights some;
        std::memcpy(&some, &costs[first], sizeof some);
        least = some < least ? some : least;
    }
    Weight result = least[0];
    for (int lane = 1; lane < weightLanes; ++lane)
        result = std::min<Weight>(result, least[lane]);
    return result;
}

} // namespace

RunTable::RunTable(const CarrierModel& model, const Palette& palette, int zones)
    : model_(model), palette_(palette), zones_(zones),
      width_((palette.width() + blockWidth - 1) / blockWidth * blockWidth),
      margin_(model.network().widestGap() - 1), stride_(width_ + margin_) {
    requireSearchable(std::int64_t{model.size()} * zones * stride_);
    weights_.resize(rowOf(model.size(), 0));
    barriers_.assign(static_cast<std::size_t>(palette.barrierCount()) * width_, barred);
    for (int row = 0; row < palette.barrierCount(); ++row)
        for (int slot = 0; slot < palette.width(); ++slot)
            if (palette.barrierRow(row)[slot] == 0)
                barriers_[static_cast<std::size_t>(row) * width_ + slot] = 0;
}

void RunTable::write(int group, Run run, int slot, int weight) {
    for (int step = 0; step < run.length; ++step)
        weights_[rowOf(group, (run.first + step) % zones_) + slot] = static_cast<Weight>(weight);
}

bool RunTable::holds(int group, Run run, int slot) const {
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = zone + 1 == zones_ ? 0 : zone + 1)
        if (weights_[rowOf(group, zone) + slot] != 0)
            return true;
    return false;
}

void RunTable::price(int group, Run run, SlotCosts& priced) const {
    priced.offsets.clear();
    for (int step = 0, zone = run.first; step < run.length; ++step, zone = zone + 1 == zones_ ? 0 : zone + 1)
        priced.offsets.push_back(zone * stride_);
    priced.rivals.clear();
    // A gap is the same row again, shifted by each distance below it.
    const auto addRival = [&](int rival, int gap) {
        for (int distance = 1 - gap; distance < gap; ++distance)
            priced.rivals.push_back(&weights_[rowOf(rival, 0) + distance]);
    };
    addRival(group, model_[group].ownGap);
    for (const auto& [other, gap] : model_[group].neighbours)
        addRival(other, gap);
    priced.costs.resize(width_);
    sumHeaviest(priced.costs, priced.rivals, priced.offsets,
                &barriers_[static_cast<std::size_t>(palette_.barrierIndex(group)) * width_]);
    addResidues(group, run, priced.costs);
}

void RunTable::addResidues(int group, Run run, std::vector<Weight>& costs) const {
    for (const auto& [other, modulus] : model_[group].residueRivals)
        for (int theirs = 0; theirs < width_; ++theirs)
            for (int same = theirs % modulus; same < width_ && holds(other, run, theirs); same += modulus)
                if (costs[same] < barred - 1)
                    ++costs[same];
}

int cheapestFrom(const std::vector<Weight>& costs, int start) {
    const Weight least = leastOf(costs);
    if (least >= RunTable::barred)
        return -1;
    const auto later = std::find(costs.begin() + start, costs.end(), least);
    return static_cast<int>((later != costs.end() ? later : std::ranges::find(costs, least)) - costs.begin());
}

} // namespace retune::engine
