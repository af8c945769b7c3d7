#pragma once

#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

namespace retune::ui {

/// Each cell in the look of its first channel, with all its channels. With a cell selected: the cells that
/// reuse its channels, and those that must avoid them.
LayerContent frequencyLayer(const LayerSource& source, const Theme& theme);
/// The users of `source.channel`.
LayerContent oneChannelLayer(const LayerSource& source, const Theme& theme);

/// A cell that uses the channel in question, and one that is too near to such a cell to use it.
CellLook userLook();
CellLook avoiderLook(const Theme& theme);

} // namespace retune::ui
