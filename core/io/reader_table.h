#pragma once

#include "core/model/project.h"

#include <filesystem>

namespace retune {

/// One kind of file that holds a whole project.
struct ProjectReader {
    /// With its dot.
    std::string_view extension;
    /// How such a file may begin, for one that has another extension.
    std::vector<std::string_view> openings;
    /// `origin` names the file in errors.
    Project (*parse)(std::string_view text, const std::string& origin) = nullptr;
};

/// By the extension, or else by the first letters. Throws InputError when no reader fits.
ProjectReader projectReaderFor(const std::filesystem::path& path, std::string_view text);

} // namespace retune
