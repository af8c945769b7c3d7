#include "core/radio/servers.h"

#include "core/base/parallel.h"

namespace retune {

std::map<int, std::vector<int>> cellsByLayer(const Coverage& coverage) {
    std::map<int, std::vector<int>> layers;
    for (int cell = 0; cell < sizeOf(coverage.footprints); ++cell)
        if (coverage.footprints[cell])
            layers[coverage.radios[cell].layer].push_back(cell);
    return layers;
}

void forEachRowBand(const MapGrid& grid, int threads, const std::function<void(RowBand)>& work) {
    constexpr int rowsInBand = 32;
    parallelFor((grid.rows + rowsInBand - 1) / rowsInBand, threadCount(threads), [&](int band) {
        work({grid.top + band * rowsInBand, grid.top + std::min(grid.rows, (band + 1) * rowsInBand)});
    });
}

Servers serversAmong(const Coverage& coverage, const std::vector<int>& cells, int threads,
                     const Servers* besides) {
    const MapGrid& grid = coverage.grid();
    Servers servers{std::vector<int>(grid.size(), Servers::none), std::vector<Level>(grid.size(), noSignal)};
    forEachRowBand(grid, threads, [&](RowBand band) {
        for (const int cell : cells)
            forEachLevel(grid, *coverage.footprints[cell], band, [&](std::size_t pixel, Level level) {
                if (level > servers.levels[pixel] && (besides == nullptr || besides->cells[pixel] != cell)) {
                    servers.levels[pixel] = level;
                    servers.cells[pixel] = cell;
                }
            });
    });
    return servers;
}

} // namespace retune
