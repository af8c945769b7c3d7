// Hands the packer the carriers that can stay, and steers the others to their own or to quiet channels.
#include "core/engine/fit/quick_repair.h"

#include "core/base/contains.h"
#include "core/engine/fit/packer.h"
#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <cmath>

namespace retune::engine {
namespace {

class QuickRepair {
public:
    QuickRepair(const Workbench& bench, const Plan& onAir, const std::vector<int>& channels,
                const Effort& effort)
        : bench_(bench), model_(bench.model), live_(model_.assignmentOf(onAir)), palette_(model_, channels),
          random_(effort.newRandom()), deadline_(effort.deadline()), liking_(palette_.width()) {}

    Assignment repaired(const Assignment& start, const Needs& needs) {
        Packer packer(model_, bench_.gains, palette_, needs, keepers(start, needs), Packer::Temper::Insistent,
                      random_);
        packer.favour([this](int group) { return std::array<const float*, 2>{likingOf(group), nullptr}; });
        constexpr int stepsPerCheck = 256;
        for (auto left =
                 tuning.repairSteps + std::int64_t{tuning.repairStepsPerCarrier} * packer.fewestUnserved();
             left > 0 && packer.fewestUnserved() > 0 && !deadline_.stopRequested(); left -= stepsPerCheck)
            packer.run(stepsPerCheck, 0);
        return packer.best();
    }

    const Assignment& live() const { return live_; }

private:
    int conflictsOf(int group, int channel, const Assignment& others) const {
        int conflicts = 0;
        const auto count = [&](int other, int gap) {
            for (const int theirs : others[other])
                conflicts += std::abs(theirs - channel) < gap ? 1 : 0;
        };
        count(group, model_[group].ownGap);
        for (const auto& [other, gap] : model_[group].neighbours)
            count(other, gap);
        return conflicts;
    }

    /// The carriers with the fewest conflicts stay first, and among equals the BCCHs.
    Assignment keepers(const Assignment& start, const Needs& needs) const {
        std::vector<std::tuple<int, bool, int, int, int>> claims;
        for (int group = 0; group < model_.size(); ++group)
            for (int place = 0; const int channel : start[group])
                if (palette_.slotOf(channel) >= 0 && model_.allows(group, channel))
                    claims.emplace_back(conflictsOf(group, channel, start), !model_.isControl(group), group,
                                        place++, channel);
        std::ranges::sort(claims);
        Assignment kept(start.size());
        for (const auto& [conflicts, isTraffic, group, place, channel] : claims)
            if (sizeOf(kept[group]) < needs[group] && conflictsOf(group, channel, kept) == 0)
                kept[group].push_back(channel);
        return kept;
    }

    /// From 0 to 1 for each slot: most for the group's live channels, and then for those with the least
    /// interference in the live plan.
    const float* likingOf(int group) {
        std::ranges::fill(liking_, 0.0F);
        const auto add = [this](int channel, double amount) {
            if (const int slot = palette_.slotOf(channel); slot >= 0)
                liking_[slot] += static_cast<float>(amount);
        };
        for (const auto& [other, coChannel, adjacent] : model_[group].interferers) {
            for (const int channel : live_[other]) {
                add(channel, coChannel);
                add(channel - 1, adjacent);
                add(channel + 1, adjacent);
            }
        }
        const float worst = std::max(std::ranges::max(liking_), 1e-9F);
        for (int slot = 0; slot < palette_.width(); ++slot)
            liking_[slot] = contains(live_[group], palette_.channelAt(slot))
                                ? 1
                                : 0.7F * (1 - std::sqrt(liking_[slot] / worst));
        return liking_.data();
    }

    const Workbench& bench_;
    const CarrierModel& model_;
    Assignment live_;
    Palette palette_;
    Random random_;
    const Deadline& deadline_;
    std::vector<float> liking_;
};

Needs peakOf(const std::vector<Needs>& zones) {
    Needs peak = zones.front();
    for (const Needs& needs : zones)
        std::ranges::transform(peak, needs, peak.begin(), [](int a, int b) { return std::max(a, b); });
    return peak;
}

} // namespace

std::optional<Day> quickRepair(const Workbench& bench, const Plan& onAir, const std::vector<Needs>& needs,
                               const std::vector<int>& channels, const Effort& effort) {
    QuickRepair repair(bench, onAir, channels, effort);
    // One plan for the peak needs no retune through the day. A zone that it cannot serve is repaired further.
    const Assignment peak = repair.repaired(repair.live(), peakOf(needs));
    Day day = dayFromStatic(peak, needs);
    for (int zone = 0; zone < sizeOf(day) && day.size() > 1; ++zone)
        if (countsOf(day[zone]) != needs[zone] && !effort.deadline().stopRequested())
            day[zone] = repair.repaired(peak, needs[zone]);
    return effort.deadline().stopRequested() ? std::nullopt : std::optional(std::move(day));
}

} // namespace retune::engine
