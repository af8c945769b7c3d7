#pragma once

#include "core/model/project.h"

#include <QString>

#include <functional>

namespace retune::ui {

/// A place on the timeline: the live plan, or a zone.
struct TimelinePlace {
    /// At the live plan, the zone whose demand is shown with it.
    int zone = 0;
    bool isLive = false;
    /// Both the live plan and the day's last zone lead to the first zone. This chooses the last zone.
    bool afterLastZone = false;

    bool operator==(const TimelinePlace&) const = default;
};

/// The live plan, with the zone that has the most demand.
TimelinePlace livePlace(const Project& project);

/// A zone's name, or "Live plan".
QString placeName(const Project& project, TimelinePlace place);

/// The zone before this one, round the day.
inline int zoneBefore(const Project& project, int zone) {
    return (zone + project.zoneCount() - 1) % project.zoneCount();
}

/// The place that changes are counted from, as in the work order. `isPlanned` tells which zones have a plan.
std::optional<TimelinePlace> placeBefore(const Project& project, TimelinePlace place,
                                         const std::function<bool(int)>& isPlanned);

/// The project's own plan at a place, or null.
const Plan* planAt(const Project& project, TimelinePlace place);
const Plan* planBefore(const Project& project, TimelinePlace place);

} // namespace retune::ui
