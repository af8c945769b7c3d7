// Narrows a day in strides that halve when a size does not fit, as in a bisection.
#include "core/engine/fit/least_spectrum.h"

#include "core/base/limits.h"
#include "core/bounds/bounds.h"
#include "core/engine/fit/fitting.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

Problem withBandExtended(const Problem& problem) {
    const Band& band = problem.network->band();
    if (band.endless())
        return problem;
    std::vector<int> channels = band.channels();
    for (int channel = band.last() + 1; channel <= limits::channelNumber; ++channel)
        channels.push_back(channel);
    return problem.withBand(Band::of(std::move(channels)));
}

} // namespace

Day squeeze(const Workbench& bench, Goal goal, ChannelChooser& chooser, Day day, int enough,
            const Effort& effort, const std::function<void(int size)>& announce) {
    int carriers = 0;
    for (const Needs& needs : bench.needs)
        carriers = std::max(carriers, carriersIn(needs));
    enough = std::max({enough, sizeFor(goal, bench.model.lockedChannels()), carriers > 0 ? 1 : 0});
    int size = sizeFor(goal, channelsUsed(bench, day));
    const std::int64_t briefly = 2'000 + 40 * std::int64_t{carriers};
    std::int64_t patience = briefly;
    // The bound is often the answer, so small problems try it first. Large ones cannot afford a miss.
    constexpr int manyCarriers = 30'000;
    int stride = carriers < manyCarriers ? size - enough : (size - enough + 7) / 8;
    for (int failures = 0; size > enough && !effort.exhausted();) {
        stride = std::clamp(stride, 1, size - enough);
        Day attempt = day;
        // Where a plan was designed into a network, the search often finds it sooner in fewer channels than
        // in a few more. So once the next size has resisted for long, every third try is a smaller one.
        const int leap = failures >= tuning.failuresBeforeLeaps && failures % 3 == 0
                             ? failures / 3 % 4 * (size - enough) / 12
                             : 0;
        const auto channels = chooser.narrowed(size - stride - leap, day, failures);
        if (fitEveryZone(bench, channels, attempt, stride > 1 ? briefly : patience, effort) &&
            !channels.empty()) {
            day = std::move(attempt);
            size = sizeFor(goal, channelsUsed(bench, day));
            failures = 0;
            if (announce)
                announce(size);
        } else if (stride > 1) {
            stride /= 2;
        } else {
            ++failures;
            patience += std::min<std::int64_t>(patience / 4, 1'000'000'000);
        }
    }
    return day;
}

Day firstDay(const Workbench& bench, const ChannelChooser& chooser, const Effort& effort) {
    const std::vector<int> preferred = chooser.forFirstFit();
    Day day;
    for (const Needs& needs : bench.needs) {
        Fit fit = firstFit(bench, needs, preferred, effort);
        if (fit.unserved > 0 && preferred.size() < bench.band.size())
            fit = firstFit(bench, needs, bench.band, effort);
        day.push_back(std::move(fit.assignment));
    }
    return day;
}

Plan leastStaticPlan(const Problem& problem, Goal goal, const Effort& effort) {
    const Problem peak = withBandExtended({problem.network, {peakDemand(problem)}});
    const Workbench bench(peak, std::nullopt);
    ChannelChooser chooser(bench, goal, std::nullopt, effort.newRandom());
    Day day = firstDay(bench, chooser, effort);
    if (countsOf(day) == bench.needs && !effort.exhausted()) {
        const auto bound = lowerBound(peak, goal, effort.share(tuning.innerBoundShare).deadline());
        // It is only the yardstick, so it gets no more steps than it usually needs.
        const Effort brief =
            effort.atMostSteps(100'000 + 300 * std::int64_t{carriersIn(bench.needs.front())});
        day = squeeze(bench, goal, chooser, std::move(day),
                      bound ? static_cast<int>(std::lround(bound->value)) : 0, brief);
    }
    return bench.plansOf(day).front();
}

} // namespace retune::engine
