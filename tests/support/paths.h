#pragma once

#include <filesystem>
#include <string>

namespace retune::test {

/// A file of the reference material, such as "data/scenarios/odd-ring.retune".
std::filesystem::path sharedFile(const std::string& relative);
bool hasSharedFiles();

/// A file of this repository.
std::filesystem::path sourceFile(const std::string& relative);

/// A fresh folder that is removed with all it holds.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::filesystem::path operator/(const std::string& name) const { return path_ / name; }
    const std::filesystem::path& path() const { return path_; }
    /// Returns the new file's path.
    std::filesystem::path write(const std::string& name, const std::string& content) const;

private:
    std::filesystem::path path_;
};

std::string contentOf(const std::filesystem::path& file);

} // namespace retune::test

#define RETUNE_NEEDS_SHARED_FILES()                                                                          \
    if (!retune::test::hasSharedFiles())                                                                     \
    GTEST_SKIP() << "the reference material is absent; set RETUNE_SHARED_DIR"
