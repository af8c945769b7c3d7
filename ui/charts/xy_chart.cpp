#include "ui/charts/xy_chart.h"

#include "core/base/numbers.h"
#include "ui/base/theme.h"
#include "ui/base/words.h"
#include "ui/charts/plot_style.h"

#include <qcustomplot.h>

namespace retune::ui {
namespace {

/// As many ticks as the axis has room for.
class RoomyTicker : public QCPAxisTicker {
public:
    RoomyTicker(const QCPAxis& axis, bool whole) : axis_(axis), whole_(whole) {}

protected:
    double getTickStep(const QCPRange& range) override {
        const QRect room = axis_.parentPlot()->viewport();
        const double ticks =
            axis_.orientation() == Qt::Vertical ? room.height() / 50.0 : room.width() / 130.0;
        const double step = roundStep(range.size() / std::max(2.0, ticks));
        return whole_ ? std::max(1.0, step) : step;
    }

private:
    const QCPAxis& axis_;
    bool whole_;
};

double barStepOf(const XySeries& series) {
    return series.x.size() > 1 ? series.x[1] - series.x[0] : 1;
}

/// Leaves a margin round the data, and keeps ticks whole where all values are.
void frameAxis(QCPAxis& axis, const QList<double>& values, double margin) {
    const auto [low, high] = std::ranges::minmax(values);
    const bool whole = std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
    const double levelPad = whole ? 1.2 : std::abs(high) * margin;
    const double pad = high > low ? (high - low) * margin : levelPad;
    axis.setRange(low >= 0 && high == low ? std::max(low - pad, -pad / 10) : low - pad, high + pad);
    axis.setTicker(QSharedPointer<RoomyTicker>::create(axis, whole));
}

} // namespace

XyChart::XyChart(const QString& title, QWidget* parent) : Chart(title, parent), plot_(new QCustomPlot) {
    placeLegendBelow(*plot_);
    setPlot(plot_);

    connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        if (const auto point = pointNear(event->pos()))
            emit pointClicked(point->first, point->second);
    });
    connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
        const auto point = pointNear(event->pos());
        if (!point) {
            QToolTip::hideText();
            return;
        }
        const XySeries& series = series_[point->first];
        QToolTip::showText(event->globalPosition().toPoint(),
                           tr("%1\n%2: %3\n%4: %5")
                               .arg(series.name.shown, xLabel_.shown, numberText(series.x[point->second], 4),
                                    yLabel_.shown, numberText(series.y[point->second], 4)),
                           plot_);
    });
}

void XyChart::setAxes(const BilingualText& xLabel, const BilingualText& yLabel) {
    xLabel_ = xLabel;
    yLabel_ = yLabel;
    plot_->xAxis->setLabel(xLabel.shown);
    plot_->yAxis->setLabel(yLabel.shown);
}

void XyChart::setSeries(std::vector<XySeries> series, std::vector<ChartMarker> markers) {
    series_ = std::move(series);
    markers_ = std::move(markers);
    redraw();
}

