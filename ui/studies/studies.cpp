#include "ui/studies/studies.h"

#include "ui/base/words.h"
#include "ui/document/offering.h"
#include "ui/studies/bursts_panel.h"
#include "ui/studies/calls_panel.h"
#include "ui/studies/dimension_panel.h"
#include "ui/studies/outage_panel.h"

namespace retune::ui {

void installStudies(PanelHost& host) {
    constexpr auto menu = PanelHost::Menu::Studies;
    const auto addStudy = [&](StudyPanel* panel, const QString& title, const QString& command) {
        QAction* raise = host.addPanel(panel, title, PanelHost::PanelKind::Study);
        offerOnlyIf(raise, host.document(), plansFrequencies);
        host.addPanelCommand(menu, command, raise, [panel] { panel->run(); });
        return raise;
    };
    auto* bursts = new BurstsPanel(host);
    addStudy(new OutagePanel(host), UiText::tr("Outage"), UiText::tr("Study &Outage"));
    addStudy(new CallsPanel(host), UiText::tr("Calls"), UiText::tr("Simulate &Calls"));
    addStudy(new DimensionPanel(host), UiText::tr("Dimensioning"), UiText::tr("Find the &Least Band"));
    QAction* raiseBursts = addStudy(bursts, UiText::tr("Bursts"), UiText::tr("Study &Bursty Demand"));
    host.addPanelCommand(menu, UiText::tr("&Mark Selected Cells as Bursty"), raiseBursts,
                         [bursts] { bursts->markSelection(); });
    host.addPanelCommand(menu, UiText::tr("Replace &Zones with Bursts"), raiseBursts,
                         [bursts] { bursts->generateZones(); });
}

} // namespace retune::ui
