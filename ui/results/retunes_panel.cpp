#include "ui/results/retunes_panel.h"

#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/map/cell_story.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableView>

namespace retune::ui {

RetunesPanel::RetunesPanel(Workbench& workbench)
    : document_(workbench.document()), summary_(makeLabel()),
      model_(new RowModel({tr("Cell"), tr("Retuned"), tr("Added"), tr("Removed"), tr("Kept")}, this)),
      table_(makeTable("retunesTable", tr("Changes by cell"))) {
    setObjectName("retunes");
    table_->setModel(model_);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 30);
    table_->setColumnWidth(0, fontMetrics().averageCharWidth() * 14);
    summary_->setContentsMargins(4, 4, 4, 0);
    summary_->setWordWrap(false);
    summary_->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(summary_);
    layout->addWidget(table_);

    onRowChosen(table_, [this, &workbench](int row) { workbench.revealCells({cells_[row]}); });
    connect(&document_, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&document_, &Document::changed, this, [this](Parts parts) {
        if (parts.testAnyFlags(Part::Cells | Part::Plans))
            refreshSoon();
    });
}

QString RetunesPanel::origin() const {
    const Project& project = document_.project();
    const Plan* before = document_.planBefore(document_.zoneIndex());
    if (project.livePlan && before == &*project.livePlan)
        return tr("From the live plan to %1").arg(toQt(document_.zone().name));
    if (document_.preview() && document_.zone().plan)
        return tr("From the current plan of %1 to the preview").arg(toQt(document_.zone().name));
    return tr("From %1 to %2")
        .arg(toQt(project.zones[zoneBefore(project, document_.zoneIndex())].name),
             toQt(document_.zone().name));
}

void RetunesPanel::refresh() {
    const Plan* before = document_.planBefore(document_.zoneIndex());
    const Plan* after = document_.plan(document_.zoneIndex());
    cells_.clear();
    if (!before || !after) {
        summary_->setText(tr("Plan this zone and the one before it to see what changes between them."));
        model_->setRows({});
        return;
    }
    Changes total;
    std::vector<int> retunes;
    for (int cell = 0; cell < sizeOf(*after); ++cell) {
        const Changes changes = changesBetween((*before)[cell], (*after)[cell]);
        total += changes;
        retunes.push_back(changes.retunes);
        if (changes.retunes + changes.added + changes.removed > 0)
            cells_.push_back(cell);
    }
    std::ranges::sort(cells_, {}, [&](int cell) { return std::pair(-retunes[cell], cell); });
    summary_->setText(tr("%1: %2").arg(origin(), changesText(total)));

    QStringList ids;
    for (const int cell : cells_)
        ids << toQt(document_.project().cells[cell].id);
    model_->setRows(
        sizeOf(cells_), [ids, cells = cells_, before = *before, after = *after](int row, int column) {
            const CellChanges changes(before[cells[row]], after[cells[row]]);
            const QStringList texts = {ids[row], changes.retunedText(), channelsText(changes.added),
                                       channelsText(changes.removed), channelsText(changes.kept)};
            return texts[column];
        });
}

} // namespace retune::ui