void XyChart::redraw() {
    plot_->clearPlottables();
    plot_->clearItems();
    stylePlot(*plot_);
    plot_->setAutoAddPlottableToLegend(series_.size() > 1);
    QList<double> xs;
    QList<double> ys;
    for (int index = 0; index < sizeOf(series_); ++index) {
        const XySeries& series = series_[index];
        if (series.x.isEmpty())
            continue;
        addSeries(series, seriesColour(index));
        xs << series.x;
        ys << series.y << series.low << series.high;
        if (series.style == XySeries::Style::Bars) {
            xs << series.x.front() - barStepOf(series) << series.x.back() + barStepOf(series);
            ys << 0;
        }
    }
    setEmpty(xs.isEmpty());
    if (xs.isEmpty())
        return;
    for (const ChartMarker& marker : markers_) {
        addMarker(marker);
        xs << marker.x;
    }
    frameAxis(*plot_->xAxis, xs, 0.04);
    frameAxis(*plot_->yAxis, ys, 0.1);
    // The markers' labels stand above the data.
    if (!markers_.empty())
        plot_->yAxis->setRangeUpper(plot_->yAxis->range().upper + 0.15 * plot_->yAxis->range().size());
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void XyChart::addSeries(const XySeries& series, const QColor& colour) {
    using enum XySeries::Style;
    if (series.style == Bars) {
        auto* bars = new QCPBars(plot_->xAxis, plot_->yAxis);
        bars->setName(series.name.shown);
        bars->setData(series.x, series.y);
        bars->setWidth(0.9 * barStepOf(series));
        bars->setPen(Qt::NoPen);
        bars->setBrush(colour);
        return;
    }
    // A curve keeps the order of its points, which the error bars rely on; only a graph can draw steps.
    const QPen pen(colour, 2, series.style == Dashed ? Qt::DashLine : Qt::SolidLine);
    if (series.style == Steps) {
        QCPGraph* graph = plot_->addGraph();
        graph->setName(series.name.shown);
        graph->setData(series.x, series.y);
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setPen(pen);
        return;
    }
    auto* curve = new QCPCurve(plot_->xAxis, plot_->yAxis);
    curve->setName(series.name.shown);
    curve->setData(series.x, series.y);
    curve->setPen(pen);
    if (series.style == Points) {
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setScatterStyle({QCPScatterStyle::ssDiamond, colour, colour, 11});
    } else if (series.style == LineAndPoints) {
        curve->setScatterStyle({QCPScatterStyle::ssCircle, colour, colour, 7});
    }
    if (series.low.isEmpty())
        return;
    auto* intervals = new QCPErrorBars(plot_->xAxis, plot_->yAxis);
    intervals->removeFromLegend();
    intervals->setDataPlottable(curve);
    intervals->setPen(QPen(colour));
    intervals->setWhiskerWidth(4);
    for (int index = 0; index < series.y.size(); ++index)
        intervals->addData(series.y[index] - series.low[index], series.high[index] - series.y[index]);
}

void XyChart::addMarker(const ChartMarker& marker) {
    auto* line = new QCPItemStraightLine(plot_);
    line->point1->setCoords(marker.x, 0);
    line->point2->setCoords(marker.x, 1);
    line->setPen(QPen(Theme::current().mutedText, 1, Qt::DashLine));
    auto* label = new QCPItemText(plot_);
    label->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
    label->position->setCoords(marker.x, 0);
    label->setPositionAlignment(Qt::AlignLeft | Qt::AlignTop);
    label->setPadding({4, 0, 0, 0});
    label->setClipToAxisRect(false);
    label->setFont(font());
    label->setColor(Theme::current().mutedText);
    label->setText(marker.label);
}

QPoint XyChart::positionOf(int series, int index) const {
    const QPointF inPlot(plot_->xAxis->coordToPixel(series_[series].x[index]),
                         plot_->yAxis->coordToPixel(series_[series].y[index]));
    return plot_->mapTo(this, inPlot.toPoint());
}

std::optional<std::pair<int, int>> XyChart::pointNear(QPoint position) const {
    std::optional<std::pair<int, int>> nearest;
    int least = 18;
    for (int series = 0; series < sizeOf(series_); ++series) {
        for (int index = 0; index < series_[series].x.size(); ++index) {
            const int distance = (positionOf(series, index) - plot_->mapTo(this, position)).manhattanLength();
            if (distance < least) {
                least = distance;
                nearest = {series, index};
            }
        }
    }
    return nearest;
}

QList<QVariantList> XyChart::rows() const {
    const bool intervals =
        std::ranges::any_of(series_, [](const XySeries& series) { return !series.low.isEmpty(); });
    QList<QVariantList> rows = {{"Series", xLabel_.english, yLabel_.english}};
    if (intervals)
        rows.back() << "Low"
                    << "High";
    for (const XySeries& series : series_) {
        for (int index = 0; index < series.x.size(); ++index) {
            rows.push_back({series.name.english, series.x[index], series.y[index]});
            if (!series.low.isEmpty())
                rows.back() << series.low[index] << series.high[index];
        }
    }
    return rows;
}

} // namespace retune::ui
