#pragma once

#include <condition_variable>
#include <filesystem>
#include <functional>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace retune {

/// A thread that the kernel lets make no socket (seccomp), and open nothing for reading but `readable` and
/// what lies under it (Landlock). Files that are open already stay usable. A kernel that lacks one of the two
/// features leaves that part out.
class SealedThread {
public:
    explicit SealedThread(const std::vector<std::filesystem::path>& readable);

    /// Waits for `work`, and rethrows what it throws. Only one thread may call this.
    void run(const std::function<void()>& work);

private:
    void serve(const std::stop_token& stop);

    std::mutex mutex_;
    std::condition_variable_any hasTask_;
    std::packaged_task<void()> task_;
    std::jthread thread_;
};

} // namespace retune
