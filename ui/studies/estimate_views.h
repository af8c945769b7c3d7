#pragma once

#include "core/simulation/estimates.h"
#include "ui/charts/xy_chart.h"

class QDoubleSpinBox;

// How the studies show a measured value with its 95 % interval.
namespace retune::ui {

/// "2.13% (2.05–2.21)".
QString shareText(const Estimate& estimate);
QString estimateText(const Estimate& estimate, int decimals);

/// Adds a point in per cent, with its interval.
void addShare(XySeries& series, double x, const Estimate& share);

/// A field in per cent. `shareIn` reads it from 0 to 1.
QDoubleSpinBox* makePercentBox(const char* name, double lowest, double highest, double value);
double shareIn(const QDoubleSpinBox* box);

} // namespace retune::ui
