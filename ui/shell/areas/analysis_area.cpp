#include "ui/shell/areas/analysis_area.h"

#include "core/base/numbers.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QToolButton>

#include <algorithm>

namespace retune::ui {

AnalysisArea::AnalysisArea()
    : list_(new QListWidget), title_(makeLabel({}, "dockTitle")), pages_(new QStackedWidget),
      enlarge_(new QAction(icon("enlarge"), tr("Use the Whole Window"), this)),
      ownWindow_(new QAction(icon("own-window"), tr("Open in Its Own Window"), this)) {
    list_->setObjectName("analyses");
    list_->setAccessibleName(tr("Charts and studies"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    enlarge_->setCheckable(true);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(8, 2, 4, 0);
    header->setSpacing(4);
    header->addWidget(title_, 1);
    for (const auto& [action, name] :
         {std::pair(enlarge_, "enlargePanel"), std::pair(ownWindow_, "detachPanel")}) {
        QToolButton* button = makeToolButton(action);
        button->setObjectName(name);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIconSize({14, 14});
        header->addWidget(button);
    }
    QVBoxLayout* column = makeFlushColumn(nullptr);
    column->addLayout(header);
    column->addWidget(pages_, 1);
    QHBoxLayout* row = makeFlushRow(this);
    row->addWidget(list_);
    row->addLayout(column, 1);

    connect(list_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (const auto panel = std::ranges::find(panels_, item, &ListedPanel::item); panel != panels_.end())
            choose(static_cast<int>(panel - panels_.begin()));
    });
    connect(ownWindow_, &QAction::triggered, this, [this] { moveToOwnWindow(pages_->currentIndex()); });
}

void AnalysisArea::add(QWidget* panel, QAction* action, const QString& heading) {
    if (!headings_.contains(heading)) {
        headings_ << heading;
        auto* item = new QListWidgetItem(heading, list_);
        QFont bold = font();
        bold.setBold(true);
        item->setFont(bold);
        item->setFlags(Qt::NoItemFlags);
    }
    auto* page = new QWidget;
    QWidget* content = scrollable(panel, {100, 100});
    makeFlushColumn(page)->addWidget(content);
    const int index = pages_->addWidget(page);
    panels_.push_back({action, new QListWidgetItem(action->text(), list_), page, content});
    list_->setFixedWidth(
        std::max(list_->minimumWidth(), fontMetrics().horizontalAdvance(action->text()) + 28));
    connect(action, &QAction::triggered, this, [this, index] {
        choose(index);
        if (panels_[index].window)
            moveToOwnWindow(index);
    });
    connect(action, &QAction::visibleChanged, this, [this, index] { followVisibility(index); });
    if (index == 0)
        choose(0);
}

void AnalysisArea::choose(int index) {
    pages_->setCurrentIndex(index);
    list_->setCurrentItem(panels_[index].item);
    title_->setText(panels_[index].action->text());
}

void AnalysisArea::followVisibility(int index) {
    const ListedPanel& panel = panels_[index];
    panel.item->setHidden(!panel.action->isVisible());
    if (panel.action->isVisible())
        return;
    if (panel.window)
        panel.window->close();
    const auto other =
        std::ranges::find_if(panels_, [](const ListedPanel& each) { return each.action->isVisible(); });
    if (pages_->currentIndex() == index && other != panels_.end())
        choose(static_cast<int>(other - panels_.begin()));
}

void AnalysisArea::moveToOwnWindow(int index) {
    ListedPanel& panel = panels_[index];
    if (!panel.window) {
        panel.window = new QDialog(this, Qt::Window);
        panel.window->setWindowTitle(panel.action->text());
        panel.window->resize(window()->size() * 0.75);
        makeFlushColumn(panel.window)->addWidget(panel.content);
        QLabel* note =
            makeLabel(tr("This is shown in its own window. Close that window to bring it back."), "muted");
        note->setAlignment(Qt::AlignCenter);
        panel.page->layout()->addWidget(note);
        connect(panel.window, &QDialog::finished, this, [this, index, note] {
            ListedPanel& returning = panels_[index];
            delete note;
            returning.page->layout()->addWidget(returning.content);
            std::exchange(returning.window, nullptr)->deleteLater();
        });
        // In a dialog, Enter in any field would press the first button.
        for (QPushButton* button : panel.content->findChildren<QPushButton*>())
            button->setAutoDefault(false);
    }
    panel.window->show();
    panel.window->raise();
    panel.window->activateWindow();
}

bool AnalysisArea::hasOwnWindow(const QAction* action) const {
    const auto panel = std::ranges::find(panels_, action, &ListedPanel::action);
    return panel != panels_.end() && panel->window;
}

void AnalysisArea::closeOwnWindows() {
    for (const ListedPanel& panel : panels_)
        if (panel.window)
            panel.window->close();
}

void AnalysisArea::continueFrom(const AnalysisArea& other) {
    for (int index = 0; index < sizeOf(panels_); ++index)
        copyFields(*other.panels_[index].content, *panels_[index].content);
    choose(other.pages_->currentIndex());
    enlarge_->setChecked(other.enlarge_->isChecked());
}

} // namespace retune::ui
