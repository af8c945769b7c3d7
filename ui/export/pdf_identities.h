#pragma once

#include "core/export/report.h"
#include "ui/export/pdf_pages.h"

// The parts of a report on identities that differ from those on frequencies. Tables begin with their
// headings.
namespace retune::ui {

/// The live plan beside the new one.
void addIdentitySummary(PdfPages& pages, const Report& report);
QList<QStringList> identityWorkOrderRows(const Report& report, const Transition& transition, int mostRows);
QList<QStringList> identityPlanRows(const Report& report, int mostRows);

} // namespace retune::ui
