#include "ui/shell/areas/map_area.h"

#include "core/model/parameter.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/map/map_input.h"
#include "ui/map/spectrum_strip.h"
#include "ui/shell/areas/find_bar.h"
#include "ui/tiles/base_map_tiles.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace retune::ui {
namespace {

// The data of the choices that are not a zone.
constexpr int comparedAutomatically = -1;
constexpr int comparedWithLivePlan = -2;

} // namespace

MapArea::MapArea(Document& document)
    : document_(document), map_(new MapView(document)), otherMap_(new MapView(document)),
      comparison_(makeComboBox("comparison")), comparisonRow_(makeComparisonRow()),
      findBar_(new FindBar(document, *map_)), spectrum_(new SpectrumStrip(document)),
      tiles_(new BaseMapTiles(document, this)) {
    otherMap_->setObjectName("otherMap");
    otherMap_->setAccessibleName(tr("Map for comparison"));
    otherMap_->setSpotlight(true);
    (new MapInput(document, *otherMap_))->setTool(&otherMapsTool_);

    QHBoxLayout* maps = makeFlushRow(nullptr);
    maps->setSpacing(3);
    maps->addWidget(otherMap_, 1);
    maps->addWidget(map_, 1);
    QVBoxLayout* column = makeFlushColumn(this);
    column->addWidget(findBar_);
    column->addWidget(comparisonRow_);
    column->addLayout(maps, 1);
    column->addWidget(spectrum_);
    setSideBySide(false);

    connect(map_, &MapView::layerChanged, this, [this] { otherMap_->copyLayer(*map_); });
    connect(map_, &MapView::moved, this, [this] { otherMap_->copyViewport(*map_); });
    connect(otherMap_, &MapView::moved, this, [this] {
        // It also fits itself when it is resized, which must not move the main map.
        if (otherMap_->isFitted())
            otherMap_->copyViewport(*map_);
        else
            map_->copyViewport(*otherMap_);
    });
    for (MapView* map : {map_, otherMap_}) {
        connect(spectrum_, &SpectrumStrip::pointedAt, map, &MapView::pointAtChannel);
        connect(tiles_, &BaseMapTiles::changed, map, [this, map] { map->showTiles(tiles_); });
        map->showTiles(tiles_);
    }
    connect(spectrum_, &SpectrumStrip::chosen, map_, &MapView::setChannel);
    connect(comparison_, &QComboBox::activated, this, &MapArea::pinComparison);
    connect(&document, &Document::changed, this, &MapArea::followDocument);
    connect(&document, &Document::zoneChanged, this, &MapArea::pinComparison);
}

QWidget* MapArea::makeComparisonRow() {
    comparison_->setAccessibleName(tr("Plan on the left map"));
    comparison_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    comparison_->setMinimumWidth(120);
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins(8, 2, 8, 2);
    row->addWidget(new QLabel(tr("Left map:")));
    row->addWidget(comparison_);
    row->addStretch(1);
    return widget;
}

void MapArea::findCell() {
    findBar_->start();
}

void MapArea::setSideBySide(bool shown) {
    otherMap_->setVisible(shown);
    comparisonRow_->setVisible(shown);
    followDocument();
}

void MapArea::followDocument() {
    bool planned = document_.project().livePlan.has_value();
    for (int zone = 0; zone < document_.project().zoneCount(); ++zone)
        planned = planned || document_.plan(zone);
    spectrum_->setVisible(planned && parameterOf(document_.project()).isSpectrum);
    if (!otherMap_->isHidden())
        listComparisons();
    pinComparison();
}

void MapArea::listComparisons() {
    const Project& project = document_.project();
    const QString chosen = comparison_->currentText();
    comparison_->clear();
    comparison_->addItem(document_.preview() ? tr("This zone without the preview") : tr("The zone before"),
                         comparedAutomatically);
    if (project.livePlan)
        comparison_->addItem(placeName(project, {.isLive = true}), comparedWithLivePlan);
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        comparison_->addItem(tr("Zone %1").arg(placeName(project, {zone})), zone);
    comparison_->setCurrentIndex(std::max(0, comparison_->findText(chosen)));
}

void MapArea::pinComparison() {
    const Project& project = document_.project();
    const int chosen = comparison_->count() > 0 ? comparison_->currentData().toInt() : comparedAutomatically;
    if (chosen >= 0) {
        otherMap_->pin({{chosen}});
        return;
    }
    const TimelinePlace before = document_.comparedPlace(document_.place())
                                     .value_or(TimelinePlace{zoneBefore(project, document_.zoneIndex())});
    if (chosen == comparedWithLivePlan || before.isLive)
        otherMap_->pin({livePlace(project)});
    else
        otherMap_->pin({before, before == document_.place()});
}

} // namespace retune::ui
