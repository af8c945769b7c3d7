#include "ui/charts/matrix_chart.h"

#include "core/base/numbers.h"
#include "ui/base/words.h"
#include "ui/charts/plot_style.h"

#include <qcustomplot.h>

namespace retune::ui {
namespace {

/// Draws a plan straight from its lists: a colour map would need a value for every cell and channel.
class CarrierMarks : public QCPAbstractPlottable {
public:
    CarrierMarks(QCustomPlot& plot, const MatrixChart::Marks& marks)
        : QCPAbstractPlottable(plot.xAxis, plot.yAxis), marks_(marks) {
        setName(marks.name.shown);
        setAntialiased(false);
    }

    double selectTest(const QPointF& /*position*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override {
        return -1;
    }
    QCPRange getKeyRange(bool& found, QCP::SignDomain /*domain*/) const override {
        found = false;
        return {};
    }
    QCPRange getValueRange(bool& found, QCP::SignDomain domain, const QCPRange& /*keys*/) const override {
        return getKeyRange(found, domain);
    }

protected:
    void draw(QCPPainter* painter) override {
        const QCPRange cells = keyAxis()->range();
        const int last = std::min(sizeOf(marks_.channels) - 1, qRound(cells.upper));
        // At most one cell to a pixel.
        const int stride = std::max(1, static_cast<int>(cells.size() / keyAxis()->axisRect()->width()));
        for (int cell = std::max(0, qRound(cells.lower)); cell <= last; cell += stride) {
            for (const int channel : marks_.channels[cell]) {
                const QRectF box(coordsToPixels(cell - 0.5, channel + 0.5),
                                 coordsToPixels(cell + 0.5, channel - 0.5));
                const auto inner = [](double size) { return std::max(1.0, size > 4 ? size - 1 : size); };
                painter->fillRect(QRectF(box.topLeft(), QSizeF(inner(box.width()), inner(box.height()))),
                                  marks_.colour);
            }
        }
    }

    void drawLegendIcon(QCPPainter* painter, const QRectF& area) const override {
        painter->fillRect(QRectF(area.center() - QPointF(5, 5), QSizeF(10, 10)), marks_.colour);
    }

private:
    const MatrixChart::Marks& marks_;
};

class CellTicker : public QCPAxisTickerFixed {
public:
    explicit CellTicker(QStringList ids) : ids_(std::move(ids)) {
        setScaleStrategy(ssMultiples);
        setTickCount(12);
    }

protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        return ids_.value(qRound(tick));
    }

private:
    QStringList ids_;
};

} // namespace

MatrixChart::MatrixChart(const QString& title, QWidget* parent)
    : Chart(title, parent), plot_(new QCustomPlot) {
    placeLegendBelow(*plot_);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->xAxis->setLabel(tr("Cell"));
    plot_->yAxis->setLabel(tr("Channel"));
    auto channels = QSharedPointer<QCPAxisTickerFixed>::create();
    channels->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    plot_->yAxis->setTicker(channels);
    setPlot(plot_);

    connect(plot_, &QCustomPlot::mouseWheel, this, [this] { zoomed_ = true; });
    connect(plot_, &QCustomPlot::mouseDoubleClick, this, [this] {
        zoomed_ = false;
        redraw();
    });
    connect(plot_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) { pressedAt_ = event->pos(); });
    connect(plot_, &QCustomPlot::mouseRelease, this, [this](QMouseEvent* event) {
        const auto entry = entryAt(event->pos());
        if (entry && (event->pos() - pressedAt_).manhattanLength() < 4)
            emit clicked(entry->first, entry->second);
    });
    connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
        const auto entry = entryAt(event->pos());
        QToolTip::showText(
            event->globalPosition().toPoint(),
            entry ? plainTooltip(
                        tr("Cell %1, channel %2").arg(cellIds_[entry->first], QString::number(entry->second)))
                  : QString(),
            plot_);
    });
}

void MatrixChart::setMatrix(const QStringList& cellIds, std::vector<Marks> marks) {
    zoomed_ = zoomed_ && cellIds.size() == cellIds_.size();
    cellIds_ = cellIds;
    marks_ = std::move(marks);
    redraw();
}

void MatrixChart::redraw() {
    plot_->clearPlottables();
    stylePlot(*plot_);
    int lowest = INT_MAX;
    int highest = -1;
    for (const Marks& marks : marks_) {
        new CarrierMarks(*plot_, marks); // The plot owns it.
        for (const Channels& channels : marks.channels) {
            for (const int channel : channels) {
                lowest = std::min(lowest, channel);
                highest = std::max(highest, channel);
            }
        }
    }
    setEmpty(highest < 0);
    plot_->xAxis->setTicker(QSharedPointer<CellTicker>::create(cellIds_));
    if (!zoomed_ && highest >= 0) {
        plot_->xAxis->setRange(-0.5, cellIds_.size() - 0.5);
        plot_->yAxis->setRange(lowest - 0.5, highest + 0.5);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

std::optional<std::pair<int, int>> MatrixChart::entryAt(QPoint position) const {
    const int cell = qRound(plot_->xAxis->pixelToCoord(position.x()));
    const int channel = qRound(plot_->yAxis->pixelToCoord(position.y()));
    if (!plot_->axisRect()->rect().contains(position) || cell < 0 || cell >= cellIds_.size() || channel < 0)
        return std::nullopt;
    return std::pair(cell, channel);
}

QPoint MatrixChart::positionOf(int cell, int channel) const {
    return plot_->mapTo(
        this, QPointF(plot_->xAxis->coordToPixel(cell), plot_->yAxis->coordToPixel(channel)).toPoint());
}

QList<QVariantList> MatrixChart::rows() const {
    QList<QVariantList> rows = {{"Cell", "Channel", "State"}};
    for (int cell = 0; cell < cellIds_.size(); ++cell)
        for (const Marks& marks : marks_)
            for (const int channel : marks.channels[cell])
                rows.push_back({cellIds_[cell], channel, marks.name.english});
    return rows;
}

} // namespace retune::ui
