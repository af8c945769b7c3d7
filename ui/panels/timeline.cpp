#include "ui/panels/timeline.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>
#include <QToolButton>

namespace retune::ui {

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

    connect(&document, &Document::changed, this, &Panel::refreshSoon);
    connect(&document, &Document::zoneChanged, this, &Panel::refreshSoon);
    connect(&document, &Document::audited, this, &Panel::refreshSoon);
}

void Timeline::addControls(const QList<QAction*>& before, const QList<QAction*>& after) {
    for (QAction* action : before)
        layout_->insertWidget(layout_->indexOf(scroller_), makeToolButton(action));
    for (QAction* action : after)
        layout_->addWidget(makeToolButton(action));
}

void Timeline::addStop() {
    const int zone = sizeOf(stops_);
    const Stop stop{new QToolButton, new QToolButton};
    stop.zone->setObjectName(QString("zone%1").arg(zone));
    stop.zone->setProperty("role", "card");
    stop.zone->setCheckable(true);
    stop.zone->setAutoExclusive(true);
    stop.zone->installEventFilter(this);
    stop.transition->setObjectName(QString("transition%1").arg(zone));
    stop.transition->setProperty("role", "transition");
    for (QToolButton* button : {stop.zone, stop.transition}) {
        button->setFixedHeight(2 * fontMetrics().height() + 12);
        button->setFocusPolicy(Qt::TabFocus);
        row_->insertWidget(row_->count() - 1, button);
    }
    connect(stop.zone, &QToolButton::pressed, this, [this, zone] { document_.setZone(zone); });
    connect(stop.transition, &QToolButton::clicked, this, [this, zone] {
        document_.setZone((zone + 1) % document_.project().zoneCount());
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
    if (std::exchange(scrolledTo_, document_.zoneIndex()) != document_.zoneIndex())
        scroller_->ensureWidgetVisible(stops_[scrolledTo_].zone, 120, 0);
}

void Timeline::showZone(int zone) {
    const Zone& facts = document_.project().zones[zone];
    const Audit* audit = document_.audit();
    const bool broken = audit && audit->zones[zone].score && !audit->zones[zone].score->valid(audit->goal);
    QString state = tr("Not planned yet");
    QIcon mark;
    if (document_.isStale(zone)) {
        state = tr("Edited since it was planned");
        mark = icon("stale", IconInk::Warning);
    } else if (broken) {
        state = tr("Its plan breaks a rule or leaves demand unserved");
        mark = icon("warning", IconInk::Danger);
    } else if (document_.plan(zone)) {
        state = tr("Planned");
    }
    QToolButton* button = stops_[zone].zone;
    const QString name = fontMetrics().elidedText(toQt(facts.name), Qt::ElideRight, 130).replace("&", "&&");
    button->setText(facts.start ? name + '\n' + clockText(*facts.start) : name);
    button->setIcon(mark);
    button->setToolButtonStyle(mark.isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
    button->setToolTip(state);
    button->setAccessibleDescription(state);
    button->setChecked(zone == document_.zoneIndex());
}

void Timeline::showTransition(int zone) {
    const Project& project = document_.project();
    const int next = (zone + 1) % project.zoneCount();
    const std::optional<Changes> changes =
        document_.audit() ? document_.audit()->zones[next].changes : std::nullopt;
    const QString arrow = next == 0 ? "↺" : "→";
    const QString between =
        tr("From %1 to %2").arg(toQt(project.zones[zone].name), toQt(project.zones[next].name));
    QToolButton* button = stops_[zone].transition;
    button->setVisible(project.zoneCount() > 1);
    button->setAccessibleDescription(between);
    if (!changes) {
        button->setText(arrow);
        button->setToolTip(plainTooltip(between));
        return;
    }
    button->setText(tr("%Ln retune(s)", nullptr, changes->retunes) + '\n' +
                    QString("+%L1 −%L2").arg(changes->added).arg(changes->removed) + (next == 0 ? " ↺" : ""));
    button->setToolTip(plainTooltip(between + '\n' + changesText(*changes)));
}

} // namespace retune::ui
