#pragma once

#include "ui/document/document.h"

class QMenu;
class QWidget;

namespace retune::ui {

/// A list of the project's EARFCNs and NR-ARFCNs, which hides itself unless there are several. The menu gets
/// a command that steps through them.
QWidget* makeFrequencyChooser(Document& document, QMenu* menu);

} // namespace retune::ui
