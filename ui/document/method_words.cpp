#include "ui/document/method_words.h"

#include <map>

namespace retune::ui {

BilingualText methodTitle(const std::string& name) {
    if (name == "auto")
        return term("Automatic");
    const std::map<std::string, QString> plainNames = {
        {"res", UiText::tr("Patterns, by channel")},      {"fes", UiText::tr("Patterns, by cell")},
        {"swapp", UiText::tr("Patterns, in groups")},     {"cres", UiText::tr("Keep old, by channel")},
        {"cfes", UiText::tr("Keep old, by cell")},        {"mapping", UiText::tr("Plan anew and rename")},
        {"afa", UiText::tr("Most calls saved")},          {"afa-patterns", UiText::tr("Best pattern")},
        {"trfa", UiText::tr("Swap to save retunes")},     {"trfa-exact", UiText::tr("Fewest retunes")},
        {"sequential", UiText::tr("First free channel")}, {"neighbourhood-ip", UiText::tr("Exact, local")},
        {"policy", UiText::tr("Pattern and borrowing")}};
    const auto plain = plainNames.find(name);
    return plain == plainNames.end() ? verbatim(toQt(name))
                                     : BilingualText{plain->second + " (" + toQt(name) + ')', toQt(name)};
}

QString settingTitle(const std::string& key) {
    const std::map<std::string, QString> titles = {{"rule", UiText::tr("Pattern rule")},
                                                   {"extra_width", UiText::tr("Extra width")},
                                                   {"spacing", UiText::tr("Spacing")},
                                                   {"runs", UiText::tr("Runs")},
                                                   {"step", UiText::tr("Group size")},
                                                   {"demand_factor", UiText::tr("Demand weight")},
                                                   {"channel_factor", UiText::tr("Channel weight")},
                                                   {"window", UiText::tr("Search window")},
                                                   {"solver", UiText::tr("Solver")},
                                                   {"colourings", UiText::tr("Colourings")},
                                                   {"allocation", UiText::tr("Allocation")},
                                                   {"phases", UiText::tr("Phases")},
                                                   {"neighbourhood", UiText::tr("Reach in cells")}};
    return titles.contains(key) ? titles.at(key) : toQt(key);
}

} // namespace retune::ui
