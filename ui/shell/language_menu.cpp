#include "ui/shell/language_menu.h"

#include "ui/base/language.h"
#include "ui/base/words.h"

#include <QActionGroup>
#include <QMenu>

namespace retune::ui {

void fillLanguageMenu(QMenu* menu, const std::function<void()>& chosen) {
    auto* group = new QActionGroup(menu);
    const auto offer = [&](const QString& code, const QString& name) {
        QAction* action = group->addAction(name);
        action->setObjectName("language_" + code);
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
        QObject::connect(action, &QAction::triggered, menu, [code, chosen] {
            chooseLanguage(code);
            chosen();
        });
    };
    offer({}, UiText::tr("Follow the &System"));
    for (const QString& code : allLanguages())
        offer(code, nameOfLanguage(code));
    menu->addActions(group->actions());
    menu->addSeparator();
    menu->addAction(UiText::tr("The translations are machine-made"))->setEnabled(false);
}

} // namespace retune::ui
