#pragma once

#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

class QMenu;

namespace retune::ui {

class JobMonitor;

/// The ways to plan, Stop, and what to do with a preview. Returns the Plan and Stop buttons for the toolbar.
QWidget* fillPlanMenu(QMenu* menu, PanelHost& host, Planner& planner, JobMonitor& jobs);

} // namespace retune::ui
