#include "ui/shell/edit_menus.h"

#include "ui/base/icons.h"
#include "ui/base/words.h"
#include "ui/document/demand_edits.h"
#include "ui/document/demand_sheet.h"
#include "ui/document/offering.h"
#include "ui/panels/timeline.h"
#include "ui/shell/commands.h"
#include "ui/shell/dialogs/zone_dialogs.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace retune::ui {
namespace {

void pasteDemand(PanelHost& host) {
    Document& document = host.document();
    // From the live plan, go to the zone that receives the demand.
    document.setZone(document.zoneIndex());
    QString account;
    if (document.edit(UiText::tr("Paste demand"), [&](Project& project) {
            account = pasteDemandById(project, document.zoneIndex(),
                                      splitSheet(QGuiApplication::clipboard()->text()));
        }))
        host.showNote(account);
}

void addHistory(QMenu* menu, Document& document) {
    QUndoStack& stack = document.undoStack();
    // In the middle of a drag, Undo takes back the drag.
    QAction* undo = addCommand(menu, {"undo", UiText::tr("&Undo"), QKeySequence::Undo, "undo"}, [&] {
        if (document.inGesture())
            document.cancelGesture();
        else
            stack.undo();
    });
    QAction* redo = addCommand(menu, {"redo", UiText::tr("&Redo"), QKeySequence("Ctrl+Shift+Z"), "redo"},
                               [&stack] { stack.redo(); });
    redo->setShortcuts({redo->shortcut(), QKeySequence("Ctrl+Y")});
    const auto follow = [&document, &stack, undo, redo] {
        undo->setEnabled(stack.canUndo() || document.inGesture());
        redo->setEnabled(stack.canRedo());
        undo->setText(stack.canUndo() ? UiText::tr("&Undo: %1").arg(stack.undoText()) : UiText::tr("&Undo"));
        redo->setText(stack.canRedo() ? UiText::tr("&Redo: %1").arg(stack.redoText()) : UiText::tr("&Redo"));
    };
    QObject::connect(&stack, &QUndoStack::indexChanged, menu, follow);
    QObject::connect(&document, &Document::fileStateChanged, menu, follow);
    follow();
}

/// Halfway to the next zone's start, but at most four hours on, on the hour where there is room.
std::optional<int> startAfter(const Project& project, int zone) {
    constexpr int day = 24 * 60;
    const std::optional<int> start = project.zones[zone].start;
    if (!start)
        return std::nullopt;
    const int next = project.zones[(zone + 1) % project.zoneCount()].start.value_or(*start);
    const int half = std::min(4 * 60, ((next - *start + day - 1) % day + 1) / 2);
    return (*start + (half >= 60 ? half / 60 * 60 : half)) % day;
}

void insertZone(Document& document, bool copy) {
    const int index = document.showsLive() ? document.project().zoneCount() - 1 : document.zoneIndex();
    const bool added =
        document.edit(copy ? UiText::tr("Duplicate zone") : UiText::tr("Add zone"), [&](Project& project) {
            const Zone& current = project.zones[index];
            Zone zone{
                .name = freeZoneName(project, copy ? toQt(current.name) : QString("zone %1").arg(index + 2)),
                .unit = current.unit,
                .demand = copy ? current.demand : std::vector<double>(project.cells.size()),
                .start = startAfter(project, index)};
            project.zones.insert(project.zones.begin() + index + 1, std::move(zone));
        });
    if (added)
        document.setZone(index + 1);
}

void moveZone(Document& document, int by) {
    const int from = document.zoneIndex();
    const int to = from + by;
    if (to < 0 || to >= document.project().zoneCount())
        return;
    document.edit(UiText::tr("Move zone"), [&](Project& project) {
        // The clock stays in order.
        std::swap(project.zones[from], project.zones[to]);
        std::swap(project.zones[from].start, project.zones[to].start);
    });
    document.setZone(to);
}

/// One step along the timeline. The day goes round, so only a step back leads to the live plan.
TimelinePlace placeBeside(const Document& document, int by) {
    const int zones = document.project().zoneCount();
    if (document.showsLive())
        return {by > 0 ? 0 : zones - 1};
    if (by < 0 && document.zoneIndex() == 0 && document.project().livePlan)
        return {.isLive = true};
    const int zone = (document.zoneIndex() + by + zones) % zones;
    return {.zone = zone, .afterLastZone = by > 0 && zone == 0};
}

QList<QAction*> addPlayer(QMenu* menu, Document& document) {
    const auto step = [&document](int by) { document.goTo(placeBeside(document, by)); };
    auto* clock = new QTimer(menu);
    clock->setInterval(1100);
    QObject::connect(clock, &QTimer::timeout, menu, [step] { step(1); });

    QAction* previous =
        addCommand(menu, {"previousZone", UiText::tr("&Previous Zone"), Qt::Key_Comma, "previous"},
                   [step] { step(-1); });
    QAction* next =
        addCommand(menu, {"nextZone", UiText::tr("&Next Zone"), Qt::Key_Period, "next"}, [step] { step(1); });
    QAction* play = addCommand(menu, {"play", UiText::tr("P&lay the Day"), Qt::Key_P, "play"}, [] {});
    play->setCheckable(true);
    QObject::connect(play, &QAction::toggled, menu, [play, clock, step](bool playing) {
        play->setIcon(icon(playing ? "pause" : "play"));
        if (!playing) {
            clock->stop();
            return;
        }
        step(1);
        clock->start();
    });
    // Nobody wants the zone to change under their brush.
    QObject::connect(&document, &Document::changed, play, [play](ProjectParts parts) {
        if (parts.testAnyFlags(ProjectPart::Cells | ProjectPart::Demand | ProjectPart::Zones))
            play->setChecked(false);
    });
    QObject::connect(&document, &Document::selectionChanged, play, [play] { play->setChecked(false); });
    return {previous, play, next};
}

} // namespace

