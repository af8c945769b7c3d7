#include "ui/layers/layer_source.h"

#include "ui/document/subjects.h"

namespace retune::ui {

LayerSource sourceOf(const Project& project, TimelinePlace place, const ProjectAudit* audit) {
    LayerSource source{.project = project,
                       .place = place,
                       .plan = planAt(project, place),
                       .subject = {ownPlanName(project, place)},
                       .audit = audit,
                       .score = audit ? audit->scoreAt(place) : nullptr};
    if (const auto before = placeBefore(project, place, [&](int zone) { return planAt(project, {zone}); })) {
        source.planBefore = planAt(project, *before);
        source.nameBefore = placeInSentence(project, *before);
    }
    return source;
}

LayerSource sourceOf(const Document& document, const std::optional<PinnedPlan>& pinned) {
    const Project& project = document.project();
    const bool isPinned = pinned && pinned->place.zone < project.zoneCount();
    const TimelinePlace place = isPinned ? pinned->place : document.place();
    const ProjectAudit* audit = document.audit();
    LayerSource source = sourceOf(project, place, audit);
    source.frequency = document.frequency();
    source.predicted = [&document](const CoverageQuestion& question) {
        return document.predictor().ask(question);
    };
    source.bound = document.bound() ? &*document.bound() : nullptr;
    source.shortage = document.shortage() ? &*document.shortage() : nullptr;
    if (place.isLive)
        return source;
    if (isPinned && pinned->ignoresPreview && document.preview()) {
        source.score = audit && audit->replacedDay ? &audit->replacedDay->zones[place.zone] : nullptr;
        return source;
    }
    source.plan = document.plan(place.zone);
    source.subject = subjectAt(document, place);
    if (const std::optional<TimelinePlace> before = document.comparedPlace(place)) {
        source.planBefore = document.comparedPlan(place);
        source.nameBefore =
            before == place ? UiText::tr("the current plan") : placeInSentence(project, *before);
    }
    return source;
}

} // namespace retune::ui
