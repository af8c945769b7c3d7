#pragma once

#include "core/base/error.h"
#include "core/model/ground.h"

#include <filesystem>
#include <map>
#include <optional>
#include <stop_token>

namespace retune {

/// Tells two states of a file apart, and two names of one file together.
struct FileStamp {
    std::uint64_t device = 0;
    std::uint64_t inode = 0;
    std::int64_t size = 0;
    std::int64_t nanoseconds = 0;

    /// None unless there is a regular file.
    static std::optional<FileStamp> of(const std::filesystem::path& path);
    bool isSameFileAs(const FileStamp& other) const { return device == other.device && inode == other.inode; }
    bool operator==(const FileStamp&) const = default;
};

/// The user stopped the work before its files were written.
class StoppedBeforeWriting : public InputError {
public:
    StoppedBeforeWriting();
};

/// While it lives, it notes each file that this thread reads, and this thread can replace none of them. The
/// exception is a project, which may be replaced by a project unless another program has saved it meanwhile.
class OutputGuard {
public:
    /// After a stop through `stop`, nothing is written.
    explicit OutputGuard(std::stop_token stop = {});
    ~OutputGuard();
    OutputGuard(const OutputGuard&) = delete;
    OutputGuard& operator=(const OutputGuard&) = delete;

    /// The innermost one of this thread, or null.
    static OutputGuard* current();
    /// Lets long work end early if its file would not be written anyway.
    static void throwIfStopped();

    /// For an input that is not read through `readBytes`, or not on this thread.
    void noteInput(const std::filesystem::path& path);
    void noteInputs(const std::vector<std::filesystem::path>& paths);
    /// The terrain and the base map.
    void noteInputs(const Ground& ground);
    /// The file may be replaced by one of its own kind, unless it changes from now on. Call this before the
    /// file is read.
    void allowReplacing(const std::filesystem::path& path);

    /// Throws InputError if the file is an input that must not be replaced.
    void requireWritable(const std::filesystem::path& path) const;
    /// Whether another program has saved the file since it was noted.
    bool hasChanged(const std::filesystem::path& path) const;
    void noteWritten(const std::filesystem::path& path);

private:
    struct NotedFile {
        FileStamp stamp;
        bool mayBeReplaced = false;
    };

    void note(const std::filesystem::path& path, bool mayBeReplaced);

    std::stop_token stop_;
    OutputGuard* outer_;
    /// By their paths without links.
    std::map<std::filesystem::path, NotedFile> files_;
};

} // namespace retune
