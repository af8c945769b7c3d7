#include "core/methods/reconfiguration/channel_mapping.h"

#include "core/base/sorting.h"
#include "core/methods/plan_builder.h"

#include <algorithm>
#include <climits>

namespace retune {
namespace {

/// The Hungarian method in its shortest-path form: rows are matched one at a time, at least cost. Unlike a
/// library's matching, it can hear Stop between rows.
class Hungarian {
public:
    /// There are no more rows than columns.
    Hungarian(const std::vector<std::vector<int>>& costs, int columns)
        : costs_(costs), columns_(columns), rowPrices_(costs.size()), columnPrices_(columns + 1),
          rowOf_(columns + 1, -1) {}

    void match(int row) {
        // The extra column holds the new row until the path ends at a free column.
        int column = columns_;
        rowOf_[column] = row;
        slack_.assign(columns_ + 1, INT_MAX);
        cameFrom_.assign(columns_ + 1, columns_);
        reached_.assign(columns_ + 1, 0);
        while (rowOf_[column] >= 0)
            column = reachNextFrom(column);
        for (; column != columns_; column = cameFrom_[column])
            rowOf_[column] = rowOf_[cameFrom_[column]];
    }

    /// -1 for a column without a row.
    int rowOf(int column) const { return rowOf_[column]; }

private:
    int reachNextFrom(int from) {
        reached_[from] = 1;
        const int row = rowOf_[from];
        int nearest = -1;
        for (int column = 0; column < columns_; ++column) {
            if (reached_[column] != 0)
                continue;
            if (const int cost = costs_[row][column] - rowPrices_[row] - columnPrices_[column];
                cost < slack_[column]) {
                slack_[column] = cost;
                cameFrom_[column] = from;
            }
            // Ties abound, and a free column ends the path at once.
            if (nearest < 0 ||
                std::pair(slack_[column], rowOf_[column]) < std::pair(slack_[nearest], rowOf_[nearest]))
                nearest = column;
        }
        const int distance = slack_[nearest];
        for (int column = 0; column <= columns_ && distance != 0; ++column) {
            if (reached_[column] != 0) {
                rowPrices_[rowOf_[column]] += distance;
                columnPrices_[column] -= distance;
            } else {
                slack_[column] -= distance;
            }
        }
        return nearest;
    }

    const std::vector<std::vector<int>>& costs_;
    int columns_;
    std::vector<int> rowPrices_;
    std::vector<int> columnPrices_;
    std::vector<int> rowOf_;
    std::vector<int> slack_;
    std::vector<int> cameFrom_;
    std::vector<char> reached_;
};

/// The places in `sorted` of those channels that it holds.
std::vector<int> placesIn(const std::vector<int>& sorted, const Channels& channels) {
    std::vector<int> places;
    for (const int channel : channels)
        if (const auto found = std::ranges::lower_bound(sorted, channel);
            found != sorted.end() && *found == channel)
            places.push_back(static_cast<int>(found - sorted.begin()));
    return places;
}

} // namespace

std::vector<int> channelsUsedBy(const Plan& plan) {
    std::vector<int> used;
    for (const Channels& channels : plan)
        used.insert(used.end(), channels.begin(), channels.end());
    sortWithoutRepeats(used);
    return used;
}

Plan mappedOnto(Plan plan, const Plan& previous, const std::vector<int>& targets, const Deadline& deadline) {
    const std::vector<int> sources = channelsUsedBy(plan);
    requireTableFits(sizeOf(sources), sizeOf(targets));
    std::vector costs(sources.size(), std::vector<int>(targets.size()));
    for (int cell = 0; cell < sizeOf(plan) && !deadline.passed(); ++cell) {
        const std::vector<int> kept = placesIn(targets, previous[cell]);
        for (const int source : placesIn(sources, plan[cell]))
            for (const int target : kept)
                --costs[source][target];
    }
    Hungarian matching(costs, sizeOf(targets));
    for (int source = 0; source < sizeOf(sources); ++source) {
        if (deadline.passed())
            return plan;
        matching.match(source);
    }
    std::vector<int> renamed(sources.size());
    for (int target = 0; target < sizeOf(targets); ++target)
        if (const int source = matching.rowOf(target); source >= 0)
            renamed[source] = targets[target];
    for (Channels& channels : plan)
        std::ranges::transform(placesIn(sources, channels), channels.begin(),
                               [&](int source) { return renamed[source]; });
    return plan;
}

} // namespace retune
