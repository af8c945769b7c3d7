#include "ui/results/problems_panel.h"

#include "core/model/parameter.h"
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
    if (audit.network().parameter().unavoidableFaults) {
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

void ProblemsPanel::listFindings(const Audit& audit, TimelinePlace place, int most) {
    std::int64_t violations = 0;
    // The live plan must serve each cell's busiest zone.
    std::map<int, const Finding*> shortCells;
    for (const Finding& finding : audit.findings) {
        if (!place.isLive && (!finding.zone || audit.zones[*finding.zone] != place.zone))
            continue;
        if (finding.kind == Finding::Kind::BrokenRule && ++violations <= most)
            rows_.push_back({place, finding.cells(), Layer::Violations,
                             sentence(toQt(describe(audit.network(), finding)))});
        if (finding.kind == Finding::Kind::DarkCell || finding.kind == Finding::Kind::ShortCell)
            if (const Finding*& worst = shortCells[finding.cell()]; !worst || finding.needs > worst->needs)
                worst = &finding;
    }
    if (const std::int64_t all = document_.audit()->scoreAt(place)->violations;
        all > std::min<std::int64_t>(violations, most))
        rows_.push_back(
            {place,
             {},
             Layer::Violations,
             tr("Broken rules not listed: %L1.").arg(all - std::min<std::int64_t>(violations, most))});
    for (int listed = 0; const auto& [cell, finding] : shortCells)
        if (++listed <= most)
            rows_.push_back({place,
                             {cell},
                             audit.network().parameter().followsDemand ? Layer::Outage : Layer::Channels,
                             sentence(toQt(describe(audit.network(), *finding)))});
    if (sizeOf(shortCells) > most)
        rows_.push_back({place,
                         {},
                         Layer::Outage,
                         tr("Cells short of channels not listed: %L1.").arg(sizeOf(shortCells) - most)});
}

void ProblemsPanel::listNeedsForTrxs(const ProjectAudit& audit) {
    const std::optional<Audit>& any = audit.ofLivePlan ? audit.ofLivePlan : audit.ofPlans;
    if (!any)
        return;
    const TimelinePlace place =
        any->isLive ? livePlace(document_.project()) : TimelinePlace{any->zones.front()};
    for (int listed = 0; const Finding& finding : any->findings)
        if (finding.kind == Finding::Kind::NeedsTrxs && ++listed <= mostProblemRows)
            rows_.push_back(
                {place, finding.cells(), Layer::Demand, sentence(toQt(describe(any->network(), finding)))});
}

void ProblemsPanel::refresh() {
    rows_.clear();
    if (const ProjectAudit* audit = document_.audit()) {
        listImpossibility(*audit);
        for (int zone = 0; zone < sizeOf(audit->zones); ++zone) {
            if (!audit->zones[zone].score || !document_.plan(zone))
                continue;
            if (document_.isStale(zone))
                rows_.push_back(
                    {{zone},
                     {},
                     Layer::Channels,
                     tr("The plan is out of date: cells, rules or demand have changed since it was made.")});
            listFindings(*audit->ofPlans, {zone}, std::max(10, mostProblemRows / sizeOf(audit->zones)));
        }
        if (audit->ofLivePlan && document_.project().livePlan)
            listFindings(*audit->ofLivePlan, livePlace(document_.project()), mostProblemRows);
        listNeedsForTrxs(*audit);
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
