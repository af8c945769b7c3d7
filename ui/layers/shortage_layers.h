#pragma once

#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

namespace retune::ui {

/// The channels that each cell lacks, and the cells whose demand the band cannot hold.
LayerContent outageLayer(const LayerSource& source, const Theme& theme);
/// The cells that set the lower bound on the goal.
LayerContent boundLayer(const LayerSource& source, const Theme& theme);

} // namespace retune::ui
