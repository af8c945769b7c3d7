#pragma once

namespace retune::ui {

class PanelHost;

/// Fills File > Export.
void installExport(PanelHost& host);

} // namespace retune::ui
