#pragma once

#include "core/solver/standing.h"

#include <mutex>

namespace retune::engine {

/// Every plan found that no other matches in both the goal and retunes. The answer and the front are read
/// from here, so each stage of the search may offer whatever it finds.
class Archive {
public:
    struct Entry {
        std::vector<Plan> plans;
        Standing standing;
        int cellChannels = 0;
    };

    explicit Archive(const Job& job) : job_(job), preference_(Preference::of(job)) {}

    /// Scores the plans with the evaluator. Nothing comes back when they break a rule.
    std::optional<Standing> offer(std::vector<Plan> plans);
    /// Tells the user of a plan that a running search holds, if it is the best so far. Safe on any thread.
    void announce(const Standing& standing);

    bool empty() const { return entries_.empty(); }
    /// From the fewest retunes to the best value.
    const std::vector<Entry>& entries() const { return entries_; }
    /// What the request prefers. The archive must not be empty.
    const Entry& best() const;
    /// The best value within so many retunes, or else the fewest retunes.
    const Entry& bestWithin(int retunes) const;
    /// Nothing is left to seek.
    bool hasEnough() const {
        return !empty() && !job_.request.front && preference_.isEnough(best().standing);
    }

private:
    const Job& job_;
    Preference preference_;
    std::vector<Entry> entries_;
    std::mutex announcing_;
    std::optional<Standing> announced_;
};

} // namespace retune::engine
