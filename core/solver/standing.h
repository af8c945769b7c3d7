#pragma once

#include "core/solver/method.h"

namespace retune {

/// The three figures by which plans that break no rule are compared.
struct Standing {
    /// 0 when the goal is outage, which counts them in `value`.
    int unserved = 0;
    double value = 0;
    int retunes = 0;

    static Standing of(const DayScore& score, Goal goal);
};

/// `value <= limit`, allowing for rounding in sums of fractions.
constexpr bool atMost(double value, double limit) {
    return value <= limit + 1e-9 * (limit < 0 ? -limit : limit) + 1e-12;
}

/// What a request prefers, and when nothing is left to seek.
struct Preference {
    Aim aim = Aim::GoalOnly;
    std::optional<int> maxRetunes;
    std::optional<double> target;
    /// No plan is better than this in any of the three.
    Standing floor;

    static Preference of(const Job& job);

    bool prefers(const Standing& one, const Standing& other) const;
    /// Within the retune budget, or at the target that retunes are traded against.
    bool allows(const Standing& standing) const;
    /// The floor shows that nothing is preferable.
    bool isUnbeatable(const Standing& standing) const;
    /// Unbeatable, or at a target that only asks the search to stop.
    bool isEnough(const Standing& standing) const;
};

} // namespace retune
