#include "ui/studies/outage_panel.h"

#include "core/base/limits.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/method_words.h"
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
    XySeries bars{.name = term("Cases"), .style = XySeries::Style::Bars};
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

XySeries distributionSteps(const BilingualText& name, const OutageAmount& amount) {
    XySeries steps{.name = name, .style = XySeries::Style::Steps};
    for (const auto& [share, probability] : distributionOf(amount))
        steps.add(100 * share, 100 * probability);
    return steps;
}

} // namespace

OutagePanel::OutagePanel(PanelHost& host)
    : StudyPanel(host, "outage", tr("Study Outage"),
                 tr("Real demand varies round the values of a zone. This study tries many random cases. It "
                    "shows how often the band is too narrow, by how much, and in which cells.")),
      spread_(makeComboBox("outageSpread", {tr("Poisson"), tr("Normal"), tr("Uniform")})),
      least_(makeSpinBox("outageLeast", 0, limits::carriersPerCell, DemandSpread().low)),
      most_(makeSpinBox("outageMost", 0, limits::carriersPerCell, DemandSpread().high)),
      deviation_(makePercentBox("outageDeviation", 0, 100, 100 * DemandSpread().deviation)),
      channels_(makeSpinBox("outageChannels", 0, limits::channelNumber)),
      target_(makePercentBox("outageTarget", 0, 100, 100 * OutageRequest().target)),
      draws_(makeSpinBox("outageDraws", 1, OutageRequest::mostDraws, OutageRequest().draws)),
      compared_(makeSpinBox("outageCompared", 0, OutageRequest::mostCompared, OutageRequest().compared)),
      distribution_(addChart("outageDistribution", tr("Channels needed"),
                             term("Channels that the busiest group of cells needs"), term("Cases, %"))),
      probabilities_(addChart("outageProbabilities", tr("Probability by band size"), term("Channels"),
                              term("Probability, %"))),
      amounts_(addChart("outageAmounts", tr("Unserved demand by band size"), term("Channels"),
                        term("Unserved, %"))),
      amountDistribution_(addChart("outageAmountDistribution", tr("Distribution of the unserved demand"),
                                   term("Unserved, %"), term("Cases with at most so much, %"))),
      verdicts_(addTable("outageVerdicts", tr("Bound, estimate and plans"),
                         {tr("Figure"), tr("Unserved"), tr("Of demand"), tr("Worst case")})) {
    channels_->setSpecialValueText(tr("Automatic"));
    addField(form(), tr("Variation"), spread_,
             tr("Poisson and normal demand vary round the painted values; uniform demand ignores them"));
    addField(form(), tr("Lowest demand"), least_, tr("Channels in a cell"));
    addField(form(), tr("Highest demand"), most_, tr("Channels in a cell"));
    addField(form(), tr("Deviation"), deviation_,
             tr("The standard deviation, as a share of the painted value"));
    addField(form(), tr("Channels"), channels_,
             tr("The size of the band to study. Automatic takes the project's band, or else the span of its "
                "plans"));
    addField(form(), tr("Outage target"), target_,
             tr("The study also finds how many channels keep outage below this value"));
    addField(form(), tr("Random cases"), draws_);
    addField(form(), tr("Cases to plan"), compared_,
             tr("So many of the cases are also planned, to check the estimate"));
    addMapButton("outageMap", shortfalls_);
    addRunFields();
    connect(spread_, &QComboBox::currentIndexChanged, this, &OutagePanel::showFieldsOfSpread);
    showFieldsOfSpread();
}

void OutagePanel::showFieldsOfSpread() {
    const DemandSpread::Kind kind = spreadChoices[spread_->currentIndex()];
    showRow(form(), least_, kind == DemandSpread::Kind::Uniform);
    showRow(form(), most_, kind == DemandSpread::Kind::Uniform);
    showRow(form(), deviation_, kind == DemandSpread::Kind::Normal);
}

void OutagePanel::run() {
    OutageRequest request{.spread = {spreadChoices[spread_->currentIndex()], least_->value(), most_->value(),
                                     shareIn(deviation_)},
                          .draws = draws_->value(),
                          .target = shareIn(target_),
                          .compared = compared_->value()};
    const QString whyThisBand = chooseBand(request);
    const int zone = document().zoneIndex();
    // The live plan has no demand of its own, and the map must show the zone that is studied.
    document().setZone(zone);
    start(
        zone,
        [request, zone](const Project& project, const StudyRun& run) {
            return studyOutage(makeProblem(withoutTrxLimits(project)).only(zone), request, run);
        },
        [this, zone, request, whyThisBand](const OutageStudy& study) {
            return present(study, zone, request.target, whyThisBand);
        });
}

