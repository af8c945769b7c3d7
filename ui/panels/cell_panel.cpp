#include "ui/panels/cell_panel.h"

#include "core/base/limits.h"
#include "core/model/gsm.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/demand_edits.h"
#include "ui/map/cell_story.h"
#include "ui/panels/carrier_table.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace retune::ui {
namespace {

std::optional<int> parseBsic(const QString& text) {
    if (text.isEmpty())
        return std::nullopt;
    const QRegularExpressionMatch digits = QRegularExpression("^([0-7]) ?[-/] ?([0-7])$").match(text);
    if (!digits.hasMatch())
        refuse(CellPanel::tr("Write the BSIC as its NCC and its BCC, each from 0 to 7, such as 3-1."));
    return 8 * digits.captured(1).toInt() + digits.captured(2).toInt();
}

} // namespace

CellPanel::CellPanel(Document& document)
    : document_(document), summary_(makeLabel({}, "muted")), fields_(new QWidget), form_(makeForm(fields_)),
      id_(makeLineEdit("cellId")), demand_(makeNumberBox("cellDemand", 0, 1, 0)),
      blocked_(makeLineEdit("blocked")), locked_(makeLineEdit("locked")),
      allowed_(makeLineEdit("allowedPcis")), lockPcis_(new QCheckBox(tr("Keep the live PCI"))),
      bsic_(makeLineEdit("cellBsic", tr("none"))),
      trxs_(makeSpinBox("installedTrxs", 0, limits::carriersPerCell)), carriers_(new CarrierTable(document)),
      conflict_(makeLabel({}, "danger")) {
    setObjectName("cell");
    conflict_->setObjectName("conflict");
    form_->setContentsMargins({});
    addField(form_, tr("Name"), id_);
    addField(form_, tr("Demand"), demand_, tr("In the zone on show"));
    addField(form_, tr("Blocked"), blocked_, tr("Channels that may never be used here, such as 5,12-14"));
    addField(form_, tr("Locked"), locked_, tr("Channels that must be kept in every zone"));
    addField(form_, tr("BSIC"), bsic_, tr("The NCC and the BCC that the cell has on air, such as 3-1"));
    addTrxField();
    addIdentityFields();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 0, 9, 6);
    layout->addWidget(summary_);
    layout->addWidget(fields_);
    layout->addWidget(conflict_);
    layout->addWidget(carriers_, 1);
    layout->addStretch();

    onTextEntered(id_, [this](const QString& text) {
        if (document_.selection().size() == 1)
            document_.edit(tr("Rename cell"), [&](Project& project) {
                project.cells[document_.selection().front()].id = text.toStdString();
            });
    });
    connect(demand_, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        document_.edit(tr("Set demand"), [&](Project& project) {
            for (const int cell : document_.selection())
                setDemand(project.zones[document_.zoneIndex()], cell, value);
        });
    });
    onTextEntered(bsic_, [this](const QString& text) {
        if (document_.selection().size() == 1)
            document_.edit(tr("Set BSIC"), [&](Project& project) {
                project.cells[document_.selection().front()].bsic = parseBsic(text);
            });
    });
    onTextEntered(blocked_, [this](const QString& text) {
        editChannelList(tr("Block channels"), &Cell::blocked, text);
    });
    onTextEntered(locked_,
                  [this](const QString& text) { editChannelList(tr("Lock channels"), &Cell::locked, text); });

    connect(&document, &Document::changed, this, &Panel::refreshSoon);
    connect(&document, &Document::refused, this, &Panel::refreshSoon);
    for (const auto signal : {&Document::selectionChanged, &Document::zoneChanged, &Document::audited})
        connect(&document, signal, this, &Panel::refreshSoon);
}

void CellPanel::editChannelList(const QString& name, std::vector<int> Cell::*list, const QString& text) {
    document_.edit(name, [&](Project& project) {
        const Band channels = text.isEmpty() ? Band() : Band::parse(text.toStdString());
        for (const int cell : document_.selection())
            project.cells[cell].*list = channels.channels();
    });
}

void CellPanel::showChannelList(QLineEdit* edit, std::vector<int> Cell::*list) {
    const std::vector<Cell>& cells = document_.project().cells;
    const std::vector<int>& first = cells[document_.selection().front()].*list;
    const bool alike =
        std::ranges::all_of(document_.selection(), [&](int cell) { return cells[cell].*list == first; });
    edit->setPlaceholderText(alike ? tr("none") : tr("various"));
    showText(edit, alike && !first.empty() ? toQt(Band::of(first).toString()) : QString());
}

void CellPanel::addTrxField() {
    trxs_->setSpecialValueText(tr("no limit"));
    addField(form_, tr("TRXs"), trxs_,
             tr("The TRXs that are installed. No plan gives the cell more carriers"));
    connect(trxs_, &QSpinBox::valueChanged, this, [this](int count) {
        if (document_.selection().size() == 1)
            document_.edit(tr("Set the installed TRXs"), [&](Project& project) {
                setInstalledTrxs(project, document_.selection().front(),
                                 count > 0 ? std::optional(count) : std::nullopt);
            });
    });
}

void CellPanel::showTrxField() {
    const std::vector<Cell>& cells = document_.project().cells;
    const bool isUsed =
        std::ranges::any_of(cells, [](const Cell& cell) { return cell.installedTrxs.has_value(); });
    showRow(form_, trxs_, isUsed && document_.selection().size() == 1);
    const QSignalBlocker quiet(trxs_);
    trxs_->setValue(cells[document_.selection().front()].installedTrxs.value_or(0));
}

