#pragma once

#include "core/io/files.h"

namespace retune {

/// Reads a COST 259 scenario. Facts that planning does not use go to the project's `properties`.
Project parseScenario(std::string_view text, const std::string& origin);

/// Reads a COST 259 assignment onto the project's cells.
ZonePlan parseAssignment(std::string_view text, const std::string& origin, const Project& project);
std::string formatAssignment(const Project& project, const ZonePlan& plan);

} // namespace retune
