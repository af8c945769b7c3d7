#pragma once

#include "ui/map/map_view.h"

class QHelpEvent;
class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace retune::ui {

/// Turns the mouse and keys over a map into panning, zooming and the use of a tool.
class MapInput : public QObject {
    Q_OBJECT

public:
    /// The view owns it.
    MapInput(Document& document, MapView& view);

    void setTool(MapTool* tool);

signals:
    /// By the right button.
    void picked(int cell);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    bool key(const QKeyEvent& event);
    void explain(const QHelpEvent& event);

    void useTool(void (MapTool::*step)(const ToolEvent&), QPointF at, Qt::KeyboardModifiers modifiers);
    void beginStroke(QPointF at, Qt::KeyboardModifiers modifiers);
    void endStroke(QPointF at, Qt::KeyboardModifiers modifiers);
    void stepSelection(QPointF direction, bool extend);
    void updatePointerShape();
    void paintLocation(QPainter& painter, QPointF at);

    Document& document_;
    MapView& view_;
    MapTool* tool_ = nullptr;
    /// In the view.
    std::optional<QPointF> pointer_;
    bool panning_ = false;
    bool spaceHeld_ = false;
    // On the map, while a tool is in use.
    std::optional<QPointF> origin_;
    QPointF last_;
    bool inTool_ = false;
    /// The cell from which the arrow keys go on.
    int keyboardCell_ = 0;
};

} // namespace retune::ui
