#include "ui/panels/timeline.h"

#include "core/model/gsm.h"
#include "core/model/parameter.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>
#include <QToolButton>

namespace retune::ui {
namespace {

void showState(QToolButton* button, const QString& state, const QIcon& mark) {
    button->setIcon(mark);
    button->setToolButtonStyle(mark.isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
    button->setToolTip(state);
    button->setAccessibleDescription(state);
}

} // namespace

Timeline::Timeline(Document& document) : document_(document), layout_(new QHBoxLayout(this)) {
    setObjectName("timeline");
    setAccessibleName(tr("Timeline"));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    auto* strip = new QWidget;
    row_ = new QHBoxLayout(strip);
    row_->setContentsMargins(4, 0, 4, 0);
    row_->setSpacing(1);
    row_->addStretch();
    scroller_ = scrollable(strip);
    scroller_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setFixedHeight(2 * fontMetrics().height() + 24);

    layout_->setContentsMargins(6, 0, 6, 0);
    layout_->setSpacing(0);
    layout_->addWidget(scroller_, 1);

    live_ = makeStop("livePlan", "transitionFromLive");
    live_.zone->setText(tr("Live plan") + '\n' + tr("on air"));
    connect(live_.zone, &QToolButton::pressed, this, [this] { document_.goTo({.isLive = true}); });
    connect(live_.transition, &QToolButton::clicked, this, [this] {
        document_.setZone(0);
        emit transitionClicked();
    });

    connect(&document, &Document::changed, this, &Panel::refreshSoon);
    connect(&document, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&document, &Document::audited, this, &Panel::refreshSoon);
}

void Timeline::addControls(const QList<QAction*>& before, const QList<QAction*>& after) {
    const auto buttonFor = [](QAction* action) {
        QToolButton* button = makeToolButton(action);
        connect(action, &QAction::visibleChanged, button,
                [action, button] { button->setVisible(action->isVisible()); });
        return button;
    };
    for (QAction* action : before)
        layout_->insertWidget(layout_->indexOf(scroller_), buttonFor(action));
    for (QAction* action : after)
        layout_->addWidget(buttonFor(action));
}

Timeline::Stop Timeline::makeStop(const QString& name, const QString& transitionName) {
    const Stop stop{new QToolButton, new QToolButton};
    stop.zone->setObjectName(name);
    stop.zone->setProperty("role", "card");
    stop.zone->setCheckable(true);
    stop.zone->setAutoExclusive(true);
    stop.zone->setFixedHeight(2 * fontMetrics().height() + 12);
    stop.transition->setObjectName(transitionName);
    stop.transition->setProperty("role", "transition");
    stop.transition->setFixedHeight(2 * fontMetrics().height() + 16);
    for (QToolButton* button : {stop.zone, stop.transition}) {
        button->setFocusPolicy(Qt::TabFocus);
        row_->insertWidget(row_->count() - 1, button);
    }
    return stop;
}

void Timeline::addStop() {
    const int zone = sizeOf(stops_);
    const Stop stop = makeStop(QString("zone%1").arg(zone), QString("transition%1").arg(zone));
    stop.zone->installEventFilter(this);
    connect(stop.zone, &QToolButton::pressed, this, [this, zone] { document_.setZone(zone); });
    connect(stop.transition, &QToolButton::clicked, this, [this, zone] {
        const int next = (zone + 1) % document_.project().zoneCount();
        document_.goTo({.zone = next, .afterLastZone = next == 0});
        emit transitionClicked();
    });
    stops_.push_back(stop);
}

bool Timeline::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ContextMenu)
        static_cast<QToolButton*>(watched)->click();
    if (event->type() != QEvent::MouseButtonDblClick)
        return false;
    emit zoneDoubleClicked();
    return true;
}

void Timeline::refresh() {
    const int zones = document_.project().zoneCount();
    for (; sizeOf(stops_) > zones; stops_.pop_back()) {
        delete stops_.back().zone;
        delete stops_.back().transition;
    }
    while (sizeOf(stops_) < zones)
        addStop();
    for (int zone = 0; zone < zones; ++zone) {
        showZone(zone);
        showTransition(zone);
    }
    showLivePlan();
    QToolButton* current = document_.showsLive() ? live_.zone : stops_[document_.zoneIndex()].zone;
    current->setChecked(true);
    if (std::exchange(scrolledTo_, document_.place()) != document_.place())
        scroller_->ensureWidgetVisible(current, 120, 0);
}

void Timeline::showLivePlan() {
    const Project& project = document_.project();
    live_.zone->setVisible(project.livePlan.has_value());
    live_.transition->setVisible(project.livePlan.has_value());
    const ProjectAudit* audit = document_.audit();
    if (audit && audit->live && !audit->live->valid(audit->goal))
        showState(live_.zone, tr("The plan on air breaks a rule or leaves demand unserved"),
                  icon("warning", IconInk::Danger));
    else
        showState(live_.zone, tr("The plan that is on air now"), {});
    showChanges(live_.transition, tr("From the live plan to %1").arg(placeName(project, {0})),
                audit ? audit->zones.front().fromLive : std::nullopt, false);
}

void Timeline::showZone(int zone) {
    const Zone& facts = document_.project().zones[zone];
    const ProjectAudit* audit = document_.audit();
    const bool broken = audit && audit->zones[zone].score && !audit->zones[zone].score->valid(audit->goal);
    QString state = tr("Not planned yet");
    QIcon mark;
    if (document_.isStale(zone)) {
        state = tr("Its plan is out of date");
        mark = icon("stale", IconInk::Warning);
    } else if (broken) {
        state = tr("Its plan breaks a rule or leaves demand unserved");
        mark = icon("warning", IconInk::Danger);
    } else if (document_.plan(zone)) {
        state = tr("Planned");
    }
    QToolButton* button = stops_[zone].zone;
    const QString name = fontMetrics()
                             .elidedText(placeName(document_.project(), {zone}), Qt::ElideRight, 130)
                             .replace("&", "&&");
    button->setText(facts.start ? name + '\n' + clockText(*facts.start) : name);
    showState(button, state, mark);
}

void Timeline::showTransition(int zone) {
    const Project& project = document_.project();
    const int next = (zone + 1) % project.zoneCount();
    stops_[zone].transition->setVisible(project.zoneCount() > 1);
    showChanges(stops_[zone].transition,
                tr("From %1 to %2").arg(toQt(project.zones[zone].name), toQt(project.zones[next].name)),
                document_.audit() ? document_.audit()->zones[next].changes : std::nullopt, next == 0);
}

void Timeline::showChanges(QToolButton* button, const QString& between, const std::optional<Changes>& changes,
                           bool closesDay) const {
    button->setAccessibleDescription(between);
    if (!changes) {
        button->setText(closesDay ? "↺" : "→");
        button->setToolTip(plainTooltip(between));
        return;
    }
    QStringList lines = {tr("%Ln retune(s)", nullptr, changes->retunes)};
    if (!parameterOf(document_.project()).followsDemand)
        lines = {disturbanceText(*changes, resourceOf(document_.project()))};
    else if (changes->bcchMoves > 0 || isGsm(document_.project().spectrum))
        lines << tr("%Ln BCCH move(s)", nullptr, changes->bcchMoves);
    lines << QString("+%L1 −%L2").arg(changes->added).arg(changes->removed) + (closesDay ? " ↺" : "");
    button->setText(lines.join('\n'));
    button->setToolTip(plainTooltip(between + '\n' + changesText(*changes, resourceOf(document_.project()))));
}

} // namespace retune::ui
