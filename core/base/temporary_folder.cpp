#include "core/base/temporary_folder.h"

#include <cstdlib>
#include <fstream>

namespace retune {

TemporaryFolder::TemporaryFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "retune-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr)
        throw std::system_error(errno, std::generic_category());
    path_ = pattern;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    remove_all(path_, ignored);
}

std::filesystem::path TemporaryFolder::write(const std::string& name, std::string_view content) const {
    if (!(std::ofstream(path_ / name, std::ios::binary) << content << std::flush))
        throw std::system_error(errno, std::generic_category());
    return path_ / name;
}

} // namespace retune
