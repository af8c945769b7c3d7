#pragma once

#include "core/model/plan.h"
#include "ui/charts/chart.h"

class QCustomPlot;

namespace retune::ui {

/// Cells against channels, with a mark for each carrier. The wheel zooms, a drag pans, and a double click
/// shows everything again.
class MatrixChart : public Chart {
    Q_OBJECT

public:
    /// Carriers of one kind, by cell.
    struct Marks {
        BilingualText name;
        QColor colour;
        Plan channels;
    };

    explicit MatrixChart(const QString& title, QWidget* parent = nullptr);

    void setMatrix(const QStringList& cellIds, std::vector<Marks> marks);
    /// Where a carrier is drawn, in this widget.
    QPoint positionOf(int cell, int channel) const;
    QList<QVariantList> rows() const override;

signals:
    void clicked(int cell, int channel);

protected:
    void redraw() override;

private:
    std::optional<std::pair<int, int>> entryAt(QPoint position) const;

    QCustomPlot* plot_;
    QStringList cellIds_;
    std::vector<Marks> marks_;
    bool zoomed_ = false;
    QPoint pressedAt_;
};

} // namespace retune::ui
