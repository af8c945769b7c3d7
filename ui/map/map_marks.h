#pragma once

#include "ui/map/map_tool.h"

// What the editor draws round the cells, and exported maps leave out.
namespace retune::ui {

/// A dot at each place where a cell could be drawn.
void paintEmptyGrid(QPainter& painter, const Viewport& viewport, LayoutKind layout);

/// Fades everything but a cell and those that interfere with it.
void paintSpotlight(QPainter& painter, const Viewport& viewport, const MapGeometry& geometry,
                    const Network& network, int cell);

/// Outlines the selected cells. For a single one, also marks the cells that interfere with it.
void paintSelection(QPainter& painter, const Viewport& viewport, const MapGeometry& geometry,
                    const Document& document);

} // namespace retune::ui
