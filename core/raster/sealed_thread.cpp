#include "core/raster/sealed_thread.h"

#include <fcntl.h>
#include <linux/filter.h>
#include <linux/landlock.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <utility>

namespace retune {
namespace {

void forbidSockets() {
    std::array<sock_filter, 4> steps = {{{BPF_LD | BPF_W | BPF_ABS, 0, 0, offsetof(seccomp_data, nr)},
                                         {BPF_JMP | BPF_JEQ | BPF_K, 0, 1, SYS_socket},
                                         {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ERRNO | EACCES},
                                         {BPF_RET | BPF_K, 0, 0, SECCOMP_RET_ALLOW}}};
    const sock_fprog filter{steps.size(), steps.data()};
    prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter);
}

/// Writing is left open, because a fuzzer saves its finding from the thread that crashed.
void forbidReadingExcept(const std::vector<std::filesystem::path>& readable) {
    landlock_ruleset_attr handled = {};
    handled.handled_access_fs = LANDLOCK_ACCESS_FS_READ_FILE | LANDLOCK_ACCESS_FS_READ_DIR;
    const auto rules = static_cast<int>(syscall(SYS_landlock_create_ruleset, &handled, sizeof handled, 0));
    if (rules < 0)
        return;
    for (const std::filesystem::path& path : readable) {
        const landlock_path_beneath_attr rule{LANDLOCK_ACCESS_FS_READ_FILE,
                                              open(path.c_str(), O_PATH | O_CLOEXEC)};
        if (rule.parent_fd < 0)
            continue;
        syscall(SYS_landlock_add_rule, rules, LANDLOCK_RULE_PATH_BENEATH, &rule, 0);
        close(rule.parent_fd);
    }
    syscall(SYS_landlock_restrict_self, rules, 0);
    close(rules);
}

} // namespace

SealedThread::SealedThread(const std::vector<std::filesystem::path>& readable)
    : thread_([this, readable](const std::stop_token& stop) {
          // Both restrictions need this, and all three hold for this thread alone.
          prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
          forbidSockets();
          forbidReadingExcept(readable);
          serve(stop);
      }) {}

void SealedThread::run(const std::function<void()>& work) {
    std::packaged_task<void()> task(work);
    std::future<void> done = task.get_future();
    {
        const std::scoped_lock lock(mutex_);
        task_ = std::move(task);
    }
    hasTask_.notify_one();
    done.get();
}

void SealedThread::serve(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (hasTask_.wait(lock, stop, [this] { return task_.valid(); }))
        std::exchange(task_, {})();
}

} // namespace retune
