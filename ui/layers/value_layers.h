#pragma once

#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

// The layers that show one number for each cell.

namespace retune::ui {

LayerContent demandLayer(const LayerSource& source, const Theme& theme);
LayerContent blockingLayer(const LayerSource& source, const Theme& theme);
LayerContent interferenceLayer(const LayerSource& source, const Theme& theme);
LayerContent violationsLayer(const LayerSource& source, const Theme& theme);

/// A heat map on which zero stays plain, so that the few cells that matter stand out.
LayerContent sparseLayer(CellValues values, const Theme& theme, const QString& whenNone);

} // namespace retune::ui
