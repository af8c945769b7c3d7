#pragma once

#include "core/model/goal.h"
#include "core/solver/settings.h"

#include <cstdint>
#include <functional>

namespace retune {

/// How to plan a problem. One zone is planned alone, or from `previous`; several are a day's cycle.
struct Request {
    /// None: `defaultGoal`, or the method's own when it does not serve that.
    std::optional<Goal> goal;
    std::string method = "auto";
    SettingValues settings;

    /// The plan to move from. For a single zone.
    std::optional<Plan> previous;
    /// Seek the best goal within so many retunes.
    std::optional<int> maxRetunes;
    /// Seek the fewest retunes with the goal this good. Where there are no retunes, stop at this value.
    std::optional<double> target;
    /// Also trace the trade-off between the goal and retunes.
    bool front = false;

    std::uint64_t seed = 1;
    /// 0: every core.
    int threads = 0;
    /// With neither limit, the method's default time.
    std::optional<double> seconds;
    /// Steps of search on each thread. With a seed and a thread count, it fixes the plan.
    std::optional<std::int64_t> iterations;
};

/// How a request weighs its goal against retunes.
enum class Aim {
    /// One zone and no previous plan.
    GoalOnly,
    GoalThenRetunes,
    GoalWithinBudget,
    RetunesAtTarget,
    RetunesInBand,
};

Aim aimOf(const Problem& problem, const Request& request, Goal goal);

/// The best found so far.
struct Progress {
    double seconds = 0;
    std::optional<double> value;
    std::optional<double> bound;
    std::optional<int> retunes;
    /// The share of the time or iterations that is spent, from 0 to 1.
    double done = 0;
};

/// Called on a worker thread, by one at a time.
using ProgressCallback = std::function<void(const Progress&)>;

} // namespace retune
