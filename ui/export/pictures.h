#pragma once

#include "core/export/picture_choices.h"
#include "core/export/report.h"
#include "ui/layers/layers.h"

// These need a QGuiApplication but no window, and may run on any thread. They throw InputError.
namespace retune::ui {

/// A .png or .svg map of one zone or of the live plan. `layer` stands for that of the choices. If it needs a
/// prediction, what is still true is taken from `earlier`.
void saveMap(const std::filesystem::path& path, const Project& project, TimelinePlace place, Layer layer,
             const PictureChoices& choices = {}, const Coverage* earlier = nullptr);

/// The summary, charts, a map of each zone, the work orders and the violations.
void savePdfReport(const std::filesystem::path& path, const Report& report);

/// For a program without a window: starts Qt with no display, and writes a .pdf, .png or .svg.
void savePictureOffScreen(const std::filesystem::path& path, const Report& report, int zone,
                          const PictureChoices& choices);

} // namespace retune::ui
