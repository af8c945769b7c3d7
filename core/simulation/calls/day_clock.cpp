#include "core/simulation/calls/day_clock.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace retune {

std::vector<double> equalStarts(int zones) {
    std::vector<double> starts(zones);
    for (int zone = 0; zone < zones; ++zone)
        starts[zone] = secondsPerDay * zone / zones;
    return starts;
}

std::vector<double> zoneStarts(const Project& project) {
    std::vector<double> starts;
    for (const Zone& zone : project.zones) {
        if (!zone.start)
            return equalStarts(project.zoneCount());
        double start = 60.0 * *zone.start;
        while (!starts.empty() && start <= starts.back())
            start += secondsPerDay;
        starts.push_back(start);
    }
    if (!starts.empty() && starts.back() >= starts.front() + secondsPerDay)
        return equalStarts(project.zoneCount());
    return starts;
}

std::vector<ZoneTimes> zoneTimes(const std::vector<double>& starts, double rampSeconds) {
    const int zones = sizeOf(starts);
    const auto startOf = [&](int zone) {
        const int days = (zone + zones) / zones - 1;
        return starts[(zone + zones) % zones] + days * secondsPerDay;
    };
    const auto halfRampInto = [&](int zone) {
        return std::min({rampSeconds, startOf(zone) - startOf(zone - 1), startOf(zone + 1) - startOf(zone)}) /
               2;
    };
    std::vector<ZoneTimes> times(zones);
    for (int zone = 0; zone < zones; ++zone)
        times[zone] = {startOf(zone) + halfRampInto(zone), startOf(zone + 1) - halfRampInto(zone + 1),
                       startOf(zone + 1) + halfRampInto(zone + 1)};
    return times;
}

std::string clockTime(double seconds) {
    const long minutes = std::lround(seconds / 60);
    return fmt::format("{:02}:{:02}", minutes / 60 % 24, minutes % 60);
}

} // namespace retune
