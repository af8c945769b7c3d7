#include "ui/studies/refarming_panel.h"

#include "core/planning/proofs.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/charts/xy_chart.h"
#include "ui/jobs/failure.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace retune::ui {
namespace {

QString clearedText(const RefarmPoint& point) {
    return point.cleared.empty() ? QString("–") : toQt(Band::of(point.cleared).toString());
}

QString costText(const RefarmPoint& point) {
    const Result& result = point.outcome.result;
    return goalValueText(result.goal, result.value());
}

} // namespace

RefarmingPanel::RefarmingPanel(PanelHost& host, Planner& planner)
    : StudyPanel(
          host, "refarming", tr("Clear the Channels"),
          tr("Name the channels to give up, for example for LTE or NR. Retune finds the fewest changes to "
             "the live plan that clear them, and says what that costs.")),
      planner_(planner), channels_(makeLineEdit("refarmingChannels", tr("such as 100-124"))),
      points_(makeSpinBox("refarmingPoints", 1, 25, RefarmOrder().points)),
      changes_(addChart("refarmingChanges", tr("Changes"), term("Channels cleared"), term("Changes"))),
      cost_(addChart("refarmingCost", tr("Cost"), term("Channels cleared"), {})),
      table_(addTable(
          "refarmingTable", tr("Table"),
          {tr("Channels cleared"), tr("Carriers moved"), tr("BCCH moves"), tr("Cost"), tr("Outcome")})) {
    addFollowUp("refarmingApply", tr("Apply"), [this] {
        // The strip above the map has an Apply too, and both must take the plans that the map shows.
        const std::optional<Proposal>& shown = document().preview();
        int point = sizeOf(refarming_.curve) - 1;
        for (int other = 0; shown && other < point; ++other)
            if (refarming_.curve[other].band == shown->band && proposalOf(other).title == shown->title)
                point = other;
        if (isOffered(point))
            document().offer(proposalOf(point));
    })->setToolTip(tr("Takes the channels out of the band, and gives the project these plans"));
    addField(form(), tr("Give up"), channels_,
             tr("The channels to clear, with the guard channels at their edges"));
    addField(form(), tr("Steps"), points_, tr("How many amounts of cleared channels the curves show"));

    connect(channels_, &QLineEdit::returnPressed, this, &RefarmingPanel::run);
    onRowChosen(table_, [this](int point) { preview(point); });
    for (XyChart* chart : {changes_, cost_})
        connect(chart, &XyChart::pointClicked, this, [this, chart](int series, int index) {
            const int cleared = qRound(chart->series()[series].x[index]);
            const auto point = std::ranges::find(
                refarming_.curve, cleared, [](const RefarmPoint& each) { return sizeOf(each.cleared); });
            preview(static_cast<int>(point - refarming_.curve.begin()));
        });
}

void RefarmingPanel::askForChannels() {
    channels_->setFocus();
    channels_->selectAll();
}

void RefarmingPanel::run() {
    RefarmOrder order{.points = points_->value()};
    try {
        if (channels_->text().trimmed().isEmpty())
            refuse(tr("Name the channels to give up first, such as 100-124."));
        order.channels = Band::parse(channels_->text().trimmed().toStdString());
        order.plan = PlanTask(document(), ways::day, planner_.options()).order;
    } catch (...) {
        host().showError(failureText());
        return;
    }
    // What is cleared comes out of the project's own band.
    order.plan.band.reset();
    start(
        std::nullopt,
        [order](const Project& project, const StudyRun& run) {
            return refarm(project, order, run.stop,
                          [&run](const Progress& best) { run.progress(best.done); });
        },
        [this](Refarming refarming) { return present(std::move(refarming)); });
}

QStringList RefarmingPanel::present(Refarming refarming) {
    refarming_ = std::move(refarming);
    showCurve();
    return answerSentences();
}

