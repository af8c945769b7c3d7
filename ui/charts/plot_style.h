#pragma once

class QCustomPlot;

namespace retune::ui {

/// There it hides no data.
void placeLegendBeside(QCustomPlot& plot);

/// Gives a plot the window's font and the current theme.
void stylePlot(QCustomPlot& plot);

} // namespace retune::ui
