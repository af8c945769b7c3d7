// The store of the best plans that a run has found. No plan in it is as good as another in every way, which
// makes it a Pareto archive.
#pragma once

#include "core/job/standing.h"

#include <mutex>

namespace retune::engine {

/// Every plan found that no other matches in the goal and in every kind of change. The answer, the
/// choices and the front are read from here, so each stage of the search may offer whatever it finds.
class Archive {
public:
    struct Entry {
        std::vector<Plan> plans;
        Standing standing;
        int cellChannels = 0;
    };

    explicit Archive(const Job& job) : Archive(job, Preference::of(job)) {}
    Archive(const Job& job, const Preference& preference) : job_(job), preference_(preference) {}

    const Preference& preference() const { return preference_; }

    /// No plan has a better value than this.
    void raiseFloor(double value) { preference_.floor.value = value; }

    /// Scores the plans with the evaluator. Nothing comes back when they break a rule, unless they
    /// are identities.
    std::optional<Standing> offer(std::vector<Plan> plans);
    /// Tells the user of a plan that a running search holds, if it is the best so far. Safe on any thread.
    void announce(const Standing& standing);

    bool empty() const { return entries_.empty(); }
    /// The front: from the least that `Preference::spentBy` counts to the best value.
    const std::vector<Entry>& entries() const { return entries_; }
    /// What the request prefers. The archive must not be empty.
    const Entry& best() const { return best(preference_.prefer); }
    /// What it would prefer with this wish instead of its own.
    const Entry& best(Prefer prefer) const;
    /// Every plan, also those that are not on the front.
    std::vector<const Entry*> all() const;
    /// The best value within so many retunes, or else the fewest retunes.
    const Entry& bestWithin(int retunes) const;
    /// Nothing is left to seek.
    bool hasEnough() const {
        return !empty() && !job_.request.front && preference_.isEnough(best().standing);
    }

private:
    bool isAsGood(const Entry& one, const Entry& other) const;
    void sortOntoFront(std::vector<Entry> entries);

    const Job& job_;
    Preference preference_;
    std::vector<Entry> entries_;
    /// Plans that are better than those of the front only in changes that it does not count.
    std::vector<Entry> others_;
    std::mutex announcing_;
    std::optional<Standing> announced_;
};

} // namespace retune::engine
