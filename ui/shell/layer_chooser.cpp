#include "ui/shell/layer_chooser.h"

#include "core/base/limits.h"
#include "ui/base/widgets.h"
#include "ui/document/offering.h"
#include "ui/shell/commands.h"
#include "ui/shell/frequency_chooser.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace retune::ui {

LayerChooser::LayerChooser(Document& document, MapView& map, QMenu* menu)
    : document_(document), map_(map), actions_(new QActionGroup(this)), layers_(makeComboBox("layer")),
      channel_(makeSpinBox("shownChannel", 0, limits::channelNumber)) {
    for (const LayerType& type : layerTypes()) {
        QAction* action = addCommand(menu, {"showLayer", type.title, QKeySequence(type.shortcut)},
                                     [&map, layer = type.layer] { map.setLayer(layer); });
        action->setData(static_cast<int>(type.layer));
        action->setCheckable(true);
        actions_->addAction(action);
        if (type.suits)
            offerOnlyIf(action, document, type.suits);
        connect(action, &QAction::visibleChanged, this, &LayerChooser::listLayers);
    }
    actions_->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    layers_->setAccessibleName(tr("Layer on the map"));
    layers_->setFocusPolicy(Qt::TabFocus);
    layers_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    // In a narrow window it shrinks, or the toolbar would hide it.
    layers_->setMinimumWidth(9 * fontMetrics().height());
    layers_->setMaxVisibleItems(20);
    channel_->setFixedWidth(70);
    channel_->setAccessibleName(tr("Channel to show"));
    channel_->setToolTip(tr("Or right-click a cell to go through its channels"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(new QLabel(tr("Show")));
    row->addWidget(layers_);
    row->addWidget(channel_);
    menu->addSeparator();
    row->addWidget(makeFrequencyChooser(document, menu));
    row->addStretch();

    connect(layers_, &QComboBox::activated, this,
            [this](int index) { map_.setLayer(static_cast<Layer>(layers_->itemData(index).toInt())); });
    connect(channel_, &QSpinBox::valueChanged, &map, &MapView::setChannel);
    connect(&map, &MapView::layerChanged, this, &LayerChooser::followMap);
    connect(&document, &Document::replaced, this, &LayerChooser::listLayers);
    listLayers();
}

void LayerChooser::listLayers() {
    layers_->clear();
    for (QAction* action : actions_->actions()) {
        action->setText(
            layerType(static_cast<Layer>(action->data().toInt()), resourceOf(document_.project())).title);
        if (action->isVisible())
            layers_->addItem(action->text(), action->data());
    }
    if (layers_->findData(static_cast<int>(map_.layer())) < 0)
        map_.setLayer(Layer::Channels);
    followMap();
}

void LayerChooser::followMap() {
    const int shown = map_.values() ? -1 : static_cast<int>(map_.layer());
    for (QAction* action : actions_->actions())
        action->setChecked(action->data() == shown);
    layers_->setPlaceholderText(tr("Study"));
    layers_->setCurrentIndex(layers_->findData(shown));
    const QSignalBlocker quiet(channel_);
    channel_->setValue(map_.channel());
    channel_->setVisible(shown == static_cast<int>(Layer::Reuse));
}

} // namespace retune::ui
