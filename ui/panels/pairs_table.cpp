#include "ui/panels/pairs_table.h"

#include "core/base/limits.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

namespace retune::ui {

PairsTable::PairsTable(PanelHost& host)
    : document_(host.document()), model_(new RowModel({tr("Cell"), tr("Cell"), tr("Gap")}, this)),
      table_(makeTable("pairs", tr("Exceptional pairs"))),
      hint_(makeLabel(tr("Select two cells to give them a gap of their own."), "muted")),
      controls_(new QWidget), gap_(makeSpinBox("pairGap", 0, limits::gap, 2)),
      remove_(makeButton("removePair", tr("Remove"))) {
    table_->setModel(model_);
    table_->setFixedHeight(5 * table_->verticalHeader()->defaultSectionSize());
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    gap_->setAccessibleName(tr("Gap"));
    gap_->setToolTip(tr("The gap between the two selected cells, or within the one. 0 frees a pair."));
    QPushButton* set = makeButton("setPair", tr("Set gap"));

    auto* row = new QHBoxLayout(controls_);
    row->setContentsMargins({});
    for (QWidget* control : std::initializer_list<QWidget*>{gap_, set, remove_}) {
        control->setMinimumWidth(44);
        row->addWidget(control);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(table_);
    layout->addWidget(hint_);
    layout->addWidget(controls_);

    connect(set, &QPushButton::clicked, this, [this] { setGap(gap_->value()); });
    connect(remove_, &QPushButton::clicked, this, [this] { setGap(std::nullopt); });
    onRowChosen(table_, [this, &host](int index) {
        const PairGap pair = document_.project().rules.pairs[index];
        gap_->setValue(pair.gap);
        host.revealCells({pair.a, pair.b});
    });
    connect(&document_, &Document::selectionChanged, this, &Panel::refreshSoon);
    connect(&document_, &Document::changed, this, [this](ProjectParts parts) {
        // At once, since the rows read the project.
        if (parts.testAnyFlags(ProjectPart::Rules | ProjectPart::Cells))
            refresh();
    });
}

bool PairsTable::isSelected(const PairGap& pair) const {
    const std::vector<int>& cells = document_.selection();
    return !cells.empty() && std::min(pair.a, pair.b) == cells.front() &&
           std::max(pair.a, pair.b) == cells.back();
}

void PairsTable::setGap(std::optional<int> gap) {
    document_.edit(gap ? tr("Set a pair's gap") : tr("Remove a pair's gap"), [&](Project& project) {
        std::erase_if(project.rules.pairs, [this](const PairGap& pair) { return isSelected(pair); });
        if (gap)
            project.rules.pairs.push_back(
                {document_.selection().front(), document_.selection().back(), *gap});
    });
}

void PairsTable::refresh() {
    const Project& project = document_.project();
    model_->setRows(sizeOf(project.rules.pairs), [&project](int row, int column) {
        const auto [a, b, gap] = project.rules.pairs[row];
        return column == 2 ? QString::number(gap) : toQt(project.cells[column == 0 ? a : b].id);
    });
    table_->setVisible(!project.rules.pairs.empty());
    const int selected = sizeOf(document_.selection());
    controls_->setVisible(selected == 1 || selected == 2);
    hint_->setVisible(selected != 2);
    remove_->setEnabled(
        std::ranges::any_of(project.rules.pairs, [this](const PairGap& pair) { return isSelected(pair); }));
}

} // namespace retune::ui
