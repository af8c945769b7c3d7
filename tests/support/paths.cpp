#include "tests/support/paths.h"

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

std::string contentOf(const std::filesystem::path& file) {
    std::ostringstream content;
    content << std::ifstream(file, std::ios::binary).rdbuf();
    return content.str();
}

} // namespace retune::test
