#include "core/exact/child_process.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <sstream>
#include <system_error>
#include <thread>

namespace retune {
namespace {

/// Runs between fork and exec, where only system calls are safe.
[[noreturn]] void becomeProgram(char* const* arguments, pid_t parent) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // In a group of its own, it does not hear the terminal's Ctrl+C, which is ours to handle.
    setpgid(0, 0);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    const int nowhere = open("/dev/null", O_RDWR);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        dup2(nowhere, stream);
    if (getppid() == parent)
        execv(arguments[0], arguments);
    _exit(127);
}

/// The wait status, or none when the deadline comes first.
std::optional<int> awaitChild(pid_t child, const Deadline& deadline) {
    for (int status = 0;; std::this_thread::sleep_for(std::chrono::milliseconds(2))) {
        if (waitpid(child, &status, WNOHANG) != 0)
            return status;
        if (deadline.passed())
            return std::nullopt;
    }
}

} // namespace

std::optional<std::filesystem::path> findProgram(const std::string& name) {
    const auto runnable = [](const std::filesystem::path& path) {
        std::error_code ignored;
        return is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
    };
    if (name.find('/') != std::string::npos)
        return runnable(name) ? std::optional<std::filesystem::path>(name) : std::nullopt;
    const char* const path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "/usr/bin");
    for (std::string folder; std::getline(folders, folder, ':');)
        if (auto program = std::filesystem::path(folder) / name; !folder.empty() && runnable(program))
            return program;
    return std::nullopt;
}

ProgramEnd runProgram(const std::filesystem::path& program, std::vector<std::string> arguments,
                      const Deadline& deadline) {
    arguments.insert(arguments.begin(), program.string());
    std::vector<char*> pointers(arguments.size() + 1);
    std::ranges::transform(arguments, pointers.begin(),
                           [](std::string& argument) { return argument.data(); });
    const pid_t parent = getpid();
    const pid_t child = fork();
    if (child < 0)
        throw std::system_error(errno, std::generic_category());
    if (child == 0)
        becomeProgram(pointers.data(), parent);

    if (const auto status = awaitChild(child, deadline))
        return WIFSIGNALED(*status) ? ProgramEnd{ProgramEnd::Kind::Killed, WTERMSIG(*status)}
                                    : ProgramEnd{ProgramEnd::Kind::Exited, WEXITSTATUS(*status)};
    constexpr double secondsToSaveItsWork = 0.04;
    kill(child, SIGINT);
    if (!awaitChild(child, Deadline({}, secondsToSaveItsWork))) {
        kill(child, SIGKILL);
        waitpid(child, nullptr, 0);
    }
    return {ProgramEnd::Kind::EndedAtDeadline};
}

} // namespace retune
