#pragma once

#include "ui/document/document.h"

namespace retune::ui {

/// The broken rules that involve a cell in the plan on show.
std::vector<Violation> violationsOf(const Document& document, int cell);

/// Rich text on a cell in the zone on show: its demand, channels, changes and problems.
QString cellStory(const Document& document, int cell);

} // namespace retune::ui
