#include "ui/map/map_geometry.h"

#include "ui/map/grid_geometry.h"
#include "ui/map/site_geometry.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retune::ui {
namespace {

/// Cells that have no place of their own go in rows, those of one site side by side.
std::vector<GridPoint> placesInRows(const Project& project) {
    std::vector<int> order(project.cells.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](int cell) { return std::pair(std::string_view(project.cells[cell].site), cell); });
    const int columns = std::max(1, qRound(std::sqrt(1.8 * project.cellCount())));
    std::vector<GridPoint> places(order.size());
    for (int rank = 0; rank < sizeOf(order); ++rank)
        places[order[rank]] = {rank % columns, rank / columns};
    return places;
}

} // namespace

QPolygonF Viewport::toScreen(QPolygonF polygon) const {
    for (QPointF& corner : polygon)
        corner = toScreen(corner);
    return polygon;
}

std::unique_ptr<MapGeometry> makeGeometry(const Project& project, std::optional<int> frequency) {
    if (project.layout == LayoutKind::Free) {
        auto sites = makeSiteGeometry(project, frequency);
        return sites ? std::move(sites)
                     : std::make_unique<GridGeometry>(LayoutKind::Free, placesInRows(project));
    }
    std::vector<GridPoint> places;
    places.reserve(project.cells.size());
    for (const Cell& cell : project.cells)
        places.push_back(cell.at);
    return std::make_unique<GridGeometry>(project.layout, std::move(places));
}

Viewport fittedViewport(const MapGeometry& geometry, const QRectF& bounds, const QRectF& area) {
    if (bounds.isEmpty())
        return {area, bounds.center(), 48 / geometry.spacing()};
    const double whole = 0.94 * std::min(area.width() / bounds.width(), area.height() / bounds.height());
    const double largest = std::min(area.width(), area.height()) / 3.5 / geometry.spacing();
    return {area, bounds.center(), std::max(1e-9, std::min(whole, largest))};
}

} // namespace retune::ui
