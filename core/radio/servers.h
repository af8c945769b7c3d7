#pragma once

#include "core/radio/coverage.h"

#include <algorithm>

namespace retune {

/// For each pixel of a coverage's grid, the strongest of some cells.
struct Servers {
    static constexpr int none = -1;

    std::vector<int> cells;
    std::vector<Level> levels;

    bool serves(std::size_t pixel) const { return levels[pixel] >= weakestService; }
};

/// The cells that have a footprint, by `CellRadio::layer`.
std::map<int, std::vector<int>> cellsByLayer(const Coverage& coverage);

/// With `besides`, the strongest apart from the server that it has in each pixel.
Servers serversAmong(const Coverage& coverage, const std::vector<int>& cells, int threads,
                     const Servers* besides = nullptr);

/// Some rows of a grid, which one thread works on.
struct RowBand {
    int top = 0;
    int bottom = 0;
};

void forEachRowBand(const MapGrid& grid, int threads, const std::function<void(RowBand)>& work);

/// Calls `visit(pixel, level)` where the footprint has a signal in the band. `pixel` is an index into the
/// grid.
template <typename Visit>
void forEachLevel(const MapGrid& grid, const CellFootprint& footprint, RowBand band, Visit visit) {
    const PixelBox& box = footprint.box;
    for (int row = std::max(band.top, box.top); row < std::min(band.bottom, box.top + box.rows); ++row) {
        const Level* const levels = &footprint.levels[box.indexOf(box.left, row)];
        const std::size_t first = grid.indexOf(box.left, row);
        for (int column = 0; column < box.columns; ++column)
            if (levels[column] != noSignal)
                visit(first + column, levels[column]);
    }
}

} // namespace retune
