#include "core/simulation/study_run.h"

#include <algorithm>

namespace retune {

Request StudyRun::request(std::optional<Goal> goal, std::string method) const {
    return {.goal = goal, .method = std::move(method), .seed = seed, .threads = 1, .iterations = iterations};
}

StudyRun StudyRun::part(double first, double last) const {
    StudyRun run = *this;
    if (progress)
        run.progress = [whole = progress, first, last](double done) { whole(first + done * (last - first)); };
    return run;
}

void ProgressMeter::add(double work) {
    if (!run_.progress || work_ <= 0)
        return;
    const std::scoped_lock lock(mutex_);
    done_ += work;
    run_.progress(std::min(1.0, done_ / work_));
}

} // namespace retune
