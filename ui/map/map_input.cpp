#include "ui/map/map_input.h"

#include "ui/map/cell_story.h"
#include "ui/map/ground_painter.h"

#include <QKeyEvent>
#include <QToolTip>

#include <cmath>

namespace retune::ui {

MapInput::MapInput(Document& document, MapView& view) : QObject(&view), document_(document), view_(view) {
    view.setMouseTracking(true);
    view.setFocusPolicy(Qt::StrongFocus);
    view.setContextMenuPolicy(Qt::PreventContextMenu);
    view.installEventFilter(this);
    view.paintCursor = [this](QPainter& painter) {
        if (tool_)
            tool_->paintTrace(painter, view_.viewport());
        if (!tool_ || !pointer_ || panning_ || spaceHeld_)
            return;
        const QPointF at = view_.viewport().toMap(*pointer_);
        paintLocation(painter, at);
        // The selection's own outline says more than the cursor's.
        if (view_.hasSpotlight() && !origin_ && document_.selection().size() == 1 &&
            view_.mapGeometry()->cellAt(at) == document_.selection().front())
            return;
        tool_->paintCursor(painter, view_.viewport(),
                           {document_,
                            *view_.mapGeometry(),
                            at,
                            origin_.value_or(at),
                            {},
                            {},
                            origin_.has_value(),
                            view_.viewport().scale});
    };
    // A stroke cannot go on once something else has changed the cells or the zone under it.
    connect(&document, &Document::zoneChanged, this, [this] { origin_.reset(); });
    connect(&document, &Document::changed, this, [this](ProjectParts parts) {
        if (!inTool_ && parts.testAnyFlags(ProjectPart::Cells | ProjectPart::Demand))
            origin_.reset();
    });
}

void MapInput::paintLocation(QPainter& painter, QPointF at) {
    const std::optional<MapPlane> plane = view_.mapGeometry()->plane();
    if (!plane)
        return;
    const std::optional<MapRaster>& raster = view_.content().raster;
    const QString reading = raster ? raster->readingAt(at) : QString();
    paintFootnote(painter, view_.rect(),
                  locationText(plane->locationOf(onPlane(at))) + (reading.isEmpty() ? "" : " · ") + reading,
                  1, Theme::current());
}

void MapInput::setTool(MapTool* tool) {
    origin_.reset();
    document_.endGesture();
    tool_ = tool;
    view_.update();
}

bool MapInput::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseMove:
        move(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::MouseButtonRelease:
        release(static_cast<QMouseEvent&>(*event));
        return true;
    case QEvent::Wheel:
        wheel(static_cast<QWheelEvent&>(*event));
        return true;
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
        return key(static_cast<QKeyEvent&>(*event));
    case QEvent::ToolTip:
        explain(static_cast<QHelpEvent&>(*event));
        return true;
    case QEvent::Leave:
        pointer_.reset();
        view_.update();
        return false;
    case QEvent::FocusOut:
        spaceHeld_ = false;
        updatePointerShape();
        return false;
    default:
        return false;
    }
}

void MapInput::press(const QMouseEvent& event) {
    // Clicks on an error that floats over the map end up here too.
    if (view_.childAt(event.position().toPoint()))
        return;
    pointer_ = event.position();
    const QPointF at = view_.viewport().toMap(event.position());
    if (event.button() == Qt::MiddleButton || (event.button() == Qt::LeftButton && spaceHeld_)) {
        panning_ = true;
    } else if (event.button() == Qt::LeftButton) {
        beginStroke(at, event.modifiers());
    } else if (const auto cell = view_.mapGeometry()->cellAt(at); cell && event.button() == Qt::RightButton) {
        emit picked(*cell);
    }
    updatePointerShape();
}

void MapInput::move(const QMouseEvent& event) {
    if (panning_ && pointer_)
        view_.pan(event.position() - *pointer_);
    else if (origin_)
        useTool(&MapTool::drag, view_.viewport().toMap(event.position()), event.modifiers());
    pointer_ = event.position();
    view_.update();
}

void MapInput::release(const QMouseEvent& event) {
    panning_ = false;
    if (event.button() == Qt::LeftButton)
        endStroke(view_.viewport().toMap(event.position()), event.modifiers());
    updatePointerShape();
}

