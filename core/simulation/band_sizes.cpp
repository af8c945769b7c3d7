#include "core/simulation/band_sizes.h"

#include <algorithm>
#include <numeric>

namespace retune {

Band bandOfSize(const Network& network, int channels) {
    std::vector<int> steps;
    steps.reserve(std::max(channels, network.band().size()));
    for (const int channel : network.band().channels())
        steps.push_back(network.step(channel));
    std::ranges::sort(steps);
    while (sizeOf(steps) < channels)
        steps.push_back(steps.empty() ? 1 : steps.back() + 1);
    steps.resize(channels);
    for (int& step : steps)
        step = channelAt(network.spectrum().numbering, step);
    return Band::of(std::move(steps));
}

std::optional<int> leastPassing(int first, int last, const std::function<bool(int)>& passes) {
    int failing = first - 1;
    int passing = first;
    for (int stride = 1; !passes(passing); stride *= 2) {
        if (passing >= last)
            return {};
        failing = passing;
        passing = std::min(last, passing + stride);
    }
    while (passing - failing > 1) {
        const int middle = std::midpoint(failing, passing);
        (passes(middle) ? passing : failing) = middle;
    }
    return passing;
}

} // namespace retune
