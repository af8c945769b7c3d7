// Slices each group's demand into levels, and the levels into runs.
#include "core/engine/runs/carrier_runs.h"

#include "core/engine/shared/tuning.h"

#include <algorithm>

namespace retune::engine {
namespace {

void addRunsOfLevel(const std::vector<int>& counts, int group, int level, CarrierRuns& runs) {
    const int zones = sizeOf(counts);
    const auto isOnAir = [&](int zone) { return counts[zone % zones] >= level; };
    if (std::ranges::min(counts) >= level)
        runs.push_back({group, {0, zones}, level - 1});
    for (int first = 0; first < zones; ++first) {
        if (!isOnAir(first) || isOnAir(first + zones - 1))
            continue;
        int length = 1;
        while (isOnAir(first + length))
            ++length;
        runs.push_back({group, {first, length}, level - 1});
    }
}

} // namespace

int firstWeightOf(Run zones) {
    return tuning.runWeight + tuning.runWeightPerZone * std::min(zones.length, 8);
}

CarrierRuns runsOf(const std::vector<Needs>& needs) {
    CarrierRuns runs;
    std::vector<int> counts(needs.size());
    for (int group = 0; group < sizeOf(needs.front()); ++group) {
        std::ranges::transform(needs, counts.begin(), [group](const Needs& zone) { return zone[group]; });
        const auto first = std::ssize(runs);
        for (int level = 1, most = std::ranges::max(counts); level <= most; ++level)
            addRunsOfLevel(counts, group, level, runs);
        std::ranges::sort(runs.begin() + first, runs.end(), {}, [](const CarrierRun& run) {
            return std::pair(-run.zones.length, run.zones.first);
        });
    }
    for (CarrierRun& run : runs)
        run.weight = firstWeightOf(run.zones);
    return runs;
}

void seedRuns(CarrierRuns& runs, const Assignment& channels) {
    for (CarrierRun& run : runs)
        if (run.level < sizeOf(channels[run.group]))
            run.channel = channels[run.group][run.level];
}

Day dayOfRuns(const CarrierRuns& runs, int zones, int groups) {
    Day day(zones, Assignment(groups));
    std::vector<int> channels;
    for (auto first = runs.begin(); first != runs.end();) {
        const auto end =
            std::find_if(first, runs.end(), [&](const CarrierRun& run) { return run.group != first->group; });
        for (int zone = 0; zone < zones; ++zone) {
            channels.clear();
            for (auto run = first; run != end; ++run)
                if (run->channel != CarrierRun::unplaced && overlap(run->zones, {zone, 1}, zones))
                    channels.push_back(run->channel);
            day[zone][first->group] = channels;
        }
        first = end;
    }
    return day;
}

} // namespace retune::engine
