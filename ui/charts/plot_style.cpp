#include "ui/charts/plot_style.h"

#include "ui/base/theme.h"

#include <qcustomplot.h>

namespace retune::ui {

double roundStep(double step) {
    const double power = std::pow(10, std::floor(std::log10(step)));
    for (const double mantissa : {1, 2, 5})
        if (step < 1.5 * mantissa * power)
            return mantissa * power;
    return 10 * power;
}

void placeLegendBelow(QCustomPlot& plot) {
    // An empty legend refuses to grow, and without the spacer beside it would hold the plot to its own width.
    auto* row = new QCPLayoutGrid;
    plot.plotLayout()->addElement(1, 0, row);
    row->addElement(0, 0, plot.legend);
    row->addElement(0, 1, new QCPLayoutElement(&plot));
    row->setColumnStretchFactor(1, 0.001);
    plot.plotLayout()->setRowStretchFactor(1, 0.001);
    plot.plotLayout()->setRowSpacing(0);
    plot.legend->setWrap(2);
    plot.legend->setFillOrder(QCPLegend::foColumnsFirst);
    plot.legend->setVisible(true);
}

void stylePlot(QCustomPlot& plot) {
    const Theme& theme = Theme::current();
    const QFont font = QApplication::font();
    plot.setLocale(QLocale());
    plot.setBackground(theme.surface);
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen(QPen(theme.line));
        axis->setTickPen(QPen(theme.line));
        axis->setSubTicks(false);
        axis->setTickLabelFont(font);
        axis->setTickLabelColor(theme.mutedText);
        axis->setLabelFont(font);
        axis->setLabelColor(theme.mutedText);
        axis->setLabelPadding(2);
        axis->grid()->setPen(QPen(blend(theme.surface, theme.line, 0.45)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot.legend->setFont(font);
    plot.legend->setTextColor(theme.text);
    plot.legend->setBrush(Qt::NoBrush);
    plot.legend->setBorderPen(Qt::NoPen);
}

} // namespace retune::ui
