#include "core/import/traffic/zoning.h"

#include <algorithm>
#include <limits>

namespace retune {
namespace {

/// By first hour and number of hours.
using GroupLosses = std::vector<std::vector<double>>;

GroupLosses lossesOfGroups(const DayProfile& profile) {
    const int hours = sizeOf(profile.hours);
    GroupLosses losses(hours, std::vector<double>(hours + 1));
    for (const std::vector<double>& erlangs : profile.erlangs) {
        for (int first = 0; first < sizeOf(erlangs); ++first) {
            double peak = 0;
            double sum = 0;
            for (int count = 1; count <= hours; ++count) {
                const double load = erlangs[(first + count - 1) % hours];
                peak = std::max(peak, load);
                sum += load;
                losses[first][count] += peak * count - sum;
            }
        }
    }
    return losses;
}

/// The best grouping that has a boundary at `start`, by dynamic programming over the hours from there.
Zoning bestZoningFrom(const GroupLosses& losses, int start, int zones) {
    const int hours = sizeOf(losses);
    const Zoning impossible{.loss = std::numeric_limits<double>::infinity()};
    std::vector<Zoning> covering(hours + 1, impossible);
    covering[0] = {};
    for (int zone = 0; zone < zones; ++zone) {
        std::vector<Zoning> extended(hours + 1, impossible);
        for (int done = 0; done < hours; ++done) {
            for (int count = 1; done + count <= hours; ++count) {
                const HourGroup group = {(start + done) % hours, count};
                const double loss = covering[done].loss + losses[group.first][count];
                if (Zoning& best = extended[done + count]; loss < best.loss - 1e-9) {
                    best = {covering[done].groups, loss};
                    best.groups.push_back(group);
                }
            }
        }
        covering = std::move(extended);
    }
    return covering[hours];
}

} // namespace

Zoning groupHours(const DayProfile& profile, int zones) {
    const int hours = sizeOf(profile.hours);
    zones = std::clamp(zones, 1, hours);
    const GroupLosses losses = lossesOfGroups(profile);
    Zoning best = bestZoningFrom(losses, 0, zones);
    for (int start = 1; start < hours; ++start)
        if (Zoning zoning = bestZoningFrom(losses, start, zones); zoning.loss < best.loss * (1 - 1e-9) - 1e-9)
            best = std::move(zoning);
    std::ranges::sort(best.groups, {}, &HourGroup::first);
    if (best.groups.front().first > 0)
        std::rotate(best.groups.begin(), best.groups.end() - 1, best.groups.end());
    return best;
}

double peakIn(const std::vector<double>& erlangs, HourGroup group) {
    double peak = 0;
    for (int hour = group.first; hour < group.first + group.count; ++hour)
        peak = std::max(peak, erlangs[hour % erlangs.size()]);
    return peak;
}

} // namespace retune
