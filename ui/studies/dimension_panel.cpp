#include "ui/studies/dimension_panel.h"

#include "core/planning/plan_order.h"
#include "core/simulation/band_sizes.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/studies/estimate_views.h"

#include <QDoubleSpinBox>
#include <QPushButton>

namespace retune::ui {

DimensionPanel::DimensionPanel(PanelHost& host)
    : StudyPanel(host, "dimension", tr("Find the Least Band"),
                 tr("For demand in Erlangs: how many carriers does each cell need, and how few channels keep "
                    "blocking within a target, with one static plan or with a plan for each zone?")),
      target_(makePercentBox("dimensionTarget", 0.01, 50, 2)),
      grade_(makePercentBox("dimensionGrade", 0.01, 50, 2)),
      bands_(addTable("dimensionBands", tr("Least bands"),
                      {tr("Way of planning"), tr("Channels"), tr("Worst zone's blocking")})),
      carriers_(
          addTable("dimensionCarriers", tr("Carriers by cell"),
                   {tr("Cell"), tr("Peak Erlangs"), tr("Static carriers"), tr("Carriers zone by zone")})),
      adopt_(addFollowUp("dimensionAdopt", tr("Use Band"), [this] { adoptBand(); })) {
    adopt_->setToolTip(tr("Gives the project the least band, and its plan for each zone"));
    addField(form(), tr("Zone blocking"), target_, tr("The share of all calls that any zone may block"));
    addField(form(), tr("Cell blocking"), grade_,
             tr("The grade of service at which each cell's carriers are counted"));
    addRunFields();
    connect(&document(), &Document::replaced, this,
            [this] { grade_->setValue(100 * document().project().spectrum.gradeOfService); });
    onRowChosen(carriers_, [this, &host](int row) {
        if (resultsAreCurrent())
            host.revealCells({row});
    });
}

void DimensionPanel::run() {
    const double target = shareIn(target_);
    start(
        std::nullopt,
        [target, grade = shareIn(grade_)](Project project, const StudyRun& run) {
            project.spectrum.gradeOfService = grade;
            const Problem problem = makeProblem(withoutTrxLimits(project));
            return FoundBands{problem, dimension(problem, target, run)};
        },
        [this, target](FoundBands outcome) { return present(std::move(outcome), target); });
}

QStringList DimensionPanel::present(FoundBands outcome, double target) {
    outcome_ = std::move(outcome);
    const Dimensioning& bands = outcome_.bands;
    const auto rowOf = [](const QString& name, const std::optional<BandNeed>& need) {
        return need ? QStringList{name, numberText(need->channels), percentText(need->blocking)}
                    : QStringList{name, tr("None found"), {}};
    };
    rowsOf(bands_)->setRows({{tr("Lower bound"), numberText(bands.bound), {}},
                             rowOf(tr("A plan for each zone"), bands.reconfigured),
                             rowOf(tr("One static plan"), bands.fixed),
                             rowOf(tr("Static, all cells at their peak"), bands.worstCase)});
    listCarriers();
    adopt_->setVisible(bands.reconfigured.has_value());
    if (!bands.reconfigured)
        return {tr("No band was found that meets the target.")};

    QStringList sentences = {
        tr("With %n channel(s), every zone's blocking is within %1.", nullptr, bands.reconfigured->channels)
            .arg(percentText(target))};
    if (bands.fixed && bands.fixed->channels > bands.reconfigured->channels)
        sentences << tr("One static plan needs %1, so reconfiguring saves %2.")
                         .arg(numberText(bands.fixed->channels),
                              percentText(1 - 1.0 * bands.reconfigured->channels / bands.fixed->channels))
                  << tr("Round the day: %1.").arg(changesText(bands.changes));
    else if (bands.fixed && outcome_.problem.zones.size() > 1)
        sentences << tr("One static plan does as well, so there is no need to reconfigure.");
    return sentences;
}

void DimensionPanel::listCarriers() {
    const Problem& problem = outcome_.problem;
    const auto textOf = [problem, peak = peakDemand(problem)](int cell, int column) {
        std::vector<int> carriers;
        carriers.reserve(problem.zones.size());
        for (const Demand& zone : problem.zones)
            carriers.push_back(zone.carriers[cell]);
        return QStringList{toQt(problem.network->id(cell)), numberText(peak.erlangs[cell], 1),
                           numberText(peak.carriers[cell]), channelsText(carriers)}[column];
    };
    rowsOf(carriers_)->setRows(problem.network->cellCount(), textOf);
    fitColumnToTexts(carriers_, 0, cellNames(studied()));
}

void DimensionPanel::adoptBand() {
    const BandNeed& need = *outcome_.bands.reconfigured;
    const Band band = bandOfSize(*outcome_.problem.network, need.channels);
    Proposal proposal{
        .title = tr("Use the Least Band"), .basis = document().snapshot(), .band = band, .isSafe = true};
    const Network network(withBand(document().project(), band));
    for (int zone = 0; zone < sizeOf(need.plans); ++zone) {
        proposal.plans[zone] = need.plans[zone];
        proposal.isSafe = proposal.isSafe && findViolations(network, need.plans[zone]).count == 0;
    }
    document().offer(std::move(proposal));
}

} // namespace retune::ui