QStringList RefarmingPanel::answerSentences() const {
    const RefarmPoint& answer = refarming_.answer();
    const Result& result = answer.outcome.result;
    if (!result.succeeded()) {
        QStringList sentences = {(result.status == Status::Infeasible
                                      ? tr("The network cannot do without channels %1.")
                                      : tr("No valid plan without channels %1 was found."))
                                     .arg(clearedText(answer))};
        if (result.hasPlans())
            sentences << sentencesOf(
                answer.outcome.audit(withBand(studied(), answer.band), result, result.goal).remarks);
        return sentences + sentencesOf(result.notes);
    }
    QStringList sentences = {tr("To clear channels %1, move %Ln carrier(s).", nullptr, answer.carriersMoved())
                                 .arg(clearedText(answer)),
                             tr("That includes %Ln BCCH move(s).", nullptr, answer.bcchMoves())};
    const RefarmPoint& uncleared = refarming_.curve.front();
    const QString goal = goalName(result.goal).shown;
    if (uncleared.cleared.empty() && uncleared.outcome.result.succeeded()) {
        sentences << tr("%1 is then %2, and %3 with the whole band.")
                         .arg(goal, costText(answer), costText(uncleared));
        if (uncleared.carriersMoved() > 0)
            sentences << tr("Even with the whole band, a valid plan moves %Ln carrier(s).", nullptr,
                            uncleared.carriersMoved());
    } else {
        sentences << tr("%1 is then %2.").arg(goal, costText(answer));
    }
    if (result.goal != Goal::Blocking && result.score.offeredErlangs > 0)
        sentences << tr("%1 of calls are blocked.").arg(percentText(result.score.blocking()));
    if (const std::vector<Assumption> assumptions = assumptionsOf(studied()); !assumptions.empty())
        sentences << tr("Assumptions: %1.").arg(toQt(summaryOf(assumptions)));
    if (!studied().warnings.empty())
        sentences << tr("The import left warnings: see Result.");
    return sentences;
}

void RefarmingPanel::showCurve() {
    const Goal goal = refarming_.answer().outcome.result.goal;
    XySeries moved{.name = term("Carriers moved"), .style = XySeries::Style::LineAndPoints};
    XySeries bcchs{.name = term("BCCH moves"), .style = XySeries::Style::LineAndPoints};
    XySeries cost{.name = goalCaption(goal), .style = XySeries::Style::LineAndPoints};
    QList<QStringList> rows;
    for (const RefarmPoint& point : refarming_.curve) {
        const Result& result = point.outcome.result;
        // A plan that drops carriers would look cheap.
        if (!result.succeeded()) {
            rows.push_back({clearedText(point),
                            {},
                            {},
                            {},
                            result.status == Status::Infeasible ? tr("No valid plan exists")
                                                                : tr("No valid plan found")});
            continue;
        }
        moved.add(sizeOf(point.cleared), point.carriersMoved());
        bcchs.add(sizeOf(point.cleared), point.bcchMoves());
        cost.add(sizeOf(point.cleared), goalFigure(goal, result.value()));
        rows.push_back({clearedText(point), numberText(point.carriersMoved()), numberText(point.bcchMoves()),
                        goalName(goal).shown + ' ' + costText(point),
                        result.status == Status::Optimal
                            ? tr("Optimal: %1").arg(toQt(whatIsOptimal(goal, result.aim)))
                            : tr("Valid")});
    }
    changes_->setSeries({moved, bcchs});
    cost_->setAxes(term("Channels cleared"), goalCaption(goal));
    cost_->setSeries({cost});
    rowsOf(table_)->setRows(rows);
}

Proposal RefarmingPanel::proposalOf(int point) {
    const RefarmPoint& chosen = refarming_.curve[point];
    const Outcome& outcome = chosen.outcome;
    Proposal proposal{.title = chosen.cleared.empty()
                                   ? tr("Plan with the whole band")
                                   : tr("Plan without channels %1").arg(clearedText(chosen)),
                      .basis = document().snapshot(),
                      .band = chosen.band,
                      .isSafe = outcome.isSafeToApply(withBand(document().project(), chosen.band))};
    proposal.reservation = toQt(outcome.reservation());
    for (int index = 0; index < sizeOf(outcome.result.plans); ++index)
        proposal.plans[outcome.zones[index]] = outcome.result.plans[index];
    return proposal;
}

bool RefarmingPanel::isOffered(int point) const {
    const Result& result = refarming_.curve[point].outcome.result;
    return result.hasPlans() && result.objection.empty();
}

void RefarmingPanel::preview(int point) {
    if (resultsAreCurrent() && isOffered(point))
        document().startPreview(proposalOf(point));
}

} // namespace retune::ui
