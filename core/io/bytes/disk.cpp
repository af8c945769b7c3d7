#include "core/io/bytes/disk.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/io/bytes/output_guard.h"
#include "core/io/bytes/text.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>

namespace retune {
namespace {

class Descriptor {
public:
    Descriptor(const std::filesystem::path& path, int flags)
        : number_(::open(path.c_str(), flags | O_CLOEXEC, 0666)) {}
    ~Descriptor() {
        if (isOpen())
            ::close(number_);
    }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    bool isOpen() const { return number_ >= 0; }
    int number() const { return number_; }

    bool writeAll(std::string_view bytes) const {
        while (!bytes.empty()) {
            const ssize_t written = ::write(number_, bytes.data(), bytes.size());
            if (written < 0 && errno != EINTR)
                return false;
            bytes.remove_prefix(std::max<ssize_t>(written, 0));
        }
        return true;
    }

private:
    int number_;
};

/// The system's own words give no advice, and are not in the window's language.
std::string causeAndRemedy(int error) {
    switch (error) {
    case ENOSPC:
        return phrase("the disk is full. Free some space, or use another disk.");
    case EDQUOT:
        return phrase("your disk quota is used up. Free some space, or use another disk.");
    case EFBIG:
        return phrase("the file is larger than the system allows. Use another disk.");
    case EROFS:
        return phrase("the disk is read-only. Use another disk.");
    case EACCES:
    case EPERM:
        return phrase("permission is denied. Change the permissions, or use another folder.");
    case ENOENT:
    case ENOTDIR:
        return phrase("the file or its folder does not exist. Check the path.");
    case EISDIR:
        return phrase("it is a folder. Choose a file.");
    default:
        return std::generic_category().message(error);
    }
}

[[noreturn]] void cannotRead(const std::filesystem::path& path, int error) {
    reject("{} cannot be read: {}", path.string(), causeAndRemedy(error));
}

void requireSmallFile(const std::filesystem::path& path, std::int64_t bytes) {
    if (bytes > limits::fileBytes)
        reject("{} is larger than the limit of {} MB", path.string(), limits::fileBytes >> 20);
}

/// Where the symbolic links from `path` lead, whether or not a file is there yet.
std::filesystem::path endOfLinks(const std::filesystem::path& path) {
    constexpr int mostLinks = 40;
    std::filesystem::path end = path;
    for (int links = 0; links <= mostLinks; ++links) {
        std::error_code notLink;
        const std::filesystem::path next = std::filesystem::read_symlink(end, notLink);
        if (notLink)
            return end;
        end = end.parent_path() / next;
    }
    cannotWrite(path, ELOOP);
}

/// Gives the draft the old file's owner, group and permissions. False when we may not give it away.
bool inheritAccess(const Descriptor& draft, const std::filesystem::path& path, const struct stat& old) {
    const bool owned = ::fchown(draft.number(), old.st_uid, old.st_gid) == 0;
    ::fchmod(draft.number(), old.st_mode & 0777);
    constexpr const char* accessList = "system.posix_acl_access";
    std::array<char, 1 << 12> entries{};
    if (const ssize_t size = ::getxattr(path.c_str(), accessList, entries.data(), entries.size()); size > 0)
        ::fsetxattr(draft.number(), accessList, entries.data(), size, 0);
    return owned;
}

bool overwrite(const std::filesystem::path& path, std::string_view bytes) {
    const Descriptor file(path, O_WRONLY);
    return file.isOpen() && file.writeAll(bytes) && ::ftruncate(file.number(), std::ssize(bytes)) == 0 &&
           ::fsync(file.number()) == 0;
}

constexpr std::string_view draftPrefix = ".retune-";

/// The lock tells of a writer on another machine, whose process we cannot see.
void removeAbandonedDrafts(const std::filesystem::path& folder) {
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (!name.starts_with(draftPrefix) || !name.ends_with(".tmp"))
            continue;
        const auto numbers = splitAt(std::string_view(name).substr(draftPrefix.size()), "-.");
        const int writer = numbers.size() == 3 && parseInt(numbers[1]) ? parseInt(numbers[0]).value_or(0) : 0;
        if (writer <= 0 || ::kill(writer, 0) == 0 || errno != ESRCH)
            continue;
        if (const Descriptor draft(entry->path(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
            draft.isOpen() && ::flock(draft.number(), LOCK_SH | LOCK_NB) == 0)
            ::unlink(entry->path().c_str());
    }
}

/// Such as "town.conflict.retune" or "town.conflict-2.retune".
std::filesystem::path freeNameBeside(const std::filesystem::path& path, std::string_view label) {
    for (int number = 1;; ++number) {
        std::filesystem::path name = path;
        name.replace_extension(fmt::format("{}{}{}", label, number > 1 ? fmt::format("-{}", number) : "",
                                           path.extension().string()));
        if (std::error_code ignored; !std::filesystem::exists(name, ignored))
            return name;
    }
}

void replaceFile(const std::filesystem::path& path, std::string_view bytes) {
    struct stat old = {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        // A pipe or a device must be written to, not replaced.
        const Descriptor stream(path, O_WRONLY);
        if (!stream.isOpen() || !stream.writeAll(bytes))
            cannotWrite(path, errno);
        return;
    }
    if (exists && ::access(path.c_str(), W_OK) != 0)
        cannotWrite(path, errno);

    // Renaming onto a link would replace the link and leave the file that it names unchanged.
    const std::filesystem::path target = endOfLinks(path);
    removeAbandonedDrafts(target.has_parent_path() ? target.parent_path() : ".");
    static std::atomic<int> serial;
    auto draft = target.parent_path() / fmt::format("{}{}-{}.tmp", draftPrefix, ::getpid(), serial++);
    const Descriptor file(draft, O_WRONLY | O_CREAT | O_EXCL);
    if (!file.isOpen())
        cannotWrite(path, errno);
    ::flock(file.number(), LOCK_EX | LOCK_NB);
    const bool keepsOwner = !exists || inheritAccess(file, target, old);
    const bool drafted = file.writeAll(bytes) && ::fsync(file.number()) == 0;
    // A colleague's file stays theirs only if it is written in place. The draft is the safe copy meanwhile,
    // under a name that shows it and that no later save removes.
    if (drafted && !keepsOwner)
        if (const auto copy = freeNameBeside(target, "safe-copy"); ::rename(draft.c_str(), copy.c_str()) == 0)
            draft = copy;
    if (drafted && !keepsOwner && overwrite(target, bytes)) {
        ::unlink(draft.c_str());
    } else if (!drafted || ::rename(draft.c_str(), target.c_str()) != 0) {
        const int error = errno;
        ::unlink(draft.c_str());
        cannotWrite(path, error);
    }
}

std::mutex writing;

void admit(const std::filesystem::path& path) {
    OutputGuard::throwIfStopped();
    if (const OutputGuard* guard = OutputGuard::current())
        guard->requireWritable(path);
}

void writeAdmitted(const std::filesystem::path& path, std::string_view bytes) {
    OutputGuard* guard = OutputGuard::current();
    if (guard && guard->hasChanged(path)) {
        const std::filesystem::path beside = freeNameBeside(path, "conflict");
        replaceFile(beside, bytes);
        reject(
            "{} was not replaced, because another program saved it meanwhile. The result is in {}, and lacks "
            "that program's changes",
            path.string(), beside.string());
    }
    replaceFile(path, bytes);
    if (guard)
        guard->noteWritten(path);
}

} // namespace

void cannotWrite(const std::filesystem::path& path, int error) {
    reject("{} cannot be written: {}", path.string(), causeAndRemedy(error));
}

std::string readBytes(const std::filesystem::path& path) {
    if (OutputGuard* guard = OutputGuard::current())
        guard->noteInput(path);
    const Descriptor file(path, O_RDONLY);
    struct stat facts = {};
    if (!file.isOpen() || ::fstat(file.number(), &facts) != 0)
        cannotRead(path, errno);
    requireSmallFile(path, facts.st_size);
    std::string bytes;
    bytes.reserve(facts.st_size);
    std::array<char, 1 << 16> block{};
    while (const ssize_t count = ::read(file.number(), block.data(), block.size())) {
        if (count < 0 && errno != EINTR)
            cannotRead(path, errno);
        requireSmallFile(path, std::ssize(bytes) + count);
        bytes.append(block.data(), std::max<ssize_t>(count, 0));
    }
    return bytes;
}

void writeBytes(const std::filesystem::path& path, std::string_view bytes) {
    const std::scoped_lock lock(writing);
    admit(path);
    writeAdmitted(path, bytes);
}

void writeFiles(const std::vector<FileContents>& files) {
    const std::scoped_lock lock(writing);
    for (const auto& [path, bytes] : files)
        admit(path);
    for (const auto& [path, bytes] : files)
        writeAdmitted(path, bytes);
}

void betweenWrites(const std::function<void()>& work) {
    const std::scoped_lock lock(writing);
    work();
}

std::string extensionOf(const std::filesystem::path& path) {
    return lowered(path.extension().string());
}

void failAtLine(std::string_view origin, int line, std::string_view cause) {
    reject("{}, line {}: {}", origin, line, cause);
}

} // namespace retune
