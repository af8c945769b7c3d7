#pragma once

#include "core/io/syntax/json_object.h"

// The keys of a project file that say what is installed, what is licensed, and what lies beyond the border.
// They may stand in a file of any version, where an older release keeps them as unknown keys. A value of
// another form is then a user's own, and stays unknown. Call the readers once `unknown` has been filled.
namespace retune::project_keys {

void readEquipment(const JsonNode& node, int version, Cell& cell);
void writeEquipment(const Cell& cell, JsonObject& object, UnknownKeys& unknown);

void readBandSource(const JsonNode& node, Spectrum& spectrum);
void writeBandSource(const Spectrum& spectrum, JsonObject& object, UnknownKeys& unknown);

void readBorder(Rules& rules);
void writeBorder(const Rules& rules, JsonObject& object, UnknownKeys& unknown);

/// Whether a release that ignores these keys would make plans that break the project's rules.
bool needsVersion3(const Project& project);

} // namespace retune::project_keys
