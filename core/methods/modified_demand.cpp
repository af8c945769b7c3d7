#include "core/methods/modified_demand.h"

#include <algorithm>
#include <queue>

namespace retune {

std::vector<int> modifiedDemand(const std::vector<Clique>& groups, std::vector<int> demand, int channels) {
    std::vector<int> excess;
    std::vector<std::vector<int>> overloadsOf(demand.size());
    for (const Clique& group : groups) {
        const int over = weightOf(group, demand) - channels;
        if (over <= 0)
            continue;
        for (const int cell : group)
            overloadsOf[cell].push_back(sizeOf(excess));
        excess.push_back(over);
    }
    // Of cells in equally many groups, the one that asks most gives way. Entries may overstate both.
    const auto entryOf = [&](int cell) { return std::array{sizeOf(overloadsOf[cell]), demand[cell], cell}; };
    std::priority_queue<std::array<int, 3>> queue;
    for (int cell = 0; cell < sizeOf(demand); ++cell)
        if (!overloadsOf[cell].empty())
            queue.push(entryOf(cell));
    while (!queue.empty()) {
        const auto entry = queue.top();
        queue.pop();
        const int cell = entry.back();
        std::vector<int>& overloads = overloadsOf[cell];
        std::erase_if(overloads, [&](int group) { return excess[group] <= 0; });
        if (overloads.empty() || demand[cell] == 0)
            continue;
        if (entry == entryOf(cell)) {
            const int mildest = std::ranges::min(overloads, {}, [&](int group) { return excess[group]; });
            const int denied = std::min(demand[cell], excess[mildest]);
            demand[cell] -= denied;
            for (const int group : overloads)
                excess[group] -= denied;
        }
        queue.push(entryOf(cell));
    }
    return demand;
}

} // namespace retune
