#include "core/export/places.h"

#include "core/model/places/geography.h"

#include <algorithm>
#include <cmath>

namespace retune {

bool hasRealPlaces(const Project& project) {
    return std::ranges::any_of(project.cells, [](const Cell& cell) { return cell.location.has_value(); });
}

std::vector<std::optional<GeoPoint>> placesOf(const Project& project) {
    std::vector<std::optional<GeoPoint>> places(project.cells.size());
    if (hasRealPlaces(project)) {
        std::ranges::transform(project.cells, places.begin(), &Cell::location);
        return places;
    }
    std::vector<Cell> cells = project.cells;
    for (Cell& cell : cells) {
        // Rows count downwards.
        if (const Point centre = centreOf(project.layout, cell.at); project.layout != LayoutKind::Free)
            cell.position = {centre.x, -centre.y};
    }
    const Masts masts(cells);
    const double degreesPerUnit = 0.009 / masts.usualSpacing();
    for (const Mast& mast : masts.all()) {
        const Point origin = masts.all().front().position;
        for (const int cell : mast.cells)
            places[cell] = {std::clamp((mast.position.y - origin.y) * degreesPerUnit, -89.0, 89.0),
                            std::clamp((mast.position.x - origin.x) * degreesPerUnit, -179.0, 179.0)};
    }
    return places;
}

} // namespace retune
