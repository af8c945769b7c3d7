#include "ui/coverage/coverage_panel.h"

#include "core/radio/predicted_relations.h"
#include "ui/base/widgets.h"
#include "ui/coverage/antenna_form.h"
#include "ui/coverage/ground_form.h"
#include "ui/coverage/model_form.h"
#include "ui/layers/coverage_layers.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

namespace retune::ui {
namespace {

/// None when the user cancels.
std::optional<RelationKinds> askToReplace(QWidget* parent, RelationKinds imported) {
    if (!imported.neighbours && !imported.interference)
        return RelationKinds();
    QString text = CoveragePanel::tr("This project has imported neighbours and interference.");
    if (!imported.neighbours || !imported.interference)
        text = imported.neighbours ? CoveragePanel::tr("This project has imported neighbours.")
                                   : CoveragePanel::tr("This project has imported interference.");
    QMessageBox box(QMessageBox::Question, CoveragePanel::tr("Use the Prediction"), text, QMessageBox::Cancel,
                    parent);
    box.setInformativeText(CoveragePanel::tr(
        "Measurements are usually better than a prediction. Do you want to keep what was imported?"));
    QPushButton* keep = box.addButton(CoveragePanel::tr("Keep"), QMessageBox::AcceptRole);
    const QPushButton* replace = box.addButton(CoveragePanel::tr("Replace"), QMessageBox::DestructiveRole);
    box.setDefaultButton(keep);
    box.exec();
    if (box.clickedButton() == replace)
        return imported;
    return box.clickedButton() == keep ? std::optional(RelationKinds()) : std::nullopt;
}

QString relationsText(const Project& project) {
    if (hasUnrecordedSources(project.rules))
        return CoveragePanel::tr(
            "The neighbours in use, the interference or both are estimated on flat ground.");
    const RelationKinds imported = importedRelationsOf(project);
    const auto sourceText = [](bool isEmpty, bool isImported, std::optional<RelationSource> source) {
        if (isEmpty)
            return CoveragePanel::tr("none");
        if (source == RelationSource::Predicted)
            return CoveragePanel::tr("predicted");
        return isImported ? CoveragePanel::tr("imported") : CoveragePanel::tr("estimated on flat ground");
    };
    const Rules& rules = project.rules;
    return CoveragePanel::tr("Neighbours in use: %1. Interference in use: %2.")
        .arg(sourceText(rules.handovers.empty(), imported.neighbours, rules.handoverSource),
             sourceText(rules.interference.empty(), imported.interference, rules.interferenceSource));
}

} // namespace

CoveragePanel::CoveragePanel(PanelHost& host, BaseMapTiles& tiles)
    : host_(host), quality_(makeLabel()), notes_(makeLabel({}, "warning")),
      relations_(makeLabel({}, "muted")), use_(makeButton("usePrediction", tr("Use in the Plan"))) {
    setObjectName("coverage");
    Document& document = host.document();
    QPushButton* start = makeButton("predict", tr("Predict"), "primary");
    use_->setToolTip(tr("Derives the neighbours and the interference matrix from the prediction"));
    quality_->setObjectName("coverageQuality");
    notes_->setObjectName("coverageNotes");
    relations_->setObjectName("coverageRelations");
    auto* column = new QVBoxLayout(this);
    for (QWidget* row : std::initializer_list<QWidget*>{start, quality_, notes_, use_, relations_,
                                                        new GroundForm(host, tiles), new AntennaForm(host),
                                                        new ModelForm(document)})
        column->addWidget(row);
    column->addStretch();

    host.watch(document.predictor().job());
    host.watch(adoption_);
    connect(start, &QPushButton::clicked, this, &CoveragePanel::predict);
    connect(use_, &QPushButton::clicked, this, &CoveragePanel::useInPlan);
    connect(&adoption_, &BackgroundJob::runningChanged, use_, &QWidget::setDisabled);
    // Its relations would be those of other cells.
    connect(&document, &Document::changed, &adoption_, &BackgroundJob::abandon);
    connect(&document, &Document::changed, this, &Panel::refreshSoon);
    connect(&document, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&document, &Document::frequencyChanged, this, &Panel::refreshSoon);
    connect(&document.predictor(), &Predictor::predicted, this, &Panel::refreshSoon);
}

void CoveragePanel::predict() {
    commitTyping();
    host_.document().predictor().resume();
    host_.uncoverMap();
    if (!layerType(host_.layer()).view)
        host_.showLayer(Layer::Signal);
}

void CoveragePanel::useInPlan() {
    Document& document = host_.document();
    const std::optional<RelationKinds> allowed = askToReplace(this, importedRelationsOf(document.project()));
    if (!allowed)
        return;
    adoption_.start(
        [basis = document.snapshot(), earlier = document.predictor().coverage()](JobContext& job) {
            const std::optional<Coverage> coverage = predictCoverage(
                *basis.project,
                {.stop = job.stopToken(), .progress = [&job](double done) { job.setProgress(done); }},
                earlier.get());
            return coverage ? std::optional(relationsFrom(*coverage)) : std::nullopt;
        },
        [this, &document, allowed](const std::optional<EstimatedRelations>& relations) {
            QStringList notes;
            if (relations && document.edit(tr("Use the Prediction"), [&](Project& project) {
                    notes = sentencesOf(adoptRelations(project, *relations, *allowed).notes);
                }))
                host_.showNote(notes.join(' '));
        });
}

void CoveragePanel::refresh() {
    Document& document = host_.document();
    const std::shared_ptr<const Coverage> coverage = document.predictor().coverage();
    const QStringList notes = coverage ? sentencesOf(coverage->notes) : QStringList();
    notes_->setText(notes.join('\n'));
    notes_->setVisible(!notes.empty());
    relations_->setText(relationsText(document.project()));
    if (!coverage) {
        quality_->setText(
            tr("A prediction maps the signal level, the best server and the C/I of your plan."));
    } else if (!document.shownPlan()) {
        quality_->setText(tr("Make a plan to see its C/I."));
    } else {
        const Predictor::Answer answer =
            document.predictor().ask(coverageQuestionOf(CoverageView::Ci, sourceOf(document)));
        quality_->setText(answer.excuse.isEmpty() ? qualityText(*answer.map->quality) : answer.excuse);
    }
}

} // namespace retune::ui
