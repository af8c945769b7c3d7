#pragma once

#include "ui/host/panel_host.h"
#include "ui/map/tools/site_tools.h"

namespace retune::ui {

/// Adds the path profile and the calibration to the window, and has it say which files of a project are
/// missing. Returns what shows the profile of a path.
std::function<void(const DrawnPath&)> installCoverageStudies(PanelHost& host);

} // namespace retune::ui
