#pragma once

#include "core/job/request.h"

#include <mutex>
#include <stop_token>

namespace retune {

/// How a study is run. Its figures depend on the seed and the iterations, never on the threads.
struct StudyRun {
    std::uint64_t seed = 1;
    /// 0: every core.
    int threads = 0;
    /// Steps of each search that the study makes.
    std::int64_t iterations = 200'000;
    /// A study that is stopped reports on the work that it has done, and says so.
    std::stop_token stop;
    /// Takes the share of the work that is done. Called on a worker thread, by one at a time.
    std::function<void(double done)> progress;

    bool stopped() const { return stop.stop_requested(); }
    /// A search that gives the same plan on every machine.
    Request request(std::optional<Goal> goal, std::string method = "auto") const;
    /// The same run, whose progress fills the stretch from `first` to `last` of this one's.
    StudyRun part(double first, double last) const;
};

/// Sums the work of several threads into a run's progress.
class ProgressMeter {
public:
    ProgressMeter(const StudyRun& run, double work) : run_(run), work_(work) {}

    void add(double work);

private:
    const StudyRun& run_;
    double work_;
    double done_ = 0;
    std::mutex mutex_;
};

} // namespace retune
