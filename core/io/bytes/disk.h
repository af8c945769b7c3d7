#pragma once

#include "core/base/error.h"

#include <filesystem>
#include <functional>
#include <vector>

namespace retune {

/// The whole file. Throws InputError when it is missing, unreadable or over the size limit.
std::string readBytes(const std::filesystem::path& path);

/// Writes beside `path` and renames, so that a failure leaves the old file whole. Symbolic links are
/// followed, and the file keeps its owner, group and permissions. Where a rename would change its owner, it
/// is overwritten instead, while the copy beside it is kept. Drafts that killed programs left in the folder
/// are removed. Throws InputError, also when this thread's `OutputGuard` objects.
void writeBytes(const std::filesystem::path& path, std::string_view bytes);

/// A file to write: its path and its bytes.
using FileContents = std::pair<std::filesystem::path, std::string>;

/// The same for files that belong together. If an `OutputGuard` refuses one, none is written.
void writeFiles(const std::vector<FileContents>& files);

/// Waits until no thread is writing, and lets none begin while `work` runs. For ending the program at once.
void betweenWrites(const std::function<void()>& work);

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
