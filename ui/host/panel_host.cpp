#include "ui/host/panel_host.h"

#include <QAction>
#include <QWidget>

namespace retune::ui {

void PanelHost::addPanelCommand(Menu menu, const QString& text, QWidget* panel,
                                const std::function<void()>& run) {
    auto* action = new QAction(text, panel);
    QObject::connect(action, &QAction::triggered, panel, [this, panel, run] {
        raisePanel(panel);
        run();
    });
    addMenuAction(menu, action);
}

} // namespace retune::ui
