#pragma once

#include "ui/charts/chart.h"

#include <optional>
#include <vector>

class QCustomPlot;

namespace retune::ui {

struct Series {
    enum class Style { Line, Dashed, Steps, Points, LineAndPoints, Bars };

    Term name;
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
    struct Marker {
        double x = 0;
        QString label;
    };

    explicit XyChart(const QString& title, QWidget* parent = nullptr);

    void setAxes(const Term& xLabel, const Term& yLabel);
    void setSeries(std::vector<Series> series, std::vector<Marker> markers = {});
    const std::vector<Series>& series() const { return series_; }
    /// Where a point is drawn, in this widget.
    QPoint positionOf(int series, int index) const;
    QList<QVariantList> rows() const override;

signals:
    void pointClicked(int series, int index);

protected:
    void redraw() override;

private:
    std::optional<std::pair<int, int>> pointNear(QPoint position) const;
    void addSeries(const Series& series, const QColor& colour);
    void addMarker(const Marker& marker);

    QCustomPlot* plot_;
    Term xLabel_;
    Term yLabel_;
    std::vector<Series> series_;
    std::vector<Marker> markers_;
};

} // namespace retune::ui
