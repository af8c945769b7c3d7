#pragma once

#include "ui/base/panel.h"
#include "ui/host/panel_host.h"

class QLabel;
class QPushButton;

namespace retune::ui {

class BaseMapTiles;

/// The form of the Coverage workspace: the prediction with its findings, and all that it is made from.
class CoveragePanel : public Panel {
    Q_OBJECT

public:
    CoveragePanel(PanelHost& host, BaseMapTiles& tiles);

    void predict();
    /// Gives the project the predicted neighbours and interference. Asks before it replaces imported ones.
    void useInPlan();

protected:
    void refresh() override;

private:
    PanelHost& host_;
    QLabel* quality_;
    QLabel* notes_;
    QLabel* relations_;
    QPushButton* use_;
    BackgroundJob adoption_;
};

} // namespace retune::ui
