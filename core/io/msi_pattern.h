#pragma once

#include "core/model/ground.h"

#include <filesystem>

namespace retune {

/// Reads an antenna pattern in the text format of Planet (`.msi`). `origin` names the file in errors.
AntennaPattern parseMsiPattern(std::string_view text, const std::string& origin);
AntennaPattern loadMsiPattern(const std::filesystem::path& path);

} // namespace retune
