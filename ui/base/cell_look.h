#pragma once

#include <QBrush>
#include <QPolygonF>

#include <cstdint>

class QPainter;

namespace retune::ui {

enum class Hatch : std::uint8_t { None, Rising, Dots, Falling, Rows, Columns, Diamonds, Squares };

/// How an area is filled. Colours alone are too few to tell a cell from all that interfere with it.
struct CellLook {
    QRgb colour = 0;
    Hatch hatch = Hatch::None;

    bool operator==(const CellLook&) const = default;
};

inline constexpr int lookColours = 10;
inline constexpr int lookCount = 8 * lookColours;

/// Any two of the `lookCount` looks can be told apart with the common kinds of colour blindness. The first
/// `lookColours` have no hatching.
CellLook lookNumber(int number);

QColor hatchInk(QRgb ground);
/// The hatching on a clear ground, for a device with so many pixels to a unit. It is quicker than lines.
QBrush hatchBrush(Hatch hatch, const QColor& ink, double pixelRatio);
/// Hatches the area with lines, which every kind of file can hold. One line passes through `origin`.
void paintHatchLines(QPainter& painter, const QPolygonF& area, QPointF origin, CellLook look);
/// A small filled and hatched box.
void paintSwatch(QPainter& painter, const QRectF& box, CellLook look);

} // namespace retune::ui
