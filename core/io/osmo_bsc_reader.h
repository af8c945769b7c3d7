#pragma once

#include "core/io/files.h"
#include "core/io/table_file.h"

namespace retune {

/// An OsmoBSC configuration as a cell table: a row for each BTS, with its channels on air and its neighbours.
/// Throws an InputError that names `origin` and the line.
TableFile parseOsmoBsc(std::string_view text, const std::string& origin);

/// The same as a plan for the project's cells, which are found by name, or else by LAC and CI.
ZonePlan parseOsmoBscPlan(std::string_view text, const std::string& origin, const Project& project);

} // namespace retune
