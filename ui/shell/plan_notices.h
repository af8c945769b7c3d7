#pragma once

#include "ui/document/planner.h"

namespace retune::ui {

/// The strips above the map that tell of a preview, a stale plan and a faulty live plan.
QList<QWidget*> makePlanNotices(Document& document, Planner& planner);

} // namespace retune::ui
