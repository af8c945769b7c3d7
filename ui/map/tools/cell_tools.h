#pragma once

#include "ui/map/map_tool.h"

namespace retune::ui {

/// A click or a box selects. Shift adds to the selection, and Ctrl toggles.
class SelectTool : public MapTool {
public:
    void release(const ToolEvent& event) override;
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;
};

/// Works along the pointer's way, or with Shift on a box.
class StrokeOrBoxTool : public MapTool {
public:
    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void release(const ToolEvent& event) override;
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;

protected:
    virtual void applyAlong(const ToolEvent& event) = 0;
    virtual void applyInBox(const ToolEvent& event) = 0;

private:
    bool boxing_ = false;
};

class DrawTool : public StrokeOrBoxTool {
public:
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;

protected:
    void applyAlong(const ToolEvent& event) override;
    void applyInBox(const ToolEvent& event) override;
};

class EraseTool : public StrokeOrBoxTool {
protected:
    void applyAlong(const ToolEvent& event) override;
    void applyInBox(const ToolEvent& event) override;
};

/// Adds a cell at each place of a grid that has none, numbered on from the highest number in use.
void drawCells(Project& project, const std::vector<GridPoint>& places);

} // namespace retune::ui
