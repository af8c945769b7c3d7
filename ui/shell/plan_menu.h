#pragma once

#include "ui/base/workbench.h"
#include "ui/document/planner.h"

class QMenu;

namespace retune::ui {

class JobMonitor;

/// The ways to plan, Stop, and what to do with a preview. Returns the Plan and Stop buttons for the toolbar.
QWidget* fillPlanMenu(QMenu* menu, Workbench& workbench, Planner& planner, JobMonitor& jobs);

/// The strips above the map that tell of a preview and of a stale plan.
QList<QWidget*> makePlanNotices(Document& document, Planner& planner);

} // namespace retune::ui
