#include "ui/document/place.h"

#include "core/model/parameter.h"
#include "ui/base/words.h"

#include <algorithm>
#include <numeric>

namespace retune::ui {

TimelinePlace livePlace(const Project& project) {
    const auto busiest = std::ranges::max_element(project.zones, {}, [](const Zone& zone) {
        return std::reduce(zone.demand.begin(), zone.demand.end());
    });
    return {.zone = static_cast<int>(busiest - project.zones.begin()), .isLive = true};
}

QString placeName(const Project& project, TimelinePlace place) {
    if (!parameterOf(project).followsDemand && !place.isLive)
        return UiText::tr("New plan");
    return place.isLive ? UiText::tr("Live plan") : toQt(project.zones[place.zone].name);
}

std::optional<TimelinePlace> placeBefore(const Project& project, TimelinePlace place,
                                         const std::function<bool(int)>& isPlanned) {
    if (place.isLive)
        return std::nullopt;
    const int before = zoneBefore(project, place.zone);
    const bool leavesLivePlan = project.livePlan && place.zone == 0 && !place.afterLastZone;
    if (!leavesLivePlan && before != place.zone && isPlanned(before))
        return TimelinePlace{before};
    for (int zone = place.zone - 1; zone >= 0; --zone)
        if (isPlanned(zone))
            return TimelinePlace{zone};
    return project.livePlan ? std::optional(TimelinePlace{.isLive = true}) : std::nullopt;
}

const Plan* planAt(const Project& project, TimelinePlace place) {
    const std::optional<Plan>& plan = place.isLive ? project.livePlan : project.zones[place.zone].plan;
    return plan ? &*plan : nullptr;
}

const Plan* planBefore(const Project& project, TimelinePlace place) {
    const std::optional<TimelinePlace> before =
        placeBefore(project, place, [&](int zone) { return project.zones[zone].plan.has_value(); });
    return before ? planAt(project, *before) : nullptr;
}

} // namespace retune::ui
