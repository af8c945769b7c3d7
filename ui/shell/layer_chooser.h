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
    LayerChooser(Document& document, MapView& map, QMenu* menu);

private:
    void followMap();
    /// Lists the layers that suit the project.
    void listLayers();

    Document& document_;
    MapView& map_;
    QActionGroup* actions_;
    QComboBox* layers_;
    QSpinBox* channel_;
};

} // namespace retune::ui
