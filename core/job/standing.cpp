#include "core/job/standing.h"

#include "core/model/gsm.h"

#include <algorithm>

namespace retune {
namespace {

/// In a balance, a BCCH move weighs as much as this many retunes of traffic carriers.
constexpr int retunesPerBcchMove = 3;

/// The retunes by which a plan exceeds the budgets.
int excessOf(const Preference& preference, const Standing& standing) {
    int excess = std::max(0, standing.liveRetunes - preference.maxLiveRetunes.value_or(standing.liveRetunes));
    if (preference.aim == Aim::GoalWithinBudget)
        excess += std::max(0, preference.spentBy(standing) - *preference.maxRetunes);
    return excess;
}

bool putsChangesFirst(const Preference& preference) {
    return preference.aim == Aim::RetunesInBand || preference.aim == Aim::RetunesAtTarget ||
           preference.prefer == Prefer::Changes;
}

int firstPreferred(const Preference& preference, std::span<const Standing> standings) {
    const auto best = std::ranges::min_element(standings, [&](const Standing& one, const Standing& other) {
        return preference.prefers(one, other);
    });
    return static_cast<int>(best - standings.begin());
}

/// The knee of the trade-off. Between the plan with the fewest changes and the one with the best goal, each
/// plan has a share of the gain and a share of the added changes. Of those with at least half of the gain,
/// this is the one whose first share exceeds its second by most.
int balanced(Preference preference, std::span<const Standing> standings) {
    preference.prefer = Prefer::Changes;
    const int fewestAt = firstPreferred(preference, standings);
    preference.prefer = Prefer::Goal;
    int chosen = firstPreferred(preference, standings);
    const Standing& fewest = standings[fewestAt];
    const Standing& best = standings[chosen];
    const int addedBurden = preference.burdenOf(best) - preference.burdenOf(fewest);
    if (atMost(fewest.value, best.value) || addedBurden <= 0)
        return chosen;

    double widestLead = 0;
    for (int index = 0; index < sizeOf(standings); ++index) {
        const Standing& standing = standings[index];
        if (!preference.allows(standing) || preference.shortfallOf(standing) != preference.shortfallOf(best))
            continue;
        const double gain = (fewest.value - standing.value) / (fewest.value - best.value);
        const double lead =
            gain -
            static_cast<double>(preference.burdenOf(standing) - preference.burdenOf(fewest)) / addedBurden;
        if (gain >= 0.5 && lead > widestLead) {
            widestLead = lead;
            chosen = index;
        }
    }
    return chosen;
}

} // namespace

Standing Standing::of(const DayScore& score, Goal goal) {
    const Changes fromLive = score.fromLive.value_or(Changes());
    const int broken = toleratesViolations(goal) ? static_cast<int>(score.violations) : 0;
    return {.unserved = mayLeaveCarriersOff(goal) ? score.silentCells : score.unserved + broken,
            .value = score.value(goal),
            .retunes = score.changes.retunes,
            .liveRetunes = fromLive.retunes,
            .displaced = score.displaced,
            .exchanges = score.changes.exchanges + fromLive.exchanges,
            .bcchMoves = score.changes.bcchMoves + fromLive.bcchMoves,
            .dailyBcchMoves = score.zones.size() > 1 ? score.changes.bcchMoves : 0,
            .darkCells = mayLeaveCarriersOff(goal) ? 0 : score.silentCells};
}

BcchRule bcchRuleOf(const Problem& problem, const Request& request) {
    const bool isDay = problem.zones.size() > 1;
    if (!isDay && !request.start())
        return BcchRule::Ignored;
    if (request.bcch == BcchFreedom::Keep)
        return BcchRule::Fixed;
    if (!isGsm(problem.network->spectrum()))
        return BcchRule::Ignored;
    return isDay && request.bcch == BcchFreedom::Usual ? BcchRule::Steady : BcchRule::Costly;
}

Preference Preference::of(const Job& job) {
    const Request& request = job.request;
    return {.aim = job.aim,
            .maxRetunes = request.maxRetunes,
            .target = request.target,
            .floor = {.unserved = job.goal == Goal::Outage ? 0 : job.leastUnserved,
                      .value = job.bound ? job.bound->value : 0,
                      .retunes = job.leastRetunes,
                      .liveRetunes = job.leastLiveRetunes},
            .prefer = request.prefer,
            .maxLiveRetunes = request.maxLiveRetunes,
            .bcch = bcchRuleOf(job.problem, request),
            .spendsOnlyRetunes = request.front || request.maxRetunes};
}

std::array<int, 3> Preference::shortfallOf(const Standing& standing) const {
    return {standing.darkCells + (bcch == BcchRule::Fixed ? standing.bcchMoves : 0), standing.unserved,
            bcch == BcchRule::Steady ? standing.dailyBcchMoves : 0};
}

std::array<int, 3> Preference::changesOf(const Standing& standing) const {
    const int retunes = standing.retunes + standing.liveRetunes;
    if (bcch == BcchRule::Ignored)
        return {retunes, 0, standing.displaced};
    return {retunes + standing.exchanges, standing.bcchMoves, standing.displaced};
}

int Preference::spentBy(const Standing& standing) const {
    return spendsOnlyRetunes ? standing.retunes : changesOf(standing)[0];
}

int Preference::burdenOf(const Standing& standing) const {
    const auto [steps, bcchMoves, displaced] = changesOf(standing);
    return steps + (retunesPerBcchMove - 1) * bcchMoves + std::max(0, displaced - standing.liveRetunes);
}

bool Preference::allows(const Standing& standing) const {
    return excessOf(*this, standing) == 0 && (bcch != BcchRule::Fixed || standing.bcchMoves == 0) &&
           (aim != Aim::RetunesAtTarget || atMost(standing.value, *target));
}

bool Preference::prefers(const Standing& one, const Standing& other) const {
    if (shortfallOf(one) != shortfallOf(other))
        return shortfallOf(one) < shortfallOf(other);
    // Of two plans that both miss a budget or a target, the nearer one wins.
    if (excessOf(*this, one) != excessOf(*this, other))
        return excessOf(*this, one) < excessOf(*this, other);
    const auto missesTarget = [this](const Standing& standing) {
        return aim == Aim::RetunesAtTarget && !atMost(standing.value, *target);
    };
    if (missesTarget(one) != missesTarget(other))
        return missesTarget(other);
    const bool changesFirst = putsChangesFirst(*this) && !missesTarget(one);
    const bool sameValue = atMost(one.value, other.value) && atMost(other.value, one.value);
    if (sameValue || (changesFirst && changesOf(one) != changesOf(other)))
        return changesOf(one) < changesOf(other);
    return one.value < other.value;
}

int Preference::choose(std::span<const Standing> standings) const {
    return prefer == Prefer::Balance ? balanced(*this, standings) : firstPreferred(*this, standings);
}

bool Preference::hasFewestChanges(const Standing& standing) const {
    const int fewest = floor.retunes + floor.liveRetunes;
    const auto [steps, bcchMoves, displaced] = changesOf(standing);
    return steps <= fewest && bcchMoves == 0 && displaced <= fewest;
}

bool Preference::isUnbeatable(const Standing& standing) const {
    if (shortfallOf(standing) > shortfallOf(floor) || !allows(standing))
        return false;
    const bool bestValue = atMost(standing.value, floor.value);
    if (aim == Aim::GoalOnly)
        return bestValue;
    // A budget settles the retunes that it counts, which those from the live plan are not.
    if (aim == Aim::GoalWithinBudget && prefer == Prefer::Goal)
        return bestValue && standing.liveRetunes <= floor.liveRetunes;
    return hasFewestChanges(standing) &&
           (bestValue || aim == Aim::RetunesInBand || aim == Aim::RetunesAtTarget);
}

bool Preference::isEnough(const Standing& standing) const {
    const bool stopsAtTarget = target && aim != Aim::RetunesAtTarget;
    return isUnbeatable(standing) || (stopsAtTarget && shortfallOf(standing) == shortfallOf({}) &&
                                      allows(standing) && atMost(standing.value, *target));
}

} // namespace retune
