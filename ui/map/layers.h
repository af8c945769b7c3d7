#pragma once

#include "ui/base/theme.h"
#include "ui/document/audit.h"

#include <QString>

namespace retune::ui {

enum class Layer { Demand, Channels, Reuse, Retunes, Blocking, Outage, Interference, Violations, Bound };

inline constexpr std::array allLayers = {Layer::Demand,       Layer::Channels,   Layer::Reuse,
                                         Layer::Retunes,      Layer::Blocking,   Layer::Outage,
                                         Layer::Interference, Layer::Violations, Layer::Bound};

QString layerName(Layer layer);

/// A number for each cell, to be shown on a colour scale. NaN leaves a cell plain.
struct CellValues {
    QString title;
    std::vector<double> values;
    /// Shares from 0 to 1, to be read as percentages.
    bool shares = false;
    /// The top of the scale, when it should be above the largest value.
    double top = 0;

    QString text(double value) const;
};

struct Legend {
    struct Swatch {
        QColor colour;
        QString meaning;
        bool outlineOnly = false;
    };

    struct Badge {
        QString sign;
        QColor colour;
        QString meaning;
    };

    QString title;
    /// The ends of the viridis scale; empty when the layer has none.
    QString low;
    QString high;
    bool channelColours = false;
    std::vector<Swatch> swatches;
    std::vector<Badge> badges;
    /// Why there is nothing to see, or how to read what there is.
    QString note;
};

/// What marks a cell whose BCCH moves.
Legend::Badge bcchMoveBadge(const Theme& theme);

/// A layer worked out for each cell, ready to paint.
struct LayerContent {
    std::vector<QRgb> fills;
    /// The number written in each cell.
    CellValues labels;
    /// The channels to draw in each cell, or empty.
    Plan channels;
    /// The retunes of each cell, or empty.
    std::vector<int> badges;
    /// Whether each cell's BCCH moves, or empty.
    std::vector<bool> bcchMoves;
    Legend legend;
};

/// What layers are worked out from. A layer that lacks what it needs says so in its legend.
struct LayerSource {
    const Project& project;
    Place place;
    const Plan* plan = nullptr;
    const Plan* planBefore = nullptr;
    const ProjectAudit* audit = nullptr;
    const Bound* bound = nullptr;
    /// For Layer::Reuse.
    int channel = 1;
};

LayerContent makeLayer(Layer layer, const LayerSource& source, const Theme& theme);
LayerContent makeLayer(CellValues values, const Theme& theme);

} // namespace retune::ui
