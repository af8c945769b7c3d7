#pragma once

#include "core/base/deadline.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace retune {

/// The executable of that name in PATH. A name with a slash is taken as a path.
std::optional<std::filesystem::path> findProgram(const std::string& name);

struct ProgramEnd {
    enum class Kind { Exited, Killed, EndedAtDeadline };

    Kind kind = Kind::Exited;
    /// The exit status, or the signal that killed it.
    int code = 0;
};

/// Runs a program with no input or output, and waits for it. At the deadline it is interrupted, and killed
/// a moment later. It never outlives this process. Throws std::system_error when it cannot be started.
ProgramEnd runProgram(const std::filesystem::path& program, std::vector<std::string> arguments,
                      const Deadline& deadline);

} // namespace retune
