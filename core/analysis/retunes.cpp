#include "core/analysis/retunes.h"

#include <algorithm>
#include <iterator>

namespace retune {
namespace {

Channels distinctChannels(Channels channels) {
    std::ranges::sort(channels);
    channels.erase(std::unique(channels.begin(), channels.end()), channels.end());
    return channels;
}

void alignCell(const Channels& before, Channels& after, int firstMovable) {
    for (int carrier = firstMovable; carrier < std::min(sizeOf(before), sizeOf(after)); ++carrier) {
        const auto kept = std::find(after.begin() + firstMovable, after.end(), before[carrier]);
        if (kept != after.end())
            std::swap(after[carrier], *kept);
    }
}

} // namespace

Changes& Changes::operator+=(const Changes& other) {
    kept += other.kept;
    retunes += other.retunes;
    added += other.added;
    removed += other.removed;
    return *this;
}

Changes changesBetween(const Channels& before, const Channels& after) {
    Channels common;
    std::ranges::set_intersection(distinctChannels(before), distinctChannels(after),
                                  std::back_inserter(common));
    const int staying = std::min(sizeOf(before), sizeOf(after));
    return {.kept = sizeOf(common),
            .retunes = staying - sizeOf(common),
            .added = sizeOf(after) - staying,
            .removed = sizeOf(before) - staying};
}

Changes changesBetween(const Plan& before, const Plan& after) {
    Changes total;
    for (int cell = 0; cell < sizeOf(after); ++cell)
        total += changesBetween(before[cell], after[cell]);
    return total;
}

Changes changesRoundCycle(std::span<const Plan> plans) {
    Changes total;
    for (std::size_t zone = 0; zone < plans.size(); ++zone)
        total += changesBetween(plans[zone], plans[(zone + 1) % plans.size()]);
    return total;
}

void alignCarriers(const Network& network, const Plan& before, Plan& after) {
    for (int cell = 0; cell < network.cellCount(); ++cell)
        alignCell(before[cell], after[cell], network.hasCarrierRoles() ? 1 : 0);
}

} // namespace retune
