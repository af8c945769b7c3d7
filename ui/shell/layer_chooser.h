#pragma once

#include "ui/map/map_view.h"

class QActionGroup;
class QComboBox;
class QMenu;
class QSpinBox;

namespace retune::ui {

/// Chooses what the map shows, from the toolbar and from a menu.
class LayerChooser : public QWidget {
    Q_OBJECT

public:
    LayerChooser(MapView& map, QMenu* menu);

private:
    void followMap();

    MapView& map_;
    QActionGroup* actions_;
    QComboBox* layers_;
    QSpinBox* channel_;
};

} // namespace retune::ui
