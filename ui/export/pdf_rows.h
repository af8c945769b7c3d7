#pragma once

#include "core/export/report.h"

#include <QStringList>

// The long tables of the PDF report, for frequencies or identities. Each begins with its headings.
namespace retune::ui {

QList<QStringList> workOrderRows(const Report& report, const Transition& transition, int mostRows);
QList<QStringList> planRows(const Report& report, int mostRows);

} // namespace retune::ui
