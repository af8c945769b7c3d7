#pragma once

#include "core/import/choices/options.h"

// A planner's import choices as a JSON file, to use again on a fresh export. It holds every option but the
// paths of the tables, so that last week's traffic is never read by mistake.
namespace retune {

constexpr std::string_view choicesExtension = ".retune-import";

std::string formatChoices(const ImportOptions& options);
/// Throws an InputError that names the key at fault.
ImportOptions parseChoices(std::string_view text);

/// These throw an InputError that names the file.
void saveChoices(const std::filesystem::path& path, const ImportOptions& options);
ImportOptions loadChoices(const std::filesystem::path& path);

} // namespace retune
