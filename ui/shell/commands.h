#pragma once

#include <QIcon>
#include <QKeySequence>

#include <functional>

class QAction;
class QMenu;

namespace retune::ui {

struct MenuCommand {
    /// The object name of its action.
    const char* name;
    QString text;
    QKeySequence shortcut;
    /// An id in resources/icons.svg.
    const char* icon = nullptr;
};

/// Adds an action whose tooltip tells its shortcut.
QAction* addCommand(QMenu* menu, const MenuCommand& command, const std::function<void()>& run);

} // namespace retune::ui
