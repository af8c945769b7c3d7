#include "ui/studies/studies.h"

#include "ui/base/words.h"
#include "ui/studies/bursts_panel.h"
#include "ui/studies/calls_panel.h"
#include "ui/studies/dimension_panel.h"
#include "ui/studies/outage_panel.h"

#include <QAction>

namespace retune::ui {

void installStudies(Workbench& workbench) {
    const auto addCommand = [&](StudyPanel* panel, const QString& text, const std::function<void()>& act) {
        auto* action = new QAction(text, panel);
        QObject::connect(action, &QAction::triggered, panel, [&workbench, panel, act] {
            workbench.raisePanel(panel);
            act();
        });
        workbench.addMenuAction(Workbench::Menu::Studies, action);
    };
    const auto addStudy = [&](StudyPanel* panel, const QString& title, const QString& command) {
        workbench.addPanel(panel, title);
        addCommand(panel, command, [panel] { panel->run(); });
    };
    auto* bursts = new BurstsPanel(workbench);
    addStudy(new OutagePanel(workbench), Words::tr("Outage"), Words::tr("Study &Outage"));
    addStudy(new CallsPanel(workbench), Words::tr("Calls"), Words::tr("Simulate &Calls"));
    addStudy(new DimensionPanel(workbench), Words::tr("Dimensioning"), Words::tr("Find the &Least Band"));
    addStudy(bursts, Words::tr("Bursts"), Words::tr("Study &Bursty Demand"));
    addCommand(bursts, Words::tr("&Mark Selected Cells as Bursty"), [bursts] { bursts->markSelection(); });
    addCommand(bursts, Words::tr("Replace &Zones with Bursts"), [bursts] { bursts->generateZones(); });
}

} // namespace retune::ui
