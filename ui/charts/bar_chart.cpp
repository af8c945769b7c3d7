#include "ui/charts/bar_chart.h"

#include "core/base/numbers.h"
#include "ui/base/theme.h"
#include "ui/base/words.h"
#include "ui/charts/plot_style.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QToolTip>
#include <QValueAxis>

namespace retune::ui {

BarChart::BarChart(const QString& title, Qt::Orientation orientation)
    : Chart(title), orientation_(orientation), chart_(new QChart) {
    chart_->setBackgroundRoundness(0);
    chart_->setMargins({4, 4, 4, 0});
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    chart_->setLocalizeNumbers(true);
    chart_->legend()->setAlignment(Qt::AlignBottom);
    auto* view = new QChartView(chart_);
    view->setRenderHint(QPainter::Antialiasing);
    setPlot(view);
}

void BarChart::setBars(const QList<BilingualText>& categories, std::vector<Bars> bars) {
    if (categories == categories_ && bars == bars_)
        return;
    categories_ = categories;
    bars_ = std::move(bars);
    redraw();
}

/// Qt stacks lying bars from the bottom, and cannot reverse their axis.
int BarChart::categoryAt(int place) const {
    return orientation_ == Qt::Vertical ? place : sizeOf(categories_) - 1 - place;
}

void BarChart::redraw() {
    chart_->removeAllSeries();
    for (QAbstractAxis* axis : chart_->axes()) {
        chart_->removeAxis(axis);
        delete axis;
    }
    setEmpty(categories_.isEmpty() || bars_.empty());
    const Theme& theme = Theme::current();
    chart_->setBackgroundBrush(theme.surface);
    chart_->setBackgroundPen(Qt::NoPen);
    chart_->legend()->setLabelColor(theme.text);
    chart_->legend()->setFont(font());
    chart_->legend()->setVisible(bars_.size() > 1);

    QAbstractBarSeries* series = nullptr;
    if (orientation_ == Qt::Vertical)
        series = new QBarSeries;
    else
        series = new QHorizontalBarSeries;
    series->setBarWidth(0.7);
    double top = 0;
    for (const Bars& bars : bars_) {
        auto* set = new QBarSet(bars.name.shown.toHtmlEscaped());
        for (int place = 0; place < categories_.size(); ++place)
            set->append(bars.values.value(categoryAt(place)));
        set->setColor(seriesColour(series->count()));
        set->setBorderColor(theme.surface);
        series->append(set);
        for (const double value : bars.values)
            top = std::max(top, value);
    }
    // Queued, since whoever listens may replace the bars that are handling the click.
    connect(
        series, &QAbstractBarSeries::clicked, this,
        [this](int place) { emit categoryClicked(categoryAt(place)); }, Qt::QueuedConnection);
    connect(series, &QAbstractBarSeries::hovered, this, [](bool over, int place, QBarSet* set) {
        QToolTip::showText(QCursor::pos(),
                           over ? tr("%1: %2").arg(set->label(), numberText(set->at(place), 3)) : QString());
    });
    chart_->addSeries(series);
    addAxes(series, top);
}

void BarChart::addAxes(QAbstractBarSeries* series, double top) {
    const Theme& theme = Theme::current();
    const bool upright = orientation_ == Qt::Vertical;

    auto* names = new QBarCategoryAxis;
    for (int place = 0; place < categories_.size(); ++place)
        names->append(categories_[categoryAt(place)].shown.toHtmlEscaped());
    names->setGridLineVisible(false);
    // Qt would shorten even an hour such as "10" to an ellipsis.
    names->setTruncateLabels(upright && std::ranges::any_of(categories_, [](const BilingualText& name) {
                                 return name.shown.size() > 2;
                             }));
    auto* values = new QValueAxis;
    const auto attach = [&](QAbstractAxis* axis, Qt::Alignment side) {
        chart_->addAxis(axis, side);
        series->attachAxis(axis);
        axis->setLabelsFont(font());
        axis->setLabelsColor(theme.mutedText);
        axis->setLinePenColor(theme.line);
        axis->setGridLineColor(blend(theme.surface, theme.line, 0.45));
    };
    attach(names, upright ? Qt::AlignBottom : Qt::AlignLeft);
    attach(values, upright ? Qt::AlignLeft : Qt::AlignBottom);
    // Qt leaves out the names that have no line to themselves.
    if (!upright)
        setMinimumHeight((sizeOf(categories_) + 4) * (fontMetrics().height() + 2));
    if (bars_.size() == 1)
        values->setTitleText(bars_.front().name.shown.toHtmlEscaped());
    values->setTitleFont(font());
    values->setTitleBrush(theme.mutedText);
    values->setLabelFormat("%.6g");
    values->setTruncateLabels(false);
    values->setRange(0, top > 0 ? 1.05 * top : 1);
    values->setTickType(QValueAxis::TicksDynamic);
    values->setTickInterval(roundStep(values->max() / 3));
}

QList<QVariantList> BarChart::rows() const {
    QList<QVariantList> rows = {{QString()}};
    for (const Bars& bars : bars_)
        rows.back() << bars.name.english;
    for (int category = 0; category < categories_.size(); ++category) {
        rows.push_back({categories_[category].english});
        for (const Bars& bars : bars_)
            rows.back() << bars.values.value(category);
    }
    return rows;
}

} // namespace retune::ui
