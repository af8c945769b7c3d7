#include "ui/shell/extensions.h"

namespace retune::ui {

void installExtensions([[maybe_unused]] Workbench& workbench) {
    // One line for each.
}

} // namespace retune::ui
