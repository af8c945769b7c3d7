#pragma once

#include "ui/document/document.h"

namespace retune::ui {

/// What becomes of one cell's channels between two plans.
struct CellChanges {
    std::vector<int> kept;
    /// From one channel to another.
    std::vector<std::pair<int, int>> retuned;
    std::vector<int> added;
    std::vector<int> removed;

    CellChanges(const Channels& before, const Channels& after);
    /// "3 → 9, 4 → 12".
    QString retunedText() const;
};

/// The broken rules that involve a cell in the zone on show.
std::vector<Violation> violationsOf(const Document& document, int cell);

/// Rich text on a cell in the zone on show: its demand, channels, changes and problems.
QString cellStory(const Document& document, int cell);

} // namespace retune::ui
