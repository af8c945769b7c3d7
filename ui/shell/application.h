#pragma once

namespace retune::ui {

/// Names the application and gives it its language, style and theme. Call it once, before the first window.
void setUpApplication();

/// Switches the theme, and remembers the choice.
void chooseTheme(bool dark);

} // namespace retune::ui
