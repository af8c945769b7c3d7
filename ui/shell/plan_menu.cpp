#include "ui/shell/plan_menu.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/shell/commands.h"
#include "ui/shell/job_monitor.h"
#include "ui/shell/notice.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace retune::ui {
namespace {

void applyPreview(Document& document) {
    if (document.preview())
        document.apply(*document.preview());
}

QWidget* makePlanButtons(const QList<QAction*>& ways, QAction* stop) {
    auto* buttons = new QWidget;
    auto* plan = new QToolButton;
    plan->setObjectName("planButton");
    plan->setProperty("role", "primary");
    plan->setText(Words::tr("Plan", "a verb, on the button"));
    plan->setToolTip(ways.front()->toolTip());
    plan->setPopupMode(QToolButton::MenuButtonPopup);
    plan->setMenu(new QMenu(plan));
    plan->menu()->addActions(ways);
    QObject::connect(plan, &QToolButton::clicked, ways.front(), &QAction::trigger);
    QObject::connect(ways.front(), &QAction::enabledChanged, plan, &QWidget::setEnabled);
    QToolButton* stopButton = makeToolButton(stop);
    stopButton->setObjectName("stopButton");
    stopButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(plan);
    row->addWidget(stopButton);
    return buttons;
}

QString previewMessage(const Document& document) {
    const Proposal& preview = *document.preview();
    if (preview.basis.inputs != document.inputs())
        return Words::tr("Preview: %1. It is stale: the project has been edited since its run began.")
            .arg(preview.title);
    const Audit* audit = document.audit();
    const bool broken = audit && std::ranges::any_of(audit->zones, [audit](const Audit::ZoneAudit& zone) {
                            return zone.score && !zone.score->valid(audit->goal);
                        });
    if (broken)
        return Words::tr("Preview: %1. It is not valid; Problems says why.").arg(preview.title);
    if (document.zone().plan)
        return Words::tr("Preview: %1. Badges count the retunes from the current plan.").arg(preview.title);
    return Words::tr("Preview: %1.").arg(preview.title);
}

} // namespace

QWidget* fillPlanMenu(QMenu* menu, Workbench& workbench, Planner& planner, JobMonitor& jobs) {
    Document& document = workbench.document();
    const auto addWay = [&](const Command& command, Scope scope) {
        return addCommand(menu, command, [&planner, scope] { planner.plan(scope); });
    };
    const QList<QAction*> ways = {
        addWay({"planDay", Words::tr("Plan the &Day"), Qt::Key_F5}, Scope::Day),
        addWay({"planZone", Words::tr("Plan This &Zone"), Qt::Key_F6}, Scope::Zone),
        addWay({"reconfigure", Words::tr("&Reconfigure from the Previous Zone"), Qt::Key_F7},
               Scope::FromPreviousZone),
        addWay({"repair", Words::tr("Re&pair This Zone's Plan"), Qt::Key_F8}, Scope::FromOwnPlan),
        addWay({"planFromLive", Words::tr("Improve the &Live Plan")}, Scope::FromLivePlan)};
    QAction* stop = addCommand(menu, {"stop", Words::tr("&Stop"), QKeySequence("Shift+F5"), "stop"},
                               [&jobs] { jobs.stopAll(); });
    stop->setEnabled(false);
    QObject::connect(&jobs, &JobMonitor::busyChanged, stop, &QAction::setEnabled);
    menu->addSeparator();
    QAction* apply =
        addCommand(menu, {"applyPreview", Words::tr("&Apply Preview"), QKeySequence("Ctrl+Return"), "check"},
                   [&document] { applyPreview(document); });
    QAction* discard = addCommand(
        menu, {"discardPreview", Words::tr("D&iscard Preview"), QKeySequence("Ctrl+Backspace"), "close"},
        [&document] { document.endPreview(); });
    addCommand(menu, {"clearPlans", Words::tr("&Clear All Plans")}, [&document] {
        document.edit(Words::tr("Clear plans"), [](Project& project) {
            for (Zone& zone : project.zones)
                zone.plan.reset();
        });
    });
    menu->addSeparator();

    const auto follow = [&document, &planner, ways, apply, discard] {
        const bool idle = !planner.job().running();
        for (QAction* way : ways)
            way->setEnabled(idle);
        ways[2]->setEnabled(idle && document.project().zoneCount() > 1);
        ways[4]->setVisible(document.project().livePlan.has_value());
        apply->setEnabled(document.preview().has_value());
        discard->setEnabled(document.preview().has_value());
    };
    QObject::connect(&planner.job(), &BackgroundJob::runningChanged, menu, follow);
    QObject::connect(&document, &Document::changed, menu, follow);
    follow();
    return makePlanButtons(ways, stop);
}

QList<QWidget*> makePlanNotices(Document& document, Planner& planner) {
    auto* preview = new Notice("previewNotice");
    preview->addAnswer(
        "apply", Words::tr("Apply"), [&document] { applyPreview(document); }, "primary");
    preview->addAnswer("discard", Words::tr("Discard"), [&document] { document.endPreview(); });
    auto* stale = new Notice("staleNotice");
    stale->addAnswer("repairStale", Words::tr("Repair"), [&planner] { planner.plan(Scope::FromOwnPlan); });
    stale->addAnswer("planAgain", Words::tr("Plan again"), [&planner] { planner.plan(Scope::Day); });

    const auto follow = [&document, &planner, preview, stale] {
        const bool outdated = document.isStale(document.zoneIndex());
        if (document.preview())
            preview->say(previewMessage(document), outdated ? "caution" : "note");
        else
            preview->hide();
        if (outdated && !document.preview() && !planner.job().running())
            stale->say(Words::tr("This plan is stale."), "caution");
        else
            stale->hide();
    };
    QObject::connect(&document, &Document::changed, preview, follow);
    QObject::connect(&document, &Document::zoneChanged, preview, follow);
    QObject::connect(&document, &Document::audited, preview, follow);
    QObject::connect(&planner.job(), &BackgroundJob::runningChanged, preview, follow);
    return {preview, stale};
}

} // namespace retune::ui
