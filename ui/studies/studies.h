#pragma once

namespace retune::ui {

class Workbench;

/// Adds the panels of the traffic studies, and the Studies menu that runs them.
void installStudies(Workbench& workbench);

} // namespace retune::ui
