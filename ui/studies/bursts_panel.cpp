#include "ui/studies/bursts_panel.h"

#include "core/base/limits.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/method_words.h"
#include "ui/studies/estimate_views.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace retune::ui {
namespace {

XySeries stepSeries(const BilingualText& name, const std::vector<int>& values) {
    XySeries series{.name = name, .style = XySeries::Style::Steps};
    for (int step = 0; step < sizeOf(values); ++step)
        series.add(step, values[step]);
    return series;
}

} // namespace

BurstsPanel::BurstsPanel(PanelHost& host)
    : StudyPanel(
          host, "bursts", tr("Study Bursts"),
          tr("Select cells on the map and mark them as bursty: now and then their demand grows for a while. "
             "Then compare a fixed reserve of channels with planning anew at each step.")),
      mark_(makeButton("burstsMark", {})), steps_(makeSpinBox("burstsSteps", 2, limits::zones, 30)),
      burst_(makeNumberBox("burstsBurst", 1, 1000, 1, BurstModel().burst)),
      quiet_(makeNumberBox("burstsQuiet", 1, 1000, 1, BurstModel().quiet)),
      extra_(makeSpinBox("burstsExtra", 1, 100, BurstModel().extra)),
      growth_(makeSpinBox("burstsGrowth", 1, 50, BurstModel().growth)),
      exact_(new QCheckBox(tr("Also run the exact method"))),
      channels_(addChart("burstsChannels", tr("Channels over time"), term("Step"), term("Channels"))),
      retunes_(addChart("burstsRetunes", tr("Retunes over time"), term("Step"), term("Retunes"))),
      methods_(
          addTable("burstsMethods", tr("Methods"),
                   {tr("Method"), tr("Mean channels"), tr("Peak"), tr("Retunes per step"), tr("Saves")})) {
    mark_->setToolTip(tr("Marks the selected cells as bursty, or unmarks them when all are marked"));
    exact_->setObjectName("burstsExact");
    exact_->setToolTip(
        tr("Also run the neighbourhood integer programs of Liu, Daniels and Chandra, which are slow"));
    QPushButton* generate = makeButton("burstsGenerate", tr("Replace Zones with Bursts"));
    generate->setToolTip(tr("Makes a zone of each step. Undo brings the old zones back"));
    form()->addRow(mark_);
    addField(form(), tr("Steps"), steps_);
    addField(form(), tr("Burst length"), burst_, tr("The mean number of steps that a burst lasts"));
    addField(form(), tr("Quiet length"), quiet_, tr("The mean number of steps between bursts"));
    addField(form(), tr("Extra channels"), extra_, tr("What each step of a burst adds"));
    addField(form(), tr("Steps of growth"), growth_, tr("After so many steps a burst holds its level"));
    form()->addRow(exact_);
    addRunFields();
    form()->addRow(generate);
    connect(mark_, &QPushButton::clicked, this, &BurstsPanel::markSelection);
    connect(generate, &QPushButton::clicked, this, &BurstsPanel::generateZones);
    connect(&document(), &Document::changed, this, &BurstsPanel::countMarks);
    countMarks();
}

void BurstsPanel::countMarks() {
    mark_->setText(tr("Mark Selection (%n bursty)", nullptr, sizeOf(burstyCells(document().project()))));
}

void BurstsPanel::markSelection() {
    const std::vector<int> selection = document().selection();
    if (selection.empty()) {
        host().showNote(tr("Select the cells to mark on the map first."));
    } else {
        const auto& cells = document().project().cells;
        const bool mark = !std::ranges::all_of(selection, [&](int cell) { return cells[cell].bursty; });
        document().edit(mark ? tr("Mark as Bursty") : tr("Unmark as Bursty"), [&](Project& project) {
            for (const int cell : selection)
                project.cells[cell].bursty = mark;
        });
    }
    CellValues marks{tr("Bursty cells")};
    for (const Cell& cell : document().project().cells)
        marks.values.push_back(cell.bursty ? 1 : std::nan(""));
    host().showValues(std::move(marks));
}

BurstyRequest BurstsPanel::chosenRequest() {
    BurstyRequest request{burstyCells(document().project()),
                          {burst_->value(), quiet_->value(), extra_->value(), growth_->value()}};
    if (!exact_->isChecked())
        std::erase(request.methods, "neighbourhood-ip");
    return request;
}

void BurstsPanel::generateZones() {
    const BurstyRequest request = chosenRequest();
    const int zone = document().zoneIndex();
    const bool replaced = document().edit(tr("Replace Zones with Bursts"), [&](Project& project) {
        const Demand base = makeDemand(Network(project), project.zones[zone]);
        project.zones = burstyZones(base, request.cells, request.model, steps_->value(), chosenRun().seed);
    });
    if (replaced) {
        document().setZone(0);
        host().showLayer(Layer::Demand);
    }
}

void BurstsPanel::run() {
    start(
        document().zoneIndex(),
        [request = chosenRequest(), zone = document().zoneIndex(),
         steps = steps_->value()](const Project& project, const StudyRun& run) {
            return studyBursts(
                withBursts(makeProblem(withoutTrxLimits(project)).only(zone), request, steps, run.seed),
                request, run);
        },
        [this](const BurstyStudy& study) { return present(study); });
}

QStringList BurstsPanel::present(const BurstyStudy& study) {
    std::vector<XySeries> channels;
    std::vector<XySeries> retunes;
    QList<QStringList> rows;
    const BurstyCourse* best = nullptr;
    for (const BurstyCourse& course : study.courses) {
        const BilingualText name = methodTitle(course.method);
        channels.push_back(stepSeries(name, course.channels));
        retunes.push_back(stepSeries(name, course.retunes));
        rows.push_back({name.shown, estimateText(course.meanChannels, 1), numberText(course.peakChannels),
                        estimateText(course.meanRetunes, 1), percentText(course.gain.value)});
        if (!best || course.gain.value >= best->gain.value)
            best = &course;
    }
    QStringList sentences;
    if (best) {
        const double fixed = study.fixedChannels;
        channels.push_back({term("Fixed reserve"),
                            {0, sizeOf(best->channels) - 1.0},
                            {fixed, fixed},
                            XySeries::Style::Dashed});
        sentences
            << tr("Planning anew at each step saves %1 of the channels.").arg(percentText(best->gain.value))
            << tr("The best method, %1, needs %2 channels on average and %3 at most.")
                   .arg(methodTitle(best->method).shown, estimateText(best->meanChannels, 1),
                        numberText(best->peakChannels))
            << tr("One fixed plan needs %n channel(s), because it keeps a reserve for each bursty cell. The "
                  "effective bandwidth is %1.",
                  nullptr, study.fixedChannels)
                   .arg(numberText(study.effectiveBandwidth))
            << tr("The formula of Liu, Daniels and Chandra would reserve %n channel(s).", nullptr,
                  study.formulaChannels);
    }
    channels_->setSeries(std::move(channels));
    retunes_->setSeries(std::move(retunes));
    rowsOf(methods_)->setRows(rows);
    return sentences + sentencesOf(study.notes);
}

} // namespace retune::ui
