#include "ui/results/retunes_panel.h"

#include "core/analysis/carrier_changes.h"
#include "core/model/parameter.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>

namespace retune::ui {
namespace {

/// The columns after the cell's name.
QStringList changeColumns(const Channels& before, const Channels& after) {
    using enum CarrierChange::Kind;
    QString bcchMove;
    std::map<CarrierChange::Kind, QStringList> lists;
    const auto channelOf = [](const CarrierChange& change) {
        return change.newChannel ? *change.newChannel : *change.oldChannel;
    };
    std::vector<CarrierChange> changes = carrierChanges(before, after);
    std::ranges::stable_sort(changes, {}, channelOf);
    for (const CarrierChange& change : changes) {
        const int channel = channelOf(change);
        const int former = change.oldChannel.value_or(channel);
        const QString text =
            former == channel ? QString::number(channel) : QString("%1 → %2").arg(former).arg(channel);
        if (change.movesBcch())
            bcchMove = text;
        if (change.kind == Exchanged)
            lists[Kept] << RetunesPanel::tr("%1 (exchanged within the cell)").arg(text);
        else
            lists[change.kind] << text;
    }
    QStringList columns = {bcchMove};
    for (const auto kind : {Retuned, Added, Removed, Kept})
        columns << lists[kind].join(", ");
    return columns;
}

} // namespace

RetunesPanel::RetunesPanel(PanelHost& host)
    : document_(host.document()), summary_(makeLabel()),
      model_(new RowModel(
          {tr("Cell"), tr("BCCH move"), tr("Retuned"), tr("Added"), tr("Removed"), tr("Kept")}, this)),
      table_(makeTable("retunesTable", tr("Changes by cell"))) {
    setObjectName("retunes");
    table_->setModel(model_);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 26);

    table_->setColumnWidth(
        1, std::max(fontMetrics().averageCharWidth() * 16, table_->horizontalHeader()->sectionSizeHint(1)));
    summary_->setObjectName("retunesSummary");
    summary_->setContentsMargins(4, 4, 4, 0);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(summary_);
    layout->addWidget(table_, 1);

    onRowChosen(table_, [this, &host](int row) { host.revealCells({cells_[row]}); });
    connect(&document_, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&document_, &Document::changed, this, [this](ProjectParts parts) {
        if (parts)
            refreshSoon();
    });
}

QString RetunesPanel::origin() const {
    const TimelinePlace compared = *document_.comparedPlace(document_.place());
    const QString zone = placeName(document_.project(), {document_.zoneIndex()});
    if (compared.isLive)
        return tr("From the live plan to %1").arg(zone);
    if (compared == document_.place())
        return tr("From the current plan of %1 to the preview").arg(zone);
    return tr("From %1 to %2").arg(placeName(document_.project(), compared), zone);
}

void RetunesPanel::refresh() {
    const Plan* before = document_.comparedPlan();
    const Plan* after = document_.shownPlan();
    cells_.clear();
    const Parameter& parameter = parameterOf(document_.project());
    model_->setHeading(2, toQt(parameter.words.labels().changed));
    for (const int column : {1, 4, 5})
        table_->setColumnHidden(column, !parameter.followsDemand);
    if (!before || !after) {
        if (!parameter.followsDemand)
            summary_->setText(tr("The changes appear here when a new plan is shown beside the live plan."));
        else if (document_.showsLive())
            summary_->setText(
                tr("Changes are counted from the live plan. Choose a planned zone to see them."));
        else
            summary_->setText(tr("Plan this zone and the one before it to see what changes between them."));
        model_->setRows({});
        return;
    }
    Changes total;
    std::vector<Changes> byCell;
    for (int cell = 0; cell < sizeOf(*after); ++cell) {
        const Changes changes = changesBetween((*before)[cell], (*after)[cell]);
        total += changes;
        byCell.push_back(changes);
        if (changes.bcchMoves + changes.retunes + changes.added + changes.removed > 0)
            cells_.push_back(cell);
    }
    std::ranges::sort(cells_, {}, [&](int cell) {
        return std::tuple(-byCell[cell].bcchMoves, -byCell[cell].retunes, cell);
    });
    const bool outOfDate = document_.isStale(document_.zoneIndex());
    summary_->setText(ResultSubject{
        tr("%1: %2").arg(origin(), changesText(total, resourceOf(document_.project()))), outOfDate}
                          .line());

    QStringList ids;
    for (const int cell : cells_)
        ids << toQt(document_.project().cells[cell].id);
    fitColumnToTexts(table_, 0, ids);
    model_->setRows(sizeOf(cells_), [ids, cells = cells_, before = *before, after = *after](int row,
                                                                                            int column) {
        return column == 0 ? ids[row] : changeColumns(before[cells[row]], after[cells[row]]).at(column - 1);
    });
}

} // namespace retune::ui
