#include "ui/results/compare_panel.h"

#include "core/planning/proofs.h"
#include "core/solver/solve.h"
#include "ui/base/row_model.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/charts/bar_chart.h"
#include "ui/document/method_words.h"
#include "ui/document/subjects.h"
#include "ui/jobs/failure.h"
#include "ui/results/assumptions_line.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>

#include <QTableView>

#include <set>

namespace retune::ui {
namespace {

enum CompareColumn {
    SpanColumn = 1,
    RetunesColumn,
    BcchColumn,
    LiveRetunesColumn,
    LiveBcchColumn,
    BlockingColumn,
    InterferenceColumn,
    UnservedColumn,
    SecondsColumn
};

int columnOf(Goal goal) {
    switch (goal) {
    case Goal::Blocking:
        return BlockingColumn;
    case Goal::Interference:
        return InterferenceColumn;
    case Goal::Outage:
        return UnservedColumn;
    default:
        return SpanColumn;
    }
}

constexpr std::array comparedWays = {ways::day, ways::zoneAfresh, ways::fromPreviousZone};

QString outcomeOf(const ComparedPlans& compared) {
    const Audit& audit = compared.audit;
    const auto leavesBand = [](const Finding& finding) {
        return finding.kind == Finding::Kind::BrokenRule && finding.violation.rule == RuleKind::OutsideBand;
    };
    switch (audit.validity()) {
    case Validity::BreaksRules:
        return std::ranges::any_of(audit.findings, leavesBand) ? ComparePanel::tr("Does not fit the band")
                                                               : ComparePanel::tr("Breaks rules");
    case Validity::LeavesCellsDark:
        return ComparePanel::tr("Leaves cells without a BCCH");
    case Validity::LeavesDemandUnserved:
        return ComparePanel::tr("Leaves demand unserved");
    case Validity::Valid:
        break;
    }
    if (!compared.objection.empty())
        return ComparePanel::tr("Misses a limit");
    return compared.provenAim
               ? ComparePanel::tr("Optimal: %1").arg(toQt(whatIsOptimal(audit.goal, *compared.provenAim)))
               : ComparePanel::tr("Valid");
}

QString settingsText(const SettingValues& settings) {
    QStringList parts;
    for (const auto& [key, value] : settings)
        parts << toQt(key) + '=' + toQt(value);
    return parts.join(", ");
}

} // namespace

ComparePanel::ComparePanel(PanelHost& host, Planner& planner)
    : host_(host), planner_(planner), methods_(allMethods()), choices_(new QListWidget),
      scope_(makeComboBox("compareScope", {tr("Whole day"), tr("This zone"), tr("From the zone before")})),
      model_(new RowModel({tr("Method"), tr("Span"), tr("Retunes"), tr("BCCH moves"),
                           tr("Retunes\nfrom live"), tr("BCCH moves\nfrom live"), tr("Blocking"),
                           tr("Interference"), tr("Unserved"), tr("Seconds"), tr("Outcome")},
                          this)),
      table_(makeTable("compareTable", tr("Results by method"))),
      chart_(new BarChart(tr("Comparison"), Qt::Horizontal)), subject_(new SubjectLabel("compareSubject")) {
    setObjectName("compare");
    table_->setModel(model_);
    chart_->setPlaceholder(tr("Tick some methods and press Compare. Then click a row to preview its plan."));
    auto* layout = new QGridLayout(this);
    layout->addWidget(makeControls(), 0, 0);
    layout->addWidget(chart_, 0, 1);
    layout->addWidget(subject_, 1, 0, 1, 2);
    layout->addWidget(table_, 2, 0, 1, 2);
    layout->addWidget(new AssumptionsLine("compareAssumptions", host.document(), this), 3, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 3);
    table_->setFixedHeight(8 * table_->verticalHeader()->defaultSectionSize());

    Document& document = host.document();
    host.watch(job_);
    onRowChosen(table_, [this, &document](int row) {
        const CompareRow& entry = entries_[row];
        if (!entry.compared)
            return;
        Proposal proposal = task_->proposal(entry.title(), entry.compared->plans);
        proposal.reservation = entry.compared->objection.empty()
                                   ? QString()
                                   : tr("It misses a limit that is set under Planning.");
        document.startPreview(std::move(proposal));
    });
    table_->horizontalHeader()->setToolTip(tr("Click a heading to chart that column"));
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        chartedColumn_ = std::clamp<int>(column, SpanColumn, SecondsColumn);
        showEntries();
    });
    connect(&document, &Document::audited, this, &Panel::refreshSoon);
    connect(&document, &Document::changed, this, &ComparePanel::showSubject);
    connect(&document, &Document::replaced, this, [this] {
        chosenByUser_ = false;
        chartedColumn_.reset();
        entries_.clear();
        showEntries();
    });
    showEntries();
}

