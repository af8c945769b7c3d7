#include "ui/panels/cell_table.h"

#include "core/model/parameter.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/demand_sheet.h"
#include "ui/panels/cell_table_model.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QTableView>

#include <set>

namespace retune::ui {

CellTable::CellTable(PanelHost& host)
    : host_(host), document_(host.document()), model_(new CellTableModel(document_, this)),
      table_(makeTable("cellTable", tr("Cells and their demand"))) {
    setObjectName("cells");
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 14);
    table_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table_->setSortingEnabled(true);

    table_->installEventFilter(this);
    makeFlushColumn(this)->addWidget(table_);

    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, &host] {
        if (!following_)
            host.revealCells(selectedCells());
    });
    connect(&document_, &Document::selectionChanged, this, &Panel::refreshSoon);
    connect(&document_, &Document::changed, this, [this](ProjectParts parts) {
        if (parts.testFlag(ProjectPart::Cells) && !document_.inGesture())
            fitColumnToTexts(table_, 0, cellNames(document_.project()));
    });
    connect(model_, &QAbstractItemModel::modelReset, this, &Panel::refreshSoon);
}

std::vector<int> CellTable::selectedCells() const {
    std::set<int> cells;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            cells.insert(model_->cellIn(row));
    return {cells.begin(), cells.end()};
}

void CellTable::refresh() {
    const std::vector<int>& cells = document_.selection();
    if (selectedCells() == cells)
        return;
    const auto selected = [&](int row) {
        return row < model_->rowCount() && std::ranges::binary_search(cells, model_->cellIn(row));
    };
    QItemSelection rows;
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (!selected(row))
            continue;
        const int first = row;
        while (selected(row + 1))
            ++row;
        rows.select(model_->index(first, 0), model_->index(row, model_->columnCount() - 1));
    }
    following_ = true;
    table_->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    following_ = false;
    if (!rows.isEmpty())
        table_->scrollTo(rows.front().topLeft());
}

bool CellTable::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const std::array keys = {QKeySequence::Copy, QKeySequence::Paste, QKeySequence::Delete,
                             QKeySequence::SelectAll};
    if (std::ranges::none_of(keys, [key](auto standard) { return key->matches(standard); }))
        return false;
    // While the table has the focus, these keys are its own and not the menus'.
    event->accept();
    if (event->type() == QEvent::ShortcutOverride)
        return true;
    if (key->matches(QKeySequence::Copy))
        copy();
    else if (key->matches(QKeySequence::Paste))
        paste();
    else if (key->matches(QKeySequence::Delete))
        clear();
    else
        table_->selectAll();
    return true;
}

void CellTable::copy() const {
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& index : table_->selectionModel()->selectedIndexes()) {
        rows.insert(index.row());
        columns.insert(index.column());
    }
    QString text;
    const auto addLine = [&](const auto& fieldIn) {
        QStringList fields;
        for (const int column : columns)
            fields << fieldIn(column).toString();
        text += fields.join('\t') + '\n';
    };
    // With names and headings, the rows find their way back however the spreadsheet has sorted them.
    if (columns.contains(0) && columns.size() > 1)
        addLine([&](int column) { return model_->headerData(column, Qt::Horizontal, Qt::DisplayRole); });
    for (const int row : rows)
        addLine([&](int column) { return model_->index(row, column).data(); });
    QGuiApplication::clipboard()->setText(text);
}

void CellTable::paste() {
    if (!parameterOf(document_.project()).followsDemand)
        return;
    QString account;
    const bool pasted = document_.edit(tr("Paste demand"), [&](Project& project) {
        const PastedRows rows = splitSheet(QGuiApplication::clipboard()->text());
        if (!startsWithNumber(rows) || !model_->zoneIn(table_->currentIndex().column())) {
            account = pasteDemandById(project, document_.zoneIndex(), rows);
            return;
        }
        pasteBlock(project, rows);
        // The names of cells are often numbers too.
        if (rows.front().size() > 1)
            account =
                tr("Every pasted number was taken as demand. If the first column names cells, undo this and "
                   "paste in the column Cell.");
    });
    if (pasted && !account.isEmpty())
        host_.showNote(account);
}

void CellTable::pasteBlock(Project& project, const PastedRows& rows) const {
    const QModelIndexList selected = table_->selectionModel()->selectedIndexes();
    if (rows.size() == 1 && rows.front().size() == 1) {
        for (const QModelIndex& index : selected)
            if (const auto zone = model_->zoneIn(index.column()))
                project.zones[*zone].demand[model_->cellIn(index.row())] = parseDemand(rows.front().front());
        return;
    }
    const QModelIndex corner =
        selected.isEmpty() ? table_->currentIndex() : *std::min_element(selected.begin(), selected.end());
    std::vector<int> cellsBelow;
    for (int row = corner.row(); row < model_->rowCount(); ++row)
        cellsBelow.push_back(model_->cellIn(row));
    // No row fits at a column that holds no demand.
    pasteDemandBlock(project, cellsBelow, model_->zoneIn(corner.column()).value_or(project.zoneCount()),
                     rows);
}

void CellTable::clear() {
    document_.edit(tr("Clear demand"), [this](Project& project) { pasteBlock(project, {{"0"}}); });
}

} // namespace retune::ui
