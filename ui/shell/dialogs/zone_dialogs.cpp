#include "ui/shell/dialogs/zone_dialogs.h"

#include "core/planning/live_plan.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/demand_edits.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QTimeEdit>

namespace retune::ui {
namespace {

bool askWithForm(QDialog& dialog, const QString& title, QFormLayout* form) {
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 48);
    finishDialog(&dialog, form);
    return dialog.exec() == QDialog::Accepted;
}

QLabel* reachLabel(const Document& document) {
    const int cells = sizeOf(selectedOrAll(document.project(), document.selection()));
    return makeLabel(
        UiText::tr("Sets the demand of %Ln cell(s) in %1.", nullptr, cells).arg(toQt(document.zone().name)),
        "muted");
}

} // namespace

void askZoneProperties(Document& document, QWidget* parent) {
    const int index = document.zoneIndex();
    const Zone& zone = document.zone();
    QDialog dialog(parent);
    QLineEdit* name = makeLineEdit("zoneName");
    name->setText(toQt(zone.name));
    name->selectAll();
    auto* timed = new QCheckBox(UiText::tr("Starts at"));
    timed->setObjectName("timed");
    timed->setChecked(zone.start.has_value());
    auto* start = new QTimeEdit(QTime(0, 0).addSecs(60 * zone.start.value_or(0)));
    start->setObjectName("zoneStart");
    start->setAccessibleName(timed->text());
    start->setDisplayFormat("HH:mm");
    start->setEnabled(timed->isChecked());
    QObject::connect(timed, &QCheckBox::toggled, start, &QWidget::setEnabled);
    QComboBox* unit = makeComboBox("zoneUnit", {UiText::tr("Channels"), UiText::tr("Erlangs")});
    unit->setCurrentIndex(static_cast<int>(zone.unit));

    QFormLayout* form = makeForm();
    addField(form, UiText::tr("Name"), name);
    form->addRow(timed, start);
    addField(form, UiText::tr("Demand in"), unit,
             UiText::tr("Demand is converted at the network's grade of service"));
    if (!askWithForm(dialog, UiText::tr("Zone Properties"), form))
        return;
    document.edit(UiText::tr("Change zone"), [&](Project& project) {
        Zone& edited = project.zones[index];
        edited.name = name->text().trimmed().toStdString();
        if (edited.name.empty())
            refuse(UiText::tr("A zone needs a name."));
        edited.start =
            timed->isChecked() ? std::optional(start->time().msecsSinceStartOfDay() / 60'000) : std::nullopt;
        convertDemand(edited, static_cast<DemandUnit>(unit->currentIndex()), project.spectrum);
    });
}

void askToScaleDemand(Document& document, QWidget* parent) {
    const int index = document.zoneIndex();
    QDialog dialog(parent);
    QSpinBox* percent = makeSpinBox("percent", 0, 10'000, 100);
    percent->setSuffix(UiText::tr(" %"));
    percent->setSingleStep(10);
    QComboBox* source = makeComboBox("sourceZone");
    for (const Zone& zone : document.project().zones)
        source->addItem(toQt(zone.name));
    source->setCurrentIndex(index);

    QFormLayout* form = makeForm();
    form->addRow(reachLabel(document));
    addField(form, UiText::tr("Scale"), percent);
    addField(form, UiText::tr("Of the demand in"), source);
    if (!askWithForm(dialog, UiText::tr("Scale Demand"), form))
        return;
    document.edit(UiText::tr("Scale demand"), [&](Project& project) {
        Zone from = project.zones[source->currentIndex()];
        convertDemand(from, project.zones[index].unit, project.spectrum);
        for (const int cell : selectedOrAll(project, document.selection()))
            setDemand(project.zones[index], cell, from.demand[cell] * percent->value() / 100);
    });
}

void askForRandomDemand(Document& document, QWidget* parent) {
    const int index = document.zoneIndex();
    const DemandUnit unit = document.zone().unit;
    const int decimals = unit == DemandUnit::Erlangs ? 2 : 0;
    QDialog dialog(parent);
    QDoubleSpinBox* low = makeNumberBox("low", 0, mostDemand(unit), decimals, 1);
    QDoubleSpinBox* high = makeNumberBox("high", 0, mostDemand(unit), decimals, 8);
    QSpinBox* seed = makeSpinBox("randomSeed", 0, 1'000'000'000, index + 1);

    QFormLayout* form = makeForm();
    form->addRow(reachLabel(document));
    addField(form, UiText::tr("From"), low);
    addField(form, UiText::tr("To"), high);
    addField(form, UiText::tr("Seed"), seed, UiText::tr("The same seed gives the same demand"));
    if (!askWithForm(dialog, UiText::tr("Random Demand"), form))
        return;
    document.edit(UiText::tr("Random demand"), [&](Project& project) {
        randomiseDemand(project.zones[index], selectedOrAll(project, document.selection()), low->value(),
                        high->value(), seed->value());
    });
}

void askToDeclareLive(Document& document, QWidget* parent) {
    const Project& project = document.project();
    QDialog dialog(parent);
    QComboBox* source = makeComboBox("liveZone");
    for (int zone = 0; zone < project.zoneCount(); ++zone)
        if (project.zones[zone].plan)
            source->addItem(toQt(project.zones[zone].name), zone);
    QLabel* warning = makeLabel(UiText::tr("This plan breaks rules. Problems lists them."), "danger");
    warning->setObjectName("liveWarning");

    QFormLayout* form = makeForm();
    form->addRow(
        makeLabel(UiText::tr("Do this when the work order has been carried out. The plan replaces the live "
                             "plan, the cells take their new BSICs, and changes are counted from there.")));
    addField(form, UiText::tr("The plan of zone"), source);
    form->addRow(makeLabel(UiText::tr("The zone with the most carriers on air is offered first."), "muted"));
    form->addRow(warning);
    const auto showWarning = [&] {
        const Score* score =
            document.audit() ? document.audit()->scoreAt({source->currentData().toInt()}) : nullptr;
        warning->setHidden(!score || score->violations == 0);
    };
    source->setCurrentIndex(source->findData(*fullestZone(project)));
    QObject::connect(source, &QComboBox::currentIndexChanged, &dialog, showWarning);
    warning->setParent(&dialog);
    showWarning();
    if (!askWithForm(dialog, UiText::tr("Declare a Plan Live"), form))
        return;
    const int zone = source->currentData().toInt();
    if (document.edit(UiText::tr("Declare a plan live"),
                      [zone](Project& edited) { declareLive(edited, zone); }))
        document.goTo({.isLive = true});
}

} // namespace retune::ui
