#pragma once

#include "core/base/error.h"

#include <filesystem>

namespace retune {

/// The whole file. Throws InputError when it is missing, unreadable or over the size limit.
std::string readBytes(const std::filesystem::path& path);

/// Writes beside `path` and renames, so that a failure leaves the old file whole. Symbolic links are
/// followed, and the file keeps its owner, group and permissions. Where a rename would change its owner, it
/// is overwritten instead, while the copy beside it is kept. Throws InputError.
void writeBytes(const std::filesystem::path& path, std::string_view bytes);

/// Throws an InputError that names the file, the cause (an `errno`) and what to do about it.
[[noreturn]] void cannotWrite(const std::filesystem::path& path, int error);

/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Throws an InputError that puts the file and the line before the cause.
[[noreturn]] void failAtLine(std::string_view origin, int line, std::string_view cause);

/// Runs `work`, and puts `place` before the message of any InputError that it throws.
template <typename Work>
auto namingPlace(std::string_view place, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", place, error.what()));
    }
}

} // namespace retune
