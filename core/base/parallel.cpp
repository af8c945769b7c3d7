#include "core/base/parallel.h"

#include "core/base/limits.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace retune {

int threadCount(int requested) {
    const int wanted = requested > 0 ? requested : static_cast<int>(std::thread::hardware_concurrency());
    return std::clamp(wanted, 1, limits::threads);
}

void parallelFor(int count, int threads, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    std::mutex failureMutex;
    std::exception_ptr failure;
    const auto drain = [&] {
        try {
            for (int index = next++; index < count; index = next++)
                work(index);
        } catch (...) {
            next = count;
            const std::scoped_lock lock(failureMutex);
            if (!failure)
                failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> helpers;
        try {
            for (int started = 1; started < std::min(count, threads); ++started)
                helpers.emplace_back(drain);
        } catch (const std::system_error&) { // NOLINT(bugprone-empty-catch)
            // The system grants no more threads, so those that run share the work.
        }
        drain();
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace retune
