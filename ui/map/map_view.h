#pragma once

#include "ui/layers/layers.h"
#include "ui/map/map_tool.h"

#include <QVariantAnimation>
#include <QWidget>

namespace retune::ui {

class TileSupply;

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
    /// Lights the users of a channel for the moment, whatever the layer.
    void pointAtChannel(std::optional<int> channel);
    /// In place of the layer, until one is set, or the zone or the project that they are about is gone.
    void showValues(CellValues values);
    const std::optional<CellValues>& values() const { return values_; }
    /// Shows this plan instead of following the timeline.
    void pin(PinnedPlan plan);
    /// Whether a single selected cell lights the cells that matter to it.
    void setSpotlight(bool on);
    bool hasSpotlight() const { return spotlight_; }

    /// For the base map. Call it again whenever the supply has more to show.
    void showTiles(TileSupply* tiles);

    const LayerContent& content();
    std::shared_ptr<const MapGeometry> mapGeometry();
    Viewport viewport() const { return {rect(), centre_, scale_}; }
    /// Runs for a moment after each step along the timeline.
    QVariantAnimation& transition() { return transition_; }

    /// Shows the whole network, and keeps doing so as the window is resized, until the view is moved.
    void fit();
    bool isFitted() const { return fitted_; }
    void holdStill() { fitted_ = false; }
    void pan(QPointF pixels);
    void zoom(double factor, QPointF fixedPoint);
    void reveal(const std::vector<int>& cells);
    /// Brings the cell into view, large enough to be read.
    void zoomTo(int cell);
    /// These show the same part of the map, and the same layer, as another view.
    void copyViewport(const MapView& other);
    void copyLayer(const MapView& other);

    /// Paints last but for the legend.
    std::function<void(QPainter&)> paintCursor;

signals:
    /// The layer, the channel or the values.
    void layerChanged();
    void moved();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void followChange(ProjectParts parts);
    void followZone();
    void outdateContent();
    std::optional<int> litCell() const;
    Legend shownLegend();
    void keepRoomForLegend();
    void moveTo(QPointF centre, double scale, bool fitted = false);
    Viewport viewportFitting(const QRectF& bounds);
    void renderCells();
    void paintTransition(QPainter& painter);

    Document& document_;
    Layer layer_ = Layer::Demand;
    int channel_ = 1;
    std::optional<int> pointedChannel_;
    std::optional<CellValues> values_;
    /// See Document::inputs.
    std::uint64_t inputsOfValues_ = 0;
    std::optional<PinnedPlan> pinned_;
    bool spotlight_ = false;
    TileSupply* tiles_ = nullptr;

    QPointF centre_;
    double scale_ = 48;
    bool fitted_ = true;
    double roomForLegend_ = 0;

    // Each is worked out when it is next needed.
    std::shared_ptr<const MapGeometry> geometry_;
    std::optional<LayerContent> content_;
    QImage cells_;
    bool cellsOutdated_ = true;

    QVariantAnimation transition_;
    /// The zone that is fading out.
    QImage formerCells_;
};

} // namespace retune::ui
