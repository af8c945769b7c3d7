#include "core/export/work_order.h"

#include "core/analysis/carrier_changes.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

namespace retune {
namespace {

using Action = WorkStep::Action;
using CellTransceivers = Transceivers::value_type;

/// The steps of one cell, in no order, with each change on its transceiver. `onAir` then holds the channels.
std::vector<WorkStep> stepsOfCell(int cell, CellTransceivers& onAir, const Channels& channels) {
    Channels before;
    std::vector<int> places;
    for (int place = 0; place < sizeOf(onAir); ++place) {
        if (onAir[place]) {
            before.push_back(*onAir[place]);
            places.push_back(place);
        }
    }
    onAir.resize(std::max(onAir.size(), channels.size()));
    std::vector<WorkStep> steps;
    int nextFree = 0;
    // The changes list the carriers on air in their order, and then those that are added.
    for (int index = 0; const CarrierChange& change : carrierChanges(before, channels)) {
        if (change.kind == CarrierChange::Kind::Added)
            while (onAir[nextFree])
                ++nextFree;
        const int place = change.oldChannel ? places[index++] : nextFree;
        onAir[place] = change.newChannel;
        if (change.kind == CarrierChange::Kind::Kept)
            continue;
        Action action = change.oldChannel ? Action::Retune : Action::SwitchOn;
        if (!change.newChannel)
            action = Action::SwitchOff;
        steps.push_back({action, cell, place, change.oldChannel, change.newChannel,
                         change.kind == CarrierChange::Kind::Exchanged});
    }
    return steps;
}

/// Orders retunes so that each waits until the old channels in its way are gone.
class RetuneOrder {
public:
    RetuneOrder(const CarrierRules& rules, std::vector<WorkStep> retunes, const Plan& plan,
                const std::vector<std::vector<int>>& sameBsic)
        : rules_(rules), retunes_(std::move(retunes)), nodes_(retunes_.size()) {
        linkByGaps();
        linkByBsic(sameBsic);
        if (rules.network().hasCi())
            linkByCi(plan);
    }

    void appendTo(std::vector<WorkStep>& steps) {
        for (int retune = 0; retune < sizeOf(nodes_); ++retune)
            if (nodes_[retune].waitingFor == 0)
                ready_.push_back(retune);
        for (int done = 0, unfinished = 0; done < sizeOf(nodes_);) {
            if (!ready_.empty()) {
                const int retune = ready_.front();
                ready_.pop_front();
                steps.push_back(retunes_[retune]);
                steps.back().action = nodes_[retune].hasLeft ? Action::BackOnAir : Action::Retune;
                if (nodes_[retune].hasLeft)
                    steps.back().oldChannel.reset();
                leaveOldChannel(retune);
                ++done;
                continue;
            }
            while (nodes_[unfinished].hasLeft)
                ++unfinished;
            const int retune = bestToMakeWay(unfinished);
            steps.push_back(retunes_[retune]);
            steps.back().action = Action::OffAir;
            steps.back().newChannel.reset();
            leaveOldChannel(retune);
        }
    }

private:
    struct Node {
        std::vector<int> blockers;
        std::vector<int> waiters;
        int waitingFor = 0;
        /// Its old channel is off the air.
        bool hasLeft = false;
        int visit = 0;
    };

    void link(int waiter, int blocker) {
        if (waiter == blocker)
            return;
        nodes_[waiter].blockers.push_back(blocker);
        nodes_[blocker].waiters.push_back(waiter);
        ++nodes_[waiter].waitingFor;
    }

    void linkByGaps() {
        std::vector<std::vector<int>> retunesOf(rules_.network().cellCount());
        for (int retune = 0; retune < sizeOf(retunes_); ++retune)
            retunesOf[retunes_[retune].cell].push_back(retune);
        for (int waiter = 0; waiter < sizeOf(retunes_); ++waiter) {
            const WorkStep& ours = retunes_[waiter];
            for (const int cell : rules_.tiedTo(ours.cell))
                for (const int blocker : retunesOf[cell])
                    if (rules_.clash({ours.cell, ours.carrier, *ours.newChannel},
                                     {cell, retunes_[blocker].carrier, *retunes_[blocker].oldChannel}))
                        link(waiter, blocker);
        }
    }

