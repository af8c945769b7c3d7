#pragma once

class QCustomPlot;

namespace retune::ui {

/// The nearest of 1, 2 and 5 times a power of ten.
double roundStep(double step);

/// There it hides no data.
void placeLegendBelow(QCustomPlot& plot);

/// Gives a plot the window's font and the current theme.
void stylePlot(QCustomPlot& plot);

} // namespace retune::ui
