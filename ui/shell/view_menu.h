#pragma once

class QMenu;

namespace retune::ui {

class MapView;

/// Zoom and the theme.
void fillViewMenu(QMenu* menu, MapView& map);

void fillHelpMenu(QMenu* menu);

} // namespace retune::ui
