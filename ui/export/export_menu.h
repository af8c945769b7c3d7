#pragma once

namespace retune::ui {

class Workbench;

/// Fills File > Export.
void installExport(Workbench& workbench);

} // namespace retune::ui
