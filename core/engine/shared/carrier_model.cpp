// Builds the groups and their gaps from the network's ties and locks, and converts between plans and
// assignments.
#include "core/engine/shared/carrier_model.h"

#include "core/base/sorting.h"
#include "core/model/gsm.h"

#include <algorithm>

namespace retune::engine {
namespace {

void keepWidestGaps(std::vector<Neighbour>& neighbours) {
    std::ranges::sort(neighbours, {},
                      [](const Neighbour& other) { return std::pair(other.cell, -other.gap); });
    const auto repeats = std::ranges::unique(neighbours, {}, &Neighbour::cell);
    neighbours.erase(repeats.begin(), repeats.end());
    std::erase_if(neighbours, [](const Neighbour& other) { return other.gap == 0; });
}

void barAround(Group& group, int taken, int gap) {
    for (int channel = taken - gap + 1; channel < taken + gap; ++channel)
        group.barred.push_back(channel);
}

} // namespace

CarrierModel::CarrierModel(const Problem& problem, const std::optional<Plan>& previous, BcchRule bcch)
    : network_(problem.network),
      groupsPerCell_(network_->hasCarrierRoles() || bcch != BcchRule::Ignored ? 2 : 1) {
    const bool controlStaysOnAir = isGsm(network_->spectrum());
    for (int cell = 0; cell < network_->cellCount(); ++cell) {
        for (int role = 0; role < groupsPerCell_; ++role)
            groups_.push_back({.cell = cell, .role = role, .ownGap = network_->coCellGap(cell)});
        const int locks = sizeOf(network_->locked(cell));
        const auto onlyLocks = [&](const Demand& zone) {
            return zone.inErlangs() ? !controlStaysOnAir || !previous : zone.carriers[cell] == locks;
        };
        if (locks > 0)
            placeLocks(cell, std::ranges::any_of(problem.zones, onlyLocks), previous);
    }
    link();
    for (int cell = 0; bcch == BcchRule::Fixed && previous && cell < network_->cellCount(); ++cell)
        if (!(*previous)[cell].empty())
            pinControl(problem, cell, (*previous)[cell].front());
    barChannelsNearLocks();
}

void CarrierModel::pinControl(const Problem& problem, int cell, int channel) {
    Group& control = groups_[groupOf(cell, 0)];
    const auto isOnAir = [cell](const Demand& zone) { return zone.carriers[cell] > 0; };
    if (!control.locked.empty() || !network_->allowsOnCarrier(cell, 0, channel) ||
        std::ranges::none_of(problem.zones, isOnAir))
        return;
    control.pinned = channel;
    lockedChannels_.push_back(channel);
    if (std::ranges::all_of(problem.zones, isOnAir))
        for (const auto& [other, gap] : control.neighbours)
            barAround(groups_[other], channel, gap);
}

void CarrierModel::placeLocks(int cell, bool allCarriersLocked, const std::optional<Plan>& previous) {
    const auto locks = network_->locked(cell);
    const auto claimToControl = [&](int channel) {
        if (!network_->allowsOnCarrier(cell, 0, channel))
            return -1;
        if (!network_->allowsOnCarrier(cell, 1, channel))
            return 2;
        return previous && !(*previous)[cell].empty() && (*previous)[cell].front() == channel ? 1 : 0;
    };
    const int strongest = std::ranges::max(locks, {}, claimToControl);
    // Where Erlangs leave the count open, a BCCH can always be added to locks that may not be one.
    const bool needsOtherControl = claimToControl(strongest) < 0 && isGsm(network_->spectrum());
    const bool takesControl = (allCarriersLocked && !needsOtherControl) || claimToControl(strongest) > 0;
    for (const int channel : locks) {
        groups_[groupOf(cell, takesControl && channel == strongest ? 0 : 1)].locked.push_back(channel);
        lockedChannels_.push_back(channel);
    }
}

void CarrierModel::link() {
    for (Group& group : groups_) {
        for (int role = 0; role < groupsPerCell_; ++role) {
            if (role != group.role)
                group.neighbours.push_back({groupOf(group.cell, role), group.ownGap});
            for (const auto& [other, gap] : network_->conflicts(group.cell))
                group.neighbours.push_back({groupOf(other, role), gap});
            for (const auto& [other, co, adjacent] : network_->interferers(group.cell))
                group.interferers.push_back({groupOf(other, role), co, adjacent});
        }
    }
    if (groupsPerCell_ == 1 && !network_->hasResidueTies())
        return;
    for (Group& group : groups_) {
        for (const Tie& tie : network_->ties(group.cell)) {
            for (int role = 0; role < groupsPerCell_ && tie.cell != group.cell; ++role) {
                const Spacing spacing = tie.between(group.role, role);
                group.neighbours.push_back({groupOf(tie.cell, role), spacing.gap});
                if (spacing.modulus > 0)
                    group.residueRivals.push_back({groupOf(tie.cell, role), spacing.modulus});
            }
        }
        keepWidestGaps(group.neighbours);
        std::ranges::sort(group.residueRivals);
    }
}

void CarrierModel::barChannelsNearLocks() {
    for (Group& group : groups_) {
        for (const int lock : group.locked) {
            barAround(group, lock, group.ownGap);
            for (const auto& [other, gap] : group.neighbours)
                barAround(groups_[other], lock, gap);
            for (const auto& [other, modulus] : group.residueRivals)
                groups_[other].barredResidues.emplace_back(lock, modulus);
        }
    }
    for (Group& group : groups_)
        sortWithoutRepeats(group.barred);
    sortWithoutRepeats(lockedChannels_);
}

bool CarrierModel::allows(int group, int channel) const {
    const Group& rules = groups_[group];
    return network_->allowsOnCarrier(rules.cell, rules.role, channel) &&
           rules.pinned.value_or(channel) == channel && !std::ranges::binary_search(rules.barred, channel) &&
           std::ranges::none_of(rules.barredResidues, [channel](const auto& barred) {
               return (channel - barred.first) % barred.second == 0;
           });
}

Needs CarrierModel::needsOf(const std::vector<int>& carriers) const {
    Needs needs;
    for (const Group& group : groups_) {
        const int all = carriers[group.cell];
        const int control = std::min(all, 1);
        const int share = groupsPerCell_ == 1 ? all : (group.role == 0 ? control : all - control);
        needs.push_back(std::max(0, share - sizeOf(group.locked)));
    }
    return needs;
}

Assignment CarrierModel::assignmentOf(const Plan& plan) const {
    Assignment assignment(groups_.size());
    for (int cell = 0; cell < network_->cellCount(); ++cell) {
        for (int carrier = 0; carrier < sizeOf(plan[cell]); ++carrier) {
            const int channel = plan[cell][carrier];
            if (!std::ranges::binary_search(network_->locked(cell), channel))
                assignment[groupOf(cell, std::min(carrier, 1))].push_back(channel);
        }
    }
    return assignment;
}

Plan CarrierModel::planOf(const Assignment& assignment) const {
    Plan plan(network_->cellCount());
    for (int group = 0; group < size(); ++group) {
        Channels& channels = plan[groups_[group].cell];
        const auto before = channels.size();
        channels.insert(channels.end(), groups_[group].locked.begin(), groups_[group].locked.end());
        channels.insert(channels.end(), assignment[group].begin(), assignment[group].end());
        std::sort(channels.begin() + before, channels.end());
    }
    return plan;
}

} // namespace retune::engine
