#include "ui/map/map_scene.h"

#include <QPaintEngine>

namespace retune::ui {

bool paintsPixels(const QPainter& painter) {
    return painter.paintEngine()->type() == QPaintEngine::Raster;
}

} // namespace retune::ui
