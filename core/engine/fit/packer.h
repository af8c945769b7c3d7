// The packer fits demand into channels by evicting carriers that are in the way. The literature knows it as
// partial colouring with ejection and vertex weighting.
#pragma once

#include "core/engine/shared/ci_loads.h"
#include "core/engine/shared/palette.h"
#include "core/engine/shared/rows.h"

#include <functional>
#include <limits>

namespace retune::engine {

/// Fits one zone's demand into a palette. It never breaks a rule: a step gives a group that is short a
/// channel, and evicts the carriers in the way. Each time a group is short its weight rises, so that the
/// search avoids taking its channels again.
class Packer {
public:
    enum class Temper {
        /// Always inserts, whatever that evicts. Best at finding a fit where one exists.
        Insistent,
        /// Rarely evicts more than it gains, and moves idle carriers about. Best when demand cannot fit.
        Thrifty,
    };

    /// Keeps what it can of `start`.
    Packer(const CarrierModel& model, const CiGains& gains, const Palette& palette, const Needs& needs,
           const Assignment& start, Temper temper, Random& random);

    /// For a group, up to two rows with 1 at the slots that it would rather have; either may be null.
    using Favourites = std::function<std::array<const float*, 2>(int group)>;
    void favour(Favourites favourites) { favourites_ = std::move(favourites); }

    /// Stops early when no more than `enough` are unserved. Returns the steps taken.
    int run(int steps, int enough);

    int fewestUnserved() const { return fewestUnserved_; }
    const Assignment& best() const { return best_; }

private:
    struct Habits {
        float dearestPrice = 0;
        /// An insertion may evict this many times its own price.
        float mostEvicted = 0;
        float temperature = 0;
        float keptWhenForgetting = 0;
        double wanderShare = 0;
    };

    static Habits habitsOf(Temper temper);
    void step();
    void wander();
    int chooseSlot(int group);
    void evictFor(int group, int slot);
    void place(int group, int slot);
    void lift(int group, int slot);
    void spread(int group, int slot, float price);
    void setPrice(int group, float price);
    void forget();
    void touch(int group);
    void keepIfBest();
    /// The users that must leave for `group` to join the channel, and their price; infinite if locked.
    float ciEvictions(int group, int slot, std::vector<int>& evicted);

    const CarrierModel& model_;
    const CiGains& gains_;
    const Palette& palette_;
    Needs needs_;
    Habits habits_;
    Random& random_;
    Noise noise_;
    Favourites favourites_;
    RowList rows_;

    std::vector<std::vector<int>> slots_;
    SlotTable held_;
    /// The price of the carriers that a group would evict by taking a slot.
    SlotTable evictionCost_;
    /// `price_` is what the table holds; it follows `weight_` in steps, since repricing is slow.
    std::vector<float> weight_;
    std::vector<float> price_;
    std::vector<int> lastEvictedFrom_;
    std::vector<int> short_;
    std::vector<int> placeInShort_;
    int unserved_ = 0;
    std::int64_t steps_ = 0;
    std::int64_t carriers_ = 0;

    std::vector<CiChannel> ci_;
    std::vector<CiChannel::User> ciUsers_;
    std::vector<int> ciEvicted_;
    std::vector<float> ciCost_;

    Assignment best_;
    int fewestUnserved_ = std::numeric_limits<int>::max();
    std::vector<int> changed_;
    std::vector<char> isChanged_;
};

} // namespace retune::engine
