#pragma once

#include "core/export/report.h"
#include "ui/export/pdf_pages.h"

namespace retune::ui {

/// The figures of the live identities beside those of the new ones.
void addIdentitySummary(PdfPages& pages, const Report& report);

} // namespace retune::ui
