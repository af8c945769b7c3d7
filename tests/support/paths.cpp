#include "tests/support/paths.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace retune::test {

std::filesystem::path sharedFile(const std::string& relative) {
    return std::filesystem::path(RETUNE_SHARED_DIR) / relative;
}

bool hasSharedFiles() {
    return std::filesystem::exists(sharedFile("tools/check_plan.py"));
}

std::filesystem::path sourceFile(const std::string& relative) {
    return std::filesystem::path(RETUNE_SOURCE_DIR) / relative;
}

ScratchFolder::ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "retune-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr)
        throw std::runtime_error("cannot create " + pattern);
    path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(const std::string& name, const std::string& content) const {
    std::ofstream(path_ / name, std::ios::binary) << content;
    return path_ / name;
}

std::string contentOf(const std::filesystem::path& file) {
    std::ostringstream content;
    content << std::ifstream(file, std::ios::binary).rdbuf();
    return content.str();
}

} // namespace retune::test
