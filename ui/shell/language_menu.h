#pragma once

class QMenu;

namespace retune::ui {

/// Lets the user choose the language of the next start.
void fillLanguageMenu(QMenu* menu);

} // namespace retune::ui
