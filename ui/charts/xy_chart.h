#pragma once

#include "ui/charts/chart.h"

#include <optional>
#include <vector>

class QCustomPlot;

namespace retune::ui {

struct XySeries {
    enum class Style { Line, Dashed, Steps, Points, LineAndPoints, Bars };

    BilingualText name;
    QList<double> x;
    QList<double> y;
    Style style = Style::Line;
    /// The ends of an interval round each y, or empty.
    QList<double> low;
    QList<double> high;

    void add(double atX, double atY) {
        x << atX;
        y << atY;
    }
};

/// Series over a numeric axis, drawn with QCustomPlot. Hovering reads a point, and a click reports it.
class XyChart : public Chart {
    Q_OBJECT

public:
    /// A labelled vertical line.
    struct ChartMarker {
        double x = 0;
        QString label;
    };

    explicit XyChart(const QString& title, QWidget* parent = nullptr);

    void setAxes(const BilingualText& xLabel, const BilingualText& yLabel);
    void setSeries(std::vector<XySeries> series, std::vector<ChartMarker> markers = {});
    const std::vector<XySeries>& series() const { return series_; }
    /// Where a point is drawn, in this widget.
    QPoint positionOf(int series, int index) const;
    QList<QVariantList> rows() const override;

signals:
    void pointClicked(int series, int index);

protected:
    void redraw() override;

private:
    std::optional<std::pair<int, int>> pointNear(QPoint position) const;
    void addSeries(const XySeries& series, const QColor& colour);
    void addMarker(const ChartMarker& marker);

    QCustomPlot* plot_;
    BilingualText xLabel_;
    BilingualText yLabel_;
    std::vector<XySeries> series_;
    std::vector<ChartMarker> markers_;
};

} // namespace retune::ui