void fillEditMenu(QMenu* menu, PanelHost& host) {
    Document& document = host.document();
    addHistory(menu, document);
    menu->addSeparator();
    const qsizetype firstForDemand = menu->actions().size();
    addCommand(menu, {"copy", UiText::tr("&Copy Demand"), QKeySequence::Copy}, [&] {
        const std::vector<int> cells = selectedOrAll(document.project(), document.selection());
        QGuiApplication::clipboard()->setText(demandSheet(document.project(), document.zoneIndex(), cells));
        host.showNote(UiText::tr("Copied the demand of %Ln cell(s).", nullptr, sizeOf(cells)));
    });
    addCommand(menu, {"paste", UiText::tr("&Paste Demand"), QKeySequence::Paste}, [&] { pasteDemand(host); });
    addCommand(menu, {"scale", UiText::tr("&Scale Demand…"), QKeySequence("Ctrl+L")},
               [&] { askToScaleDemand(document, host.widget()); });
    addCommand(menu, {"random", UiText::tr("Ran&dom Demand…"), QKeySequence("Ctrl+R")},
               [&] { askForRandomDemand(document, host.widget()); });
    for (QAction* action : menu->actions().mid(firstForDemand))
        offerOnlyIf(action, document, plansFrequencies);
    menu->addSeparator();
    addCommand(menu, {"selectAll", UiText::tr("Select &All"), QKeySequence::SelectAll},
               [&] { document.select(selectedOrAll(document.project(), {})); });
    addCommand(menu, {"selectNone", UiText::tr("Select &None"), QKeySequence("Ctrl+Shift+A")},
               [&] { document.select({}); });
    addCommand(menu, {"delete", UiText::tr("&Erase Selected Cells"), QKeySequence::Delete}, [&] {
        document.edit(UiText::tr("Erase cells"),
                      [&](Project& project) { eraseCells(project, document.selection()); });
    });
}

void fillZoneMenu(QMenu* menu, PanelHost& host, Timeline& timeline) {
    Document& document = host.document();
    const QList<QAction*> player = addPlayer(menu, document);
    menu->addSeparator();
    const auto editProperties = [&, play = player[1]] {
        play->setChecked(false);
        if (plansFrequencies(document.project()))
            askZoneProperties(document, host.widget());
    };
    const QList<QAction*> edits = {
        addCommand(menu, {"addZone", UiText::tr("&Add Zone"), QKeySequence("Ctrl+T"), "add"},
                   [&] { insertZone(document, false); }),
        addCommand(menu, {"duplicateZone", UiText::tr("&Duplicate Zone"), QKeySequence("Ctrl+D")},
                   [&] { insertZone(document, true); }),
        addCommand(menu, {"zoneProperties", UiText::tr("Zone Pr&operties…"), QKeySequence("Ctrl+I")},
                   editProperties),
        addCommand(menu, {"zoneEarlier", UiText::tr("Move &Earlier"), QKeySequence("Ctrl+,")},
                   [&] { moveZone(document, -1); }),
        addCommand(menu, {"zoneLater", UiText::tr("Move La&ter"), QKeySequence("Ctrl+.")},
                   [&] { moveZone(document, 1); }),
        addCommand(menu, {"removeZone", UiText::tr("&Remove Zone"), QKeySequence("Ctrl+Del"), "remove"}, [&] {
            document.edit(UiText::tr("Remove zone"), [&](Project& project) {
                project.zones.erase(project.zones.begin() + document.zoneIndex());
            });
        })};
    const auto follow = [&document, edits] {
        for (QAction* edit : edits.mid(1))
            edit->setEnabled(!document.showsLive());
    };
    QObject::connect(&document, &Document::zoneChanged, menu, follow);
    for (QAction* action : edits + QList{player[1]})
        offerOnlyIf(action, document, plansFrequencies);
    timeline.addActions(edits);
    timeline.addControls(player, {edits.front()});
    QObject::connect(&timeline, &Timeline::zoneDoubleClicked, menu, editProperties, Qt::QueuedConnection);
}

} // namespace retune::ui
