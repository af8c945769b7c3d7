#pragma once

namespace retune::ui {

class PanelHost;

/// Adds the panels of the traffic studies, and the Studies menu that runs them.
void installStudies(PanelHost& host);

} // namespace retune::ui
