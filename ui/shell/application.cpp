#include "ui/shell/application.h"

#include "ui/base/icons.h"
#include "ui/base/language.h"
#include "ui/base/theme.h"
#include "ui/base/words.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>
#include <QTableView>

namespace retune::ui {
namespace {

/// Fusion, with roomier tables, plain buttons, and check boxes that can be seen on a dark ground.
class WindowStyle : public QProxyStyle {
public:
    WindowStyle() : QProxyStyle("Fusion") {}

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        const bool inTable = metric == PM_FocusFrameHMargin && qobject_cast<const QTableView*>(widget);
        return inTable ? 6 : QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !Theme::current().isDark)
            return;
        painter->save();
        painter->setPen(option->state.testFlag(State_HasFocus) ? Theme::current().accent
                                                               : Theme::current().mutedText);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

void setUpApplication() {
    QApplication::setOrganizationName("retune");
    QApplication::setApplicationName("retune");
    QApplication::setApplicationDisplayName("Retune");
    QApplication::setApplicationVersion(RETUNE_VERSION);
    QApplication::setWindowIcon(applicationIcon());
    // The translator installed last is asked first.
    installEnglishPlurals();
    useLanguage(chosenLanguage());
    const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    QApplication::setStyle(new WindowStyle);
    applyTheme(QSettings().value("darkTheme", desktopIsDark).toBool() ? Theme::dark() : Theme::light());
}

void chooseTheme(bool dark) {
    QSettings().setValue("darkTheme", dark);
    applyTheme(dark ? Theme::dark() : Theme::light());
}

} // namespace retune::ui
