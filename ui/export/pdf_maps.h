#pragma once

#include "core/model/project.h"
#include "ui/export/pdf_pages.h"

namespace retune::ui {

/// Maps of each zone's demand and frequencies. Cells that are too small there for their name and channels
/// get pages of their own. Every zone must have a plan.
void addMaps(PdfPages& pages, const Project& project);

/// The predicted signal and best server, and the C/I of each zone.
void addCoverageMaps(PdfPages& pages, const Project& project);

} // namespace retune::ui