void CellPanel::addIdentityFields() {
    addField(form_, tr("Allowed"), allowed_,
             tr("The range from which these cells take their PCIs, such as 480-503"));
    lockPcis_->setObjectName("lockPcis");
    lockPcis_->setToolTip(tr("Locks these cells to the PCIs that they have on air"));
    form_->addRow(lockPcis_);
    onTextEntered(allowed_, [this](const QString& text) {
        document_.edit(tr("Set the allowed PCIs"), [&](Project& project) {
            for (const int cell : document_.selection())
                project.cells[cell].allowed =
                    text.isEmpty() ? std::nullopt : std::optional(Band::parse(text.toStdString()));
        });
    });
    connect(lockPcis_, &QCheckBox::clicked, this, [this](bool on) {
        document_.edit(on ? tr("Lock PCIs") : tr("Unlock PCIs"), [&](Project& project) {
            for (const int cell : document_.selection())
                project.cells[cell].locked = on ? (*project.livePlan)[cell] : Channels();
        });
    });
}

void CellPanel::showIdentityFields() {
    const Project& project = document_.project();
    const std::vector<int>& selection = document_.selection();
    const std::optional<Band>& first = project.cells[selection.front()].allowed;
    const bool alike =
        std::ranges::all_of(selection, [&](int cell) { return project.cells[cell].allowed == first; });
    allowed_->setPlaceholderText(alike ? tr("all PCIs") : tr("various"));
    showText(allowed_, alike ? toQt(first.value_or(Band()).toString()) : QString());
    lockPcis_->setChecked(project.livePlan && std::ranges::all_of(selection, [&](int cell) {
                              return !project.cells[cell].locked.empty() &&
                                     project.cells[cell].locked == (*project.livePlan)[cell];
                          }));
    showRow(form_, allowed_, plansIdentities(project));
    showRow(form_, lockPcis_, plansIdentities(project) && project.livePlan);
}

QString CellPanel::identitySummary() const {
    const std::vector<int>& selection = document_.selection();
    if (selection.empty())
        return tr("Select a cell to see its neighbours, and the cells that reuse its PCI.");
    if (selection.size() > 1)
        return tr("%Ln cell(s) selected.", nullptr, sizeOf(selection));
    return toQt(document_.project().cells[selection.front()].site);
}

QString CellPanel::summary() const {
    if (plansIdentities(document_.project()))
        return identitySummary();
    const std::vector<int>& selection = document_.selection();
    double total = 0;
    for (const int cell : selectedOrAll(document_.project(), selection))
        total += document_.zone().demand[cell];
    const QString demand = demandText(total, document_.zone().unit);
    const QString hint =
        "\n\n" + tr("Select a cell to see which cells reuse its channels, and which must avoid them.");
    if (document_.showsLive() && selection.size() != 1)
        return selection.empty()
                   ? tr("%Ln cell(s) in the live plan.", nullptr, document_.project().cellCount()) + hint
                   : tr("%Ln cell(s) selected.", nullptr, sizeOf(selection));
    if (selection.empty())
        return tr("%Ln cell(s), with a demand of %1 in this zone.", nullptr, document_.project().cellCount())
                   .arg(demand) +
               hint;
    if (selection.size() > 1)
        return tr("%Ln cell(s) selected, with a demand of %1.", nullptr, sizeOf(selection)).arg(demand);
    const ProjectAudit* audit = document_.audit();
    return audit ? tr("It must avoid the channels of %Ln cell(s).", nullptr,
                      sizeOf(audit->network().conflicts(selection.front())))
                 : QString();
}

void CellPanel::refresh() {
    const std::vector<int>& selection = document_.selection();
    const bool single = selection.size() == 1;
    summary_->setText(summary());
    fields_->setVisible(!selection.empty());
    carriers_->setVisible(single);
    const std::vector<Violation> broken =
        single ? violationsOf(document_, selection.front()) : std::vector<Violation>();
    conflict_->setVisible(!broken.empty());
    if (!broken.empty())
        conflict_->setText(sentence(toQt(describe(document_.audit()->network(), broken.front()))));
    if (selection.empty())
        return;

    showRow(form_, id_, single);
    const bool hasPcis = plansIdentities(document_.project());
    showRow(form_, locked_, single && !hasPcis);
    showRow(form_, blocked_, !hasPcis || !document_.project().cells[selection.front()].blocked.empty());
    showRow(form_, demand_, !document_.showsLive() && !hasPcis);
    showIdentityFields();
    showTrxField();
    const Cell& cell = document_.project().cells[selection.front()];
    showRow(form_, bsic_, single && (cell.bsic || isGsm(document_.project().spectrum)));
    showText(id_, toQt(cell.id));
    showText(bsic_, cell.bsic ? toQt(bsicText(*cell.bsic)) : QString());
    showChannelList(blocked_, &Cell::blocked);
    showChannelList(locked_, &Cell::locked);

    const Zone& zone = document_.zone();
    const bool erlangs = zone.unit == DemandUnit::Erlangs;
    const double first = zone.demand[selection.front()];
    const bool alike = std::ranges::all_of(selection, [&](int each) { return zone.demand[each] == first; });
    const double shown = alike ? first : -1;
    if (demand_->hasFocus() && demand_->value() == shown)
        return;
    const QSignalBlocker quiet(demand_);
    demand_->setDecimals(erlangs ? 2 : 0);
    demand_->setSuffix(erlangs ? tr(" Erlangs") : QString());
    demand_->setSpecialValueText(alike ? QString() : tr("various"));
    demand_->setRange(alike ? 0 : -1, mostDemand(zone.unit));
    demand_->setValue(shown);
}

} // namespace retune::ui
