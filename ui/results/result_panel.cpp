#include "ui/results/result_panel.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/subjects.h"
#include "ui/import/warnings_banner.h"
#include "ui/results/assumptions_line.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolTip>

namespace retune::ui {

ResultPanel::ResultPanel(PanelHost& host, Planner& planner)
    : document_(host.document()), planner_(planner), subject_(new SubjectLabel("resultSubject")),
      steps_(makeSteps()), standing_(makeLabel()), details_(makeLabel()) {
    setObjectName("result");
    standing_->setObjectName("standing");
    details_->setObjectName("details");
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int column = 0; Tile & tile : tiles_) {
        tile = {makeLabel({}, "figure"), makeLabel({}, "muted")};
        tile.figure->setWordWrap(false);
        tile.figure->setObjectName(column == 0 ? "headline" : "headlineBound");
        grid->addWidget(tile.figure, 0, column);
        grid->addWidget(tile.caption, 1, column++, Qt::AlignTop);
    }
    details_->setTextFormat(Qt::RichText);
    details_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 0, 9, 6);
    layout->addWidget(subject_);
    layout->addLayout(grid);
    layout->addWidget(standing_);
    layout->addWidget(new AssumptionsLine("assumptions", document_, this));
    layout->addWidget(new WarningsBanner(document_, this));
    layout->addWidget(steps_);
    layout->addWidget(details_);
    layout->addStretch();

    connect(details_, &QLabel::linkActivated, this, [this, &host](const QString& target) {
        const std::optional<Planner::FinishedRun>& run = planner_.lastRun();
        if (target == "static" && run && run->result.staticPlan) {
            document_.startPreview(run->task.proposal(tr("Static plan"), run->result.staticPlan->plans));
        } else if (target == "interference") {
            QToolTip::showText(details_->mapToGlobal(QPoint()),
                               plainTooltip(interferenceMeaning(document_.project())), details_);
            host.showLayer(Layer::Interference);
        } else if (target == "shortage" && document_.shortage()) {
            const std::vector<Bound>& zones = document_.shortage()->zones;
            if (zones[document_.zoneIndex()].value == 0)
                document_.setZone(
                    static_cast<int>(std::ranges::max_element(zones, {}, &Bound::value) - zones.begin()));
            host.showLayer(Layer::Outage);
        } else if (target == "forced") {
            host.showLayer(Layer::Bound);
        } else if (target == "bound" && document_.bound()) {
            document_.setZone(document_.bound()->zone);
            host.showLayer(Layer::Bound);
        }
    });
    connect(&document_, &Document::audited, this, &Panel::refreshSoon);
    connect(&document_, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&planner, &Planner::progressed, this, &Panel::refreshSoon);
    connect(&planner.job(), &BackgroundJob::runningChanged, this, &Panel::refreshSoon);
}

