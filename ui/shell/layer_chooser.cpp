#include "ui/shell/layer_chooser.h"

#include "core/base/limits.h"
#include "ui/base/widgets.h"
#include "ui/shell/commands.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace retune::ui {

LayerChooser::LayerChooser(MapView& map, QMenu* menu)
    : map_(map), actions_(new QActionGroup(this)), layers_(makeComboBox("layer")),
      channel_(makeSpinBox("shownChannel", 0, limits::channelNumber)) {
    for (const Layer layer : allLayers) {
        const QKeySequence key(QString("Ctrl+%1").arg(layers_->count() + 1));
        layers_->addItem(layerName(layer));
        QAction* action =
            addCommand(menu, {"showLayer", layerName(layer), key}, [&map, layer] { map.setLayer(layer); });
        actions_->addAction(action)->setCheckable(true);
    }
    actions_->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    layers_->setAccessibleName(tr("Layer on the map"));
    layers_->setFocusPolicy(Qt::TabFocus);
    layers_->setMinimumContentsLength(14);
    channel_->setAccessibleName(tr("Channel to show"));
    channel_->setToolTip(tr("Or right-click a cell to go through its channels"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(new QLabel(tr("Show")));
    row->addWidget(layers_);
    row->addWidget(channel_);
    row->addStretch();

    connect(layers_, &QComboBox::activated, this, [&map](int index) { map.setLayer(allLayers[index]); });
    connect(channel_, &QSpinBox::valueChanged, &map, &MapView::setChannel);
    connect(&map, &MapView::layerChanged, this, &LayerChooser::followMap);
    followMap();
}

void LayerChooser::followMap() {
    const int shown = map_.values() ? -1 : static_cast<int>(map_.layer());
    for (int index = 0; QAction * action : actions_->actions())
        action->setChecked(index++ == shown);
    layers_->setPlaceholderText(map_.values() ? map_.values()->title : QString());
    layers_->setCurrentIndex(shown);
    const QSignalBlocker quiet(channel_);
    channel_->setValue(map_.channel());
    channel_->setVisible(shown == static_cast<int>(Layer::Reuse));
}

} // namespace retune::ui
