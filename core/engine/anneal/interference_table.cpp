// Updates the gain table when a carrier moves, three adjacent slots at a time.
#include "core/engine/anneal/interference_table.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace retune::engine {
namespace {

using FourFloats = float __attribute__((vector_size(4 * sizeof(float))));
using FourInts = int __attribute__((vector_size(4 * sizeof(int))));

void addFour(float* target, FourFloats amounts) {
    FourFloats values;
    std::memcpy(&values, target, sizeof values);
    values += amounts;
    std::memcpy(target, &values, sizeof values);
}

} // namespace

InterferenceTable::InterferenceTable(const DayProblem& problem)
    : network_(problem.model.network()), width_(problem.palette.width()),
      cells_(problem.model.network().cellCount()), groupShift_(problem.model.splitsCells() ? 1 : 0),
      footprints_(cells_), table_(problem.palette, problem.zones() * cells_) {
    const Network& network = problem.model.network();
    double largestSum = 1e-30;
    for (int cell = 0; cell < cells_; ++cell) {
        double sum = 0;
        for (const ChannelPrice& priced : network.channelPrices(cell))
            sum = std::max(sum, priced.price);
        for (const Interferer& other : network.interferers(cell))
            sum += other.coChannel + 2 * other.adjacentChannel;
        for (const ResiduePrice& other : network.residuePrices(cell))
            sum += other.price;
        largestSum = std::max(largestSum, sum);
    }
    grain_ = std::exp2(std::ceil(std::log2(largestSum)) - 23);
    for (int cell = 0; cell < cells_; ++cell) {
        for (const auto& [other, co, adjacent] : network.interferers(cell))
            footprints_[cell].push_back({{rounded(adjacent), rounded(co), rounded(adjacent)}, other});
        for (const auto& [channel, price] : network.channelPrices(cell))
            addFixed(problem, cell, channel, price);
    }
    addLocks(problem);
}

float InterferenceTable::rounded(double cost) const {
    return cost == 0 ? 0 : static_cast<float>(std::max(1.0, std::round(cost / grain_)) * grain_);
}

void InterferenceTable::addFixed(const DayProblem& problem, int cell, int channel, double cost) {
    if (const int slot = problem.palette.slotOf(channel); slot >= 0)
        for (int zone = 0; zone < problem.zones(); ++zone)
            table_[zone * cells_ + cell][slot] += rounded(cost);
}

void InterferenceTable::addLocks(const DayProblem& problem) {
    const Network& network = problem.model.network();
    const auto addLock = [&](const Interferer& other, int channel, double cost) {
        // Two locks meet twice, once from each side.
        if (std::ranges::binary_search(network.locked(other.cell), channel))
            total_ += problem.zones() * cost / 2;
        addFixed(problem, other.cell, channel, cost);
    };
    for (int cell = 0; cell < cells_; ++cell) {
        for (const int lock : network.locked(cell)) {
            total_ += problem.zones() * network.priceOf(cell, lock);
            for (const Interferer& other : network.interferers(cell))
                for (int channel = lock - 1; channel <= lock + 1; ++channel)
                    addLock(other, channel, channel == lock ? other.coChannel : other.adjacentChannel);
            for (const auto& [other, price] : network.residuePrices(cell))
                for (int channel = lock % network.modulus(); channel <= network.band().last();
                     channel += network.modulus())
                    addLock({other}, channel, price);
        }
    }
}

void InterferenceTable::move(int zone, int group, int from, int to) {
    const float* own = row(zone, group);
    total_ += (to < 0 ? 0.0 : own[to]) - (from < 0 ? 0.0 : own[from]);
    float* const firstRow = table_[zone * cells_];
    const std::ptrdiff_t stride = table_.stride();
    for (const Footprint& footprint : footprints_[group >> groupShift_]) {
        FourInts bits;
        std::memcpy(&bits, &footprint, sizeof bits);
        const auto costs = reinterpret_cast<FourFloats>(bits & FourInts{-1, -1, -1, 0});
        float* const theirs = firstRow + footprint.cell * stride - 1;
        if (from >= 0)
            addFour(theirs + from, -costs);
        if (to >= 0)
            addFour(theirs + to, costs);
    }
    if (network_.modulus() == 0)
        return;
    if (from >= 0)
        spreadResidue(zone, group >> groupShift_, from, -1);
    if (to >= 0)
        spreadResidue(zone, group >> groupShift_, to, 1);
}

void InterferenceTable::spreadResidue(int zone, int cell, int slot, float sign) {
    for (const auto& [other, price] : network_.residuePrices(cell))
        addToResidue(table_[zone * cells_ + other], width_, slot, network_.modulus(), sign * rounded(price));
}

} // namespace retune::engine
