#pragma once

#include "ui/base/workbench.h"

namespace retune::ui {

/// Adds the features that know the window only as a Workbench.
void installExtensions(Workbench& workbench);

} // namespace retune::ui
