#include "ui/host/panel_host.h"

#include <QAction>

namespace retune::ui {

void PanelHost::addPanelCommand(Menu menu, const QString& text, QAction* panel,
                                const std::function<void()>& run) {
    auto* action = new QAction(text, panel);
    QObject::connect(action, &QAction::triggered, panel, [panel, run] {
        panel->trigger();
        run();
    });
    action->setVisible(panel->isVisible());
    QObject::connect(panel, &QAction::visibleChanged, action,
                     [action, panel] { action->setVisible(panel->isVisible()); });
    addMenuAction(menu, action);
}

} // namespace retune::ui
