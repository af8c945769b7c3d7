#include "ui/shell/tool_box.h"

#include "ui/base/widgets.h"
#include "ui/document/demand_edits.h"
#include "ui/document/offering.h"
#include "ui/map/tools/cell_tools.h"
#include "ui/shell/commands.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>

namespace retune::ui {

ToolBox::ToolBox(Document& document, MapView& map, QMenu* menu)
    : document_(document), map_(map), input_(new MapInput(document, map)), actions_(new QActionGroup(this)),
      mode_(makeComboBox("brushMode", {tr("Set to"), tr("Add"), tr("Subtract")})),
      amount_(makeNumberBox("brushAmount", 0, mostDemand(DemandUnit::Channels), 0, brush_.amount)),
      radius_(makeSpinBox("brushRadius", 0, 50)), soft_(new QCheckBox(tr("Soft edge"))),
      hint_(makeLabel({}, "muted")) {
    addOptions();
    QAction* select =
        addTool(menu, "select", tr("&Select"), Qt::Key_R, std::make_unique<SelectTool>(), BrushOptions::None,
                tr("Click a cell, or drag a box. Hold Space and drag to move the map. Hold Ctrl and scroll "
                   "to zoom."));
    QAction* draw = addTool(menu, "draw", tr("&Draw Cells"), Qt::Key_D, std::make_unique<DrawTool>(),
                            BrushOptions::None, tr("Drag to draw cells. With Shift, drag a box."));
    addTool(menu, "erase", tr("&Erase Cells"), Qt::Key_E, std::make_unique<EraseTool>(), BrushOptions::None,
            tr("Drag to erase cells. With Shift, drag a box."));
    addTool(menu, "paint", tr("&Paint Demand"), Qt::Key_B, std::make_unique<PaintTool>(brush_),
            BrushOptions::Shape, tr("Right-click picks up a cell's demand."));
    addTool(menu, "fill", tr("&Fill"), Qt::Key_F, std::make_unique<FillTool>(brush_), BrushOptions::Mode,
            tr("Fills a patch of equal demand, the selection, or a hole in the grid."));
    addTool(menu, "hot-spot", tr("&Hot Spot"), Qt::Key_H, std::make_unique<HotSpotTool>(brush_),
            BrushOptions::Amount, tr("Drag from the middle of the crowd to its edge."));
    addGroundTools(menu);
    menu->addSeparator();
    QAction* larger = addCommand(menu, {"largerBrush", tr("&Larger Brush"), Qt::Key_BracketRight},
                                 [this] { radius_->stepUp(); });
    QAction* smaller = addCommand(menu, {"smallerBrush", tr("S&maller Brush"), Qt::Key_BracketLeft},
                                  [this] { radius_->stepDown(); });

    offerOnlyIf(draw, document, [](const Project& project) { return project.layout != LayoutKind::Free; });
    for (QAction* brush : {larger, smaller})
        offerOnlyIf(brush, document, plansFrequencies);
    connect(input_, &MapInput::picked, this, &ToolBox::pick);
    connect(&document, &Document::zoneChanged, this, &ToolBox::followDocument);
    connect(&document, &Document::replaced, select, &QAction::trigger);
    select->trigger();
}

void ToolBox::addGroundTools(QMenu* menu) {
    for (QAction* tool :
         {addTool(menu, "site", tr("Place S&ites"), Qt::Key_S, std::make_unique<SiteTool>(),
                  BrushOptions::None,
                  tr("Click to add a site. Drag a mast to move it. Drag a handle to turn a sector, or with "
                     "Shift the whole site.")),
          addTool(menu, "path", tr("P&ath Profile"), Qt::Key_L,
                  std::make_unique<PathTool>([this](const DrawnPath& path) { emit pathDrawn(path); }),
                  BrushOptions::None, tr("Drag from a mast, or from any point, to the receiver."))}) {
        offerOnlyIf(tool, document_, canPredict);
        // Its last site was erased.
        connect(tool, &QAction::visibleChanged, this, [this, tool] {
            if (!tool->isVisible() && tool->isChecked())
                toolActions().front()->trigger();
        });
    }
}

QList<QAction*> ToolBox::toolActions() const {
    return actions_->actions();
}

void ToolBox::addNotice(QWidget* notice) {
    notices_ << notice;
    notice->layout()->setContentsMargins(8, 0, 4, 0);
    notice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    notice->setFixedHeight(height());
    notice->installEventFilter(this);
    static_cast<QHBoxLayout*>(layout())->addWidget(notice, 1);
}

bool ToolBox::eventFilter(QObject* /*notice*/, QEvent* event) {
    if (event->type() == QEvent::ShowToParent || event->type() == QEvent::HideToParent)
        hint_->setVisible(std::ranges::all_of(notices_, &QWidget::isHidden));
    return false;
}

void ToolBox::addOptions() {
    mode_->setAccessibleName(tr("Brush mode"));
    amount_->setAccessibleName(tr("Amount of demand"));
    radius_->setAccessibleName(tr("Brush radius"));
    radius_->setPrefix(tr("Radius "));
    radius_->setToolTip(tr("In cells. [ and ] change it."));
    soft_->setObjectName("brushSoft");
    hint_->setWordWrap(false);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setFixedHeight(amount_->sizeHint().height() + 8);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 0, 0);
    for (QWidget* option : std::initializer_list<QWidget*>{mode_, amount_, radius_, soft_})
        row->addWidget(option);
    row->addWidget(hint_, 1);

