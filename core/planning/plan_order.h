#pragma once

#include "core/job/result.h"
#include "core/model/live/licence.h"
#include "core/planning/audit.h"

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

struct Outcome {
    /// What was solved: the zones of the order, in its band.
    Problem problem;
    Request request;
    Result result;
    /// The index in the project of each zone of `problem`.
    std::vector<int> zones;
    /// The project's whole day in its own band, whatever the order's.
    Problem ownDay;
    /// Whether `problem` is in that band too.
    bool isInOwnBand = true;

    /// The goal by which the project judges plans of this result. A published method may have served another.
    Goal askedGoal() const;
    /// Of plans of this result, such as its own or a choice's, in the project that the order was for.
    Audit audit(const Project& project, const ScoredPlans& plans, Goal goal) const;
    /// A sentence on why the planner must see the result's own plans before they replace any, where their
    /// audit does not say so. Empty when they do all that was asked.
    std::string reservation() const;
    /// Any other result must be shown to the planner before it replaces a plan.
    bool isSafeToApply(const Project& project) const;
};

/// Sentences on the settings of the order that its method does not search for. Throws InputError for a
/// setting that it cannot serve at all.
std::vector<std::string> caveatsOf(const PlanOrder& order);

/// A run that is stopped before it has a plan gives none. Throws InputError when the order makes no sense for
/// the project.
Outcome carryOut(const Project& project, const PlanOrder& order, const std::stop_token& stop = {},
                 const ProgressCallback& progress = {});

} // namespace retune
