#include "ui/shell/areas/find_bar.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace retune::ui {

FindBar::FindBar(Document& document, MapView& map)
    : document_(document), map_(map), name_(makeLineEdit("findCell", tr("Name of a cell or a site"))),
      count_(makeLabel()) {
    name_->setAccessibleName(tr("Find a cell"));
    name_->addAction(icon("find"), QLineEdit::LeadingPosition);
    count_->setObjectName("foundCells");
    auto* dismiss = new QAction(icon("close"), tr("Close the search"), this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 2, 4, 2);
    row->addWidget(name_, 2);
    row->addWidget(count_, 3);
    row->addWidget(makeToolButton(dismiss));
    connect(name_, &QLineEdit::textEdited, this, [this] { showMatch(0); });
    connect(name_, &QLineEdit::returnPressed, this, [this] { showMatch(shown_ + 1); });
    connect(dismiss, &QAction::triggered, this, &FindBar::finish);
    connect(&document, &Document::replaced, this, &QWidget::hide);
    hide();
}

void FindBar::start() {
    show();
    count_->clear();
    name_->setFocus();
    name_->selectAll();
}

void FindBar::finish() {
    map_.setFocus();
    hide();
}

void FindBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        finish();
    else
        QWidget::keyPressEvent(event);
}

std::vector<int> FindBar::matches() const {
    const QString wanted = name_->text().trimmed();
    std::vector<int> cells;
    for (int cell = 0; cell < document_.project().cellCount() && !wanted.isEmpty(); ++cell) {
        const Cell& facts = document_.project().cells[cell];
        const QString id = toQt(facts.id);
        if (id.compare(wanted, Qt::CaseInsensitive) == 0)
            cells.insert(cells.begin(), cell);
        else if (id.contains(wanted, Qt::CaseInsensitive) ||
                 toQt(facts.site).contains(wanted, Qt::CaseInsensitive))
            cells.push_back(cell);
    }
    return cells;
}

void FindBar::showMatch(int index) {
    const std::vector<int> cells = matches();
    setRole(count_, cells.empty() ? "warning" : "muted");
    if (cells.empty()) {
        count_->setText(name_->text().trimmed().isEmpty() ? QString() : tr("No cell has this name."));
        return;
    }
    shown_ = index % sizeOf(cells);
    document_.select({cells[shown_]});
    map_.zoomTo(cells[shown_]);
    const QString id = toQt(document_.project().cells[cells[shown_]].id);
    count_->setText(cells.size() == 1 ? tr("Cell %1").arg(id)
                                      : tr("Cell %3 (%L1 of %L2). Press Enter for the next.")
                                            .arg(shown_ + 1)
                                            .arg(cells.size())
                                            .arg(id));
}

} // namespace retune::ui
