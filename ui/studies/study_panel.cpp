#include "ui/studies/study_panel.h"

#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/charts/xy_chart.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QListView>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QTableView>

namespace retune::ui {
namespace {

/// Content that scrolls up and down, above one control that stays in sight.
QWidget* scrollingColumn(QWidget* content, QWidget* foot) {
    QScrollArea* area = scrollable(content);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(8, 6, 4, 6);
    layout->setSpacing(4);
    layout->addWidget(area, 1);
    layout->addWidget(foot);
    return column;
}

} // namespace

StudyPanel::StudyPanel(PanelHost& host, const QString& name, const QString& runText, QString invitation)
    : host_(host), invitation_(std::move(invitation)), answer_(makeLabel()),
      warning_(makeLabel({}, "warning")), viewChoice_(makeComboBox(qPrintable(name + "View"))),
      views_(new QStackedWidget), followUps_(new QWidget) {
    setObjectName(name);
    answer_->setObjectName(name + "Answer");
    answer_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    warning_->setObjectName(name + "Warning");
    viewChoice_->setAccessibleName(tr("What to show"));
    viewChoice_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    views_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* settings = new QWidget;
    form_ = makeForm(settings);
    form_->setContentsMargins(0, 0, 4, 0);
    QPushButton* runButton = makeButton(qPrintable(name + "Run"), runText);

    auto* words = new QWidget;
    auto* lines = new QVBoxLayout(words);
    lines->setContentsMargins(0, 0, 4, 0);
    lines->addWidget(warning_);
    lines->addWidget(answer_);
    lines->addStretch();
    auto* choices = new QHBoxLayout(followUps_);
    choices->setContentsMargins({});
    choices->addWidget(viewChoice_, 1);

    auto* columns = new QSplitter;
    columns->setChildrenCollapsible(false);
    columns->addWidget(scrollingColumn(settings, runButton));
    columns->addWidget(scrollingColumn(words, followUps_));
    columns->addWidget(views_);
    columns->setSizes({2400, 2600, 5000});
    makeFlushColumn(this)->addWidget(columns);

    host.watch(job_);
    connect(runButton, &QPushButton::clicked, this, &StudyPanel::run);
    connect(&job_, &BackgroundJob::runningChanged, runButton, &QWidget::setDisabled);
    connect(viewChoice_, &QComboBox::currentIndexChanged, views_, &QStackedWidget::setCurrentIndex);
    connect(&host.document(), &Document::changed, this, &StudyPanel::showStanding);
    connect(&host.document(), &Document::replaced, this, [this] {
        basis_ = {};
        showStanding();
    });
    showStanding();
}

void StudyPanel::addRunFields() {
    seed_ = makeSpinBox(qPrintable(objectName() + "Seed"), 0, 999'999'999, 1);
    iterations_ = makeSpinBox(qPrintable(objectName() + "Iterations"), 1, 999'999'999, StudyRun().iterations);
    addField(form_, tr("Seed"), seed_, tr("The same seed gives the same figures"));
    addField(form_, tr("Search steps"), iterations_, tr("For each plan that the study makes"));
}

XyChart* StudyPanel::addChart(const char* name, const QString& title, const BilingualText& xLabel,
                              const BilingualText& yLabel) {
    auto* chart = new XyChart(title);
    chart->setObjectName(name);
    chart->setAxes(xLabel, yLabel);
    chart->setPlaceholder(tr("The study has no figures for this chart."));
    addView(chart, title);
    return chart;
}

QTableView* StudyPanel::addTable(const char* name, const QString& title, const QStringList& headings) {
    QTableView* table = makeTable(name, title);
    table->setModel(new RowModel(headings, table));
    connect(table->model(), &QAbstractItemModel::modelReset, table, &QTableView::resizeColumnsToContents);
    addView(table, title);
    return table;
}

RowModel* StudyPanel::rowsOf(QTableView* table) {
    return static_cast<RowModel*>(table->model());
}

void StudyPanel::addView(QWidget* view, const QString& title) {
    views_->addWidget(view);
    viewChoice_->addItem(title);
}

void StudyPanel::offerView(QWidget* view, bool offered) {
    const int index = views_->indexOf(view);
    static_cast<QListView*>(viewChoice_->view())->setRowHidden(index, !offered);
    if (!offered && viewChoice_->currentIndex() == index)
        viewChoice_->setCurrentIndex(0);
}

QPushButton* StudyPanel::addFollowUp(const char* name, const QString& text,
                                     const std::function<void()>& act) {
    QPushButton* button = makeButton(name, text);
    connect(button, &QPushButton::clicked, this, [this, act] {
        // A button that goes grey would pass the focus, and with it Ctrl+Z, to a text field.
        viewChoice_->setFocus();
        act();
    });
    followUps_->layout()->addWidget(button);
    return button;
}

bool StudyPanel::hasCellsToStudy() {
    const bool empty = document().project().cells.empty();
    if (empty)
        host_.showError(tr("There is nothing to study yet. Draw some cells first."));
    return !empty;
}

bool StudyPanel::resultsAreCurrent() const {
    return basis_.project && basis_.inputs == host_.document().inputs();
}

void StudyPanel::showOnMap(CellValues values) {
    if (resultsAreCurrent() && sizeOf(values.values) == studied().cellCount())
        host_.showValues(std::move(values));
}

StudyRun StudyPanel::chosenRun() const {
    if (!seed_)
        return {};
    return {.seed = static_cast<std::uint64_t>(seed_->value()), .iterations = iterations_->value()};
}

void StudyPanel::answer(const QStringList& sentences, bool stopped) {
    answer_->setText(sentences.join('\n'));
    stopped_ = stopped;
    showStanding();
}

void StudyPanel::showStanding() {
    const bool answered = basis_.project != nullptr;
    if (!answered)
        answer_->setText(invitation_);
    if (answered && !resultsAreCurrent())
        warning_->setText(tr("The project has changed since this study."));
    else
        warning_->setText(answered && stopped_ ? tr("Stopped early: these figures are incomplete.")
                                               : QString());
    warning_->setVisible(!warning_->text().isEmpty());
    views_->setVisible(answered);
    followUps_->setVisible(answered);
    for (QPushButton* button : followUps_->findChildren<QPushButton*>())
        button->setEnabled(resultsAreCurrent());
}

} // namespace retune::ui
