// Gives each channel to the waiting groups in the order of their priority, and raises the priority of those
// left short.
#include "core/engine/fit/sweep.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>
#include <numeric>

namespace retune::engine {

Sweep::Sweep(const CarrierModel& model, const CiGains& gains, Needs needs, Random random)
    : model_(model), gains_(gains), needs_(std::move(needs)), random_(random), priority_(model.size(), 1),
      assignment_(model.size()) {}

int Sweep::pass(std::span<const int> channels, const Deadline& deadline) {
    missing_ = needs_;
    nextFree_.assign(model_.size(), 0);
    waiting_.resize(model_.size());
    std::iota(waiting_.begin(), waiting_.end(), 0);
    for (auto& chosen : assignment_)
        chosen.clear();
    std::int64_t visits = 0;
    for (const int channel : channels) {
        std::erase_if(waiting_, [this](int group) { return missing_[group] == 0; });
        if (waiting_.empty() || (waiting_.size() > 200 && deadline.passed()))
            break;
        visits += sizeOf(waiting_);
        fill(channel, channels.back());
    }
    steps_ = visits / 8 + 1;
    learn();
    return std::accumulate(missing_.begin(), missing_.end(), 0);
}

void Sweep::fill(int channel, int lastChannel) {
    candidates_.clear();
    for (const int group : waiting_)
        if (nextFree_[group] <= channel)
            candidates_.emplace_back(-priority_[group] * missing_[group], group);
    std::ranges::sort(candidates_);

    const bool underCi = model_.network().hasCi();
    CiChannel users = underCi ? lockedUsersOf(model_, gains_, channel) : CiChannel();
    for (const auto& [rank, group] : candidates_) {
        if (nextFree_[group] > channel || !model_.allows(group, channel) ||
            delaysTighterNeighbour(group, channel, lastChannel) || sharesResidue(group, channel) ||
            (underCi && !users.admits(gains_, group)))
            continue;
        if (underCi)
            users.add(gains_, group);
        assignment_[group].push_back(channel);
        --missing_[group];
        nextFree_[group] = channel + model_[group].ownGap;
        for (const auto& [other, gap] : model_[group].neighbours)
            nextFree_[other] = std::max(nextFree_[other], channel + gap);
    }
}

bool Sweep::sharesResidue(int group, int channel) const {
    for (const auto& [other, modulus] : model_[group].residueRivals)
        for (const int theirs : assignment_[other])
            if ((channel - theirs) % modulus == 0)
                return true;
    return false;
}

int Sweep::latestStart(int group, int lastChannel) const {
    return lastChannel - (missing_[group] - 1) * model_[group].ownGap;
}

bool Sweep::delaysTighterNeighbour(int group, int channel, int lastChannel) const {
    const int own = latestStart(group, lastChannel);
    return std::ranges::any_of(model_[group].neighbours, [&](const Neighbour& other) {
        const int theirs = latestStart(other.cell, lastChannel);
        const bool stillFits =
            missing_[other.cell] > 0 && std::max(nextFree_[other.cell], channel + 1) <= theirs;
        return stillFits && theirs < own && channel + other.gap > theirs;
    });
}

void Sweep::learn() {
    for (int group = 0; group < model_.size(); ++group) {
        float& priority = priority_[group];
        priority += tuning.priorityDecay * (1 - priority);
        priority *= 1 + tuning.priorityShake * (static_cast<float>(random_.unit()) - 0.5F);
        if (missing_[group] > 0)
            priority =
                std::min(1e6F, priority * (1 + tuning.priorityRise * static_cast<float>(random_.unit())));
    }
}

} // namespace retune::engine
