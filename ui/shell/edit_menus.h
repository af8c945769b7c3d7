#pragma once

#include "ui/host/panel_host.h"

class QMenu;

namespace retune::ui {

class Timeline;

/// Undo, the selection, and demand on the clipboard.
void fillEditMenu(QMenu* menu, PanelHost& host);

/// Stepping and playing through the zones, and changing them. The timeline gets the same actions.
void fillZoneMenu(QMenu* menu, PanelHost& host, Timeline& timeline);

} // namespace retune::ui
