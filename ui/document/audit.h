#pragma once

#include "core/analysis/evaluator.h"
#include "core/bounds/bounds.h"

namespace retune::ui {

/// What the evaluator says of a project and the plans in it.
struct Audit {
    struct ZoneAudit {
        /// None while the zone has no plan.
        std::optional<Score> score;
        /// From the zone before, when both have a plan.
        std::optional<Changes> changes;
    };

    /// As edited: Erlangs are still Erlangs.
    Problem problem;
    Goal goal = Goal::Span;
    std::vector<ZoneAudit> zones;
    /// When every zone has a plan.
    std::optional<DayScore> day;
    /// During a preview, the figures of the day that it would replace.
    std::optional<DayScore> replacedDay;

    const Network& network() const { return *problem.network; }
};

/// Scores for the chosen goal where it suits the project, and else for the project's default.
/// Throws InputError when the project is not valid.
Audit makeAudit(const Project& project, std::optional<Goal> goal = {});

/// The same with other plans in some zones.
Audit makeAudit(Project project, std::optional<Goal> goal, const std::vector<std::optional<Plan>>& previewed);

/// The lower bound on the audit's goal over the whole day.
std::optional<Bound> dayBound(const Audit& audit, const Deadline& deadline = Deadline());

/// The zone before this one, round the day.
inline int zoneBefore(const Project& project, int zone) {
    return (zone + project.zoneCount() - 1) % project.zoneCount();
}

/// What a zone's retunes are counted from: the plan of the zone before, or for a lone zone the live plan.
inline const std::optional<Plan>& precedingPlan(const Project& project, int zone) {
    return project.zoneCount() > 1 ? project.zones[zoneBefore(project, zone)].plan : project.livePlan;
}

} // namespace retune::ui
