#include "ui/document/subjects.h"

#include "core/model/parameter.h"

namespace retune::ui {

QString ownPlanName(const Project& project, TimelinePlace place) {
    if (place.isLive)
        return placeName(project, place);
    const Zone& zone = project.zones[place.zone];
    if (!parameterOf(project).followsDemand)
        return zone.plan ? placeName(project, place) : UiText::tr("Not planned yet");
    return (zone.plan ? UiText::tr("Zone %1, current plan") : UiText::tr("Zone %1, not planned yet"))
        .arg(toQt(zone.name));
}

ResultSubject subjectAt(const Document& document, TimelinePlace place) {
    const Project& project = document.project();
    if (place.isLive)
        return {ownPlanName(project, place)};
    const bool previewed = document.plan(place.zone) != planAt(project, place);
    if (previewed && !parameterOf(project).followsDemand)
        return {UiText::tr("Preview: %1").arg(document.preview()->title), document.isStale(place.zone)};
    return {previewed
                ? UiText::tr("Zone %1, preview: %2").arg(placeName(project, place), document.preview()->title)
                : ownPlanName(project, place),
            document.isStale(place.zone)};
}

ResultSubject subjectOfDay(const Document& document) {
    if (document.project().zoneCount() == 1)
        return subjectAt(document, {});
    ResultSubject subject{document.preview()
                              ? UiText::tr("All zones, preview: %1").arg(document.preview()->title)
                              : UiText::tr("All zones, current plans")};
    for (int zone = 0; zone < document.project().zoneCount(); ++zone)
        subject.outOfDate = subject.outOfDate || document.isStale(zone);
    return subject;
}

ResultSubject subjectOfTask(const Document& document, const PlanTask& task) {
    if (!parameterOf(*task.basis.project).followsDemand)
        return {UiText::tr("Plans of this search"), task.basis.inputs != document.inputs()};
    return {task.order.scope == Scope::Day ? UiText::tr("All zones, plans of this search")
                                           : UiText::tr("Zone %1, plans of this search")
                                                 .arg(placeName(*task.basis.project, {task.order.zone})),
            task.basis.inputs != document.inputs()};
}

QString placeInSentence(const Project& project, TimelinePlace place) {
    return place.isLive ? UiText::tr("the live plan") : UiText::tr("zone %1").arg(placeName(project, place));
}

} // namespace retune::ui
