#include "core/model/live/known_neighbours.h"

#include <algorithm>

namespace retune {
namespace {

bool areOnOneSite(const Project& project, int a, int b) {
    return a == b || (!project.cells[a].site.empty() && project.cells[a].site == project.cells[b].site);
}

/// Empty for a grid, and for a single site.
std::vector<int> cellsTiedToNoOtherSite(const Project& project) {
    std::vector<bool> isTied(project.cells.size());
    const auto tie = [&](int a, int b) {
        if (!areOnOneSite(project, a, b))
            isTied[a] = isTied[b] = true;
    };
    for (const auto& [from, to] : project.rules.handovers)
        tie(from, to);
    for (const PairGap& pair : project.rules.pairs)
        tie(pair.a, pair.b);
    if (const auto& identities = project.rules.identities)
        for (const auto& [a, b] : identities->topNeighbours)
            tie(a, b);
    std::vector<int> untied;
    bool hasSeveralSites = false;
    for (int cell = 0; cell < project.cellCount(); ++cell) {
        hasSeveralSites = hasSeveralSites || !areOnOneSite(project, 0, cell);
        if (!isTied[cell] && project.cells[cell].outsideNeighbours.empty())
            untied.push_back(cell);
    }
    return project.layout == LayoutKind::Free && hasSeveralSites ? untied : std::vector<int>();
}

} // namespace

bool knowsNoNeighbours(const Project& project) {
    return project.cellCount() > 1 && sizeOf(cellsTiedToNoOtherSite(project)) == project.cellCount();
}

std::vector<int> cellsWithoutNeighbours(const Project& project) {
    return project.rules.handovers.empty() ? std::vector<int>() : cellsTiedToNoOtherSite(project);
}

} // namespace retune
