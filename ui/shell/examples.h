#pragma once

#include "core/model/project.h"

#include <QString>

namespace retune::ui {

/// A project built into the program.
struct Example {
    /// In resources/examples, without its extension.
    QString file;
    QString title;
    QString summary;
    /// The zone whose demand makes the best picture.
    int busiestZone = 0;

    Project load() const;
};

std::vector<Example> allExamples();

} // namespace retune::ui
