#pragma once

#include "ui/map/map_tool.h"

// The tools for a network that stands on the earth.
namespace retune::ui {

/// A click on open ground adds a site. Dragging a mast moves it, and dragging a sector's handle turns it.
class SiteTool : public MapTool {
public:
    void release(const ToolEvent& event) override;
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;
};

/// The way from a transmitter to a receiver.
struct DrawnPath {
    GeoPoint from;
    GeoPoint to;
    /// The cell at whose mast it begins.
    std::optional<int> cell;
};

/// Draws a path, whose profile is then shown.
class PathTool : public MapTool {
public:
    explicit PathTool(std::function<void(const DrawnPath&)> drawn) : drawn_(std::move(drawn)) {}

    void release(const ToolEvent& event) override;
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;
    void paintTrace(QPainter& painter, const Viewport& viewport) const override;

private:
    std::function<void(const DrawnPath&)> drawn_;
    /// The last one, which stays on the map.
    std::optional<QLineF> shown_;
};

} // namespace retune::ui
