#pragma once

#include "ui/base/workbench.h"
#include "ui/document/planner.h"

class QMenu;

namespace retune::ui {

class JobMonitor;

/// The ways to plan, Stop, and what to do with a preview. Returns the Plan and Stop buttons for the toolbar.
QWidget* fillPlanMenu(QMenu* menu, Workbench& workbench, Planner& planner, JobMonitor& jobs);

} // namespace retune::ui
