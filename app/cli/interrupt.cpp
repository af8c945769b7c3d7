#include "app/cli/interrupt.h"

#include "app/cli/command.h"
#include "core/base/deadline.h"
#include "core/io/bytes/disk.h"

#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <semaphore.h>
#include <unistd.h>

namespace retune::cli {
namespace {

/// For a command to notice the request, and say in its own way that it was stopped.
constexpr std::chrono::milliseconds grace(200);

/// No file is left half written.
void quit() {
    betweenWrites([] {
        std::fputs("retune-cli: Stopped.\n", stderr);
        std::_Exit(static_cast<int>(Exit::Interrupted));
    });
}

void quitUnlessFinishedSoon(const std::stop_token& finished) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, finished, grace, [] { return false; });
    if (!finished.stop_requested())
        quit();
}

// A signal handler may post a semaphore but not request a stop, so a thread does that for it.
sem_t signalled;

void onSignal(int /*signal*/) {
    sem_post(&signalled);
}

void handleSignalsWith(void (*handler)(int)) {
    struct sigaction action = {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

} // namespace

Interrupt::Interrupt(bool stopsByItself) : stopsByItself_(stopsByItself) {
    sem_init(&signalled, 0, 0);
    handleSignalsWith(onSignal);
    watcher_ = std::jthread([this](const std::stop_token& finished) { watch(finished); });
}

Interrupt::~Interrupt() {
    watcher_.request_stop();
    sem_post(&signalled);
}

void Interrupt::watch(const std::stop_token& finished) {
    // timeout(1) and some shells deliver one interrupt twice.
    std::optional<Deadline> echo;
    while (true) {
        if (sem_wait(&signalled) != 0)
            continue;
        if (finished.stop_requested())
            return;
        source_.request_stop();
        if (!stopsByItself_) {
            quitUnlessFinishedSoon(finished);
        } else if (!echo) {
            echo.emplace(std::stop_token(), 1.0);
            // Scripts learn of it from the result.
            if (isatty(STDERR_FILENO) != 0)
                std::fputs("\nStopping, and keeping what was found. Press Ctrl+C again to quit at once.\n",
                           stderr);
        } else if (echo->passed()) {
            std::_Exit(static_cast<int>(Exit::Interrupted));
        }
    }
}

} // namespace retune::cli
