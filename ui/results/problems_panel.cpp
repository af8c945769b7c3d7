#include "ui/results/problems_panel.h"

#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTableView>

namespace retune::ui {
namespace {

/// Nobody reads more, and wording them all would hold up the window.
constexpr int mostProblemRows = 1000;

} // namespace

ProblemsPanel::ProblemsPanel(PanelHost& host, Planner& planner)
    : document_(host.document()), planner_(planner),
      none_(makeLabel(tr("No problems. Broken rules and unserved demand would be listed here."), "muted")),
      model_(new RowModel({tr("Plan", "a noun, the heading of a column"), tr("Problem")}, this)),
      table_(makeTable("problemsTable", tr("Problems"))) {
    setObjectName("problems");
    table_->setModel(model_);
    none_->setAlignment(Qt::AlignCenter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(none_);
    layout->addWidget(table_, 1);

    onRowChosen(table_, [this, &host](int index) {
        const ProblemRow row = rows_[index];
        document_.goTo(row.place);
        host.showLayer(row.layer);
        host.revealCells(row.cells);
    });
    connect(&document_, &Document::audited, this, &Panel::refreshSoon);
    connect(&planner, &Planner::resultsChanged, this, &Panel::refreshSoon);
}

void ProblemsPanel::listImpossibility(const ProjectAudit& audit) {
    const auto add = [this](int zone, const Bound& cause, Layer layer) {
        rows_.push_back(
            {{zone}, cause.cells, layer, tr("The band is too narrow. %1").arg(sentence(toQt(cause.reason)))});
    };
    const std::optional<Planner::FinishedRun>& run = planner_.lastRun();
    const std::optional<Bound>& bound = document_.bound();
    const Band& band = audit.network().band();
    if (audit.goal == Goal::Clashes) {
        const TimelinePlace place = document_.plan(0)
                                        ? TimelinePlace()
                                        : TimelinePlace{.isLive = document_.project().livePlan.has_value()};
        if (audit.unavoidable)
            rows_.push_back(
                {place, audit.unavoidable->cells, Layer::Violations, toQt(audit.unavoidable->reason)});
    } else if (run && run->result.obstacle && run->task.basis.inputs == document_.inputs()) {
        // The run's obstacle sums up the day, but a row is about one zone.
        const std::vector<Bound> zones = document_.shortage().value_or(BandShortage()).zones;
        for (int zone = 0; zone < sizeOf(zones); ++zone)
            if (zones[zone].value > 0)
                add(zone, zones[zone], Layer::Outage);
        if (std::ranges::none_of(zones, [](const Bound& zone) { return zone.value > 0; }))
            add(run->task.zoneOfPlan(run->result.obstacle->zone), *run->result.obstacle, Layer::Outage);
    } else if (bound && audit.goal == Goal::Span && !band.endless()) {
        const auto [low, high] = std::ranges::minmax(
            band.channels(), {}, [&](int channel) { return audit.network().step(channel); });
        if (bound->value > audit.network().step(high) - audit.network().step(low) + 1)
            add(bound->zone, *bound, Layer::Bound);
    }
}

void ProblemsPanel::listViolations(const ProjectAudit& audit, TimelinePlace place, int most) {
    const Score& score = *audit.scoreAt(place);
    for (int index = 0; index < std::min(most, sizeOf(score.broken)); ++index) {
        const Violation& violation = score.broken[index];
        rows_.push_back({place,
                         {violation.cell, violation.otherCell.value_or(violation.cell)},
                         Layer::Violations,
                         sentence(toQt(describe(audit.network(), violation)))});
    }
    if (score.violations > most)
        rows_.push_back(
            {place, {}, Layer::Violations, tr("Broken rules not listed: %L1.").arg(score.violations - most)});
}

void ProblemsPanel::listShortages(const ProjectAudit& audit, TimelinePlace place, const Plan& plan,
                                  const Demand& demand, int most) {
    int lacking = 0;
    for (int cell = 0; cell < sizeOf(plan); ++cell) {
        const int wanted = demand.carriers[cell];
        if (sizeOf(plan[cell]) >= wanted || ++lacking > most)
            continue;
        if (audit.goal == Goal::Clashes)
            rows_.push_back({place,
                             {cell},
                             Layer::Channels,
                             tr("Cell %1 has no PCI yet.").arg(toQt(audit.network().id(cell)))});
        else
            rows_.push_back({place,
                             {cell},
                             Layer::Outage,
                             tr("Cell %1 has %2 of the %Ln channel(s) that it needs.", nullptr, wanted)
                                 .arg(toQt(audit.network().id(cell)), numberText(sizeOf(plan[cell])))});
    }
    if (lacking > most)
        rows_.push_back(
            {place, {}, Layer::Outage, tr("Cells short of channels not listed: %L1.").arg(lacking - most)});
}

void ProblemsPanel::listZone(const ProjectAudit& audit, int zone) {
    const std::optional<Score>& score = audit.zones[zone].score;
    const Plan* plan = document_.plan(zone);
    if (!score || !plan)
        return;
    if (document_.isStale(zone))
        rows_.push_back(
            {{zone},
             {},
             Layer::Channels,
             tr("The plan is out of date: cells, rules or demand have changed since it was made.")});
    const int most = std::max(10, mostProblemRows / sizeOf(audit.zones));
    listViolations(audit, {zone}, most);
    if (score->unserved > 0)
        listShortages(audit, {zone}, *plan, audit.problem.zones[zone], most);
}

void ProblemsPanel::listLivePlan(const ProjectAudit& audit) {
    const Project& project = document_.project();
    if (!audit.live || !project.livePlan)
        return;
    listViolations(audit, livePlace(project), mostProblemRows);
    if (audit.live->unserved > 0)
        listShortages(audit, livePlace(project), *project.livePlan, peakDemand(audit.problem),
                      mostProblemRows);
}

void ProblemsPanel::refresh() {
    rows_.clear();
    if (const ProjectAudit* audit = document_.audit()) {
        listImpossibility(*audit);
        for (int zone = 0; zone < sizeOf(audit->zones); ++zone)
            listZone(*audit, zone);
        listLivePlan(*audit);
    }
    QList<QStringList> texts;
    for (const ProblemRow& row : rows_)
        texts.push_back({placeName(document_.project(), row.place), row.text});
    model_->setRows(texts);
    table_->resizeColumnToContents(0);
    none_->setVisible(rows_.empty());
    table_->setVisible(!rows_.empty());
}

} // namespace retune::ui
