#pragma once

#include <atomic>
#include <filesystem>
#include <string>
#include <thread>

// What a raster must leave alone.
namespace retune::test {

/// Notices when any process opens the file, which must exist.
class WatchedFile {
public:
    explicit WatchedFile(const std::filesystem::path& path);
    ~WatchedFile();
    WatchedFile(const WatchedFile&) = delete;
    WatchedFile& operator=(const WatchedFile&) = delete;

    /// Since the last call.
    bool wasOpened() const;

private:
    int events_;
};

/// Listens on the loopback interface, and hangs up on each caller.
class CallCounter {
public:
    CallCounter();
    ~CallCounter();
    CallCounter(const CallCounter&) = delete;
    CallCounter& operator=(const CallCounter&) = delete;

    const std::string& address() const { return address_; }
    int calls() const { return calls_; }

private:
    int socket_;
    std::string address_;
    std::atomic<int> calls_ = 0;
    std::thread listener_;
};

} // namespace retune::test
