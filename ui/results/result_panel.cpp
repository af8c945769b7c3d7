#include "ui/results/result_panel.h"

#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QGridLayout>
#include <QLabel>

namespace retune::ui {
namespace {

QString htmlLink(const char* target, const QString& text) {
    return QString("<a href='%1' style='color:%2'>%3</a>")
        .arg(target, Theme::current().accent.name(), text.toHtmlEscaped());
}

} // namespace

ResultPanel::ResultPanel(Workbench& workbench, Planner& planner)
    : document_(workbench.document()), planner_(planner), standing_(makeLabel()), details_(makeLabel()) {
    setObjectName("result");
    standing_->setObjectName("standing");
    details_->setObjectName("details");
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int column = 0; Tile & tile : tiles_) {
        tile = {makeLabel({}, "figure"), makeLabel({}, "muted")};
        tile.figure->setWordWrap(false);
        grid->addWidget(tile.figure, 0, column);
        grid->addWidget(tile.caption, 1, column++, Qt::AlignTop);
    }
    tiles_[1].caption->setText(tr("Bound"));
    tiles_[1].figure->setToolTip(tr("A proven lower bound: no valid plan can have less"));
    tiles_[2].caption->setText(tr("Retunes"));
    tiles_[2].figure->setToolTip(tr("Carriers that stay on air but change channel"));
    details_->setTextFormat(Qt::RichText);
    details_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 0, 9, 6);
    layout->addLayout(grid);
    layout->addWidget(standing_);
    layout->addWidget(details_);
    layout->addStretch();

    connect(details_, &QLabel::linkActivated, this, [this, &workbench](const QString& target) {
        const std::optional<Planner::Run>& run = planner_.lastRun();
        if (target == "static" && run && run->result.staticPlan) {
            document_.startPreview(run->task.proposal(tr("Static plan"), run->result.staticPlan->plans));
        } else if (target == "bound" && document_.bound()) {
            document_.setZone(document_.bound()->zone);
            workbench.showLayer(Layer::Bound);
        }
    });
    connect(&document_, &Document::audited, this, &Panel::refreshSoon);
    connect(&document_, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&planner, &Planner::progressed, this, &Panel::refreshSoon);
    connect(&planner.job(), &BackgroundJob::runningChanged, this, &Panel::refreshSoon);
}

void ResultPanel::showTiles(Goal goal, std::optional<double> value, std::optional<double> bound,
                            std::optional<int> retunes) {
    const auto text = [goal](std::optional<double> figure) {
        if (!figure)
            return QString("–");
        return goal == Goal::Blocking ? numberText(100 * *figure, 2)
                                      : numberText(*figure, *figure < 10 ? 3 : 1);
    };
    tiles_[0].caption->setText(goalCaption(goal).shown);
    tiles_[0].figure->setText(text(value));
    tiles_[1].figure->setText(text(bound));
    tiles_[2].figure->setText(retunes ? numberText(*retunes) : "–");
}

QString ResultPanel::details(const Verdict& verdict) const {
    QStringList lines;
    const Figures& figures = verdict.figures;
    if (const std::optional<DayScore>& current = document_.audit()->replacedDay)
        lines << tr("<b>Current plan:</b> %1 %2, %Ln retune(s).", nullptr, current->changes.retunes)
                     .arg(goalName(verdict.goal).shown,
                          goalValueText(verdict.goal, current->value(verdict.goal)));
    if (verdict.standing != Verdict::Standing::Unplanned && !verdict.wholeDay)
        lines << tr("This zone only: others have no plan.");
    if (verdict.changes && verdict.changes->added + verdict.changes->removed > 0)
        lines << tr("Carriers added: %L1, removed: %L2.")
                     .arg(verdict.changes->added)
                     .arg(verdict.changes->removed);
    if (verdict.goal != Goal::Span && figures.span > 0)
        lines << tr("Span %L1.").arg(figures.span);
    if (verdict.goal != Goal::Blocking && figures.offeredErlangs > 0)
        lines << tr("%1 of calls are blocked.").arg(percentText(figures.blocking()));
    if (figures.unserved > 0)
        lines << tr("%1 of demand is unserved.").arg(percentText(1.0 * figures.unserved / figures.demanded));
    if (verdict.result && verdict.result->staticPlan) {
        const Goal goal = verdict.result->goal;
        lines << htmlLink("static", tr("One static plan")) +
                     tr(": %1 %2").arg(goalName(goal).shown,
                                       goalValueText(goal, verdict.result->staticPlan->score.value(goal)));
    }
    if (document_.bound() && !document_.bound()->cells.empty())
        lines << htmlLink("bound", tr("Show the cells behind the bound"));
    if (verdict.result)
        for (const std::string& note : verdict.result->notes)
            lines << sentence(toQt(note)).toHtmlEscaped();
    return lines.join("<br>");
}

void ResultPanel::refresh() {
    const std::optional<Verdict> verdict = Verdict::of(document_, planner_);
    if (!verdict)
        return;
    if (planner_.job().running()) {
        const Progress best = planner_.history().empty() ? Progress() : planner_.history().back();
        showTiles(planner_.goal(), best.value, best.bound, best.retunes);
        standing_->setText(tr("Planning… Stop keeps the best so far."));
        setRole(standing_, "muted");
        details_->clear();
        return;
    }
    const bool planned = verdict->standing != Verdict::Standing::Unplanned;
    showTiles(verdict->goal, planned ? std::optional(verdict->figures.value(verdict->goal)) : std::nullopt,
              verdict->bound, verdict->changes ? std::optional(verdict->changes->retunes) : std::nullopt);
    standing_->setText(verdict->words());
    setRole(standing_, verdict->role());
    details_->setText(details(*verdict));
}

} // namespace retune::ui
