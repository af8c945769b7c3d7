#pragma once

#include "ui/map/map_view.h"
#include "ui/map/tools/cell_tools.h"

class QComboBox;

namespace retune::ui {

class BaseMapTiles;
class FindBar;
class SpectrumStrip;

/// The map with what belongs to it: the search for a cell, a second map for comparison, and the spectrum.
class MapArea : public QWidget {
    Q_OBJECT

public:
    explicit MapArea(Document& document);

    MapView& map() const { return *map_; }
    BaseMapTiles& tiles() const { return *tiles_; }
    void findCell();
    void setSideBySide(bool shown);

private:
    QWidget* makeComparisonRow();
    void listComparisons();
    void pinComparison();
    void followDocument();

    Document& document_;
    MapView* map_;
    /// On the left, with the same layer and viewport.
    MapView* otherMap_;
    SelectTool otherMapsTool_;
    QComboBox* comparison_;
    QWidget* comparisonRow_;
    FindBar* findBar_;
    SpectrumStrip* spectrum_;
    BaseMapTiles* tiles_;
};

} // namespace retune::ui
