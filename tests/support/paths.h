#pragma once

#include "core/base/temporary_folder.h"

#include <filesystem>
#include <string>

namespace retune::test {

/// A file of the reference material, such as "data/scenarios/odd-ring.retune".
std::filesystem::path sharedFile(const std::string& relative);
bool hasSharedFiles();

/// A file of this repository.
std::filesystem::path sourceFile(const std::string& relative);

using ScratchFolder = TemporaryFolder;

std::string contentOf(const std::filesystem::path& file);

} // namespace retune::test

#define RETUNE_NEEDS_SHARED_FILES()                                                                          \
    if (!retune::test::hasSharedFiles())                                                                     \
    GTEST_SKIP() << "the reference material is absent; set RETUNE_SHARED_DIR"
