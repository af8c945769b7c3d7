// The time or the steps that a stage may spend, and the race of threads within it. Threads that run the same
// search with different seeds form a parallel portfolio.
#pragma once

#include "core/base/deadline.h"
#include "core/base/random.h"
#include "core/job/request.h"
#include "core/job/result.h"

#include <atomic>

namespace retune::engine {

class Effort;

/// One thread's turn in a race: its generator, and its count of steps.
class Runner {
public:
    int index() const { return index_; }
    Random& random() { return random_; }
    const Deadline& deadline() const;

    /// Counts steps just taken, and says whether to go on.
    bool advance(std::int64_t steps);
    void countMoves(const std::vector<MoveCount>& counts);
    /// Ends the race: this runner has what was sought.
    void win();

    std::int64_t steps() const { return steps_; }
    /// The share of the effort that is spent, from 0 to 1.
    double progress() const;

private:
    friend class Effort;
    Runner(const Effort& effort, std::atomic<std::int64_t>& winningStep, int index, Random random)
        : effort_(effort), winningStep_(winningStep), index_(index), random_(random) {}

    const Effort& effort_;
    std::atomic<std::int64_t>& winningStep_;
    int index_;
    Random random_;
    std::int64_t steps_ = 0;
    bool won_ = false;
    std::vector<MoveCount> moves_;
};

/// The time or the steps that a stage of the search may spend. When steps are limited, no decision depends
/// on the clock or on which thread is faster, so the run repeats exactly.
class Effort {
public:
    Effort(const Request& request, const Deadline& deadline);

    /// A part of what is left. What it spends is gone from this effort too.
    Effort share(double fraction) const;
    /// The same, with so many steps at most.
    Effort atMostSteps(std::int64_t steps) const;
    /// The same on fewer threads.
    Effort atMostThreads(int threads) const;

    bool exhausted() const { return deadline_.passed() || ledger_->spent >= lastStep_; }
    bool outOfSteps() const { return countsSteps_ && ledger_->spent >= lastStep_; }
    const Deadline& deadline() const { return deadline_; }
    int threads() const { return threads_; }
    std::int64_t stepsOnAllThreads() const { return ledger_->spentOnAllThreads; }
    const std::vector<MoveCount>& moves() const { return ledger_->moves; }
    Random newRandom() const { return Random(ledger_->seed, ++ledger_->streams); }

    /// Runs `search` on every thread. Returns the runners whose results count: the winner, or else all.
    std::vector<int> race(const std::function<void(Runner&)>& search) const;

private:
    friend class Runner;
    struct Ledger {
        std::uint64_t seed = 0;
        std::uint64_t streams = 0;
        std::int64_t spent = 0;
        std::int64_t spentOnAllThreads = 0;
        std::vector<MoveCount> moves;
    };

    std::shared_ptr<Ledger> ledger_;
    Deadline deadline_;
    bool countsSteps_;
    std::int64_t lastStep_;
    int threads_;
};

} // namespace retune::engine
