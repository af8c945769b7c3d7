#pragma once

#include "ui/map/map_tool.h"

#include <unordered_map>

namespace retune::ui {

struct Brush {
    enum class Mode { Set, Add, Subtract };

    Mode mode = Mode::Set;
    double amount = 4;
    /// In cells, beyond the one under the pointer.
    int radius = 0;
    bool soft = false;

    /// A demand after the brush has met it with a strength from 0 to 1.
    double appliedTo(double demand, double strength) const;
};

/// Within one stroke each cell is painted once, however often the brush passes over it.
class PaintTool : public MapTool {
public:
    explicit PaintTool(const Brush& brush) : brush_(brush) {}

    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;

private:
    struct Touch {
        double demandBefore = 0;
        double strength = 0;
    };

    const Brush& brush_;
    std::unordered_map<int, Touch> touched_;
};

/// Paints the selection, or the connected cells that have the clicked one's demand. In a hole of a grid it
/// draws the missing cells.
class FillTool : public MapTool {
public:
    explicit FillTool(const Brush& brush) : brush_(brush) {}

    void press(const ToolEvent& event) override;

private:
    const Brush& brush_;
};

/// Adds a bell of demand, as high as the brush's amount and as wide as the drag.
class HotSpotTool : public MapTool {
public:
    explicit HotSpotTool(const Brush& brush) : brush_(brush) {}

    void press(const ToolEvent& event) override;
    void drag(const ToolEvent& event) override;
    void paintCursor(QPainter& painter, const Viewport& viewport, const ToolEvent& event) const override;

private:
    const Brush& brush_;
    /// In cells. A click repeats that of the last drag.
    double radius_ = 2.5;
    std::vector<double> demandBefore_;
};

} // namespace retune::ui
