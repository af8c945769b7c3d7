#include "ui/results/run_charts.h"

#include "core/analysis/day_changes.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/charts/xy_chart.h"
#include "ui/document/subjects.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace retune::ui {

ProgressPanel::ProgressPanel(Document& document, Planner& planner)
    : document_(document), planner_(planner), subject_(new SubjectLabel("progressSubject")),
      value_(new XyChart(tr("Convergence"))), retunes_(new XyChart(tr("Retunes found"))) {
    setObjectName("progress");
    value_->setPlaceholder(tr("Press Plan to see how the search improves the plan over time."));
    retunes_->setAxes(term("Seconds"), term("Retunes"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(subject_);
    layout->addWidget(value_, 1);
    layout->addWidget(retunes_, 1);
    connect(&planner, &Planner::progressed, this, &Panel::refreshSoon);
    connect(&document, &Document::changed, this, &Panel::refreshSoon);
}

void ProgressPanel::refresh() {
    subject_->setSubject(planner_.latestTask() ? subjectOfTask(document_, *planner_.latestTask())
                                               : ResultSubject());
    const Goal goal = planner_.goal();
    XySeries best{.name = term("Best"), .style = XySeries::Style::Steps};
    XySeries bound{.name = term("Lower bound"), .style = XySeries::Style::Dashed};
    XySeries retunes{.name = term("Retunes"), .style = XySeries::Style::Steps};
    const auto extend = [](XySeries& series, double seconds, double value) {
        // A level stretch needs only its two ends, however long the run.
        const qsizetype count = series.y.size();
        if (count >= 2 && series.y[count - 1] == value && series.y[count - 2] == value)
            series.x.back() = seconds;
        else
            series.add(seconds, value);
    };
    for (const Progress& progress : planner_.history()) {
        if (progress.value)
            extend(best, progress.seconds, goalFigure(goal, *progress.value));
        if (progress.bound)
            extend(bound, progress.seconds, goalFigure(goal, *progress.bound));
        if (progress.retunes)
            extend(retunes, progress.seconds, *progress.retunes);
    }
    value_->setAxes(term("Seconds"), goalCaption(goal));
    if (!bound.x.isEmpty())
        bound.x.front() = 0;
    value_->setSeries({best, bound});
    retunes_->setSeries({retunes});
    retunes_->setVisible(!retunes.x.isEmpty());
}

FrontPanel::FrontPanel(PanelHost& host, Planner& planner)
    : document_(host.document()), planner_(planner), subject_(new SubjectLabel("frontSubject")),
      chart_(new XyChart(tr("Trade-off"))), points_(makeComboBox("frontPoints")) {
    setObjectName("front");
    chart_->setPlaceholder(tr("Trace the trade-off to see how much better the plan gets with more retunes. "
                              "Then click a point to preview its plan."));
    points_->setAccessibleName(tr("Plan to preview"));
    points_->setPlaceholderText(tr("Preview a plan"));
    points_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QPushButton* button = makeButton("traceFront", tr("Trace trade-off"));
    auto* controls = new QHBoxLayout;
    controls->addWidget(button);
    controls->addWidget(points_);
    controls->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(controls);
    layout->addWidget(subject_);
    layout->addWidget(chart_, 1);

    connect(button, &QPushButton::clicked, this, &FrontPanel::trace);
    connect(&planner.job(), &BackgroundJob::runningChanged, button, &QWidget::setDisabled);
    connect(&planner, &Planner::resultsChanged, this, &Panel::refreshSoon);
    connect(&document_, &Document::changed, this, &FrontPanel::showSubject);
    connect(points_, &QComboBox::activated, this, &FrontPanel::preview);
    connect(chart_, &XyChart::pointClicked, this, [this](int series, int index) {
        if (series < 2)
            preview(series == 0 ? index : points_->count() - 1);
    });
    connect(&document_, &Document::previewChanged, this, [this] {
        if (!document_.preview())
            points_->setCurrentIndex(-1);
    });
}

void FrontPanel::trace() {
    const Project& project = document_.project();
    planner_.traceFront(project.zoneCount() > 1 || project.livePlan ? ways::day : ways::fromOwnPlan);
}

void FrontPanel::preview(int point) {
    if (!planner_.lastFront())
        return;
    const PlanTask& task = planner_.lastFront()->task;
    const Result& result = planner_.lastFront()->result;
    points_->setCurrentIndex(point);
    const ScoredPlans& plans = point < sizeOf(result.front) ? result.front[point] : *result.staticPlan;
    document_.startPreview(task.proposal(points_->itemText(point), plans.plans));
}

void FrontPanel::showSubject() {
    subject_->setSubject(planner_.lastFront() ? subjectOfTask(document_, planner_.lastFront()->task)
                                              : ResultSubject());
}

void FrontPanel::refresh() {
    showSubject();
    points_->clear();
    points_->setEnabled(planner_.lastFront().has_value());
    if (!planner_.lastFront()) {
        chart_->setSeries({});
        return;
    }
    const Result& result = planner_.lastFront()->result;
    const Goal goal = result.goal;
    XySeries front{.name = term("Best plans"), .style = XySeries::Style::LineAndPoints};
    XySeries fixed{.name = term("Static plan"), .style = XySeries::Style::Points};
    XySeries bound{.name = term("Lower bound"), .style = XySeries::Style::Dashed};
    for (const ScoredPlans& point : result.front) {
        front.add(allChanges(point.score).retunes, goalFigure(goal, point.score.value(goal)));
        points_->addItem(scoreText(goal, point.score));
    }
    if (result.staticPlan) {
        fixed.add(allChanges(result.staticPlan->score).retunes,
                  goalFigure(goal, result.staticPlan->score.value(goal)));
        points_->addItem(tr("Static plan"));
    }
    if (result.bound) {
        bound.add(0, goalFigure(goal, result.bound->value));
        bound.add(front.x.isEmpty() ? 1 : std::max(1.0, front.x.back()), bound.y.back());
    }
    std::vector<XyChart::ChartMarker> markers;
    if (goal == Goal::Clashes && result.retuneBound)
        markers.push_back({result.retuneBound->value, tr("Lower bound on changes")});
    chart_->setAxes(goal == Goal::Clashes ? term("Changed PCIs") : term("Retunes"), goalCaption(goal));
    chart_->setSeries({front, fixed, bound}, markers);
}

} // namespace retune::ui
