#pragma once

#include <functional>

class QMenu;

namespace retune::ui {

/// Remembers the language that the user chooses, and then calls `chosen`.
void fillLanguageMenu(QMenu* menu, const std::function<void()>& chosen);

} // namespace retune::ui
