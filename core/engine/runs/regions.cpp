// Cuts the breadth-first order of the groups into equal parts, which keeps each part in one piece.
#include "core/engine/runs/regions.h"

#include <algorithm>

namespace retune::engine {

std::vector<int> innerRegionsOf(const CarrierModel& model, int regions) {
    std::vector<int> regionOf(model.size(), -1);
    std::vector<int> order;
    const auto reach = [&](int group) {
        if (regionOf[group] >= 0)
            return;
        regionOf[group] = static_cast<int>(std::int64_t{regions} * sizeOf(order) / model.size());
        order.push_back(group);
    };
    for (int root = 0, next = 0; root < model.size(); ++root)
        for (reach(root); next < sizeOf(order); ++next)
            for (const Neighbour& neighbour : model[order[next]].neighbours)
                reach(neighbour.cell);

    std::vector<int> inner = regionOf;
    for (int group = 0; group < model.size(); ++group)
        if (std::ranges::any_of(model[group].neighbours, [&](const Neighbour& other) {
                return regionOf[other.cell] != regionOf[group];
            }))
            inner[group] = regions;
    return inner;
}

} // namespace retune::engine
