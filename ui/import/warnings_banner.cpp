#include "ui/import/warnings_banner.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/document.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>

namespace retune::ui {

WarningsBanner::WarningsBanner(Document& document, QWidget* parent)
    : QFrame(parent), document_(document), title_(makeLabel({}, "dockTitle")), first_(makeLabel()) {
    setObjectName("importWarnings");
    setRole(this, "caution");
    title_->setObjectName("importWarningsTitle");
    first_->setObjectName("firstImportWarning");
    // A long file name must not widen the panel.
    first_->setMinimumWidth(1);
    QPushButton* details = makeButton("showImportWarnings", tr("Show All…"));
    QPushButton* dismissAll = makeButton("dismissImportWarnings", tr("Dismiss All"));
    dismissAll->setToolTip(tr("Remove the warnings from the project, once you have checked them"));
    connect(details, &QPushButton::clicked, this, &WarningsBanner::showAll);
    connect(dismissAll, &QPushButton::clicked, this,
            [this] { dismiss(std::vector(document_.project().warnings)); });

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(details);
    buttons->addWidget(dismissAll);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 6, 8, 6);
    column->setSpacing(4);
    column->addWidget(title_);
    column->addWidget(first_);
    column->addLayout(buttons);
    connect(&document, &Document::changed, this, &WarningsBanner::refresh);
    refresh();
}

void WarningsBanner::refresh() {
    constexpr int mostLetters = 130;
    const std::vector<std::string>& warnings = document_.project().warnings;
    // Showing a widget that has no parent yet would open it as a window.
    if (warnings.empty() || parentWidget() != nullptr)
        setHidden(warnings.empty());
    if (warnings.empty())
        return;
    title_->setText(tr("The import left %n warning(s)", nullptr, sizeOf(warnings)));
    const QString text = toQt(warnings.front());
    first_->setText(text.size() > mostLetters ? text.left(mostLetters) + "…" : text);
}

void WarningsBanner::showAll() {
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Warnings from the Import"));
    auto* list = new QListWidget;
    list->setObjectName("importWarningList");
    list->setAccessibleName(dialog.windowTitle());
    list->setWordWrap(true);
    list->setSpacing(4);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const std::vector<std::string> warnings = document_.project().warnings;
    for (const std::string& warning : warnings)
        (new QListWidgetItem(toQt(warning), list))->setCheckState(Qt::Unchecked);
    auto* layout = new QVBoxLayout;
    layout->addWidget(
        makeLabel(tr("The network may not have been read completely, so a plan can be valid here and "
                     "still break rules on air. Tick the warnings that you want to dismiss.")));
    layout->addWidget(list);
    finishDialog(&dialog, layout);
    dialog.resize(640, 360);
    if (dialog.exec() != QDialog::Accepted)
        return;
    std::vector<std::string> ticked;
    for (int row = 0; row < list->count(); ++row)
        if (list->item(row)->checkState() == Qt::Checked)
            ticked.push_back(warnings[row]);
    dismiss(ticked);
}

void WarningsBanner::dismiss(const std::vector<std::string>& warnings) {
    if (warnings.empty())
        return;
    document_.edit(tr("Dismiss warnings"), [&](Project& project) {
        std::erase_if(project.warnings,
                      [&](const std::string& each) { return std::ranges::count(warnings, each) > 0; });
    });
}

} // namespace retune::ui
