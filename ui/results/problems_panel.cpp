#include "ui/results/problems_panel.h"

#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTableView>

namespace retune::ui {

ProblemsPanel::ProblemsPanel(Workbench& workbench, Planner& planner)
    : document_(workbench.document()), planner_(planner),
      none_(makeLabel(tr("No problems. Broken rules and unserved demand would be listed here."), "muted")),
      model_(new RowModel({tr("Zone"), tr("Problem")}, this)),
      table_(makeTable("problemsTable", tr("Problems"))) {
    setObjectName("problems");
    table_->setModel(model_);
    none_->setAlignment(Qt::AlignCenter);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(none_);
    layout->addWidget(table_);

    onRowChosen(table_, [this, &workbench](int index) {
        const Row row = rows_[index];
        document_.setZone(row.zone);
        workbench.showLayer(row.layer);
        workbench.revealCells(row.cells);
    });
    connect(&document_, &Document::audited, this, &Panel::refreshSoon);
    connect(&planner, &Planner::resultsChanged, this, &Panel::refreshSoon);
}

void ProblemsPanel::listImpossibility(const Audit& audit) {
    const auto add = [this](int zone, const Bound& cause, Layer layer) {
        rows_.push_back(
            {zone, cause.cells, layer, tr("The band is too narrow. %1").arg(sentence(toQt(cause.reason)))});
    };
    const std::optional<Planner::Run>& run = planner_.lastRun();
    const std::optional<Bound>& bound = document_.bound();
    const Band& band = audit.network().band();
    if (run && run->result.obstacle && run->task.basis.inputs == document_.inputs()) {
        add(run->task.scope == Scope::Day ? run->result.obstacle->zone : run->task.zone,
            *run->result.obstacle, Layer::Outage);
    } else if (bound && audit.goal == Goal::Span && !band.endless()) {
        const auto [low, high] = std::ranges::minmax(
            band.channels(), {}, [&](int channel) { return audit.network().step(channel); });
        if (bound->value > audit.network().step(high) - audit.network().step(low) + 1)
            add(bound->zone, *bound, Layer::Bound);
    }
}

void ProblemsPanel::listZone(const Audit& audit, int zone) {
    const std::optional<Score>& score = audit.zones[zone].score;
    const Plan* plan = document_.plan(zone);
    if (!score || !plan)
        return;
    if (document_.isStale(zone))
        rows_.push_back(
            {zone, {}, Layer::Channels, tr("The plan is stale: cells, rules or demand have changed since.")});

    // Nobody reads more, and wording them all would hold up the window.
    const int most = std::max(10, 1000 / sizeOf(audit.zones));
    for (int index = 0; index < std::min(most, sizeOf(score->broken)); ++index) {
        const Violation& violation = score->broken[index];
        rows_.push_back({zone,
                         {violation.cell, violation.otherCell.value_or(violation.cell)},
                         Layer::Violations,
                         sentence(toQt(describe(audit.network(), violation)))});
    }
    if (score->violations > most)
        rows_.push_back(
            {zone, {}, Layer::Violations, tr("Broken rules not listed: %L1.").arg(score->violations - most)});

    int lacking = 0;
    for (int cell = 0; score->unserved > 0 && cell < sizeOf(*plan); ++cell) {
        const int wanted = audit.problem.zones[zone].carriers[cell];
        if (sizeOf((*plan)[cell]) < wanted && ++lacking <= most)
            rows_.push_back({zone,
                             {cell},
                             Layer::Outage,
                             tr("Cell %1 has %2 of the %Ln channel(s) that it needs.", nullptr, wanted)
                                 .arg(toQt(audit.network().id(cell)), numberText(sizeOf((*plan)[cell])))});
    }
    if (lacking > most)
        rows_.push_back(
            {zone, {}, Layer::Outage, tr("Cells short of channels not listed: %L1.").arg(lacking - most)});
}

void ProblemsPanel::refresh() {
    rows_.clear();
    if (const Audit* audit = document_.audit()) {
        listImpossibility(*audit);
        for (int zone = 0; zone < sizeOf(audit->zones); ++zone)
            listZone(*audit, zone);
    }
    QList<QStringList> texts;
    for (const Row& row : rows_)
        texts.push_back({toQt(document_.project().zones[row.zone].name), row.text});
    model_->setRows(texts);
    none_->setVisible(rows_.empty());
    table_->setVisible(!rows_.empty());
}

} // namespace retune::ui
