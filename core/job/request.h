#pragma once

#include "core/job/settings.h"
#include "core/model/goal.h"

#include <cstdint>
#include <functional>

namespace retune {

/// Which of the good plans a request wants, where a better goal takes more changes.
enum class Prefer {
    /// The best goal, then the fewest changes.
    Goal,
    /// The fewest changes, from the live plan and through the day; then the best goal.
    Changes,
    /// Most of the gain for few changes.
    Balance,
};

/// From the fewest changes to the best goal.
inline constexpr std::array allPreferences = {Prefer::Changes, Prefer::Balance, Prefer::Goal};

/// The name on the command line and in JSON.
std::string_view nameOf(Prefer prefer);
/// Throws an InputError that lists the names.
Prefer preferenceNamed(std::string_view name);

/// What a request allows to happen to carrier 0.
enum class BcchFreedom {
    /// In a GSM band it stays on one channel all day. Elsewhere it stays where that costs nothing.
    Usual,
    /// It may not move at all, not even from the live plan.
    Keep,
    /// In a GSM band it may move between zones for the sake of the goal.
    Move,
};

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

    /// The plan on air, from which a day starts. Not together with `previous`.
    std::optional<Plan> live;
    /// The most retunes from `live` to the first zone.
    std::optional<int> maxLiveRetunes;
    Prefer prefer = Prefer::Goal;
    BcchFreedom bcch = BcchFreedom::Usual;
    /// Also spend some of the effort on the plans that the other values of `prefer` would give.
    bool choices = false;

    /// The plan from which changes are counted, if there is one.
    const std::optional<Plan>& start() const { return previous ? previous : live; }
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
