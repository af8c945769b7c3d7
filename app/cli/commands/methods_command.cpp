#include "app/cli/commands.h"
#include "core/solver/solve.h"

#include <fmt/format.h>

namespace retune::cli {
namespace {

JsonReply settingJson(const Setting& setting) {
    JsonReply json;
    json.set("key", setting.key).set("help", setting.help);
    if (setting.kind == Setting::Kind::Choice) {
        json.set("kind", "choice").set("choices", setting.choices);
    } else {
        json.set("kind", setting.kind == Setting::Kind::Integer ? "integer" : "number");
        json.set("lowest", setting.lowest).set("highest", setting.highest);
    }
    if (!setting.defaultValue.empty())
        json.set("default", setting.defaultValue);
    return json;
}

std::string settingLine(const Setting& setting) {
    const std::string values = setting.kind == Setting::Kind::Choice
                                   ? fmt::format("{}", fmt::join(setting.choices, "|"))
                                   : fmt::format("{}..{}", setting.lowest, setting.highest);
    const std::string usual = setting.defaultValue.empty() ? "" : " (default " + setting.defaultValue + ")";
    return fmt::format("{}={}{}: {}", setting.key, values, usual, setting.help);
}

JsonReply reportMethod(Console& console, const Method& method) {
    std::vector<std::string> goals;
    goals.reserve(method.goals.size());
    for (const Goal goal : method.goals)
        goals.emplace_back(nameOf(goal));
    console.line(fmt::format("{}: {}", method.name, method.summary));
    console.fact("source", method.source);
    console.fact("goals", listed(goals));
    std::vector<JsonReply> settings;
    for (const Setting& setting : method.settings) {
        console.fact("--set", settingLine(setting));
        settings.push_back(settingJson(setting));
    }
    JsonReply json;
    json.set("name", method.name).set("summary", method.summary).set("source", method.source);
    json.set("goals", goals).set("settings", settings);
    return json;
}

Exit runMethods(const Arguments& arguments, Console& console) {
    const auto name = arguments.text("METHOD");
    std::vector<JsonReply> methods;
    for (const Method& method : name ? std::vector{methodNamed(*name)} : allMethods()) {
        if (!methods.empty())
            console.line();
        methods.push_back(reportMethod(console, method));
    }
    console.json().set("methods", methods);
    return Exit::Success;
}

} // namespace

Command methodsCommand() {
    return {"methods",
            "List the planning methods, with their sources, goals and settings",
            {{"METHOD", "", "Show only this one"}},
            {"cres"},
            runMethods};
}

} // namespace retune::cli
