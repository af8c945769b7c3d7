#include "ui/shell/dialogs/reuse_picture.h"

#include "core/model/layouts.h"
#include "ui/layers/frequency_layers.h"
#include "ui/map/map_painter.h"

#include <algorithm>

namespace retune::ui {

QPixmap streetReusePicture(int block, int reuseSteps, QSize size, double pixelRatio) {
    Project streets = layouts::manhattan(3, 2, std::clamp(block, 1, 3));
    streets.rules.reuseSteps = reuseSteps;
    // Beside a crossing, where both the street and the corner rule can be seen.
    const auto [low, high] =
        std::ranges::minmax(streets.cells, {}, [](const Cell& cell) { return cell.at.x; });
    const GridPoint middle{(low.at.x + high.at.x) / 2 - 1, 1};
    const auto nearest = std::ranges::min_element(streets.cells, {}, [middle](const Cell& cell) {
        return std::abs(cell.at.x - middle.x) + std::abs(cell.at.y - middle.y);
    });
    const int example = static_cast<int>(nearest - streets.cells.begin());
    LayerContent layer = plainLayer(streets.cellCount(), Theme::current());
    layer.looks[example] = userLook();
    const Network network(streets);
    for (const Neighbour& neighbour : network.conflicts(example))
        layer.looks[neighbour.cell] = avoiderLook(Theme::current());
    return mapThumbnail(streets, layer, size, pixelRatio);
}

} // namespace retune::ui
