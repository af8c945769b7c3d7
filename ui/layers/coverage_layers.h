#pragma once

#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

// The layers that show a prediction, pixel by pixel.
namespace retune::ui {

/// What the view needs to know of the plan and the frequency on show.
CoverageQuestion coverageQuestionOf(CoverageView view, const LayerSource& source);

LayerContent coverageLayer(CoverageView view, const LayerSource& source, const Theme& theme);

/// "C/I is below 9 dB in 4 % of the served area and for 3 % of the traffic."
QString qualityText(const CiQuality& quality);

} // namespace retune::ui
