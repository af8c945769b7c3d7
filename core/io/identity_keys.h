#pragma once

#include "core/io/cell_index.h"
#include "core/io/syntax/json_node.h"

// The object `rules.identities` of a project file.
namespace retune::project_keys {

IdentityRules readIdentities(const JsonNode& node, const CellIndex& index);
/// `ids` holds each cell's id as JSON text.
std::string formatIdentities(const IdentityRules& identities, const std::vector<std::string>& ids);

} // namespace retune::project_keys