QString OutagePanel::chooseBand(OutageRequest& request) {
    if (channels_->value() > 0) {
        request.channels = channels_->value();
        return tr("You chose this number of channels.");
    }
    if (const Band& band = document().project().spectrum.band; !band.endless())
        return tr("This is the project's band, %1.").arg(toQt(band.toString()));
    const ProjectAudit* audit = document().audit();
    if (audit && audit->day && audit->day->span > 0) {
        request.channels = audit->day->span;
        return tr("The project's band is unlimited, so the study used the span of the plans on show.");
    }
    request.probability = request.target;
    return tr("The project's band is unlimited and the day has no plan, so the study used the narrowest band "
              "that meets the target.");
}

QStringList OutagePanel::present(const OutageStudy& study, int zone, double target,
                                 const QString& whyThisBand) {
    plot(study);
    listVerdicts(study);
    shortfalls_ = {tr("Channels lacking on average, in a band of %1").arg(*study.channels)};
    for (const Estimate& cell : study.cells)
        shortfalls_.values.push_back(cell.value >= 0.005 ? cell.value : noValue);
    showOnMap(shortfalls_);
    if (study.networkDemand.total() == 0)
        return {};
    QStringList sentences = {
        tr("With %n channel(s), zone %1 runs short of channels in %2 of cases.", nullptr, *study.channels)
            .arg(placeName(studied(), {zone}), percentText(study.probability.value)),
        whyThisBand};
    if (study.channelsForShare) {
        const QString served = percentText(1 - target);
        sentences
            << tr("On average, about %1 of demand is unserved.").arg(percentText(study.amount.share.value))
            << tr("With %1 channels, all demand is served in %2 of cases.")
                   .arg(numberText(study.channelsForProbability.value, 0), served)
            << tr("With %1, on average %2 of it is served.")
                   .arg(numberText(study.channelsForShare->value, 0), served);
    }
    sentences << tr("The 95 % confidence interval of the first figure is %1 to %2.")
                     .arg(percentText(study.probability.low), percentText(study.probability.high));
    return sentences + sentencesOf(study.notes);
}

void OutagePanel::plot(const OutageStudy& study) {
    const std::vector<XyChart::ChartMarker> band = {{1.0 * *study.channels, tr("Band")}};
    XySeries probability{.name = term("Outage"), .style = XySeries::Style::LineAndPoints};
    XySeries amount{.name = term("Estimate"), .style = XySeries::Style::LineAndPoints};
    for (const OutageStudy::CurvePoint& point : study.curve) {
        addShare(probability, point.channels, point.probability);
        addShare(amount, point.channels, point.share);
    }
    distribution_->setSeries({demandBars(study.networkDemand)}, band);
    probabilities_->setSeries({probability}, band);
    amounts_->setSeries({amount}, band);
    std::vector<XySeries> distributions = {distributionSteps(term("Estimate, on all cases"), study.amount)};
    for (const OutageVerdict& verdict : study.verdicts)
        if (verdict.kind != OutageVerdict::Kind::PaperEstimate)
            distributions.push_back(distributionSteps(
                verdict.kind == OutageVerdict::Kind::Plan ? methodTitle(verdict.method) : term("Lower bound"),
                verdict.amount));
    amountDistribution_->setSeries(std::move(distributions));
}

void OutagePanel::listVerdicts(const OutageStudy& study) {
    QList<QStringList> rows;
    for (const auto& [kind, method, amount] : study.verdicts) {
        QString name = tr("Plans: %1").arg(methodTitle(method).shown);
        if (kind == OutageVerdict::Kind::LowerBound)
            name = tr("Lower bound");
        else if (kind == OutageVerdict::Kind::PaperEstimate)
            name = tr("Estimate");
        rows.push_back({name, estimateText(amount.unserved, 1), percentText(amount.share.value),
                        percentText(amount.worstShare)});
    }
    rowsOf(verdicts_)->setRows(rows);
}

} // namespace retune::ui
