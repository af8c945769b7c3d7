#include "ui/shell/language_menu.h"

#include "ui/base/language.h"
#include "ui/base/words.h"

#include <QActionGroup>
#include <QMenu>
#include <QMessageBox>

namespace retune::ui {

void fillLanguageMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const auto offer = [menu, group](const QString& code, const QString& name) {
        QAction* action = group->addAction(name);
        action->setObjectName("language_" + code);
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
        // Widgets keep the words they were made with, and making them anew would cost the undo history
        // and any run or study. The note is in the new language, which may be the only one the user reads.
        QObject::connect(action, &QAction::triggered, menu, [menu, code] {
            chooseLanguage(code);
            QMessageBox::information(
                menu->parentWidget(), wordsIn(code, QT_TRANSLATE_NOOP("retune::ui::Words", "Language")),
                wordsIn(code, QT_TRANSLATE_NOOP("retune::ui::Words",
                                                "Retune will use this language when you next start it.")));
        });
    };
    offer({}, Words::tr("Follow the &System"));
    for (const QString& code : allLanguages())
        //: The name of the language that you translate into, in that language.
        offer(code, wordsIn(code, QT_TRANSLATE_NOOP("retune::ui::Words", "English")));
    menu->addActions(group->actions());
    menu->addSeparator();
    menu->addAction(Words::tr("The translations are machine-made"))->setEnabled(false);
}

} // namespace retune::ui
