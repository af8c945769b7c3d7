#include "core/engine/interference_table.h"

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
    : groups_(problem.model.size()), footprints_(groups_),
      table_(problem.palette, problem.zones() * groups_) {
    double largestSum = 1e-30;
    for (int group = 0; group < groups_; ++group) {
        double sum = 0;
        for (const Interferer& other : problem.model[group].interferers)
            sum += other.coChannel + 2 * other.adjacentChannel;
        largestSum = std::max(largestSum, sum);
    }
    grain_ = std::exp2(std::ceil(std::log2(largestSum)) - 23);
    for (int group = 0; group < groups_; ++group) {
        for (const auto& [other, co, adjacent] : problem.model[group].interferers) {
            const auto hasCarriers = [other = other](const Needs& needs) { return needs[other] > 0; };
            if (std::ranges::any_of(problem.needs, hasCarriers))
                footprints_[group].push_back({{rounded(adjacent), rounded(co), rounded(adjacent)}, other});
        }
    }
    addLocks(problem);
}

float InterferenceTable::rounded(double cost) const {
    return cost == 0 ? 0 : static_cast<float>(std::max(1.0, std::round(cost / grain_)) * grain_);
}

void InterferenceTable::addLocks(const DayProblem& problem) {
    const auto addLock = [&](const Interferer& other, int channel, double cost) {
        // Two locks meet twice, once from each side.
        if (std::ranges::binary_search(problem.model[other.cell].locked, channel))
            total_ += problem.zones() * cost / 2;
        if (const int slot = problem.palette.slotOf(channel); slot >= 0)
            for (int zone = 0; zone < problem.zones(); ++zone)
                table_[zone * groups_ + other.cell][slot] += rounded(cost);
    };
    for (int group = 0; group < groups_; ++group)
        for (const int lock : problem.model[group].locked)
            for (const Interferer& other : problem.model[group].interferers)
                for (int channel = lock - 1; channel <= lock + 1; ++channel)
                    addLock(other, channel, channel == lock ? other.coChannel : other.adjacentChannel);
}

void InterferenceTable::move(int zone, int group, int from, int to) {
    const float* own = row(zone, group);
    total_ += (to < 0 ? 0.0 : own[to]) - (from < 0 ? 0.0 : own[from]);
    float* const firstRow = table_[zone * groups_];
    const std::ptrdiff_t stride = table_.stride();
    for (const Footprint& footprint : footprints_[group]) {
        FourInts bits;
        std::memcpy(&bits, &footprint, sizeof bits);
        const auto costs = reinterpret_cast<FourFloats>(bits & FourInts{-1, -1, -1, 0});
        float* const theirs = firstRow + footprint.group * stride - 1;
        if (from >= 0)
            addFour(theirs + from, -costs);
        if (to >= 0)
            addFour(theirs + to, costs);
    }
}

} // namespace retune::engine
