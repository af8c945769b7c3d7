#pragma once

#include "ui/host/panel_host.h"

namespace retune::ui {

/// A project built into the program.
struct Example {
    /// In resources/examples, without its extension.
    QString file;
    QString title;
    QString summary;
    /// The zone whose demand makes the best picture.
    int busiestZone = 0;
    /// Where it is not the default.
    std::optional<Goal> goal;

    Project load() const;
    void openIn(PanelHost& host) const;
};

std::vector<Example> allExamples();

} // namespace retune::ui
