// The polynomial variant of aggregate frequency allocation, from Tzifa et al., "Adaptive Radio Spectrum
// Allocation", section 3.2: the sets of cells come from a covering of the network that is made beforehand.
// The paper leaves the covering open. Ours joins the classes of a few first-fit colourings, each of which
// starts at another cell, and fills every class up with the cells that can join it.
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

std::set<std::vector<int>> coveringPatterns(const Network& network, int colourings,
                                            const Deadline& deadline) {
    const int cells = network.cellCount();
    std::set<std::vector<int>> patterns;
    for (int colouring = 0; colouring < colourings; ++colouring) {
        std::vector<int> order(cells);
        std::iota(order.begin(), order.end(), 0);
        std::ranges::rotate(order, order.begin() + std::int64_t{cells} * colouring / colourings);
        if (colouring % 2 == 1)
            std::ranges::reverse(order);
        for (std::vector<int> uncoloured = order; !uncoloured.empty() && !deadline.passed();) {
            std::vector<int> pattern =
                completedSharers(network, completedSharers(network, {}, uncoloured), order);
            std::ranges::sort(pattern);
            std::erase_if(uncoloured, [&](int cell) { return std::ranges::binary_search(pattern, cell); });
            patterns.insert(std::move(pattern));
        }
    }
    return patterns;
}

} // namespace

Plan planByPatterns(const Job& job) {
    const auto patterns = coveringPatterns(
        job.network(), job.settings.integer("colourings").value_or(defaultColourings), job.deadline);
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
                          .highest = 1'000}},
            .refusal = refusalUnless({Need::NoCarrierRoles, Need::NoCi, Need::FiniteBand}),
            .run = [](const Job& job) { return draftOf(job, planByPatterns(job)); }};
}

} // namespace retune
