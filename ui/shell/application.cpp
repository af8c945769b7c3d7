#include "ui/shell/application.h"

#include "ui/base/icons.h"
#include "ui/base/theme.h"
#include "ui/base/words.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>

namespace retune::ui {

void setUpApplication() {
    QApplication::setOrganizationName("retune");
    QApplication::setApplicationName("retune");
    QApplication::setApplicationDisplayName("Retune");
    QApplication::setApplicationVersion(RETUNE_VERSION);
    QApplication::setWindowIcon(applicationIcon());
    installEnglishPlurals();
    const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    QApplication::setStyle("Fusion");
    applyTheme(QSettings().value("darkTheme", desktopIsDark).toBool() ? Theme::dark() : Theme::light());
}

void chooseTheme(bool dark) {
    QSettings().setValue("darkTheme", dark);
    applyTheme(dark ? Theme::dark() : Theme::light());
}

} // namespace retune::ui