QWidget* ResultPanel::makeSteps() {
    auto* steps = new QWidget;
    auto* grid = new QGridLayout(steps);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(1);
    grid->setColumnStretch(0, 1);
    const auto add = [grid](QLabel* label, int row, int column) {
        label->setWordWrap(column == 0);
        label->setAlignment(Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
        grid->addWidget(label, row, column);
        return label;
    };
    add(makeLabel(tr("Retunes"), "small"), 0, 1)
        ->setToolTip(tr("Carriers that stay on air but change channel"));
    add(makeLabel(tr("BCCH moves"), "small"), 0, 2)
        ->setToolTip(tr("Cells whose control carrier changes channel, which interrupts the whole cell"));
    for (int row = 1; StepRow & step : stepRows_) {
        step = {add(makeLabel(), row, 0), add(makeLabel({}, "count"), row, 1),
                add(makeLabel({}, "count"), row, 2)};
        ++row;
    }
    stepRows_[0].retunes->setObjectName("retunesFromLive");
    stepRows_[0].bcchMoves->setObjectName("bcchMovesFromLive");
    return steps;
}

void ResultPanel::showSteps(const Verdict& verdict) {
    const auto show = [](const StepRow& row, const QString& caption, const std::optional<Changes>& changes) {
        row.caption->setText(caption);
        row.retunes->setText(numberText(changes.value_or(Changes()).retunes));
        row.bcchMoves->setText(numberText(changes.value_or(Changes()).bcchMoves));
        for (QLabel* label : {row.caption, row.retunes, row.bcchMoves})
            label->setVisible(changes.has_value());
    };
    show(stepRows_[0], tr("From the live plan"), verdict.fromLive);
    show(stepRows_[1], verdict.wholeDay ? tr("Through the day") : tr("Into this zone"), verdict.changes);
    steps_->setVisible(verdict.goal != Goal::Clashes && (verdict.fromLive || verdict.changes));
}

void ResultPanel::showTiles(Goal goal, std::optional<double> value, std::optional<double> bound) {
    const auto text = [goal](std::optional<double> figure) {
        if (!figure)
            return QString("–");
        return goal == Goal::Blocking ? numberText(100 * *figure, 2)
                                      : numberText(*figure, *figure < 10 ? 3 : 1);
    };
    tiles_[0].caption->setText(goalCaption(goal).shown);
    tiles_[0].figure->setText(text(value));
    // Nothing is better than none at all.
    if (value == 0)
        bound = 0;
    const bool isAwaited = hasLowerBound(goal) && (document_.awaitsBound() || planner_.job().running());
    tiles_[1].caption->setText(bound || isAwaited ? tr("Lower bound") : tr("No lower bound is known"));
    tiles_[1].figure->setText(bound ? text(bound) : QString(isAwaited ? "…" : ""));
    tiles_[1].figure->setToolTip(tr("A proven lower bound: no valid plan can have less"));
}

void ResultPanel::showShortage(const Verdict& verdict) {
    const bool planned = verdict.standing != Verdict::PlanStanding::Unplanned;
    showTiles(Goal::Outage, planned ? std::optional(verdict.figures.unserved) : std::nullopt,
              verdict.leastUnserved);
}

QStringList ResultPanel::changeLines(const Verdict& verdict) const {
    QStringList lines;
    const ProjectAudit& audit = *document_.audit();
    if (verdict.standing != Verdict::PlanStanding::Unplanned && !verdict.wholeDay)
        lines << tr("These figures are for this zone only, because others have no plan.");
    if (verdict.wholeDay && verdict.fromLive && audit.day->displaced > verdict.fromLive->retunes)
        lines << tr("Carriers that leave their live channel at some time of the day: %L1.")
                     .arg(audit.day->displaced);
    if (verdict.changes && verdict.changes->added + verdict.changes->removed > 0)
        lines << tr("Carriers added: %L1, removed: %L2.")
                     .arg(verdict.changes->added)
                     .arg(verdict.changes->removed);
    return lines;
}

QStringList ResultPanel::runLines(const Planner::FinishedRun& run) const {
    QStringList lines;
    const Result& result = run.result;
    const PlanOrder& order = run.task.order;
    if (order.band)
        lines << tr("Planned within channels %1.").arg(toQt(order.band->toString()));
    if (result.staticPlan) {
        // It changes nothing through the day, but the step from the live plan may be long.
        const DayScore& score = result.staticPlan->score;
        const QString value = goalValueText(result.goal, score.value(result.goal));
        lines << htmlLink("static", tr("One plan for the whole day")) +
                     tr(": %1 %2").arg(goalName(result.goal).shown, value) +
                     (score.fromLive ? ", " + disturbanceText(*score.fromLive) : QString());
    }
    // The rest is about the plans that the run preferred, and not about its other choices.
    if (!planner_.isOnShow(result))
        return lines;
    if (order.start == Start::OwnPlan)
        lines
            << tr("The repair took %1.").arg(disturbanceText(result.score.changes, resourceOf(result.goal)));
    for (const std::string& note : result.notes)
        lines << sentence(toQt(note)).toHtmlEscaped();
    return lines;
}

QStringList ResultPanel::identityLines(const Verdict& verdict) const {
    const Figures& figures = verdict.figures;
    const ProjectAudit& audit = *document_.audit();
    QStringList lines;
    if (verdict.standing != Verdict::PlanStanding::Unplanned)
        lines << tr("Collisions: %L1, confusions: %L2, top clashes: %L3.")
                     .arg(figures.collisions)
                     .arg(figures.confusions)
                     .arg(figures.topClashes);
    if (verdict.fromLive)
        lines << "<b>" + sentence(changesText(*verdict.fromLive, Resource::Identities)) + "</b>";
    if (audit.leastChanges && audit.leastChanges->value > 0)
        lines << htmlLink("forced", tr("A repair changes at least %Ln PCI(s).", nullptr,
                                       qRound(audit.leastChanges->value)));
    if (audit.live && !verdict.isLive)
        lines << tr("Clashes in the live plan: %1.")
                     .arg(goalValueText(Goal::Clashes, audit.live->interference));
    lines << htmlLink("interference", tr("What is a clash?"));
    if (verdict.run)
        lines << runLines(*verdict.run);
    return lines;
}

QString ResultPanel::details(const Verdict& verdict) const {
    if (verdict.goal == Goal::Clashes)
        return identityLines(verdict).join("<br>");
    QStringList lines = verdict.isLive ? QStringList() : changeLines(verdict);
    const Figures& figures = verdict.figures;
    for (int place = 0; const std::string& remark : verdict.remarks)
        lines.insert(place++, "<b>" + toQt(remark).toHtmlEscaped() + "</b>");
    if (verdict.isLive && document_.project().zoneCount() > 1)
        lines << tr("These figures are for the whole day.");
    if (verdict.goal == Goal::Interference && !verdict.leastUnserved)
        lines << htmlLink("interference", tr("What does interference measure?"));
    if ((verdict.goal != Goal::Span || verdict.leastUnserved) && figures.span > 0)
        lines << tr("Span %L1.").arg(figures.span);
    if (verdict.goal != Goal::Blocking && figures.offeredErlangs > 0)
        lines << tr("%1 of calls are blocked.").arg(percentText(figures.blocking()));
    if (figures.belowGrade > 0)
        lines << tr("For the grade of service in every cell, the plan lacks %Ln channel(s).", nullptr,
                    figures.belowGrade);
    if (figures.unserved > 0)
        lines << tr("%1 of demand is unserved.").arg(percentText(1.0 * figures.unserved / figures.demanded));
    // After the preview's own figures, which would otherwise read as those of the current plan.
    if (const std::optional<DayScore>& current = document_.audit()->replacedDay; current && !verdict.isLive)
        lines << tr("<b>Current plan:</b> %1.").arg(scoreText(verdict.goal, *current));
    // The headline and the map say all that the run's notes would.
    if (verdict.leastUnserved > 0)
        return (QStringList(htmlLink("shortage", tr("Show the cells that cause it"))) + lines).join("<br>");
    if (verdict.run)
        lines << runLines(*verdict.run);
    if (!verdict.isLive && document_.bound() && !document_.bound()->cells.empty())
        lines << htmlLink("bound", tr("Show the cells behind the bound"));
    return lines.join("<br>");
}

void ResultPanel::showProgress() {
    const Progress best = planner_.history().empty() ? Progress() : planner_.history().back();
    showTiles(planner_.goal(), best.value, best.bound);
    steps_->hide();
    standing_->setText(tr("Planning… If you press Stop, the best plan so far is kept."));
    setRole(standing_, "muted");
    details_->setText(best.retunes ? tr("%Ln retune(s)", nullptr, *best.retunes) : QString());
}

void ResultPanel::refresh() {
    const std::optional<Verdict> verdict = Verdict::of(document_, planner_);
    if (!verdict)
        return;
    if (planner_.job().running()) {
        subject_->setSubject(planner_.latestTask() ? subjectOfTask(document_, *planner_.latestTask())
                                                   : ResultSubject());
        showProgress();
        return;
    }
    const bool planned = verdict->standing != Verdict::PlanStanding::Unplanned;
    showTiles(verdict->goal, planned ? std::optional(verdict->figures.value(verdict->goal)) : std::nullopt,
              verdict->bound);
    if (verdict->leastUnserved)
        showShortage(*verdict);
    if (!planned && document_.project().zoneCount() > 1 && (verdict->bound || verdict->leastUnserved))
        tiles_[1].caption->setText(tr("Bound for the day"));
    // The standing below says whether it is out of date.
    subject_->setSubject(
        {(verdict->wholeDay ? subjectOfDay(document_) : subjectAt(document_, document_.place())).text});
    if (verdict->isLive || (planned && verdict->goal == Goal::Clashes)) {
        tiles_[1].caption->setText(tr("Violations"));
        tiles_[1].figure->setText(numberText(static_cast<double>(verdict->figures.violations)));
        tiles_[1].figure->setToolTip({});
    }
    showSteps(*verdict);
    standing_->setText(verdict->words());
    setRole(standing_, verdict->role());
    details_->setText(details(*verdict));
}

} // namespace retune::ui
