#include "ui/shell/plan_menu.h"

#include "core/planning/live_plan.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/shell/commands.h"
#include "ui/shell/dialogs/zone_dialogs.h"
#include "ui/shell/job_monitor.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace retune::ui {
namespace {

QWidget* makePlanButtons(const QList<QAction*>& commands, QAction* stop) {
    auto* buttons = new QWidget;
    auto* plan = new QToolButton;
    plan->setObjectName("planButton");
    plan->setProperty("role", "primary");
    plan->setText(UiText::tr("Plan", "a verb, on the button"));
    plan->setToolTip(commands.front()->toolTip());
    plan->setPopupMode(QToolButton::MenuButtonPopup);
    plan->setMenu(new QMenu(plan));
    plan->menu()->addActions(commands);
    QObject::connect(plan, &QToolButton::clicked, commands.front(), &QAction::trigger);
    QObject::connect(commands.front(), &QAction::enabledChanged, plan, &QWidget::setEnabled);
    QToolButton* stopButton = makeToolButton(stop);
    stopButton->setObjectName("stopButton");
    stopButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(plan);
    row->addWidget(stopButton);
    return buttons;
}

} // namespace

QWidget* fillPlanMenu(QMenu* menu, PanelHost& host, Planner& planner, JobMonitor& jobs) {
    Document& document = host.document();
    QList<QAction*> commands;
    const auto addWay = [&](const MenuCommand& command, Way way) {
        return commands.emplace_back(addCommand(menu, command, [&planner, way] { planner.plan(way); }));
    };
    addWay({"planDay", UiText::tr("Plan the &Day"), Qt::Key_F5}, ways::day);
    const QList<QAction*> forZone = {
        addWay({"planZone", UiText::tr("Plan This &Zone"), Qt::Key_F6}, ways::zoneAfresh),
        addWay({"reconfigure", UiText::tr("&Reconfigure from the Previous Zone"), Qt::Key_F7},
               ways::fromPreviousZone),
        addWay({"repair", UiText::tr("Re&pair This Zone's Plan"), Qt::Key_F8}, ways::fromOwnPlan)};
    const QList<QAction*> forLivePlan = {
        addWay({"repairLivePlan", UiText::tr("Repair the Live Plan with the &Fewest Changes"), Qt::Key_F9},
               ways::repairLivePlan),
        addWay({"planFromLive", UiText::tr("Improve the &Live Plan")}, ways::improveLivePlan),
        addWay({"planAfresh", UiText::tr("Plan the Day &Without the Live Plan")}, ways::dayAfresh)};
    QAction* newCells = addWay({"planNewCells", UiText::tr("Plan Only the &New Cells")}, ways::newCellsOnly);
    QAction* stop = addCommand(menu, {"stop", UiText::tr("&Stop"), QKeySequence("Shift+F5"), "stop"},
                               [&jobs] { jobs.stopAll(); });
    stop->setEnabled(false);
    QObject::connect(&jobs, &JobMonitor::busyChanged, stop, &QAction::setEnabled);
    menu->addSeparator();
    QAction* apply =
        addCommand(menu, {"applyPreview", UiText::tr("&Apply Preview"), QKeySequence("Ctrl+Return"), "check"},
                   [&document] { document.applyPreview(); });
    QAction* discard = addCommand(
        menu, {"discardPreview", UiText::tr("D&iscard Preview"), QKeySequence("Ctrl+Backspace"), "close"},
        [&document] { document.endPreview(); });
    QAction* declare = addCommand(menu, {"declareLive", UiText::tr("D&eclare a Plan Live…")},
                                  [&document, &host] { askToDeclareLive(document, host.widget()); });
    addCommand(menu, {"clearPlans", UiText::tr("&Clear All Plans")}, [&document] {
        document.edit(UiText::tr("Clear plans"), [](Project& project) {
            for (Zone& zone : project.zones)
                zone.plan.reset();
        });
    });
    menu->addSeparator();

    const auto follow = [&document, &planner, commands, forZone, forLivePlan, newCells, apply, discard,
                         declare] {
        const Project& project = document.project();
        const bool idle = !planner.job().running();
        for (QAction* command : commands)
            command->setEnabled(idle && !(document.showsLive() && forZone.contains(command)));
        forZone[1]->setEnabled(forZone[0]->isEnabled() && project.zoneCount() > 1);
        for (QAction* command : forLivePlan)
            command->setVisible(project.livePlan.has_value());
        const bool hasPcis = plansIdentities(project);
        for (QAction* command : forZone)
            command->setVisible(!hasPcis);
        newCells->setVisible(hasPcis && project.livePlan);
        commands.front()->setText(hasPcis ? UiText::tr("Plan the &PCIs") : UiText::tr("Plan the &Day"));
        forLivePlan.back()->setText(hasPcis ? UiText::tr("Plan Afresh, &Without the Live Plan")
                                            : UiText::tr("Plan the Day &Without the Live Plan"));
        declare->setEnabled(!document.preview() && fullestZone(project));
        apply->setEnabled(document.preview().has_value());
        discard->setEnabled(document.preview().has_value());
    };
    QObject::connect(&planner.job(), &BackgroundJob::runningChanged, menu, follow);
    QObject::connect(&document, &Document::changed, menu, follow);
    QObject::connect(&document, &Document::zoneChanged, menu, follow);
    follow();
    return makePlanButtons(commands, stop);
}

} // namespace retune::ui
