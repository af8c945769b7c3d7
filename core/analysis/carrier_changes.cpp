#include "core/analysis/carrier_changes.h"

#include "core/analysis/channel_marks.h"
#include "core/base/contains.h"

#include <algorithm>

namespace retune {
namespace {

using Kind = CarrierChange::Kind;

/// The channels of `ours` that `theirs` lacks, in order. Each entry of `theirs` matches one of ours.
void listUnmatched(std::span<const int> ours, std::span<const int> theirs, std::vector<int>& unmatched) {
    thread_local ChannelMarks held;
    thread_local ChannelMarks seen;
    held.clear();
    seen.clear();
    for (const int channel : theirs)
        held.mark(channel);
    unmatched.clear();
    for (const int& channel : ours) {
        const bool isMatched = seen.mark(channel) ? held.has(channel)
                                                  : std::count(ours.data(), &channel, channel) <
                                                        std::ranges::count(theirs, channel);
        if (!isMatched)
            unmatched.push_back(channel);
    }
}

/// A channel that passes between the BCCH and a traffic carrier is kept by the cell, so one of the steps that
/// carry it is not a retune. That is the step that takes the channel up, if it is one that changes channel.
void markExchange(std::vector<CarrierChange>& changes, int channel) {
    for (const auto end : {&CarrierChange::newChannel, &CarrierChange::oldChannel}) {
        for (CarrierChange& change : changes) {
            if (change.kind == Kind::Retuned && change.*end == channel) {
                change.kind = Kind::Exchanged;
                return;
            }
        }
    }
}

void listChanges(const Channels& before, const Channels& after, std::vector<CarrierChange>& changes) {
    const auto add = [&](bool isBcch, std::optional<int> from, std::optional<int> to) {
        Kind kind = from == to ? Kind::Kept : Kind::Retuned;
        if (!from || !to)
            kind = to ? Kind::Added : Kind::Removed;
        changes.push_back({kind, isBcch, from, to});
    };
    const auto entry = [](const std::vector<int>& channels, std::size_t index) {
        return index < channels.size() ? std::optional(channels[index]) : std::nullopt;
    };
    const auto trafficOf = [](const Channels& channels) {
        return std::span(channels).subspan(channels.empty() ? 0 : 1);
    };
    changes.clear();
    if (before.empty() && after.empty())
        return;
    add(true, entry(before, 0), entry(after, 0));

    thread_local std::vector<int> leaving;
    thread_local std::vector<int> arriving;
    listUnmatched(trafficOf(before), trafficOf(after), leaving);
    listUnmatched(trafficOf(after), trafficOf(before), arriving);
    // An old BCCH that stays as a traffic channel goes to a transceiver that is on air, if there is one.
    if (const auto old = std::ranges::find(arriving, entry(before, 0).value_or(-1)); old != arriving.end())
        std::rotate(arriving.begin(), old, old + 1);
    for (std::size_t left = 0; const int channel : trafficOf(before)) {
        const bool leaves = entry(leaving, left) == channel;
        add(false, channel, leaves ? entry(arriving, left++) : channel);
    }
    for (std::size_t index = leaving.size(); index < arriving.size(); ++index)
        add(false, std::nullopt, arriving[index]);

    if (!changes.front().movesBcch())
        return;
    if (contains(leaving, after.front()))
        markExchange(changes, after.front());
    if (contains(arriving, before.front()))
        markExchange(changes, before.front());
}

} // namespace

std::vector<CarrierChange> carrierChanges(const Channels& before, const Channels& after) {
    std::vector<CarrierChange> changes;
    listChanges(before, after, changes);
    return changes;
}

Changes changesBetween(const Channels& before, const Channels& after) {
    if (before == after)
        return {.kept = sizeOf(after)};
    thread_local std::vector<CarrierChange> changes;
    listChanges(before, after, changes);
    Changes sums;
    for (const CarrierChange& change : changes) {
        sums.kept += change.kind == Kind::Kept || change.kind == Kind::Exchanged ? 1 : 0;
        sums.retunes += change.kind == Kind::Retuned ? 1 : 0;
        sums.added += change.kind == Kind::Added ? 1 : 0;
        sums.removed += change.kind == Kind::Removed ? 1 : 0;
        sums.bcchMoves += change.movesBcch() ? 1 : 0;
        sums.exchanges += change.kind == Kind::Exchanged ? 1 : 0;
    }
    return sums;
}

int displacedCarriers(const Plan& live, std::span<const Plan> plans) {
    int displaced = 0;
    for (int cell = 0; cell < sizeOf(live); ++cell) {
        int most = 0;
        for (const Plan& plan : plans)
            most = std::max(most, changesBetween(live[cell], plan[cell]).retunes);
        displaced += most;
    }
    return displaced;
}

} // namespace retune
