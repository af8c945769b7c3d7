#pragma once

#include "core/model/ground.h"

#include <filesystem>

namespace retune {

struct NamedPattern {
    /// As the file gives it, which it may not.
    std::string name;
    AntennaPattern pattern;
};

/// Reads an antenna pattern in the text format of Planet (`.msi`). `origin` names the file in errors.
NamedPattern parseMsiPattern(std::string_view text, const std::string& origin);
NamedPattern loadMsiPattern(const std::filesystem::path& path);

} // namespace retune
