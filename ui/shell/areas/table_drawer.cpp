#include "ui/shell/areas/table_drawer.h"

#include "ui/base/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTableView>
#include <QToolButton>

namespace retune::ui {

TableDrawer::TableDrawer() : buttonRow_(new QHBoxLayout), pages_(new QStackedWidget) {
    setObjectName("tables");
    buttonRow_->setContentsMargins(6, 0, 6, 2);
    buttonRow_->setSpacing(4);
    buttonRow_->addWidget(makeLabel(tr("Tables:"), "muted"));
    buttonRow_->addStretch(1);
    QVBoxLayout* column = makeFlushColumn(this);
    column->addLayout(buttonRow_);
    column->addWidget(pages_, 1);
    pages_->hide();
}

void TableDrawer::add(QWidget* table, QAction* action) {
    // Or a table under a label would ask for more than the drawer has, and get a second scroll bar.
    for (QTableView* view : table->findChildren<QTableView*>())
        view->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    const int index = pages_->addWidget(scrollable(table, {0, 10 * fontMetrics().height()}));
    auto* button = new QToolButton;
    button->setObjectName(table->objectName() + "Button");
    button->setText(action->text());
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    buttons_ << button;
    buttonRow_->insertWidget(buttonRow_->count() - 1, button);
    connect(button, &QToolButton::clicked, this, [this, index](bool down) { open(down ? index : closed); });
    connect(action, &QAction::triggered, this, [this, index] { open(index); });
    connect(action, &QAction::visibleChanged, this, [this, index, action, button] {
        button->setVisible(action->isVisible());
        if (!action->isVisible() && open_ == index)
            open(closed);
    });
}

void TableDrawer::open(int index) {
    const bool exists = index >= 0 && index < buttons_.size() && !buttons_[index]->isHidden();
    const int former = std::exchange(open_, exists ? index : closed);
    for (int each = 0; each < buttons_.size(); ++each)
        buttons_[each]->setChecked(each == open_);
    if (exists)
        pages_->setCurrentIndex(index);
    pages_->setVisible(exists);
    if ((former == closed) != (open_ == closed))
        emit openChanged();
}

void TableDrawer::toggle() {
    open(open_ == closed ? pages_->currentIndex() : closed);
}

} // namespace retune::ui
