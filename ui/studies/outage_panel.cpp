#include "ui/studies/outage_panel.h"

#include "core/base/limits.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/plan_task.h"
#include "ui/studies/estimate_views.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace retune::ui {
namespace {

constexpr std::array spreadChoices = {DemandSpread::Kind::Poisson, DemandSpread::Kind::Normal,
                                      DemandSpread::Kind::Uniform};

/// At most about 50 bars, each at the middle of the demands that it holds.
XySeries demandBars(const Histogram& demand) {
    XySeries bars{.name = term("Draws"), .style = XySeries::Style::Bars};
    if (demand.total() == 0)
        return bars;
    const int least = demand.counts().begin()->first;
    const int range = demand.counts().rbegin()->first - least;
    const int width = 1 + range / 50;
    for (int bar = 0; bar <= range / width; ++bar)
        bars.add(least + bar * width + (width - 1) / 2.0, 0);
    for (const auto& [channels, draws] : demand.counts())
        bars.y[(channels - least) / width] +=
            100.0 * static_cast<double>(draws) / static_cast<double>(demand.total());
    return bars;
}

} // namespace

OutagePanel::OutagePanel(PanelHost& host)
    : StudyPanel(host, "outage", tr("Study Outage"),
                 tr("Will the band hold when demand strays from this zone's values? Draw it at random many "
                    "times to see how often channels run short, by how much, and where.")),
      spread_(makeComboBox("outageSpread", {tr("Poisson"), tr("Normal"), tr("Uniform")})),
      least_(makeSpinBox("outageLeast", 0, limits::carriersPerCell, DemandSpread().low)),
      most_(makeSpinBox("outageMost", 0, limits::carriersPerCell, DemandSpread().high)),
      deviation_(makePercentBox("outageDeviation", 0, 100, 100 * DemandSpread().deviation)),
      channels_(makeSpinBox("outageChannels", 0, limits::channelNumber)),
      target_(makePercentBox("outageTarget", 0, 100, 100 * OutageRequest().target)),
      draws_(makeSpinBox("outageDraws", 1, OutageRequest::mostDraws, OutageRequest().draws)),
      compared_(makeSpinBox("outageCompared", 0, OutageRequest::mostCompared, OutageRequest().compared)),
      distribution_(addChart("outageDistribution", tr("Network demand"),
                             term("Channels that the busiest group needs"), term("Draws, %"))),
      probabilities_(addChart("outageProbabilities", tr("Probability by band size"), term("Channels"),
                              term("Probability, %"))),
      amounts_(addChart("outageAmounts", tr("Amount by band size"), term("Channels"), term("Unserved, %"))),
      verdicts_(addTable("outageVerdicts", tr("Bound, estimate and plans"),
                         {tr("Figure"), tr("Unserved"), tr("Of demand"), tr("Worst draw")})) {
    channels_->setSpecialValueText(tr("The band"));
    addField(form(), tr("Demand"), spread_,
             tr("Poisson and normal demand vary round the painted values; uniform demand ignores them"));
    addField(form(), tr("Least"), least_, tr("Channels in a cell"));
    addField(form(), tr("Most"), most_, tr("Channels in a cell"));
    addField(form(), tr("Deviation"), deviation_,
             tr("The standard deviation, as a share of the painted value"));
    addField(form(), tr("Channels"), channels_,
             tr("The size of band to study. For an endless band, the size that half the draws exceed"));
    addField(form(), tr("Target"), target_, tr("Find the channels that keep outage within this"));
    addField(form(), tr("Draws"), draws_);
    addField(form(), tr("Draws to plan"), compared_, tr("So many draws are also bounded and planned"));
    addFollowUp("outageMap", tr("Map"), [this] { showOnMap(shortfalls_); });
    addRunFields();
    connect(spread_, &QComboBox::currentIndexChanged, this, &OutagePanel::showFieldsOfSpread);
    showFieldsOfSpread();
}

void OutagePanel::showFieldsOfSpread() {
    const DemandSpread::Kind kind = spreadChoices[spread_->currentIndex()];
    form()->setRowVisible(least_, kind == DemandSpread::Kind::Uniform);
    form()->setRowVisible(most_, kind == DemandSpread::Kind::Uniform);
    form()->setRowVisible(deviation_, kind == DemandSpread::Kind::Normal);
}

void OutagePanel::run() {
    OutageRequest request{.spread = {spreadChoices[spread_->currentIndex()], least_->value(), most_->value(),
                                     shareIn(deviation_)},
                          .draws = draws_->value(),
                          .target = shareIn(target_),
                          .compared = compared_->value()};
    if (channels_->value() > 0)
        request.channels = channels_->value();
    else if (document().project().spectrum.band.endless())
        request.probability = 0.5;
    start(
        [request, zone = document().zoneIndex()](const Project& project, const StudyRun& run) {
            return studyOutage(makeProblem(project).only(zone), request, run);
        },
        [this, request](const OutageStudy& study) { return present(study, request.target); });
}

QStringList OutagePanel::present(const OutageStudy& study, double target) {
    plot(study);
    listVerdicts(study);
    shortfalls_ = {tr("Unserved channels a draw")};
    for (const Estimate& cell : study.cells)
        shortfalls_.values.push_back(cell.value);
    showOnMap(shortfalls_);
    if (study.networkDemand.total() == 0)
        return {};

    QStringList sentences = {tr("In %n channel(s), outage strikes %1 of draws.", nullptr, *study.channels)
                                 .arg(shareText(study.probability))};
    if (study.channelsForShare) {
        sentences
            << tr("The paper's estimate leaves %1 of demand unserved.").arg(shareText(study.amount.share))
            << tr("Outage of at most %1 takes %2 channels as a probability, or %3 as a share of demand.")
                   .arg(percentText(target), estimateText(study.channelsForProbability, 0),
                        estimateText(*study.channelsForShare, 0));
    }
    return sentences + sentencesOf(study.notes);
}

void OutagePanel::plot(const OutageStudy& study) {
    const std::vector<XyChart::ChartMarker> band = {{1.0 * *study.channels, tr("Band")}};
    XySeries probability{.name = term("Outage"), .style = XySeries::Style::LineAndPoints};
    XySeries amount{.name = term("Paper's estimate"), .style = XySeries::Style::LineAndPoints};
    for (const OutageStudy::Point& point : study.curve) {
        addShare(probability, point.channels, point.probability);
        addShare(amount, point.channels, point.share);
    }
    distribution_->setSeries({demandBars(study.networkDemand)}, band);
    probabilities_->setSeries({probability}, band);
    amounts_->setSeries({amount}, band);
}

void OutagePanel::listVerdicts(const OutageStudy& study) {
    QList<QStringList> rows;
    for (const auto& [kind, method, amount] : study.verdicts) {
        QString name = tr("Plans: %1").arg(methodTitle(method).shown);
        if (kind == OutageVerdict::Kind::LowerBound)
            name = tr("True lower bound");
        else if (kind == OutageVerdict::Kind::PaperEstimate)
            name = tr("Paper's estimate");
        rows.push_back({name, estimateText(amount.unserved, 1), percentText(amount.share.value),
                        percentText(amount.worstShare)});
    }
    rowsOf(verdicts_)->setRows(rows);
}

} // namespace retune::ui
