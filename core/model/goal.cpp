#include "core/model/goal.h"

#include "core/base/error.h"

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
    const Network& network = *problem.network;
    if (network.plansIdentities())
        return Goal::Clashes;
    const bool inErlangs = !problem.zones.empty() && std::ranges::all_of(problem.zones, &Demand::inErlangs);
    if (inErlangs && !network.band().endless())
        return Goal::Blocking;
    if (network.hasInterference() && !network.band().endless())
        return Goal::Interference;
    return network.hasCi() ? Goal::Channels : Goal::Span;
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
    if (problem.network->plansIdentities() && goal != Goal::Clashes)
        reject("the goal {} is about frequencies; a project of LTE or NR identities has the goal clashes",
               nameOf(goal));
    if (!problem.network->plansIdentities() && goal == Goal::Clashes)
        reject("the goal clashes is about LTE and NR identities, and this project plans frequencies");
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
