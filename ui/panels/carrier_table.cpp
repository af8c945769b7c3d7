#include "ui/panels/carrier_table.h"

#include "core/analysis/carrier_changes.h"
#include "core/analysis/legal_channels.h"
#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/map/cell_story.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QStandardItemModel>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

namespace retune::ui {
namespace {

enum CarrierColumn { ChannelColumn, ChangeColumn, LockColumn };

/// Offers the legal channels, and takes any other that is typed.
class LegalChannelEditor : public QStyledItemDelegate {
public:
    explicit LegalChannelEditor(CarrierTable* table) : QStyledItemDelegate(table), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* box = new QComboBox(parent);
        box->setAccessibleName(CarrierTable::tr("Legal channels"));
        box->setEditable(true);
        box->setCompleter(nullptr);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setValidator(new QIntValidator(0, limits::channelNumber, box));
        QStringList channels;
        for (const int channel : table_->legalFor(index.row()))
            channels << QString::number(channel);
        box->addItems(channels);
        auto* self = const_cast<LegalChannelEditor*>(this);
        connect(box, &QComboBox::activated, self, [self, box] {
            emit self->commitData(box);
            emit self->closeEditor(box);
        });
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* box = static_cast<QComboBox*>(editor);
        box->setCurrentIndex(box->findText(index.data(Qt::UserRole).toString()));
        box->setEditText(index.data(Qt::UserRole).toString());
        box->lineEdit()->selectAll();
    }

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                      const QModelIndex& index) const override {
        if (const auto channel = parseInt(static_cast<QComboBox*>(editor)->currentText().toStdString()))
            table_->retune(index.row(), *channel);
    }

private:
    CarrierTable* table_;
};

QString changeOf(const std::vector<CarrierChange>& changes, int channel) {
    const auto change = std::ranges::find(changes, channel, &CarrierChange::newChannel);
    if (change == changes.end() || !change->oldChannel)
        return CarrierTable::tr("added");
    return change->oldChannel == channel ? CarrierTable::tr("kept")
                                         : CarrierTable::tr("was %1").arg(*change->oldChannel);
}

} // namespace

