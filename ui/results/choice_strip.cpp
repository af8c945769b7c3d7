#include "ui/results/choice_strip.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace retune::ui {
namespace {

/// A button that is as high as the labels in it.
class LabelledButton : public QToolButton {
public:
    QSize sizeHint() const override { return layout()->sizeHint(); }
    QSize minimumSizeHint() const override { return {1, sizeHint().height()}; }
    /// It is the plans on show that decide which button is down.
    void nextCheckState() override {}
};

void stackLabels(QWidget* parent, QLabel* first, QLabel* second) {
    QVBoxLayout* column = makeFlushColumn(parent);
    column->setContentsMargins(7, 3, 4, 3);
    for (QLabel* label : {first, second}) {
        label->setWordWrap(false);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        column->addWidget(label);
    }
}

bool fitsInto(const QWidget* button, const QLabel* label, const QString& text) {
    return label->fontMetrics().horizontalAdvance(text) + 12 <= button->width();
}

struct CountedStep {
    QString name;
    Changes changes;
};

std::vector<CountedStep> stepsOf(const DayScore& score) {
    std::vector<CountedStep> steps;
    if (score.fromLive)
        steps.push_back({ChoiceStrip::tr("From the live plan"), *score.fromLive});
    if (score.zones.size() > 1)
        steps.push_back({ChoiceStrip::tr("Through the day"), score.changes});
    if (steps.empty())
        steps.push_back({ChoiceStrip::tr("Changes"), score.changes});
    return steps;
}

} // namespace

ChoiceStrip::ChoiceStrip(Document& document, Planner& planner)
    : planner_(planner), goal_(makeLabel()), stepNames_(makeLabel({}, "small")) {
    setObjectName("choices");
    setAccessibleName(tr("The three choices"));
    auto* captions = new QWidget;
    stackLabels(captions, goal_, stepNames_);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(1, 0, 3, 4);
    row->setSpacing(4);
    row->addWidget(captions);
    for (const Prefer prefer : allPreferences) {
        cards_[prefer] = makeCard(prefer);
        row->addWidget(cards_[prefer].button, 1);
    }
    auto* dismiss = new QAction(icon("close"), tr("Hide the choices"), this);
    QToolButton* closeButton = makeToolButton(dismiss);
    closeButton->setIconSize({11, 11});
    row->addWidget(closeButton, 0, Qt::AlignTop);

    connect(dismiss, &QAction::triggered, this, [this] {
        dismissed_ = true;
        refresh();
    });
    connect(&planner, &Planner::planned, this, [this] { dismissed_ = false; });
    connect(&planner, &Planner::resultsChanged, this, &ChoiceStrip::refresh);
    connect(&document, &Document::changed, this, &ChoiceStrip::refresh);
    hide();
}

ChoiceStrip::Card ChoiceStrip::makeCard(Prefer prefer) {
    const Card card{new LabelledButton, makeLabel({}, "count"), makeLabel({}, "small")};
    card.button->setObjectName("choose_" + toQt(std::string(nameOf(prefer))));
    card.button->setProperty("role", "card");
    card.button->setAccessibleName(preferenceTitle(prefer));
    card.button->setCheckable(true);
    card.button->setFocusPolicy(Qt::TabFocus);
    card.button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    stackLabels(card.button, card.title, card.steps);
    connect(card.button, &QToolButton::clicked, this, [this, prefer] { planner_.choose(prefer); });
    return card;
}

void ChoiceStrip::showChoice(const Card& card, const Choice& choice, bool isOnShow) {
    const Goal goal = planner_.lastRun()->result.goal;
    QStringList names;
    QStringList figures;
    QStringList story = {goalName(goal).shown + ' ' + goalValueText(goal, choice.score.value(goal))};
    for (const auto& [name, changes] : stepsOf(choice.score)) {
        names << name;
        const QString whole = disturbanceText(changes, resourceOf(goal));
        const bool fits = goal == Goal::Clashes || fitsInto(card.button, card.steps, whole);
        figures << (fits ? whole
                         : tr("%1, %L2 BCCH")
                               .arg(tr("%Ln retune(s)", nullptr, changes.retunes))
                               .arg(changes.bcchMoves));
        story << tr("%1: %2").arg(name, changesText(changes, resourceOf(goal)));
    }
    // Those that are off in the first zone and come back on another channel are no retunes, but work all the
    // same.
    if (choice.score.fromLive && choice.score.zones.size() > 1) {
        names << tr("On a new channel");
        figures << tr("%Ln carrier(s)", nullptr, choice.score.displaced);
    }
    goal_->setText(goalName(goal).shown);
    stepNames_->setText(names.join('\n'));
    QString title =
        tr("%1: %2").arg(preferenceTitle(choice.prefer), goalValueText(goal, choice.score.value(goal)));
    if (!fitsInto(card.button, card.title, title))
        title = preferenceTitle(choice.prefer) + '\n' + goalValueText(goal, choice.score.value(goal));
    card.title->setText(title);
    card.steps->setText(figures.join('\n'));
    card.button->setAccessibleDescription(story.join('\n'));
    card.button->setToolTip(plainTooltip(story.join('\n')));
    card.button->setChecked(isOnShow);
    card.button->updateGeometry();
}

void ChoiceStrip::resizeEvent(QResizeEvent* /*event*/) {
    if (isVisible())
        refresh();
}

void ChoiceStrip::refresh() {
    bool anyOnShow = false;
    if (planner_.lastRun()) {
        for (const Choice& choice : planner_.lastRun()->result.choices) {
            const bool isOnShow = planner_.isOnShow(choice);
            showChoice(cards_.at(choice.prefer), choice, isOnShow);
            anyOnShow = anyOnShow || isOnShow;
        }
    }
    const bool wasHidden = isHidden();
    setVisible(anyOnShow && !dismissed_);
    // Only now do the cards know their width.
    if (wasHidden && !isHidden())
        QTimer::singleShot(0, this, &ChoiceStrip::refresh);
}

} // namespace retune::ui
