#include "core/export/work_order.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

namespace retune {
namespace {

using Action = WorkStep::Action;
using CellTransceivers = Transceivers::value_type;

CellTransceivers arranged(const CellTransceivers& before, const Channels& channels) {
    CellTransceivers after(std::max(before.size(), channels.size()));
    if (channels.empty())
        return after;
    after[0] = channels[0];
    std::deque<int> homeless;
    for (int carrier = 1; carrier < sizeOf(channels); ++carrier) {
        const auto place = std::ranges::find(before, channels[carrier]) - before.begin();
        if (place < std::ssize(before) && !after[place])
            after[place] = channels[carrier];
        else
            homeless.push_back(channels[carrier]);
    }
    // A transceiver that is on air is retuned before another is switched on.
    for (const bool isOnAir : {true, false}) {
        for (int place = 1; place < sizeOf(after) && !homeless.empty(); ++place) {
            if (!after[place] && isOnAir == (place < sizeOf(before) && before[place])) {
                after[place] = homeless.front();
                homeless.pop_front();
            }
        }
    }
    return after;
}

/// Orders retunes so that each waits until the old channels in its way are gone.
class RetuneOrder {
public:
    RetuneOrder(const CarrierRules& rules, std::vector<WorkStep> retunes, const Plan& plan)
        : rules_(rules), retunes_(std::move(retunes)), nodes_(retunes_.size()) {
        linkByGaps();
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
    std::vector<WorkStep> steps;
    std::vector<WorkStep> retunes;
    std::vector<WorkStep> additions;
    for (int cell = 0; cell < sizeOf(plan); ++cell) {
        const CellTransceivers after = arranged(onAir[cell], plan[cell]);
        onAir[cell].resize(after.size());
        for (int carrier = 0; carrier < sizeOf(after); ++carrier) {
            const auto old = onAir[cell][carrier];
            if (old && after[carrier] && old != after[carrier])
                retunes.push_back({Action::Retune, cell, carrier, old, after[carrier]});
            else if (!old && after[carrier])
                additions.push_back({Action::SwitchOn, cell, carrier, old, after[carrier]});
            // From the last carrier down, so that the BCCH is the last to go.
            if (const int last = sizeOf(after) - 1 - carrier; onAir[cell][last] && !after[last])
                steps.push_back({Action::SwitchOff, cell, last, onAir[cell][last]});
        }
        onAir[cell] = after;
    }
    RetuneOrder(rules, std::move(retunes), plan).appendTo(steps);
    steps.insert(steps.end(), additions.begin(), additions.end());
    return steps;
}

} // namespace retune
