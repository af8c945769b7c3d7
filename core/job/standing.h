#pragma once

#include "core/job/method.h"

#include <span>

namespace retune {

/// Whether the goal's value counts the demand that is not served. A plan for it can avoid any retune, by
/// switching the carrier off.
constexpr bool mayLeaveCarriersOff(Goal goal) {
    return goal == Goal::Outage || goal == Goal::Blocking;
}

/// The figures by which plans that break no rule are compared.
struct Standing {
    /// The goals outage and blocking count unserved demand in `value`, and here only the cells whose BCCH is
    /// off air. Identities are planned even where a rule cannot hold, and count the broken rules here.
    int unserved = 0;
    double value = 0;
    /// Round the day, or from the previous plan.
    int retunes = 0;
    /// From the live plan to the first zone of a day. For `displaced`, see DayScore.
    int liveRetunes = 0;
    int displaced = 0;
    /// Over every step, that from the live plan included.
    int exchanges = 0;
    int bcchMoves = 0;
    /// Those of `bcchMoves` that lie between two zones, and so recur every day.
    int dailyBcchMoves = 0;
    /// The GSM cells without a BCCH, where `unserved` does not count them alone.
    int darkCells = 0;

    static Standing of(const DayScore& score, Goal goal);
};

/// `value <= limit`, allowing for rounding in sums of fractions.
constexpr bool atMost(double value, double limit) {
    return value <= limit + 1e-9 * (limit < 0 ? -limit : limit) + 1e-12;
}

/// What a move of carrier 0 weighs.
enum class BcchRule {
    /// No more than any other retune.
    Ignored,
    /// Of two plans with as many changes, the one with fewer BCCH moves is better.
    Costly,
    /// The same, and a move between zones is accepted only to serve more demand.
    Steady,
    /// No move is accepted, not even from the live plan.
    Fixed,
};

BcchRule bcchRuleOf(const Problem& problem, const Request& request);

/// What a request prefers, and when nothing is left to seek.
struct Preference {
    Aim aim = Aim::GoalOnly;
    std::optional<int> maxRetunes;
    std::optional<double> target;
    /// No plan is better than this in any figure.
    Standing floor;
    Prefer prefer = Prefer::Goal;
    std::optional<int> maxLiveRetunes;
    BcchRule bcch = BcchRule::Ignored;
    /// `maxRetunes` and a front count `retunes` alone. The search's own budgets may count every change.
    bool spendsOnlyRetunes = true;

    static Preference of(const Job& job);

    /// A balance has no meaning for just two plans, so this ranks it as the goal: use `choose`.
    bool prefers(const Standing& one, const Standing& other) const;
    /// The index of the preferred one of several plans.
    int choose(std::span<const Standing> standings) const;

    /// Within the budgets and the BCCH rule, and at the target that retunes are traded against.
    bool allows(const Standing& standing) const;
    /// The floor shows that nothing is preferable.
    bool isUnbeatable(const Standing& standing) const;
    /// Unbeatable, or at a target that only asks the search to stop.
    bool isEnough(const Standing& standing) const;
    /// The floor shows that no plan changes less.
    bool hasFewestChanges(const Standing& standing) const;

    /// What no gain in the goal and no saving of changes makes up for. Less is better.
    std::array<int, 3> shortfallOf(const Standing& standing) const;
    /// The steps of the work order that change a channel, then BCCH moves, then displaced carriers.
    std::array<int, 3> changesOf(const Standing& standing) const;
    /// The changes that a search's budget counts.
    int spentBy(const Standing& standing) const;
    /// The changes in one number, for weighing them against the goal.
    int burdenOf(const Standing& standing) const;
};

} // namespace retune
