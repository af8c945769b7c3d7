#pragma once

#include "core/analysis/evaluator.h"
#include "core/bounds/bounds.h"
#include "core/job/request.h"

namespace retune {

/// Optimal and Infeasible are said only when proven.
enum class Status { Optimal, Feasible, Infeasible, Unknown };

enum class StopReason { Finished, Bound, Target, Time, Iterations, Interrupted };

// The names in JSON.
std::string_view nameOf(Status status);
std::string_view nameOf(StopReason reason);

/// A plan for each zone, and the evaluator's word on them.
struct ScoredPlans {
    std::vector<Plan> plans;
    DayScore score;
};

/// The best plans found for one value of `Request::prefer`.
struct Choice : ScoredPlans {
    Prefer prefer = Prefer::Goal;
    Status status = Status::Unknown;
};

/// How often the engine tried one kind of move, and how often it took it.
struct MoveCount {
    std::string name;
    std::int64_t tried = 0;
    std::int64_t taken = 0;
};

struct Result : ScoredPlans {
    Goal goal = Goal::Span;
    Aim aim = Aim::GoalOnly;
    std::string method;
    Status status = Status::Unknown;
    StopReason stop = StopReason::Finished;

    std::optional<Bound> bound;
    /// From a previous plan, or from the live plan to the first zone.
    std::optional<Bound> retuneBound;
    /// Why the demand cannot fit, when that is proven: the least outage, and the cells that cause it.
    std::optional<Bound> obstacle;

    /// For a day: the best single plan found, in every zone. For span and channels it may leave the band.
    std::optional<ScoredPlans> staticPlan;
    /// From the fewest retunes to the best goal. No point is as good as another in both.
    std::vector<ScoredPlans> front;

    /// Sentences for the planner.
    std::vector<std::string> notes;
    double seconds = 0;
    std::int64_t iterations = 0;
    std::uint64_t seed = 0;
    /// In the order of `allPreferences`, when they were asked for and are not all the same. The one that the
    /// request prefers has this result's plans.
    std::vector<Choice> choices;
    std::vector<MoveCount> moves;
    /// Why the plans must not be offered, such as a limit that they miss. It is among the notes too.
    std::string objection;
    /// See `Draft::isCutShort`.
    bool isCutShort = false;

    /// A method that is stopped early may have none.
    bool hasPlans() const { return !plans.empty(); }
    /// The plans are valid, and within the budget or at the target.
    bool succeeded() const { return status == Status::Optimal || status == Status::Feasible; }
    /// The plans may be written: they keep the limits and break no rule, or are the best identities where not
    /// all rules can hold. After Stop, they must also do all that can be done.
    bool isUsable() const {
        const bool isFinished = stop != StopReason::Interrupted || succeeded() ||
                                (toleratesViolations(goal) && status == Status::Infeasible);
        return hasPlans() && objection.empty() && isFinished &&
               (score.violations == 0 || toleratesViolations(goal));
    }
    double value() const { return score.value(goal); }
};

} // namespace retune
