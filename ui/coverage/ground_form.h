#pragma once

#include "ui/base/panel.h"
#include "ui/host/panel_host.h"

class QComboBox;
class QLabel;
class QPushButton;

namespace retune::ui {

class BaseMapTiles;

/// The project's terrain and its base map.
class GroundForm : public Panel {
    Q_OBJECT

public:
    GroundForm(PanelHost& host, BaseMapTiles& tiles);

protected:
    void refresh() override;

private:
    void addTerrain(const QString& path);
    void chooseBaseMap(BaseMap::Kind kind);
    std::optional<BaseMap> askForServer();

    PanelHost& host_;
    BaseMapTiles& tiles_;
    QLabel* terrain_;
    QPushButton* removeTerrain_;
    QComboBox* baseMap_;
    QLabel* source_;
    QPushButton* loadTiles_;
};

} // namespace retune::ui
