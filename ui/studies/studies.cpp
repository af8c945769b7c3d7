#include "ui/studies/studies.h"

#include "ui/base/words.h"
#include "ui/studies/bursts_panel.h"
#include "ui/studies/calls_panel.h"
#include "ui/studies/dimension_panel.h"
#include "ui/studies/outage_panel.h"

namespace retune::ui {

void installStudies(Workbench& workbench) {
    constexpr auto menu = Workbench::Menu::Studies;
    const auto addStudy = [&](StudyPanel* panel, const QString& title, const QString& command) {
        workbench.addPanel(panel, title);
        workbench.addPanelCommand(menu, command, panel, [panel] { panel->run(); });
    };
    auto* bursts = new BurstsPanel(workbench);
    addStudy(new OutagePanel(workbench), Words::tr("Outage"), Words::tr("Study &Outage"));
    addStudy(new CallsPanel(workbench), Words::tr("Calls"), Words::tr("Simulate &Calls"));
    addStudy(new DimensionPanel(workbench), Words::tr("Dimensioning"), Words::tr("Find the &Least Band"));
    addStudy(bursts, Words::tr("Bursts"), Words::tr("Study &Bursty Demand"));
    workbench.addPanelCommand(menu, Words::tr("&Mark Selected Cells as Bursty"), bursts,
                              [bursts] { bursts->markSelection(); });
    workbench.addPanelCommand(menu, Words::tr("Replace &Zones with Bursts"), bursts,
                              [bursts] { bursts->generateZones(); });
}

} // namespace retune::ui
