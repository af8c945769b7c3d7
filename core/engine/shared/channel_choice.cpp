// Rates channels by their use, and picks the best window, or the best subset, of a given size.
#include "core/engine/shared/channel_choice.h"

#include "core/analysis/channel_marks.h"

#include <algorithm>

namespace retune::engine {
namespace {

double worthOf(const std::vector<double>& worth, int channel) {
    return channel < sizeOf(worth) ? worth[channel] : 0;
}

} // namespace

std::vector<int> channelsUsed(const Workbench& bench, const Day& day) {
    std::vector<bool> isUsed(bench.band.back() + 1);
    std::vector<int> used;
    const auto note = [&](const std::vector<int>& channels) {
        for (const int channel : channels) {
            if (!isUsed[channel])
                used.push_back(channel);
            isUsed[channel] = true;
        }
    };
    note(bench.model.lockedChannels());
    for (const Assignment& assignment : day)
        std::ranges::for_each(assignment, note);
    std::ranges::sort(used);
    return used;
}

std::vector<int> channelsIn(const Plan& plan) {
    ChannelMarks seen;
    std::vector<int> used;
    for (const Channels& channels : plan)
        std::ranges::copy_if(channels, std::back_inserter(used),
                             [&](int channel) { return seen.mark(channel); });
    std::ranges::sort(used);
    return used;
}

int sizeFor(Goal goal, const std::vector<int>& channels) {
    return goal == Goal::Channels || channels.empty() ? sizeOf(channels)
                                                      : channels.back() - channels.front() + 1;
}

ChannelChooser::ChannelChooser(const Workbench& bench, Goal goal, const std::optional<Plan>& previous,
                               Random random)
    : bench_(bench), goal_(goal), random_(random) {
    const Network& network = bench.model.network();
    if (previous)
        previousUsage_ = usageBy(*previous, {});
    previousSize_ =
        static_cast<int>(std::ranges::count_if(previousUsage_, [](double users) { return users > 0; }));
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const auto channels : {network.blocked(cell), network.locked(cell)})
            if (!channels.empty())
                lastSpecial_ = std::max(lastSpecial_, channels.back() + network.widestGap());
    for (const auto& list : {network.spectrum().controlChannels, network.spectrum().trafficChannels})
        if (list && !list->endless())
            lastSpecial_ = std::max(lastSpecial_, list->last());
    if (sizeFor(Goal::Span, bench.band) != sizeOf(bench.band))
        lastSpecial_ = bench.band.back();
    lastSpecial_ = std::max(lastSpecial_, sizeOf(previousUsage_));
    bandIsUniform_ = lastSpecial_ == 0 && (goal == Goal::Span || network.widestGap() == 1);
}

ChannelChooser::Worth ChannelChooser::usageBy(const std::vector<std::vector<int>>& holders,
                                              Worth worth) const {
    for (const auto& channels : holders) {
        for (const int channel : channels) {
            if (!std::ranges::binary_search(bench_.band, channel))
                continue;
            worth.resize(std::max(sizeOf(worth), channel + 1));
            ++worth[channel];
        }
    }
    return worth;
}

ChannelChooser::Worth ChannelChooser::usability() const {
    const Network& network = bench_.model.network();
    Worth worth(bench_.band.back() + 1, network.cellCount());
    for (int cell = 0; cell < network.cellCount(); ++cell)
        for (const int channel : network.blocked(cell))
            if (channel < sizeOf(worth))
                --worth[channel];
    for (const auto& list : {network.spectrum().controlChannels, network.spectrum().trafficChannels})
        for (int channel = 0; list && channel < sizeOf(worth); ++channel)
            worth[channel] *= list->contains(channel) ? 1 : 0.25;
    return worth;
}

std::vector<int> ChannelChooser::forFirstFit() const {
    const Network& network = bench_.model.network();
    if (goal_ != Goal::Channels || network.widestGap() == 1)
        return bench_.band;
    std::vector<int> spaced;
    for (const int channel : bench_.band)
        if (spaced.empty() || channel - spaced.back() >= network.widestGap())
            spaced.push_back(channel);
    return spaced;
}

