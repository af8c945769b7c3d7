// The annealer's table of broken rules. A rule that stays broken weighs more and more, until moving
// something else is cheaper. This is constraint weighting, also known as the breakout method.
#pragma once

#include "core/base/random.h"
#include "core/engine/shared/day_problem.h"

namespace retune::engine {

/// Which carriers are where, which of them break a rule, and what each rule has come to weigh.
/// A rule that stays broken grows heavier, until moving something else out of the way is cheaper.
class BrokenRules {
public:
    /// The weight of a rule that has never been broken. Weights are whole, so the float table is exact.
    static constexpr float baseWeight = 16;

    explicit BrokenRules(const DayProblem& problem);

    void place(const Carrier& carrier);
    void lift(const Carrier& carrier);

    /// The channels of a zone's carriers.
    Assignment assignmentOf(int zone) const;
    const std::vector<int>& slots(int zone, int group) const { return slots_[rowOf(zone, group)]; }
    /// 1 at the slots that the group holds, else 0.
    const float* held(int zone, int group) const { return held_[rowOf(zone, group)]; }
    /// The weight of the gaps that the group would break at each slot; infinite where it may not go.
    const float* pressure(int zone, int group) const { return pressure_[rowOf(zone, group)]; }
    /// Takes a carrier out of its own group's rows (-1) while its move is priced, and puts it back (+1).
    /// A group's only carrier stays in `held`, which is not worth scanning then.
    void shade(const Carrier& carrier, float sign);
    /// Adds the weight of the C/I overload that the group would cause at each slot.
    void addCiPressure(int zone, int group, std::vector<float>& row) const;

    int count() const { return count_; }
    bool isClashing(const Carrier& carrier) const;
    /// A random carrier that breaks a rule, if any can move.
    std::optional<Carrier> pick(Random& random);

    /// Every carrier that breaks a rule and can move. The list lasts until a carrier is placed.
    const std::vector<Carrier>& clashing();
    /// Makes the rules that the carrier breaks heavier.
    void blame(const Carrier& carrier);
    /// Lets every weight fall back, keeping this share of what it gained.
    void forgive(float kept);

private:
    /// One direction of a gap between two groups, or a group's own spacing.
    struct Link {
        int group = 0;
        int gap = 0;
        int reverse = 0;
        /// Unless it is 0, the link is about remainders, and has no gap.
        int modulus = 0;
    };

    int rowOf(int zone, int group) const { return zone * groups_ + group; }
    float* weightsOf(int zone) { return weights_.data() + static_cast<std::size_t>(zone) * links_.size(); }
    CiChannel& ciChannel(const Carrier& carrier) { return ci_[carrier.zone * width_ + carrier.slot]; }
    void press(float* row, int slot, const Link& link, float amount) const {
        if (link.modulus == 0)
            addAround(row, slot, link.gap, amount);
        else
            addToResidue(row, width_, slot, link.modulus, amount);
    }
    void linkGroups();
    void spread(const Carrier& carrier, float sign);
    template <typename Visit>
    void forEachClash(const Carrier& carrier, Visit visit) const;
    void reweigh(int zone, int link, float weight);
    void suspect(const Carrier& carrier);

    const DayProblem& problem_;
    int groups_;
    int width_;
    /// The links of group g are [firstLink_[g], firstLink_[g + 1]).
    std::vector<int> firstLink_;
    std::vector<Link> links_;
    /// Of each group, the link to itself; -1 when its own gap is 1, or it has only the control carrier.
    std::vector<int> ownLink_;
    std::vector<float> weights_;
    /// The zone and the link of every weight above the base.
    std::vector<std::pair<int, int>> raised_;

    std::vector<std::vector<int>> slots_;
    SlotTable held_;
    SlotTable pressure_;
    int count_ = 0;
    /// Every clashing carrier, and some that no longer clash.
    std::vector<Carrier> suspects_;
    std::vector<bool> isSuspect_;

    std::vector<CiChannel> ci_;
    std::vector<float> ciWeights_;
};

/// Its name up to release 0.3.0.
using Clashes = BrokenRules;

} // namespace retune::engine
