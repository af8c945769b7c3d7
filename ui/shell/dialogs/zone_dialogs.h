#pragma once

#include "ui/document/document.h"

class QWidget;

// Each asks about the current zone, and makes one step of the history if the user agrees.
namespace retune::ui {

void askZoneProperties(Document& document, QWidget* parent);

// These two act on the selected cells, or on all when none is selected.
void askToScaleDemand(Document& document, QWidget* parent);
void askForRandomDemand(Document& document, QWidget* parent);

/// Asks which zone's plan is now on air, and makes it the live plan. Some zone must have a plan.
void askToDeclareLive(Document& document, QWidget* parent);

} // namespace retune::ui