    /// A BCCH waits until a cell with the same BSIC has left its new channel.
    void linkByBsic(const std::vector<std::vector<int>>& sameBsic) {
        std::map<int, int> bcchRetuneOf;
        for (int retune = 0; retune < sizeOf(retunes_) && !sameBsic.empty(); ++retune)
            if (retunes_[retune].carrier == 0)
                bcchRetuneOf[retunes_[retune].cell] = retune;
        for (const auto& [cell, waiter] : bcchRetuneOf)
            for (const int other : sameBsic[cell])
                if (const auto blocker = bcchRetuneOf.find(other);
                    blocker != bcchRetuneOf.end() &&
                    retunes_[blocker->second].oldChannel == retunes_[waiter].newChannel)
                    link(waiter, blocker->second);
    }

    /// Where a channel's old and new users together are too many, all who leave it go before any joins.
    void linkByCi(const Plan& plan) {
        std::map<int, std::vector<int>> users;
        std::map<int, std::vector<int>> leaving;
        for (int cell = 0; cell < sizeOf(plan); ++cell)
            for (const int channel : plan[cell])
                users[channel].push_back(cell);
        for (int retune = 0; retune < sizeOf(retunes_); ++retune) {
            const int channel = *retunes_[retune].oldChannel;
            users[channel].push_back(retunes_[retune].cell);
            leaving[channel].push_back(retune);
        }
        std::erase_if(leaving,
                      [&](const auto& entry) { return rules_.network().keepsCi(users[entry.first]); });
        for (int waiter = 0; waiter < sizeOf(retunes_); ++waiter)
            for (const int blocker : leaving[*retunes_[waiter].newChannel])
                link(waiter, blocker);
    }

    void leaveOldChannel(int retune) {
        if (std::exchange(nodes_[retune].hasLeft, true))
            return;
        for (const int waiter : nodes_[retune].waiters)
            if (--nodes_[waiter].waitingFor == 0)
                ready_.push_back(waiter);
    }

    int blockerOf(int retune) const {
        return *std::ranges::find_if(nodes_[retune].blockers,
                                     [&](int blocker) { return !nodes_[blocker].hasLeft; });
    }

    /// Follows the waits into a circle, and picks from it a traffic carrier that many wait for.
    int bestToMakeWay(int retune) {
        for (++visit_; std::exchange(nodes_[retune].visit, visit_) != visit_;)
            retune = blockerOf(retune);
        const auto merit = [&](int one) {
            return std::pair(retunes_[one].carrier > 0, nodes_[one].waiters.size());
        };
        int best = retune;
        for (int next = blockerOf(retune); next != retune; next = blockerOf(next))
            best = merit(next) > merit(best) ? next : best;
        return best;
    }

    const CarrierRules& rules_;
    std::vector<WorkStep> retunes_;
    std::vector<Node> nodes_;
    std::deque<int> ready_;
    int visit_ = 0;
};

} // namespace

Transceivers transceiversOf(const Plan& plan) {
    Transceivers transceivers;
    for (const Channels& channels : plan)
        transceivers.emplace_back(channels.begin(), channels.end());
    return transceivers;
}

std::vector<WorkStep> workOrder(const CarrierRules& rules, Transceivers& onAir, const Plan& plan) {
    return workOrder(rules, onAir, plan, {});
}

std::vector<WorkStep> workOrder(const CarrierRules& rules, Transceivers& onAir, const Plan& plan,
                                const std::vector<std::vector<int>>& sameBsic) {
    std::vector<WorkStep> steps;
    std::vector<WorkStep> retunes;
    std::vector<WorkStep> additions;
    for (int cell = 0; cell < sizeOf(plan); ++cell) {
        const auto firstOfCell = std::ssize(steps);
        for (const WorkStep& step : stepsOfCell(cell, onAir[cell], plan[cell])) {
            if (step.action == Action::Retune)
                retunes.push_back(step);
            else
                (step.action == Action::SwitchOn ? additions : steps).push_back(step);
        }
        // From the last carrier down, so that the BCCH is the last to go.
        std::reverse(steps.begin() + firstOfCell, steps.end());
    }
    RetuneOrder(rules, std::move(retunes), plan, sameBsic).appendTo(steps);
    steps.insert(steps.end(), additions.begin(), additions.end());
    return steps;
}

} // namespace retune
