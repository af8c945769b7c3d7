#pragma once

#include "ui/base/subject_label.h"
#include "ui/document/plan_task.h"

// The words with which results name their zone and plan.

namespace retune::ui {

/// A plan that the project itself holds, or lacks.
QString ownPlanName(const Project& project, TimelinePlace place);
/// The plan that the document shows at a place, which may be a preview.
ResultSubject subjectAt(const Document& document, TimelinePlace place);
/// The plans on show in all zones.
ResultSubject subjectOfDay(const Document& document);
/// What a run or a comparison was asked to plan.
ResultSubject subjectOfTask(const Document& document, const PlanTask& task);
/// "zone noon" or "the live plan", to stand inside a sentence.
QString placeInSentence(const Project& project, TimelinePlace place);

} // namespace retune::ui
