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

void Example::openIn(Workbench& workbench) const {
    if (workbench.adopt(load()))
        workbench.document().setGoal(goal);
}

std::vector<Example> allExamples() {
    return {{"festival-day", Words::tr("Festival day"), Words::tr("A crowd crosses town"), 4},
            {"market-town", Words::tr("Market town"), Words::tr("The least spectrum"), 0},
            {"rush-hour-streets", Words::tr("Rush-hour streets"), Words::tr("Few retunes"), 0},
            {"commuter-valley", Words::tr("Commuter valley"), Words::tr("The least blocking"), 1},
            {"bursty-campus", Words::tr("Bursty campus"), Words::tr("Summed interference"), 1},
            {"short-band", Words::tr("Short band"), Words::tr("The least outage"), 0, Goal::Outage}};
}

} // namespace retune::ui
