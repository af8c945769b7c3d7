// The polynomial variant of aggregate frequency allocation, from Tzifa et al., "Adaptive Radio Spectrum
// Allocation", section 3.2: the sets of cells come from a covering of the network that is made beforehand.
// The paper starts from a partition of the cells. Our default is a richer covering, which blocks less: it
// joins the classes of a grid's tightest regular reuse patterns and of a few first-fit colourings, and fills
// every class up with the cells that can join it.

#include "core/base/phrase.h"
#include "core/methods/least_blocking/allocation.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/methods/runs.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace retune {
namespace {

constexpr int defaultColourings = 16;

using CellSets = std::set<std::vector<int>>;

/// The classes of cells that the steps (columns, 0) and (shift, rows) lead to; none if a class has a
/// conflict.
CellSets latticeClasses(const Network& network, int columns, int rows, int shift) {

    const auto classOf = [&](int cell) {
        const auto [x, y] = network.at(cell);
        const int row = residue(y, rows);
        return row * columns + residue(x - (y - row) / rows * shift, columns);
    };
    std::vector<std::vector<int>> classes(columns * rows);
    for (int cell = 0; cell < network.cellCount(); ++cell) {
        for (const Neighbour& neighbour : network.conflicts(cell))
            if (classOf(neighbour.cell) == classOf(cell))
                return {};
        classes[classOf(cell)].push_back(cell);
    }
    return {classes.begin(), classes.end()};
}

/// All regular patterns that have the fewest classes.
std::vector<CellSets> regularPatterns(const Network& network, const Deadline& deadline) {
    const int mostClasses = network.layout() == LayoutKind::Free ? 0 : 50;
    std::vector<CellSets> patterns;
    for (int count = 1; count <= mostClasses && patterns.empty(); ++count)
        for (int rows = 1; rows <= count && !deadline.passed(); ++rows)
            for (int shift = 0; count % rows == 0 && shift < count / rows; ++shift)
                if (CellSets classes = latticeClasses(network, count / rows, rows, shift); !classes.empty())
                    patterns.push_back(std::move(classes));
    return patterns;
}

/// Each cell is in one class: of a regular pattern if there is one, and else of a first-fit colouring.
CellSets partitionOf(const Network& network, const Deadline& deadline) {
    if (std::vector<CellSets> regular = regularPatterns(network, deadline); !regular.empty())
        return std::move(regular.front());
    std::vector<int> uncoloured(network.cellCount());
    std::iota(uncoloured.begin(), uncoloured.end(), 0);
    CellSets classes;
    while (!uncoloured.empty() && !deadline.passed()) {
        const std::vector<int>& sharers = *classes.insert(completedSharers(network, {}, uncoloured)).first;
        std::erase_if(uncoloured, [&](int cell) { return std::ranges::binary_search(sharers, cell); });
    }
    return classes;
}

CellSets coveringPatterns(const Network& network, int colourings, const Deadline& deadline) {
    const int cells = network.cellCount();
    std::vector<int> order(cells);
    std::iota(order.begin(), order.end(), 0);
    CellSets patterns;
    const auto addPattern = [&](const std::vector<int>& sharers) -> const std::vector<int>& {
        std::vector<int> pattern = completedSharers(network, sharers, order);
        std::ranges::sort(pattern);
        return *patterns.insert(std::move(pattern)).first;
    };
    for (const CellSets& classes : regularPatterns(network, deadline))
        std::ranges::for_each(classes, addPattern);
    for (int colouring = 0; colouring < colourings && cells > 0; ++colouring) {
        for (std::vector<int> uncoloured = order; !uncoloured.empty() && !deadline.passed();) {
            const std::vector<int>& pattern = addPattern(completedSharers(network, {}, uncoloured));
            std::erase_if(uncoloured, [&](int cell) { return std::ranges::binary_search(pattern, cell); });
        }
        // The next colouring runs the other way, and every second one starts further on.
        std::ranges::reverse(order);
        if (colouring % 2 == 1)
            std::ranges::rotate(order, order.begin() + std::clamp(2 * cells / colourings, 1, cells));
    }
    return patterns;
}

} // namespace

Plan planByPatterns(const Job& job) {
    const auto patterns =
        job.settings.choice("patterns") == "partition"
            ? partitionOf(job.network(), job.deadline)
            : coveringPatterns(job.network(), job.settings.integer("colourings").value_or(defaultColourings),
                               job.deadline);
    return allocateBand(job, [&](const std::vector<double>& gains, int) {
        std::vector<int> best;
        double bestGain = 0;
        for (const std::vector<int>& pattern : patterns) {
            double gain = 0;
            for (const int cell : pattern)
                gain += gains[cell];
            if (gain > bestGain) {
                bestGain = gain;
                best = pattern;
            }
        }
        return best;
    });
}

Setting patternsSetting() {
    return {.key = "patterns",
            .help = phrase("For afa-patterns: many patterns that are filled up, or one partition of the "
                           "cells as in the paper"),
            .kind = Setting::Kind::Choice,
            .defaultValue = "covering",
            .choices = {"covering", "partition"}};
}

Method afaPatternsMethod() {
    return {.name = "afa-patterns",
            .summary = phrase("Gives each channel to the best of a fixed list of reuse patterns"),
            .source = papers::leastBlocking,
            .goals = {Goal::Blocking},
            .settings = {{.key = "colourings",
                          .help = phrase("How many colourings of the network supply the patterns"),
                          .kind = Setting::Kind::Integer,
                          .defaultValue = std::to_string(defaultColourings),
                          .lowest = 1,
                          .highest = 1'000},
                         patternsSetting()},
            .refusal = refusalUnless({Need::NoCarrierRoles, Need::FiniteBand}),
            .run = [](const Job& job) { return draftOf(job, planByPatterns(job)); },
            .rules = gapRulesOfAnyCount()};
}

} // namespace retune