    connect(mode_, &QComboBox::currentIndexChanged, this,
            [this](int mode) { brush_.mode = static_cast<Brush::Mode>(mode); });
    connect(amount_, &QDoubleSpinBox::valueChanged, this, [this](double amount) { brush_.amount = amount; });
    connect(soft_, &QCheckBox::toggled, this, [this](bool soft) { brush_.soft = soft; });
    connect(radius_, &QSpinBox::valueChanged, this, [this](int radius) {
        brush_.radius = radius;
        map_.update();
    });
}

QAction* ToolBox::addTool(QMenu* menu, const char* name, const QString& text, Qt::Key key,
                          std::unique_ptr<MapTool> tool, BrushOptions options, const QString& hint) {
    QAction* action = addCommand(menu, {name, text, key, name}, [this, tool = tool.get(), options, hint] {
        input_->setTool(tool);
        map_.setSpotlight(tool == tools_.front().get());
        options_ = options;
        amount_->setVisible(options >= BrushOptions::Amount);
        mode_->setVisible(options >= BrushOptions::Mode);
        radius_->setVisible(options == BrushOptions::Shape);
        soft_->setVisible(options == BrushOptions::Shape);
        hint_->setText(hint);
        if (options != BrushOptions::None) {
            // Demand is painted in a zone, and the live plan has none.
            document_.setZone(document_.zoneIndex());
            map_.setLayer(Layer::Demand);
        }
        map_.setFocus();
    });
    tools_.push_back(std::move(tool));
    action->setCheckable(true);
    if (options != BrushOptions::None)
        offerOnlyIf(action, document_, plansFrequencies);
    return actions_->addAction(action);
}

void ToolBox::followDocument() {
    const bool erlangs = document_.zone().unit == DemandUnit::Erlangs;
    amount_->setDecimals(erlangs ? 1 : 0);
    amount_->setSuffix(erlangs ? tr(" Erlangs") : tr(" channels"));
}

void ToolBox::pick(int cell) {
    const Plan* plan = document_.shownPlan();
    if (options_ != BrushOptions::None) {
        amount_->setValue(document_.zone().demand[cell]);
    } else if (plan && !(*plan)[cell].empty()) {
        // Each click goes on to the cell's next channel.
        const Channels& channels = (*plan)[cell];
        const auto shown = std::ranges::find(channels, map_.channel());
        const bool goOn = map_.layer() == Layer::Reuse && channels.end() - shown > 1;
        map_.setChannel(goOn ? *(shown + 1) : channels.front());
    }
}

} // namespace retune::ui
