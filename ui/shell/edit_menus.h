#pragma once

#include "ui/base/workbench.h"

class QMenu;

namespace retune::ui {

class Timeline;

/// Undo, the selection, and demand on the clipboard.
void fillEditMenu(QMenu* menu, Workbench& workbench);

/// Stepping and playing through the zones, and changing them. The timeline gets the same actions.
void fillZoneMenu(QMenu* menu, Workbench& workbench, Timeline& timeline);

} // namespace retune::ui
