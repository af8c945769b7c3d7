#include "core/solver/standing.h"

namespace retune {

Standing Standing::of(const DayScore& score, Goal goal) {
    return {goal == Goal::Outage ? 0 : score.unserved, score.value(goal), score.changes.retunes};
}

Preference Preference::of(const Job& job) {
    return {.aim = job.aim,
            .maxRetunes = job.request.maxRetunes,
            .target = job.request.target,
            .floor = {job.goal == Goal::Outage ? 0 : job.leastUnserved, job.bound ? job.bound->value : 0,
                      job.leastRetunes}};
}

bool Preference::allows(const Standing& standing) const {
    if (aim == Aim::GoalWithinBudget)
        return standing.retunes <= *maxRetunes;
    return aim != Aim::RetunesAtTarget || atMost(standing.value, *target);
}

bool Preference::prefers(const Standing& one, const Standing& other) const {
    if (one.unserved != other.unserved)
        return one.unserved < other.unserved;
    if (allows(one) != allows(other))
        return allows(one);
    // Of two plans that both miss a budget or a target, the nearer one wins.
    const bool retunesFirst = aim == Aim::RetunesInBand || (aim == Aim::RetunesAtTarget && allows(one)) ||
                              (aim == Aim::GoalWithinBudget && !allows(one));
    const bool sameValue = atMost(one.value, other.value) && atMost(other.value, one.value);
    if (sameValue || (retunesFirst && one.retunes != other.retunes))
        return one.retunes < other.retunes;
    return one.value < other.value;
}

bool Preference::isUnbeatable(const Standing& standing) const {
    if (standing.unserved > floor.unserved || !allows(standing))
        return false;
    const bool bestValue = atMost(standing.value, floor.value);
    const bool fewestRetunes = standing.retunes <= floor.retunes;
    if (aim == Aim::GoalOnly || aim == Aim::GoalWithinBudget)
        return bestValue;
    return fewestRetunes && (bestValue || aim != Aim::GoalThenRetunes);
}

bool Preference::isEnough(const Standing& standing) const {
    const bool stopsAtTarget = target && aim != Aim::RetunesAtTarget;
    return isUnbeatable(standing) ||
           (stopsAtTarget && standing.unserved == 0 && allows(standing) && atMost(standing.value, *target));
}

} // namespace retune
