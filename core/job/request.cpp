#include "core/job/request.h"
#include "core/base/error.h"

namespace retune {

std::string_view nameOf(Prefer prefer) {
    constexpr std::array<std::string_view, 3> names = {"goal", "changes", "balance"};
    return names[static_cast<std::size_t>(prefer)];
}

Prefer preferenceNamed(std::string_view name) {
    for (const Prefer prefer : allPreferences)
        if (nameOf(prefer) == name)
            return prefer;
    reject("there is no preference \"{}\"; choose changes, balance or goal", name);
}

Aim aimOf(const Problem& problem, const Request& request, Goal goal) {
    if (problem.zones.size() == 1 && !request.previous && !request.live)
        return Aim::GoalOnly;
    if (request.maxRetunes)
        return Aim::GoalWithinBudget;
    if (request.target)
        return Aim::RetunesAtTarget;
    if (goal == Goal::Span && !problem.network->band().endless())
        return Aim::RetunesInBand;
    return Aim::GoalThenRetunes;
}

} // namespace retune
