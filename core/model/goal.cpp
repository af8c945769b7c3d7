#include "core/model/goal.h"

#include "core/base/contains.h"
#include "core/base/error.h"
#include "core/model/parameter.h"

#include <algorithm>

namespace retune {

std::string_view nameOf(Goal goal) {
    constexpr std::array<std::string_view, 6> names = {"span",   "channels",     "blocking",
                                                       "outage", "interference", "clashes"};
    return names[static_cast<std::size_t>(goal)];
}

Goal goalNamed(std::string_view name) {
    for (const Goal goal : allGoals)
        if (nameOf(goal) == name)
            return goal;
    reject(
        "there is no goal \"{}\"; the goals are span, channels, blocking, outage, interference and clashes",
        name);
}

Goal defaultGoal(const Problem& problem) {
    return problem.network->parameter().defaultGoal(problem);
}

Goal goalThatSuits(const Problem& problem, std::optional<Goal> wanted) {
    try {
        if (wanted)
            posedFor(*wanted, problem);
    } catch (const InputError&) {
        wanted.reset();
    }
    return wanted ? *wanted : defaultGoal(problem);
}

Problem posedFor(Goal goal, Problem problem) {
    if (problem.zones.empty())
        reject("the project has no zones; add one with some demand");
    if (const Parameter& parameter = problem.network->parameter(); !contains(parameter.goals, goal))
        throw InputError(parameter.words.foreignGoal(std::string(nameOf(goal))));
    const bool needsBand = goal == Goal::Blocking || goal == Goal::Interference;
    if (needsBand && problem.network->band().endless())
        reject("the goal {} needs a band: with endless channels there would be none", nameOf(goal));
    for (Demand& zone : problem.zones) {
        if (goal != Goal::Blocking)
            zone.unit = DemandUnit::Channels;
        else if (!zone.inErlangs())
            reject("the goal blocking needs demand in Erlangs, but zone \"{}\" is in channels", zone.zone);
    }
    return problem;
}

} // namespace retune
