#include "core/analysis/retunes.h"

#include "core/base/limits.h"

#include <algorithm>

namespace retune {
namespace {

void alignCell(const Channels& before, Channels& after, int firstMovable) {
    // By channel. Other cells' entries stay behind, so each is checked before it is believed.
    thread_local std::vector<int> places(2 * limits::channelNumber);
    const auto placeOf = [](int channel) -> int& {
        return places[static_cast<unsigned>(channel) % places.size()];
    };
    for (int carrier = firstMovable; carrier < sizeOf(after); ++carrier)
        placeOf(after[carrier]) = carrier;
    for (int carrier = firstMovable; carrier < std::min(sizeOf(before), sizeOf(after)); ++carrier) {
        const int place = placeOf(before[carrier]);
        if (place < firstMovable || place >= sizeOf(after) || after[place] != before[carrier])
            continue;
        std::swap(after[carrier], after[place]);
        placeOf(after[place]) = place;
        placeOf(after[carrier]) = carrier;
    }
}

} // namespace

Changes& Changes::operator+=(const Changes& other) {
    kept += other.kept;
    retunes += other.retunes;
    added += other.added;
    removed += other.removed;
    bcchMoves += other.bcchMoves;
    exchanges += other.exchanges;
    return *this;
}

bool Changes::operator==(const Changes& other) const {
    return kept == other.kept && retunes == other.retunes && added == other.added && removed == other.removed;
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
