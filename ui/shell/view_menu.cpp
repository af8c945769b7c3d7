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
        Words::tr("<b>Draw</b> cells with D and erase them with E."),
        Words::tr("<b>Paint</b> demand with B, or drag out a hot spot with H."),
        Words::tr(
            "<b>Add a zone</b> with Ctrl+T for each stretch of the day, and paint where the crowd is then."),
        Words::tr("<b>Plan</b> the day with F5."),
        Words::tr("<b>Watch</b> it with P, or step with the comma and the full stop."),
        Words::tr("<b>Export</b> the plan with Ctrl+E.")};
    return "<ol><li>" + steps.join("<li>") + "</ol>" +
           Words::tr("Space and drag pans the map, Ctrl and the wheel zooms, and Ctrl+/ fits it. "
                     "Hover over anything to have it explained.");
}

} // namespace

void fillViewMenu(QMenu* menu, MapView& map) {
    const auto zoomBy = [&map](double factor) { map.zoom(factor, QRectF(map.rect()).center()); };
    QAction* zoomIn = addCommand(menu, {"zoomIn", Words::tr("Zoom &In"), QKeySequence("Ctrl++"), "zoom-in"},
                                 [zoomBy] { zoomBy(1.4); });
    zoomIn->setShortcuts({zoomIn->shortcut(), QKeySequence("Ctrl+=")});
    addCommand(menu, {"zoomOut", Words::tr("Zoom &Out"), QKeySequence("Ctrl+-"), "zoom-out"},
               [zoomBy] { zoomBy(1 / 1.4); });
    addCommand(menu, {"fit", Words::tr("&Fit Map"), QKeySequence("Ctrl+/"), "fit"}, [&map] { map.fit(); });
    menu->addSeparator();
    QAction* dark = addCommand(menu, {"darkTheme", Words::tr("&Dark Theme"), QKeySequence("Ctrl+Shift+D")},
                               [] { chooseTheme(!Theme::current().isDark); });
    dark->setCheckable(true);
    dark->setChecked(Theme::current().isDark);
}

void fillHelpMenu(QMenu* menu) {
    addCommand(menu, {"firstSteps", Words::tr("&First Steps"), Qt::Key_F1},
               [menu] { QMessageBox::about(menu->parentWidget(), Words::tr("First Steps"), firstSteps()); });
    addCommand(menu, {"about", Words::tr("&About Retune")}, [menu] {
        QMessageBox::about(
            menu->parentWidget(), Words::tr("About Retune"),
            Words::tr("<h3>Retune %1</h3><p>Frequency plans for networks whose demand moves through "
                      "the day.</p><p>Free software under the GNU GPL, version 3 or later.</p>")
                .arg(QCoreApplication::applicationVersion()));
    });
}

} // namespace retune::ui
