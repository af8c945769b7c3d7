// Divides effort between stages, and decides which thread won in a way that repeats under a limit on steps.
#include "core/engine/shared/effort.h"

#include "core/base/parallel.h"

#include <numeric>

namespace retune::engine {
namespace {

constexpr std::int64_t endlessSteps = std::int64_t{1} << 60;

void addCounts(std::vector<MoveCount>& sums, const std::vector<MoveCount>& counts) {
    for (const MoveCount& count : counts) {
        auto sum = std::ranges::find(sums, count.name, &MoveCount::name);
        if (sum == sums.end())
            sum = sums.insert(sum, {count.name});
        sum->tried += count.tried;
        sum->taken += count.taken;
    }
}

} // namespace

const Deadline& Runner::deadline() const {
    return effort_.deadline_;
}

bool Runner::advance(std::int64_t steps) {
    steps_ += steps;
    // Under a limit on steps the winner is whoever needs fewest, so a slower thread may still catch up.
    const std::int64_t winning = winningStep_.load(std::memory_order_relaxed);
    const bool beaten = effort_.countsSteps_ ? steps_ > winning : winning < endlessSteps;
    return !won_ && !beaten && effort_.ledger_->spent + steps_ < effort_.lastStep_ &&
           !effort_.deadline_.passed();
}

void Runner::countMoves(const std::vector<MoveCount>& counts) {
    addCounts(moves_, counts);
}

void Runner::win() {
    won_ = true;
    std::int64_t known = winningStep_;
    while (steps_ < known && !winningStep_.compare_exchange_weak(known, steps_)) {
    }
}

double Runner::progress() const {
    const double bySteps =
        static_cast<double>(steps_) / std::max<std::int64_t>(1, effort_.lastStep_ - effort_.ledger_->spent);
    if (effort_.countsSteps_)
        return std::min(1.0, bySteps);
    const double elapsed = deadline().elapsed();
    return std::clamp(elapsed / (elapsed + deadline().remaining() + 1e-9), std::min(1.0, bySteps), 1.0);
}

Effort::Effort(const Request& request, const Deadline& deadline)
    : ledger_(std::make_shared<Ledger>(Ledger{.seed = request.seed})), deadline_(deadline),
      countsSteps_(request.iterations.has_value()),
      lastStep_(std::min(endlessSteps, request.iterations.value_or(endlessSteps))),
      threads_(request.threads) {}

Effort Effort::share(double fraction) const {
    Effort part = *this;
    part.deadline_ = deadline_.within(countsSteps_ ? Deadline::never : fraction * deadline_.remaining());
    if (countsSteps_ && fraction < 1 && ledger_->spent < lastStep_)
        part.lastStep_ =
            ledger_->spent + 1 + static_cast<std::int64_t>(fraction * (lastStep_ - ledger_->spent - 1));
    return part;
}

Effort Effort::atMostSteps(std::int64_t steps) const {
    Effort part = share(1);
    part.lastStep_ = std::min(lastStep_, ledger_->spent + steps);
    return part;
}

Effort Effort::atMostThreads(int threads) const {
    Effort part = share(1);
    part.threads_ = std::clamp(threads, 1, threads_);
    return part;
}

std::vector<int> Effort::race(const std::function<void(Runner&)>& search) const {
    // A fresh share, so that progress counts from now.
    const Effort stage = share(1);
    std::atomic<std::int64_t> winningStep = endlessSteps;
    std::vector<std::unique_ptr<Runner>> runners(threads_);
    const std::uint64_t firstStream = ledger_->streams + 1;
    ledger_->streams += threads_;
    parallelFor(threads_, threads_, [&](int index) {
        // On its own thread's stack, where no other thread's writes share its cache line.
        Runner runner(stage, winningStep, index, Random(ledger_->seed, firstStream + index));
        search(runner);
        runners[index] = std::make_unique<Runner>(runner);
    });

    std::vector<int> counted(threads_);
    std::iota(counted.begin(), counted.end(), 0);
    std::int64_t longest = 0;
    for (const auto& runner : runners) {
        if (runner->won_ && runner->steps_ == winningStep && counted.size() > 1)
            counted = {runner->index_};
        const std::int64_t steps = std::min<std::int64_t>(runner->steps_, winningStep);
        longest = std::max(longest, steps);
        ledger_->spentOnAllThreads += steps;
        addCounts(ledger_->moves, runner->moves_);
    }
    // Even an instant race costs a step, so that every loop over races ends.
    ledger_->spent += std::max<std::int64_t>(1, longest);
    return counted;
}

} // namespace retune::engine
