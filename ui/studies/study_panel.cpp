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
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(area, 1);
    layout->addWidget(foot);
    return column;
}

} // namespace

StudyPanel::StudyPanel(PanelHost& host, const QString& name, const QString& runText, QString invitation)
    : host_(host), invitation_(std::move(invitation)), subject_(new SubjectLabel(name + "Subject")),
      answer_(makeLabel()), warning_(makeLabel({}, "warning")),
      viewChoice_(makeComboBox(qPrintable(name + "View"))), views_(new QStackedWidget),
      followUps_(new QWidget) {
    setObjectName(name);
    answer_->setObjectName(name + "Answer");
    answer_->setTextFormat(Qt::RichText);
    answer_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    warning_->setObjectName(name + "Warning");
    viewChoice_->setAccessibleName(tr("What to show"));
    views_->setMinimumHeight(17 * fontMetrics().height());
    views_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);

    auto* settings = new QWidget;
    form_ = makeNarrowForm(settings);
    form_->setContentsMargins(0, 0, 4, 0);
    QPushButton* runButton = makeButton(qPrintable(name + "Run"), runText, "primary");

    QWidget* controls = scrollingColumn(settings, runButton);
    controls->setFixedWidth(18 * fontMetrics().height());

    auto* choices = new QHBoxLayout(followUps_);
    choices->setContentsMargins({});
    choices->addWidget(viewChoice_, 1);
    auto* results = new QVBoxLayout;
    for (QWidget* line : std::initializer_list<QWidget*>{subject_, warning_, answer_, followUps_})
        results->addWidget(line);
    results->addWidget(views_, 1);
    results->addStretch();
    auto* columns = new QHBoxLayout(this);
    columns->setSpacing(10);
    columns->addWidget(controls);
    columns->addLayout(results, 1);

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
    viewChoice_->setVisible(viewChoice_->count() > 1);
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
    if (!basis_.project || basis_.inputs != host_.document().inputs())
        return false;
    if (usesGround() && studied().ground != host_.document().project().ground)
        return false;
    return !usesPlans() || std::ranges::equal(studied().zones, host_.document().project().zones, {},
                                              &Zone::plan, &Zone::plan);
}

void StudyPanel::showOnMap(CellValues values) {
    const bool elsewhere = zone_ && (zone_ != document().zoneIndex() || document().showsLive());
    if (!resultsAreCurrent() || elsewhere)
        return;
    values.subject = subjectText();
    values.zone = zone_;
    values.usesPlans = usesPlans();
    host_.showValues(std::move(values));
}

void StudyPanel::addMapButton(const char* name, const CellValues& values) {
    addFollowUp(name, tr("Show on Map"), [this, &values] {
        if (zone_)
            document().setZone(*zone_);
        host_.uncoverMap();
        showOnMap(values);
    });
}

QString StudyPanel::subjectText() const {
    const QString zones =
        zone_ ? tr("Study of zone %1").arg(placeName(studied(), {*zone_})) : tr("Study of all zones");
    const bool planned =
        std::ranges::any_of(studied().zones, [](const Zone& zone) { return zone.plan.has_value(); });
    return usesPlans() && planned ? tr("%1, with the project's plans").arg(zones) : zones;
}

StudyRun StudyPanel::chosenRun() const {
    if (!seed_)
        return {};
    return {.seed = static_cast<std::uint64_t>(seed_->value()), .iterations = iterations_->value()};
}

void StudyPanel::answer(const QStringList& sentences, bool stopped) {
    QStringList paragraphs;
    for (const QString& words : sentences)
        paragraphs << words.toHtmlEscaped();
    const QString lead = paragraphs.isEmpty() ? QString() : "<p><b>" + paragraphs.takeFirst() + "</b></p>";
    answer_->setText(lead + paragraphs.join(' '));
    stopped_ = stopped;
    showStanding();
}

void StudyPanel::showStanding() {
    const bool answered = basis_.project != nullptr;
    if (!answered)
        answer_->setText(invitation_.toHtmlEscaped());
    else
        subject_->setSubject({subjectText(), !resultsAreCurrent()});
    subject_->setVisible(answered);
    warning_->setText(tr("Stopped early: these figures are incomplete."));
    warning_->setVisible(answered && stopped_);
    views_->setVisible(answered);
    followUps_->setVisible(answered);
    for (QPushButton* button : followUps_->findChildren<QPushButton*>())
        button->setEnabled(resultsAreCurrent());
}

} // namespace retune::ui
