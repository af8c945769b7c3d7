#pragma once

#include "core/export/picture_choices.h"
#include "core/export/report.h"

#include <functional>

namespace retune::cli {

/// Writes a .pdf report, or a .png or .svg map of one layer and zone. Throws InputError.
using PictureWriter = std::function<void(const std::filesystem::path& path, const Report& report, int zone,
                                         const PictureChoices& choices)>;

/// Drawing needs Qt, which the commands do not link; a program that has it says so here.
void setPictureWriter(PictureWriter writer);

} // namespace retune::cli
