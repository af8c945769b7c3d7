#pragma once

#include "ui/base/cell_look.h"
#include "ui/base/subject_label.h"
#include "ui/base/theme.h"
#include "ui/document/channel_key.h"

#include <QImage>

#include <functional>
#include <limits>
#include <memory>

namespace retune::ui {

inline constexpr double noValue = std::numeric_limits<double>::quiet_NaN();

/// A number for each cell, to be shown on a colour scale. `noValue` leaves a cell plain.
struct CellValues {
    QString title;
    std::vector<double> values;
    /// Shares from 0 to 1, to be read as percentages.
    bool shares = false;
    /// The top of the scale, when it should be above the largest value.
    double top = 0;
    /// For the values of a study: what they are about, and the zone if they hold for only one.
    QString subject;
    std::optional<int> zone;
    /// They no longer hold when a plan changes.
    bool usesPlans = false;

    QString text(double value) const;
};

enum class LegendMark {
    Fill,
    Outline,
    DottedOutline,
    Badge,
    Plate,
    Ticks,
    Arrow,
    Line,
    DashedLine,
    DottedLine
};

struct LegendItem {
    LegendMark mark = LegendMark::Fill;
    CellLook look;
    QString meaning;
    /// Written in the mark.
    QString sign;
};

struct Legend {
    QString title;
    ResultSubject subject;
    /// The layer's answer in a sentence, or why there is nothing to see.
    QString note;
    /// The ends of the viridis scale; empty when the layer has none.
    QString low;
    QString high;
    std::vector<LegendItem> items;
};

/// A line between two cells.
struct CellLink {
    int from = 0;
    int to = 0;
    QRgb colour = 0;
    QString label;
    /// It is drawn as an arrow, and its label travels along it when the zone changes.
    bool directed = false;
    Qt::PenStyle style = Qt::SolidLine;
};

/// A picture of the ground, which takes the place of the cells' colours.
struct MapRaster {
    QImage image;
    /// On the map.
    QRectF bounds;
    /// The value at a point of the map, in words. Empty where there is none.
    std::function<QString(QPointF)> readingAt;
};

/// A layer worked out for each cell, ready to paint.
struct LayerContent {
    std::vector<CellLook> looks;
    /// The number written in each cell.
    CellValues labels;
    /// If set, it words the cells that have a number: a first line, and a second one for where there is room.
    std::function<QStringList(int cell)> linesOf;
    /// The channels to draw in each cell instead of a number, or empty.
    Plan channels;
    std::shared_ptr<const ChannelKey> channelKey;
    /// The cells, ascending, whose first line is written on a red plate.
    std::vector<int> alarms;
    /// Whether each cell's BCCH moves, or empty.
    std::vector<bool> bcchMoves;
    std::vector<CellLink> links;
    Legend legend;
    std::optional<MapRaster> raster;
};

/// Plain cells with nothing written in them.
LayerContent plainLayer(int cells, const Theme& theme, const QString& note = {});
LayerContent heatLayer(CellValues values, const Theme& theme);

/// What marks a cell whose BCCH moves.
LegendItem bcchMoveBadge(const Theme& theme);

} // namespace retune::ui
