#pragma once

#include "ui/map/layers.h"
#include "ui/map/map_tool.h"

#include <QWidget>

namespace retune::ui {

/// Shows one layer of the document's current zone, and pans and zooms. MapInput makes it an editor.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(Document& document, QWidget* parent = nullptr);

    Layer layer() const { return layer_; }
    void setLayer(Layer layer);
    /// The one that Layer::Reuse shows.
    int channel() const { return channel_; }
    void setChannel(int channel);
    /// In place of the layer, until one is set or the cells change.
    void showValues(CellValues values);
    const std::optional<CellValues>& values() const { return values_; }
    const LayerContent& content();

    std::shared_ptr<const MapGeometry> mapGeometry();
    Viewport viewport() const { return {rect(), centre_, scale_}; }
    /// Shows the whole network, and keeps doing so as the window is resized, until the view is moved.
    void fit();
    void holdStill() { fitted_ = false; }
    void pan(QPointF pixels);
    void zoom(double factor, QPointF fixedPoint);
    void reveal(const std::vector<int>& cells);
    /// Shows the same layer and the same part of the map.
    void continueFrom(const MapView& other);

    /// Whether a single selected cell fades the cells that do not interfere with it.
    bool spotlight = false;
    /// Paints last but for the legend.
    std::function<void(QPainter&)> paintCursor;

signals:
    /// The layer, the channel or the values.
    void layerChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void followChange(ProjectParts parts);
    void outdateContent();
    void moveTo(QPointF centre, double scale);
    Viewport viewportFitting(const QRectF& bounds);
    void renderCells();

    Document& document_;
    Layer layer_ = Layer::Demand;
    int channel_ = 1;
    std::optional<CellValues> values_;
    QPointF centre_;
    double scale_ = 48;
    bool fitted_ = true;

    // Each is worked out when it is next needed.
    std::shared_ptr<const MapGeometry> geometry_;
    std::optional<LayerContent> content_;
    QImage cells_;
    bool cellsOutdated_ = true;
};

} // namespace retune::ui
