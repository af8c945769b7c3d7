#include "ui/shell/commands.h"

#include "ui/base/icons.h"

#include <QMenu>

namespace retune::ui {

QAction* addCommand(QMenu* menu, const MenuCommand& command, const std::function<void()>& run) {
    QAction* action = menu->addAction(command.text);
    action->setObjectName(command.name);
    action->setShortcut(command.shortcut);
    if (command.icon)
        action->setIcon(icon(command.icon));
    if (!command.shortcut.isEmpty())
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), command.shortcut.toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, action, run);
    return action;
}

} // namespace retune::ui
