#include "ui/coverage/antenna_form.h"

#include "core/import/site_edits.h"
#include "core/io/msi_pattern.h"
#include "ui/base/widgets.h"
#include "ui/document/site_editing.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <fmt/core.h>

namespace retune::ui {

AntennaForm::AntennaForm(PanelHost& host)
    : document_(host.document()), subject_(makeLabel({}, "muted")), fields_(new QWidget),
      form_(makeNarrowForm(fields_)), azimuth_(makeNumberBox("azimuth", 0, 359.9, 1)),
      pattern_(makeComboBox("antennaPattern")) {
    QFormLayout* outer = makeNarrowForm(this);
    outer->setContentsMargins({});
    addHeading(outer, tr("Antenna"));
    outer->addRow(subject_);
    outer->addRow(fields_);
    form_->setContentsMargins({});
    azimuth_->setSuffix("°");
    azimuth_->setWrapping(true);
    addField(form_, tr("Azimuth"), azimuth_, tr("Clockwise from north"));
    addValue(antennaHeight, tr("Height"), " m", tr("Above the ground"));
    addValue(antennaPower, tr("Power"), " dBm", tr("At the input of the antenna"));
    addValue(antennaGain, tr("Gain"), " dBi", {});
    addValue(antennaTilt, tr("Tilt"), "°", tr("Below the horizon"));
    addValue(antennaBeamWidth, tr("Beam width"), "°", tr("The horizontal half-power beam width"));
    addField(form_, tr("Pattern"), pattern_, tr("A measured pattern replaces the beam width"));
    QPushButton* reset = makeButton("defaultAntenna", tr("Use the Defaults"));
    form_->addRow(reset);

    connect(reset, &QPushButton::clicked, this,
            [this] { editAntennas([](Antenna& antenna) { antenna = {}; }); });
    connect(pattern_, &QComboBox::activated, this, &AntennaForm::choosePattern);
    connect(azimuth_, &QDoubleSpinBox::valueChanged, this, [this](double azimuth) {
        const std::vector<int> cells = document_.selection();
        if (cells.size() == 1)
            moveOrTurnCells(document_, tr("Turn Sector"), [&](Project& project) {
                turnCells(project, cells, azimuth - project.cells[cells[0]].azimuth.value_or(0));
            });
    });
    connect(&document_, &Document::changed, this, &Panel::refreshSoon);
    connect(&document_, &Document::selectionChanged, this, &Panel::refreshSoon);
}

void AntennaForm::addValue(const AntennaValue& value, const QString& label, const QString& unit,
                           const QString& tip) {
    QDoubleSpinBox* box = makeNumberBox(std::string(value.key).c_str(), value.least, value.most, 1);
    box->setSuffix(unit);
    addField(form_, label, box, tip);
    values_.emplace_back(value, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, value](double number) {
        editAntennas([&](Antenna& antenna) { antenna.*value.member = number; });
    });
}

void AntennaForm::editAntennas(const std::function<void(Antenna&)>& change) {
    document_.edit(tr("Change Antenna"), [&](Project& project) {
        for (const int cell : document_.selection())
            change(project.cells[cell].antenna);
    });
}

void AntennaForm::choosePattern(int index) {
    refreshSoon();
    if (index < pattern_->count() - 1) {
        const std::string name = pattern_->itemData(index).toString().toStdString();
        editAntennas([&](Antenna& antenna) { antenna.pattern = name; });
        return;
    }
    const std::filesystem::path path =
        toPath(askOpenPath(this, tr("Antenna Pattern"), tr("Antenna patterns (*.msi *.pln)")));
    if (path.empty())
        return;
    document_.edit(tr("Change Antenna"), [&](Project& project) {
        const AntennaPattern pattern = loadMsiPattern(path);
        // Another pattern of this name may be in use by other cells.
        std::string name = path.stem().string();
        for (int copy = 2; project.ground.patterns.try_emplace(name, pattern).first->second != pattern;
             ++copy)
            name = fmt::format("{} ({})", path.stem().string(), copy);
        for (const int cell : document_.selection())
            project.cells[cell].antenna.pattern = name;
    });
}

void AntennaForm::refresh() {
    const Project& project = document_.project();
    const std::vector<int>& selection = document_.selection();
    fields_->setVisible(!selection.empty());
    if (selection.empty()) {
        subject_->setText(tr("Select cells to see and change their antennas."));
        return;
    }
    const Cell& cell = project.cells[selection.front()];
    subject_->setText(selection.size() == 1
                          ? tr("Of cell %1. Grey values are defaults.").arg(toQt(cell.id))
                          : tr("Of cell %1. A change applies to all selected cells.").arg(toQt(cell.id)));
    const Antenna antenna = antennaOf(project.ground, cell);
    const auto show = [](QDoubleSpinBox* box, double number, bool isDefault) {
        const QSignalBlocker quiet(box);
        box->setValue(number);
        setRole(box, isDefault ? "muted" : "");
    };
    show(azimuth_, cell.azimuth.value_or(0), false);
    showRow(form_, azimuth_, selection.size() == 1 && cell.azimuth);
    for (const auto& [value, box] : values_)
        show(box, *(antenna.*value.member), !(cell.antenna.*value.member));
    pattern_->clear();
    pattern_->addItem(tr("Standard"), QString());
    for (const auto& [name, pattern] : project.ground.patterns)
        pattern_->addItem(toQt(name), toQt(name));
    pattern_->addItem(tr("From a file…"));
    pattern_->setCurrentIndex(std::max(0, pattern_->findData(toQt(cell.antenna.pattern))));
}

} // namespace retune::ui