CarrierTable::CarrierTable(Document& document)
    : document_(document), heading_(makeLabel({}, "heading")), model_(new QStandardItemModel(this)),
      table_(makeTable("carriers", tr("Carriers"))),
      add_(new QAction(icon("add"), tr("Add a carrier on a legal channel"), this)),
      remove_(new QAction(icon("remove"), tr("Remove the carrier"), this)) {
    model_->setHorizontalHeaderLabels({tr("Channel"), tr("Change"), tr("Lock")});
    table_->setModel(model_);
    table_->setItemDelegateForColumn(ChannelColumn, new LegalChannelEditor(this));
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                            QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(LockColumn, QHeaderView::ResizeToContents);
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    table_->setMinimumHeight(4 * table_->verticalHeader()->defaultSectionSize());

    auto* heading = new QHBoxLayout;
    heading->setSpacing(0);
    heading->addWidget(heading_, 1);
    for (const auto& [action, name] : {std::pair(add_, "addCarrier"), std::pair(remove_, "removeCarrier")}) {
        QToolButton* button = makeToolButton(action);
        button->setObjectName(name);
        heading->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(heading);
    layout->addWidget(table_);

    connect(add_, &QAction::triggered, this, &CarrierTable::addCarrier);
    connect(remove_, &QAction::triggered, this, &CarrierTable::removeCarrier);
    connect(model_, &QStandardItemModel::itemChanged, this, &CarrierTable::toggleLock);
    connect(&document, &Document::changed, this, &Panel::refreshSoon);
    connect(&document, &Document::audited, this, &Panel::refreshSoon);
    for (const auto signal : {&Document::selectionChanged, &Document::zoneChanged}) {
        // An open editor belongs to the carrier that was on show.
        connect(&document, signal, this, [this] {
            model_->setRowCount(0);
            refreshSoon();
        });
    }
}

const Channels& CarrierTable::channels() const {
    static const Channels none;
    const Plan* plan = document_.shownPlan();
    return plan && document_.selection().size() == 1 ? (*plan)[cell()] : none;
}

std::vector<int> CarrierTable::legalFor(int carrier) const {
    const Plan* plan = document_.shownPlan();
    const Plan unplanned(plan ? 0 : document_.project().cells.size());
    try {
        const auto network = document_.auditIsCurrent()
                                 ? document_.audit()->problem.network
                                 : std::make_shared<const Network>(document_.project());
        return legalChannels(*network, plan ? *plan : unplanned, cell(), carrier);
    } catch (const InputError&) {
        // The rules cover too many pairs, which the audit reports.
        return {};
    }
}

void CarrierTable::editChannels(const QString& name, const std::function<void(Channels&, Cell&)>& change) {
    document_.edit(name, [&](Project& project) {
        std::optional<Plan>& plan =
            document_.showsLive() ? project.livePlan : project.zones[document_.zoneIndex()].plan;
        if (!plan)
            plan.emplace(project.cells.size());
        change((*plan)[cell()], project.cells[cell()]);
    });
}

void CarrierTable::retune(int carrier, int channel) {
    if (carrier < sizeOf(channels()) && !document_.preview())
        editChannels(tr("Retune a carrier"), [&](Channels& channels, Cell&) { channels[carrier] = channel; });
}

void CarrierTable::addCarrier() {
    const std::vector<int> legal = legalFor(sizeOf(channels()));
    if (legal.empty())
        emit document_.refused(tr("No channel of the band is free for this cell."));
    else
        editChannels(tr("Add a carrier"),
                     [&](Channels& channels, Cell&) { channels.push_back(legal.front()); });
}

void CarrierTable::removeCarrier() {
    const int count = sizeOf(channels());
    const int row = table_->currentIndex().row();
    const int carrier = row >= 0 && row < count ? row : count - 1;
    if (carrier >= 0)
        editChannels(tr("Remove a carrier"),
                     [&](Channels& channels, Cell&) { channels.erase(channels.begin() + carrier); });
}

void CarrierTable::toggleLock(const QStandardItem* item) {
    if (filling_ || item->column() != LockColumn || item->row() >= sizeOf(channels()))
        return;
    const bool lock = item->checkState() == Qt::Checked;
    editChannels(lock ? tr("Lock a channel") : tr("Unlock a channel"), [&](Channels& channels, Cell& cell) {
        std::erase(cell.locked, channels[item->row()]);
        if (lock)
            cell.locked.push_back(channels[item->row()]);
    });
}

void CarrierTable::refresh() {
    const bool editable = !document_.preview() && document_.selection().size() == 1;
    const Parameter& parameter = parameterOf(document_.project());
    const ParameterLabels labels = parameter.words.labels();
    const bool hasOne = !parameter.followsDemand;
    heading_->setText(toQt(labels.ofCell));
    model_->setHeaderData(ChannelColumn, Qt::Horizontal, toQt(labels.value));
    table_->setMinimumHeight((hasOne ? 2 : 4) * table_->verticalHeader()->defaultSectionSize() +
                             (hasOne ? 6 : 0));
    add_->setEnabled(editable && (!hasOne || channels().empty()));
    remove_->setEnabled(editable && !channels().empty());
    filling_ = true;
    if (document_.selection().size() == 1)
        showCarriers();
    filling_ = false;
}

void CarrierTable::showCarriers() {
    const Plan* before = document_.shownPlan() ? document_.comparedPlan() : nullptr;
    const std::vector<CarrierChange> changes =
        carrierChanges(before ? (*before)[cell()] : channels(), channels());
    Channels removed;
    for (const CarrierChange& change : changes)
        if (change.kind == CarrierChange::Kind::Removed)
            removed.push_back(*change.oldChannel);
    std::map<int, Violation> conflicts;
    for (const Violation& violation : violationsOf(document_, cell())) {
        if (violation.cell == cell())
            conflicts.emplace(violation.channel, violation);
        if (violation.otherCell == cell())
            conflicts.emplace(violation.otherChannel, violation);
    }
    model_->setRowCount(sizeOf(channels()) + sizeOf(removed));
    int row = 0;
    for (const int channel : channels()) {
        if (conflicts.contains(channel))
            showRow(row++, channel, tr("conflict"),
                    sentence(toQt(describe(document_.audit()->network(), conflicts[channel]))));
        else
            showRow(row++, channel, before ? changeOf(changes, channel) : QString());
    }
    for (const int channel : removed)
        showRow(row++, channel, tr("removed"));
}

void CarrierTable::showRow(int row, int channel, const QString& change, const QString& conflict) {
    const auto set = [this, row](int column, int role, const QVariant& value) {
        model_->setData(model_->index(row, column), value, role);
    };
    const bool onAir = row < sizeOf(channels());
    const bool locked = std::ranges::count(document_.project().cells[cell()].locked, channel) > 0;
    const bool isBcch = row == 0 && onAir && isGsm(document_.project().spectrum);
    set(ChannelColumn, Qt::DisplayRole, QString::number(channel) + (isBcch ? " BCCH" : ""));
    set(ChannelColumn, Qt::UserRole, channel);

    set(ChannelColumn, Qt::ToolTipRole, tr("Double-click a channel to choose another."));
    set(ChangeColumn, Qt::DisplayRole, change);
    set(ChangeColumn, Qt::DecorationRole, conflict.isEmpty() ? QVariant() : icon("warning", IconInk::Danger));
    set(ChangeColumn, Qt::ToolTipRole, plainTooltip(conflict));
    set(LockColumn, Qt::AccessibleTextRole, tr("Lock"));
    set(LockColumn, Qt::CheckStateRole, onAir ? QVariant(locked ? Qt::Checked : Qt::Unchecked) : QVariant());

    const Qt::ItemFlags readOnly = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    const bool editable = onAir && !document_.preview();
    model_->item(row, ChannelColumn)->setFlags(editable ? readOnly | Qt::ItemIsEditable : readOnly);
    model_->item(row, ChangeColumn)->setFlags(readOnly);
    model_->item(row, LockColumn)->setFlags(editable ? readOnly | Qt::ItemIsUserCheckable : readOnly);
}

} // namespace retune::ui
