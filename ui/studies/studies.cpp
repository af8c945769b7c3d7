#include "ui/studies/studies.h"

#include "ui/base/words.h"
#include "ui/studies/bursts_panel.h"
#include "ui/studies/calls_panel.h"
#include "ui/studies/dimension_panel.h"
#include "ui/studies/outage_panel.h"

namespace retune::ui {

void installStudies(PanelHost& host) {
    constexpr auto menu = PanelHost::Menu::Studies;
    const auto addStudy = [&](StudyPanel* panel, const QString& title, const QString& command) {
        host.addPanel(panel, title);
        host.addPanelCommand(menu, command, panel, [panel] { panel->run(); });
    };
    auto* bursts = new BurstsPanel(host);
    addStudy(new OutagePanel(host), UiText::tr("Outage"), UiText::tr("Study &Outage"));
    addStudy(new CallsPanel(host), UiText::tr("Calls"), UiText::tr("Simulate &Calls"));
    addStudy(new DimensionPanel(host), UiText::tr("Dimensioning"), UiText::tr("Find the &Least Band"));
    addStudy(bursts, UiText::tr("Bursts"), UiText::tr("Study &Bursty Demand"));
    host.addPanelCommand(menu, UiText::tr("&Mark Selected Cells as Bursty"), bursts,
                         [bursts] { bursts->markSelection(); });
    host.addPanelCommand(menu, UiText::tr("Replace &Zones with Bursts"), bursts,
                         [bursts] { bursts->generateZones(); });
}

} // namespace retune::ui
