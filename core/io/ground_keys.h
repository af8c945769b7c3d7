#pragma once

#include "core/io/syntax/json_node.h"

#include <filesystem>

// The object `ground` of a project file, and the `antenna` of a cell.
namespace retune::project_keys {

Antenna readAntenna(const JsonNode& node);
std::string formatAntenna(const Antenna& antenna);

Ground readGround(const JsonNode& node);
std::string formatGround(const Ground& ground);

/// In the file, the paths of terrain and maps count from its folder, so that a project can be moved together
/// with them. In memory they are whole.
void resolvePaths(Ground& ground, const std::filesystem::path& projectFile);
void relatePaths(Ground& ground, const std::filesystem::path& projectFile);

} // namespace retune::project_keys
