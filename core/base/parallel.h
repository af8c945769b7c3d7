#pragma once

#include <functional>

namespace retune {

/// `requested`, or every core that this process may use when it is 0.
int threadCount(int requested);

/// Calls `work(index)` for each index below `count` on up to `threads` threads, the caller's among them.
/// Rethrows the first exception once all have finished.
void parallelFor(int count, int threads, const std::function<void(int)>& work);

} // namespace retune
