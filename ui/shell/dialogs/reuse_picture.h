#pragma once

#include <QPixmap>

namespace retune::ui {

/// A few streets round one cell, with the cells that may not share its channels marked.
QPixmap streetReusePicture(int block, int reuseSteps, QSize size, double pixelRatio);

} // namespace retune::ui
