#pragma once

class QMenu;

namespace retune::ui {

class MapView;

/// Zoom, the theme and the language.
void fillViewMenu(QMenu* menu, MapView& map);

void fillHelpMenu(QMenu* menu);

} // namespace retune::ui
