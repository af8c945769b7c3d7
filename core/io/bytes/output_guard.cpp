#include "core/io/bytes/output_guard.h"

#include "core/io/bytes/disk.h"

#include <sys/stat.h>

#include <algorithm>
#include <utility>

namespace retune {
namespace {

thread_local OutputGuard* innermostGuard = nullptr;

std::filesystem::path withoutLinks(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(path, error);
    return error ? path : resolved;
}

} // namespace

std::optional<FileStamp> FileStamp::of(const std::filesystem::path& path) {
    struct stat facts = {};
    if (::stat(path.c_str(), &facts) != 0 || !S_ISREG(facts.st_mode))
        return std::nullopt;
    return FileStamp{facts.st_dev, facts.st_ino, facts.st_size,
                     std::int64_t{facts.st_mtim.tv_sec} * 1'000'000'000 + facts.st_mtim.tv_nsec};
}

StoppedBeforeWriting::StoppedBeforeWriting()
    : InputError(phrase("The work was stopped, and nothing was written")) {}

OutputGuard::OutputGuard(std::stop_token stop)
    : stop_(std::move(stop)), outer_(std::exchange(innermostGuard, this)) {}

OutputGuard::~OutputGuard() {
    innermostGuard = outer_;
}

OutputGuard* OutputGuard::current() {
    return innermostGuard;
}

void OutputGuard::throwIfStopped() {
    if (innermostGuard && innermostGuard->stop_.stop_requested())
        throw StoppedBeforeWriting();
}

void OutputGuard::note(const std::filesystem::path& path, bool mayBeReplaced) {
    if (const auto stamp = FileStamp::of(path))
        files_.try_emplace(withoutLinks(path), NotedFile{*stamp, mayBeReplaced});
}

void OutputGuard::noteInput(const std::filesystem::path& path) {
    note(path, extensionOf(path) == ".retune");
}

void OutputGuard::noteInputs(const std::vector<std::filesystem::path>& paths) {
    for (const std::filesystem::path& path : paths)
        noteInput(path);
}

void OutputGuard::noteInputs(const Ground& ground) {
    for (const std::string& path : ground.terrain) {
        noteInput(path);
        std::error_code notFolder;
        for (const auto& entry : std::filesystem::directory_iterator(path, notFolder))
            noteInput(entry.path());
    }
    if (ground.baseMap.kind == BaseMap::Kind::File)
        noteInput(ground.baseMap.source);
}

void OutputGuard::allowReplacing(const std::filesystem::path& path) {
    note(path, true);
}

void OutputGuard::requireWritable(const std::filesystem::path& path) const {
    const auto stamp = FileStamp::of(path);
    const std::filesystem::path name = withoutLinks(path);
    const auto isThisInput = [&](const auto& entry) {
        return !entry.second.mayBeReplaced &&
               (entry.first == name || entry.second.stamp.isSameFileAs(*stamp));
    };
    if (stamp && std::ranges::any_of(files_, isThisInput))
        reject("{} was not replaced, because it is an input of another kind than the output. Choose another "
               "name",
               path.string());
}

bool OutputGuard::hasChanged(const std::filesystem::path& path) const {
    const auto noted = files_.find(withoutLinks(path));
    const auto stamp = FileStamp::of(path);
    return noted != files_.end() && stamp && *stamp != noted->second.stamp;
}

void OutputGuard::noteWritten(const std::filesystem::path& path) {
    files_.erase(withoutLinks(path));
    allowReplacing(path);
}

} // namespace retune
