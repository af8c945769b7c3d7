#include "core/model/layouts.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <algorithm>

namespace retune::layouts {
namespace {

Project emptyGrid(LayoutKind kind, double cells, int leastSize) {
    if (leastSize < 1 || cells > limits::cells)
        reject("a layout has between 1 and {} cells", limits::cells);
    Project project{.layout = kind};
    if (kind == LayoutKind::Hex)
        project.rules.clusterSize = 7;
    else
        project.rules.reuseSteps = kind == LayoutKind::Square ? 3 : 2;
    return project;
}

void addRow(Project& project, int row, int first, int count, int stride = 1) {
    for (int index = 0; index < count; ++index)
        addCell(project,
                {.id = std::to_string(project.cellCount() + 1), .at = {first + index * stride, row}});
}

} // namespace

Project hexBlock(int columns, int rows) {
    Project project = emptyGrid(LayoutKind::Hex, 1.0 * columns * rows, std::min(columns, rows));
    for (int row = 0; row < rows; ++row)
        addRow(project, row, -(row / 2), columns);
    return project;
}

Project hexRings(int rings) {
    Project project = emptyGrid(LayoutKind::Hex, 3.0 * rings * (rings + 1.0) + 1, rings < 0 ? 0 : 1);
    for (int row = -rings; row <= rings; ++row)
        addRow(project, row, std::max(-rings, -rings - row), 2 * rings + 1 - std::abs(row));
    return project;
}

Project squareGrid(int columns, int rows) {
    Project project = emptyGrid(LayoutKind::Square, 1.0 * columns * rows, std::min(columns, rows));
    for (int row = 0; row < rows; ++row)
        addRow(project, row, 0, columns);
    return project;
}

Project manhattan(int verticalStreets, int horizontalStreets, int block) {
    const auto length = [block](int crossings) { return (crossings - 1.0) * (block + 1.0) + 3; };
    const double width = length(verticalStreets);
    const double height = length(horizontalStreets);
    Project project = emptyGrid(LayoutKind::Streets,
                                width * horizontalStreets + (height - horizontalStreets) * verticalStreets,
                                std::min({verticalStreets, horizontalStreets, block}));
    for (int row = 0; row < height; ++row) {
        if (row % (block + 1) == 1 && row < height - 1)
            addRow(project, row, 0, static_cast<int>(width));
        else
            addRow(project, row, 1, verticalStreets, block + 1);
    }
    return project;
}

Project philadelphia(int problem) {
    // Cluster size, adjacent gap and co-cell gap, from the paper's table I.
    constexpr std::array<std::array<int, 3>, 13> rules = {{{12, 2, 5},
                                                           {7, 2, 5},
                                                           {12, 2, 7},
                                                           {7, 2, 7},
                                                           {12, 1, 5},
                                                           {7, 1, 5},
                                                           {12, 1, 7},
                                                           {7, 1, 7},
                                                           {12, 2, 5},
                                                           {7, 2, 5},
                                                           {12, 2, 7},
                                                           {7, 2, 7},
                                                           {12, 2, 12}}};
    if (problem < 1 || problem > sizeOf(rules))
        reject("the Philadelphia problems are numbered 1 to 13, not {}", problem);
    Project project{.name = fmt::format("Philadelphia {}", problem)};
    project.rules.clusterSize = rules[problem - 1][0];
    project.rules.adjacent = rules[problem - 1][1];
    project.rules.coCell = rules[problem - 1][2];
    addRow(project, 0, 2, 5);
    addRow(project, 1, 0, 7);
    addRow(project, 2, -1, 6);
    addRow(project, 3, 1, 3);
    Zone& zone = addZone(project, "busy-hour");
    if (problem <= 8)
        zone.demand = {8, 25, 8, 8, 8, 15, 18, 52, 77, 28, 13, 15, 31, 15, 36, 57, 28, 8, 10, 13, 8};
    else
        zone.demand = {5, 5, 5, 8, 12, 25, 30, 25, 30, 40, 40, 45, 20, 30, 25, 15, 15, 30, 20, 20, 25};
    return project;
}

} // namespace retune::layouts
