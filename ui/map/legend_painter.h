#pragma once

#include "ui/layers/layer_content.h"

#include <QRectF>

class QPainter;

namespace retune::ui {

/// The height that a legend takes across a map of this width.
double legendHeight(const QFont& font, double width, const Legend& legend);
/// Across the top of the area, in the painter's font.
void paintLegend(QPainter& painter, const QRectF& area, const Legend& legend, const Theme& theme);

} // namespace retune::ui