std::vector<int> ChannelChooser::narrowed(int size, const Day& current, int attempt) {
    Worth worth;
    const bool movesFreely = goal_ == Goal::Span || bench_.model.network().widestGap() == 1;
    if (attempt == 0 || bandIsUniform_) {
        if (!previousUsage_.empty() && movesFreely)
            return choose(size, bench_.model.lockedChannels(), previousUsage_);
    } else if (attempt % 4 == 1 && movesFreely) {
        return choose(size, bench_.model.lockedChannels(), usability());
    }
    // A plan that starts at the bottom of the band is the one that people expect.
    if (bandIsUniform_ && goal_ == Goal::Span)
        return choose(size, {}, worth);
    for (const Assignment& assignment : current)
        worth = usageBy(assignment, std::move(worth));
    if (attempt > 0 && !bandIsUniform_) {
        const double most = worth.empty() ? 1 : std::ranges::max(worth);
        const int reach = std::max(sizeOf(worth), lastSpecial_) + size * bench_.model.network().widestGap();
        worth.resize(std::min(reach, bench_.band.back()) + 1);
        if (goal_ == Goal::Span) {
            std::ranges::fill(worth, 0);
            std::fill_n(worth.begin() + random_.below(sizeOf(worth)), 1, 1);
        } else {
            const double noise = most * (attempt % 2 == 0 ? 1 : 8);
            for (double& value : worth)
                value += noise * random_.unit();
        }
    }
    return choose(size, bench_.model.lockedChannels(), worth);
}

std::vector<int> ChannelChooser::widened(int size, const std::vector<int>& kept) const {
    return choose(std::max(size, sizeFor(goal_, kept)), kept, previousUsage_);
}

std::vector<int> ChannelChooser::allThatHelp(const std::vector<int>& used, int staticSize) const {
    const int gap = bench_.model.network().widestGap();
    // Room for a whole new plan beside the old one, wherever that lies.
    const int lowest = std::min(sizeOf(bench_.band), std::max(staticSize, sizeFor(Goal::Span, used)) +
                                                         (previousSize_ + 1) * (2 * gap - 1));
    std::vector<int> channels;
    for (int index = 0; index < sizeOf(bench_.band); ++index) {
        const int channel = bench_.band[index];
        if (index < lowest || worthOf(previousUsage_, channel) > 0 ||
            std::ranges::binary_search(used, channel))
            channels.push_back(channel);
    }
    return channels;
}

std::vector<int> ChannelChooser::choose(int size, const std::vector<int>& kept, const Worth& worth) const {
    if (size < std::max(1, sizeFor(goal_, kept)))
        return {};
    return goal_ == Goal::Channels ? bestSubset(size, kept, worth) : bestWindow(size, kept, worth);
}

std::vector<int> ChannelChooser::bestWindow(int size, const std::vector<int>& kept,
                                            const Worth& worth) const {
    const std::vector<int>& band = bench_.band;
    const int lastStart = kept.empty() ? sizeOf(worth) : kept.front();
    std::pair<double, int> best = {-1, 0};
    auto window = std::span(band).first(0);
    double sum = 0;
    for (int first = 0, end = 0; first < sizeOf(band) && (first == 0 || band[first] <= lastStart); ++first) {
        for (; end < sizeOf(band) && band[end] - band[first] < size; ++end)
            sum += worthOf(worth, band[end]);
        if (const std::pair merit(sum, end - first);
            (kept.empty() || band[end - 1] >= kept.back()) && merit > best) {
            best = merit;
            window = std::span(band).subspan(first, end - first);
        }
        sum -= worthOf(worth, band[first]);
    }
    return {window.begin(), window.end()};
}

std::vector<int> ChannelChooser::bestSubset(int size, const std::vector<int>& kept,
                                            const Worth& worth) const {
    std::vector<int> candidates;
    int plain = 0;
    for (const int channel : bench_.band)
        if (!std::ranges::binary_search(kept, channel) && (worthOf(worth, channel) > 0 || plain++ < size))
            candidates.push_back(channel);
    std::ranges::stable_sort(candidates, std::greater(),
                             [&](int channel) { return worthOf(worth, channel); });
    candidates.resize(std::min(sizeOf(candidates), size - sizeOf(kept)));
    candidates.insert(candidates.end(), kept.begin(), kept.end());
    std::ranges::sort(candidates);
    return candidates;
}

} // namespace retune::engine