QWidget* ComparePanel::makeControls() {
    choices_->setObjectName("compareMethods");
    choices_->setAccessibleName(tr("Methods to compare"));
    choices_->setMinimumHeight(40);
    choices_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (const Method& method : methods_) {
        auto* item = new QListWidgetItem(methodTitle(method.name).shown, choices_);
        item->setToolTip(sentence(toQt(method.summary)) + '\n' + toQt(method.source));
        item->setCheckState(Qt::Unchecked);
    }
    choices_->setMinimumWidth(choices_->sizeHintForColumn(0) + 20);
    connect(choices_, &QListWidget::itemChanged, this, [this] { chosenByUser_ = true; });
    scope_->setAccessibleName(tr("What to plan"));
    QPushButton* button = makeButton("runCompare", tr("Compare"));
    connect(button, &QPushButton::clicked, this, &ComparePanel::run);
    connect(&job_, &BackgroundJob::runningChanged, button, &QWidget::setDisabled);

    auto* controls = new QWidget;
    auto* grid = new QGridLayout(controls);
    grid->setContentsMargins({});
    grid->addWidget(choices_, 0, 0, 1, 2);
    grid->addWidget(scope_, 1, 0);
    grid->addWidget(button, 1, 1);
    return controls;
}

void ComparePanel::refresh() {
    if (!chosenByUser_ && host_.document().audit())
        suggestMethods();
}

void ComparePanel::suggestMethods() {
    const Goal goal = host_.document().audit()->goal;
    // Our own, and the first of each paper that shares the goal.
    std::set<std::string> sources;
    for (int index = 0; index < sizeOf(methods_); ++index) {
        const Method& method = methods_[index];
        const bool tick =
            index == 0 || (method.goals.front() == goal && sources.insert(method.source).second);
        choices_->item(index)->setCheckState(tick ? Qt::Checked : Qt::Unchecked);
    }
    chosenByUser_ = false;
}

std::vector<ComparePanel::CompareRow> ComparePanel::entriesOf(const PlanTask& task, JobContext& job,
                                                              int index, int count) {
    CompareRow row{methodTitle(task.order.request.method), settingsText(task.order.request.settings)};
    try {
        const Outcome outcome = task.run(job.stopToken(), [&](const Progress& progress) {
            job.setProgress((index + progress.done) / count);
        });
        const Result& result = outcome.result;
        row.seconds = result.seconds;
        if (result.hasPlans())
            row.compared = comparedAnswerOf(*task.basis.project, outcome);
        else
            row.failure =
                result.status == Status::Infeasible ? tr("No valid plan exists") : tr("No plan was found");
        std::vector<CompareRow> rows = {std::move(row)};
        if (auto fixed = comparedStaticPlanOf(*task.basis.project, outcome))
            rows.push_back({.name = term("Static plan"), .compared = std::move(fixed)});
        return rows;
    } catch (...) {
        return {{.name = methodTitle(task.order.request.method), .failure = sentence(failureText())}};
    }
}

