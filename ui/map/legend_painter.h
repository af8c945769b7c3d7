#pragma once

#include "ui/map/layers.h"

#include <QRectF>

class QPainter;

namespace retune::ui {

/// The width that a legend takes with its margins, for text of this height.
constexpr double legendWidth(double textHeight) {
    return 13 * textHeight;
}

/// In the bottom left corner of the area, in the painter's font.
void paintLegend(QPainter& painter, const QRectF& area, const Legend& legend, const Theme& theme);

/// A disc with a count in it.
void paintBadge(QPainter& painter, QPointF centre, double radius, const Legend::Badge& badge,
                const Theme& theme);

} // namespace retune::ui
