#include "ui/shell/view_menu.h"

#include "ui/base/words.h"
#include "ui/map/map_view.h"
#include "ui/shell/application.h"
#include "ui/shell/commands.h"

#include <QMenu>
#include <QMessageBox>

namespace retune::ui {
namespace {

QString firstSteps() {
    const QStringList steps = {
        UiText::tr("<b>Draw</b> cells with D and erase them with E."),
        UiText::tr("<b>Paint</b> demand with B, or drag out a hot spot with H."),
        UiText::tr(
            "<b>Add a zone</b> with Ctrl+T for each stretch of the day, and paint where the crowd is then."),
        UiText::tr("<b>Plan</b> the day with F5."),
        UiText::tr("<b>Watch</b> it with P, or step with the comma and the full stop."),
        UiText::tr("<b>Export</b> the plan with Ctrl+E.")};
    return "<ol><li>" + steps.join("<li>") + "</ol>" +
           UiText::tr("Space and drag pans the map, Ctrl and the wheel zooms, and Ctrl+/ fits it. "
                      "Hover over anything to have it explained.");
}

} // namespace

void fillViewMenu(QMenu* menu, MapView& map) {
    const auto zoomBy = [&map](double factor) { map.zoom(factor, QRectF(map.rect()).center()); };
    QAction* zoomIn = addCommand(menu, {"zoomIn", UiText::tr("Zoom &In"), QKeySequence("Ctrl++"), "zoom-in"},
                                 [zoomBy] { zoomBy(1.4); });
    zoomIn->setShortcuts({zoomIn->shortcut(), QKeySequence("Ctrl+=")});
    addCommand(menu, {"zoomOut", UiText::tr("Zoom &Out"), QKeySequence("Ctrl+-"), "zoom-out"},
               [zoomBy] { zoomBy(1 / 1.4); });
    addCommand(menu, {"fit", UiText::tr("&Fit Map"), QKeySequence("Ctrl+/"), "fit"}, [&map] { map.fit(); });
    menu->addSeparator();
    QAction* dark = addCommand(menu, {"darkTheme", UiText::tr("&Dark Theme"), QKeySequence("Ctrl+Shift+D")},
                               [] { chooseTheme(!Theme::current().isDark); });
    dark->setCheckable(true);
    dark->setChecked(Theme::current().isDark);
}

void fillHelpMenu(QMenu* menu) {
    addCommand(menu, {"firstSteps", UiText::tr("&First Steps"), Qt::Key_F1},
               [menu] { QMessageBox::about(menu->parentWidget(), UiText::tr("First Steps"), firstSteps()); });
    addCommand(menu, {"about", UiText::tr("&About Retune")}, [menu] {
        QMessageBox::about(
            menu->parentWidget(), UiText::tr("About Retune"),
            UiText::tr("<h3>Retune %1</h3><p>Frequency plans for networks whose demand moves through "
                       "the day.</p><p>Free software under the GNU GPL, version 3 or later.</p>")
                .arg(QCoreApplication::applicationVersion()));
    });
}

} // namespace retune::ui
