#include "ui/shell/examples.h"

#include "core/io/files.h"
#include "ui/base/words.h"

#include <QFile>

namespace retune::ui {

Project Example::load() const {
    QFile source(":/examples/" + file + ".retune");
    source.open(QIODevice::ReadOnly);
    return parseProject(source.readAll().toStdString(), file.toStdString());
}

void Example::openIn(PanelHost& host) const {
    if (host.adopt(load()))
        host.document().setGoal(goal);
}

std::vector<Example> allExamples() {
    return {{"festival-day", UiText::tr("Festival day"), UiText::tr("A crowd crosses town"), 4},
            {"market-town", UiText::tr("Market town"), UiText::tr("The least spectrum"), 0},
            {"rush-hour-streets", UiText::tr("Rush-hour streets"), UiText::tr("Few retunes"), 0},
            {"commuter-valley", UiText::tr("Commuter valley"), UiText::tr("The least blocking"), 1},
            {"bursty-campus", UiText::tr("Bursty campus"), UiText::tr("Summed interference"), 1},
            {"short-band", UiText::tr("Short band"), UiText::tr("Too few channels"), 0, Goal::Outage},
            {"lakeside-ring", UiText::tr("Lakeside ring"), UiText::tr("Retunes are unavoidable"), 0},
            {"seven-cell-reuse", UiText::tr("Seven-cell reuse"), UiText::tr("The textbook pattern"), 0},
            {"harbour-lte", UiText::tr("Harbour LTE"), UiText::tr("Repair the PCIs"), 0}};
}

} // namespace retune::ui
