#pragma once

#include "ui/document/document.h"

namespace retune::ui {

/// Makes an edit that moves or turns cells, and tells the user if their relations did not follow it.
void moveOrTurnCells(Document& document, const QString& name, const Document::Edit& change);

} // namespace retune::ui