void MapInput::wheel(const QWheelEvent& event) {
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        view_.zoom(std::pow(1.2, event.angleDelta().y() / 120.0), event.position());
        return;
    }
    const QPoint pixels = event.pixelDelta().isNull() ? event.angleDelta() / 2 : event.pixelDelta();
    view_.pan(event.modifiers().testFlag(Qt::ShiftModifier) ? pixels.transposed() : pixels);
}

bool MapInput::key(const QKeyEvent& event) {
    const bool down = event.type() == QEvent::KeyPress;
    if (event.key() == Qt::Key_Space) {
        spaceHeld_ = down || event.isAutoRepeat();
        updatePointerShape();
        return true;
    }
    if (!down)
        return false;
    static const std::map<int, QPointF> directions = {
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (const auto direction = directions.find(event.key()); direction != directions.end()) {
        stepSelection(direction->second, event.modifiers().testFlag(Qt::ShiftModifier));
    } else if (event.key() == Qt::Key_Escape && origin_) {
        origin_.reset();
        document_.cancelGesture();
        view_.update();
    } else if (event.key() == Qt::Key_Escape) {
        document_.select({});
    } else if ((event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter) &&
               !document_.selection().empty()) {
        const auto& selection = document_.selection();
        const int cell =
            std::ranges::binary_search(selection, keyboardCell_) ? keyboardCell_ : selection.front();
        const QPointF at = view_.mapGeometry()->centre(cell);
        beginStroke(at, {});
        endStroke(at, {});
    } else {
        return false;
    }
    return true;
}

void MapInput::explain(const QHelpEvent& event) {
    const auto cell = view_.mapGeometry()->cellAt(view_.viewport().toMap(event.pos()));
    if (!cell || origin_) {
        QToolTip::hideText();
        return;
    }
    const QRectF area = view_.viewport().toScreen(view_.mapGeometry()->outline(*cell)).boundingRect();
    QToolTip::showText(event.globalPos(), cellStory(document_, *cell), &view_, area.toAlignedRect());
}

void MapInput::beginStroke(QPointF at, Qt::KeyboardModifiers modifiers) {
    if (!tool_)
        return;
    document_.endGesture();
    origin_ = last_ = at;
    useTool(&MapTool::press, at, modifiers);
}

void MapInput::endStroke(QPointF at, Qt::KeyboardModifiers modifiers) {
    if (origin_)
        useTool(&MapTool::release, at, modifiers);
    origin_.reset();
    document_.endGesture();
    view_.update();
}

void MapInput::useTool(void (MapTool::*step)(const ToolEvent&), QPointF at, Qt::KeyboardModifiers modifiers) {
    const std::shared_ptr<const MapGeometry> geometry = view_.mapGeometry();
    ToolEvent event{document_, *geometry, at, *origin_, {}, modifiers, true, view_.viewport().scale};
    const int steps =
        1 + static_cast<int>(std::min(2000.0, 3 * QLineF(last_, at).length() / geometry->spacing()));
    for (int index = 1; index <= steps; ++index)
        event.trail.push_back(last_ + (at - last_) * index / steps);
    last_ = at;
    inTool_ = true;
    (tool_->*step)(event);
    inTool_ = false;
    if (geometry != view_.mapGeometry())
        view_.holdStill();
}

void MapInput::stepSelection(QPointF direction, bool extend) {
    const int cells = document_.project().cellCount();
    if (cells == 0)
        return;
    std::vector<int> selection = document_.selection();
    if (!std::ranges::binary_search(selection, keyboardCell_))
        keyboardCell_ = selection.empty() ? 0 : selection.front();
    const auto geometry = view_.mapGeometry();
    const QPointF from = geometry->centre(keyboardCell_);
    double least = std::numeric_limits<double>::max();
    for (int cell = 0; cell < cells && !selection.empty(); ++cell) {
        const QPointF offset = geometry->centre(cell) - from;
        const double ahead = QPointF::dotProduct(offset, direction);
        const double cost = ahead + 1.5 * (offset - ahead * direction).manhattanLength();
        if (geometry->shows(cell) && ahead > 1e-6 && cost < least) {
            least = cost;
            keyboardCell_ = cell;
        }
    }
    if (!extend)
        selection.clear();
    selection.push_back(keyboardCell_);
    document_.select(std::move(selection));
    view_.reveal({keyboardCell_});
}

void MapInput::updatePointerShape() {
    if (panning_ || spaceHeld_)
        view_.setCursor(panning_ ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    else
        view_.unsetCursor();
}

} // namespace retune::ui
