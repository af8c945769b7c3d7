#pragma once

#include "core/model/parameter.h"
#include "ui/document/document.h"

class QAction;

namespace retune::ui {

/// Whether a layer, a tool or a panel makes sense for a project.
using ProjectFilter = std::function<bool(const Project&)>;

inline bool plansFrequencies(const Project& project) {
    return parameterOf(project).isSpectrum;
}

/// Hides the action, which also turns off its shortcut, while the project is not of the kind.
void offerOnlyIf(QAction* action, Document& document, const ProjectFilter& suits);

} // namespace retune::ui
