// Lays channels out as slots, and marks those that each group may not use.
#include "core/engine/shared/palette.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/engine/shared/rows.h"

#include <algorithm>

namespace retune::engine {
namespace {

int roundedToLanes(int count) {
    return (count + lanes - 1) / lanes * lanes;
}

} // namespace

void requireSearchable(std::int64_t entries) {
    if (entries > limits::searchTable)
        reject("cells × channels × zones comes to {}, and the search takes at most {}; use a narrower band "
               "or fewer zones",
               entries, limits::searchTable);
}

Palette::Palette(const CarrierModel& model, std::vector<int> channels)
    : channels_(std::move(channels)), margin_(roundedToLanes(model.network().widestGap() + 2)) {
    // Remainders depend on every distance, so under a modulus no hole may shrink.
    const bool hasModulus = model.network().hasResidueTies() || model.network().modulus() > 0;
    const int widestHole = hasModulus ? limits::channelNumber : std::max(2, model.network().widestGap());
    for (int index = 0; index < sizeOf(channels_); ++index)
        slots_.push_back(
            index == 0 ? 0 : slots_.back() + std::min(widestHole, channels_[index] - channels_[index - 1]));
    channelAt_.assign(roundedToLanes(slots_.empty() ? 1 : slots_.back() + 1), -1);
    for (int index = 0; index < sizeOf(channels_); ++index)
        channelAt_[slots_[index]] = channels_[index];
    requireSearchable(std::int64_t{model.size()} * width());

    // Groups with nothing blocked or barred share the row of their role.
    std::array<int, 2> commonRow = {-1, -1};
    for (int group = 0; group < model.size(); ++group) {
        const bool common =
            model[group].mayUseWhatItsRoleMay() && !model.network().hasBars(model[group].cell);
        int& shared = commonRow[model[group].role];
        if (common && shared >= 0) {
            barrierOf_.push_back(shared);
            continue;
        }
        barrierOf_.push_back(static_cast<int>(barriers_.size() / width()));
        if (common)
            shared = barrierOf_.back();
        for (const int channel : channelAt_)
            barriers_.push_back(
                channel >= 0 && model.allows(group, channel) ? 0 : std::numeric_limits<float>::infinity());
    }
}

int Palette::slotOf(int channel) const {
    const auto found = std::ranges::lower_bound(channels_, channel);
    return found != channels_.end() && *found == channel ? slots_[found - channels_.begin()] : -1;
}

SlotTable::SlotTable(const Palette& palette, std::int64_t rows)
    : margin_(palette.margin()), stride_(palette.width() + 2 * margin_) {
    requireSearchable(rows * stride_);
    values_.resize(rows * stride_);
}

} // namespace retune::engine
