#pragma once

#include "core/job/result.h"

#include <stop_token>

// The one way from a project and a planner's wishes to a result. The window and the command line both use it.
namespace retune {

enum class Scope {
    /// Every zone, round the cycle.
    Day,
    /// One zone.
    Zone,
};

/// The plan from which changes are counted.
enum class Start {
    /// A day starts from the live plan, if there is one. A zone starts from the live plan, or else from the
    /// saved plan of the zone before.
    Usual,
    /// As if nothing were on air.
    Nothing,
    LivePlan,
    PreviousZone,
    /// The saved plan of the zone that is being planned.
    OwnPlan,
};

struct PlanOrder {
    Scope scope = Scope::Day;
    /// For `Scope::Zone`.
    int zone = 0;
    Start start = Start::Usual;
    /// A plan that is not in the project. It replaces `start`.
    std::optional<Plan> from;
    /// Instead of the project's band.
    std::optional<Band> band;
    /// Its `previous`, `live` and `choices` are filled in from the order.
    Request request;
    /// Whether the run also looks for the other two choices.
    bool offersChoices = true;
};

struct StartingPlan {
    Plan plan;
    /// A sentence that says which plan it is.
    std::string note;
};

/// None when the order starts from nothing. Throws InputError when the project lacks the plan that it names.
std::optional<StartingPlan> startingPlan(const Project& project, const PlanOrder& order);

/// The project in another band. Channels keep their frequencies.
Project withBand(Project project, Band band);

struct Outcome {
    /// What was solved: the zones of the order, in its band.
    Problem problem;
    Request request;
    Result result;
    /// The index in the project of each zone of `problem`.
    std::vector<int> zones;
    /// The project's own network, whatever the order's band.
    std::shared_ptr<const Network> ownNetwork;

    /// Whether plans of this result, such as its own or a choice's, keep the rules and the band of the
    /// project.
    bool keepsProjectRules(const ScoredPlans& plans) const;
    /// Any other result must be shown to the planner before it replaces a plan.
    bool isSafeToApply() const { return result.succeeded() && keepsProjectRules(result); }
};

/// Throws InputError when the order makes no sense for the project.
Outcome carryOut(const Project& project, const PlanOrder& order, std::stop_token stop = {},
                 const ProgressCallback& progress = {});

/// The status of plans that did not just come from a run, by the same rule as a run's: optimal only if they
/// meet `bound` and nothing can have fewer changes. `problem` holds the zones that `score` is of.
Status statusOfPlans(const Problem& problem, Goal goal, const DayScore& score, std::optional<double> bound);

} // namespace retune
