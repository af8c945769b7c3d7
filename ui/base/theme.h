#pragma once

#include <QColor>

namespace retune::ui {

/// The colours of the window, the map and the charts.
struct Theme {
    bool isDark = false;
    QColor window;
    QColor surface;
    QColor canvas;
    QColor line;
    QColor text;
    QColor mutedText;
    QColor accent;
    QColor good;
    QColor warning;
    QColor danger;
    /// A cell that has nothing to show.
    QColor plainCell;

    static const Theme& light();
    static const Theme& dark();
    static const Theme& current();
};

/// Restyles the application. Widgets then get a QEvent::PaletteChange.
void applyTheme(const Theme& theme);

// Both scales can be told apart with the common kinds of colour blindness.
/// The viridis scale, from 0 to 1.
QRgb viridis(double share);
QColor seriesColour(int index);

/// Near black or white, whichever reads better on the background.
QColor inkOn(const QColor& background);
/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);

} // namespace retune::ui