void ComparePanel::run() {
    try {
        task_.emplace(host_.document(), comparedWays[scope_->currentIndex()], planner_.options());
    } catch (...) {
        entries_.clear();
        showEntries();
        host_.showError(failureText());
        return;
    }
    std::vector<PlanTask> tasks;
    for (int index = 0; index < sizeOf(methods_); ++index) {
        if (choices_->item(index)->checkState() != Qt::Checked)
            continue;
        Request& request = tasks.emplace_back(*task_).order.request;
        if (std::exchange(request.method, methods_[index].name) != methods_[index].name)
            request.settings.clear();
    }
    entries_.clear();
    showEntries();

    const auto add = [this](const CompareRow& entry) {
        // Of the static plans that several methods report, the first is the engine's.
        if (std::ranges::count(entries_, entry.name, &CompareRow::name) == 0)
            entries_.push_back(entry);
        for (const CompareRow& proven : entries_)
            for (CompareRow& other : entries_)
                if (proven.compared && other.compared)
                    shareProof(*proven.compared, *other.compared);
        showEntries();
    };
    job_.start(
        [tasks = std::move(tasks), add](JobContext& job) {
            for (int index = 0; index < sizeOf(tasks) && !job.stopToken().stop_requested(); ++index)
                for (CompareRow& entry : entriesOf(tasks[index], job, index, sizeOf(tasks)))
                    job.post([add, entry = std::move(entry)] { add(entry); });
            return true;
        },
        [](bool /*ended*/) {});
}

void ComparePanel::showSubject() {
    subject_->setSubject(task_ && !entries_.empty() ? subjectOfTask(host_.document(), *task_)
                                                    : ResultSubject());
}

void ComparePanel::showEntries() {
    showSubject();
    QList<QStringList> rows;
    QList<BilingualText> names;
    std::map<int, QList<double>> figures;
    Figures any;
    bool startsFromLive = false;
    Goal goal = Goal::Span;
    for (const CompareRow& entry : entries_) {
        const auto& [name, settings, compared, failure, seconds] = entry;
        if (!compared) {
            rows.push_back({entry.title(), {}, {}, {}, {}, {}, {}, {}, {}, {}, failure});
            continue;
        }
        const DayScore& score = compared->audit.score;
        const Changes fromLive = score.fromLive.value_or(Changes());
        startsFromLive = startsFromLive || score.fromLive;
        rows.push_back({entry.title(), numberText(score.span), numberText(score.changes.retunes),
                        numberText(score.changes.bcchMoves), numberText(fromLive.retunes),
                        numberText(fromLive.bcchMoves), percentText(score.blocking()),
                        numberText(score.interference, 3), numberText(score.lacking()),
                        seconds ? numberText(*seconds) : "–", outcomeOf(*compared)});
        // The table has room for a method's plain name, and the chart only for its abbreviation.
        names << (name.shown.endsWith(')') ? verbatim(name.english) : name);
        const std::array values = {
            1.0 * score.span,       1.0 * score.changes.retunes, 1.0 * score.changes.bcchMoves,
            1.0 * fromLive.retunes, 1.0 * fromLive.bcchMoves,    100 * score.blocking(),
            score.interference,     1.0 * score.lacking(),       seconds.value_or(0)};
        for (int column = SpanColumn; column <= SecondsColumn; ++column)
            figures[column] << values[column - SpanColumn];
        goal = compared->audit.goal;
        any.offeredErlangs += score.offeredErlangs;
        any.interference += score.interference;
        any.unserved += score.lacking();
    }
    model_->setRows(rows);
    table_->setColumnHidden(LiveRetunesColumn, !startsFromLive);
    table_->setColumnHidden(LiveBcchColumn, !startsFromLive);
    table_->setColumnHidden(BlockingColumn, any.offeredErlangs == 0);
    table_->setColumnHidden(InterferenceColumn, any.interference == 0);
    table_->setColumnHidden(UnservedColumn, any.unserved == 0);
    table_->resizeColumnsToContents();
    table_->setVisible(!rows.isEmpty());
    // Unless the user picks one, chart the goal, or else the first column in which the methods differ.
    auto differing = figures;
    std::erase_if(differing, [](const auto& column) {
        return column.second.count(column.second.front()) == column.second.size();
    });
    const int ofGoal = columnOf(goal);
    const int column = chartedColumn_.value_or(
        differing.empty() || differing.contains(ofGoal) ? ofGoal : differing.begin()->first);
    const std::array captions = {goalCaption(Goal::Span),
                                 term("Retunes"),
                                 term("BCCH moves"),
                                 term("Retunes from the live plan"),
                                 term("BCCH moves from the live plan"),
                                 goalCaption(Goal::Blocking),
                                 goalCaption(Goal::Interference),
                                 term("Unserved"),
                                 term("Seconds")};
    chart_->setBars(names, {{captions[column - SpanColumn], figures[column]}});
}

} // namespace retune::ui
