#pragma once

#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

namespace retune::ui {

/// The carriers that each cell adds, removes and retunes, and an arrow for each channel that passes from a
/// cell to one that could not have used it at the same time.
LayerContent changesLayer(const LayerSource& source, const Theme& theme);
/// The retunes alone, as a heat map.
LayerContent retunesLayer(const LayerSource& source, const Theme& theme);

} // namespace retune::ui
