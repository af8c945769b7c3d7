#pragma once

#include "ui/charts/chart.h"

#include <vector>

class QAbstractBarSeries;
class QChart;

namespace retune::ui {

/// Groups of bars over named categories, drawn with Qt Charts.
class BarChart : public Chart {
    Q_OBJECT

public:
    struct Bars {
        BilingualText name;
        /// One for each category.
        QList<double> values;

        bool operator==(const Bars&) const = default;
    };

    /// Horizontal bars leave room for long names.
    explicit BarChart(const QString& title, Qt::Orientation orientation = Qt::Vertical);

    /// The categories must differ from each other.
    void setBars(const QList<BilingualText>& categories, std::vector<Bars> bars);
    QList<QVariantList> rows() const override;

signals:
    void categoryClicked(int category);

protected:
    void redraw() override;

private:
    int categoryAt(int place) const;
    void addAxes(QAbstractBarSeries* series, double top);

    Qt::Orientation orientation_;
    QChart* chart_;
    QList<BilingualText> categories_;
    std::vector<Bars> bars_;
};

} // namespace retune::ui
