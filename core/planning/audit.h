#pragma once

#include "core/analysis/evaluator.h"
#include "core/io/files.h"
#include "core/planning/assumptions.h"
#include "core/planning/finding.h"

// The one verdict on a project's plans. Commands, panels, tables and reports only print it.
namespace retune {

/// Why plans could not go on air, the gravest reason first.
enum class Validity { BreaksRules, LeavesCellsDark, LeavesDemandUnserved, Valid };

Validity validityOf(const Figures& figures, Goal goal);

struct AuditOrder {
    /// The project's zones to audit, and a plan for each.
    std::vector<int> zones;
    std::vector<ZonePlan> plans;
    /// The plans are the live plan. Its BSIC clashes are faults, and each of its faults counts once.
    bool isLive = false;
    /// None: the default goal of those zones.
    std::optional<Goal> goal;
    /// Count the changes of a single zone from this plan, and not from the live plan.
    std::optional<Plan> previous;
    /// The evaluator's score of these plans under this goal, where a run has just worked it out.
    std::optional<DayScore> score;
};

/// The plans that the project's zones hold. There may be none.
AuditOrder savedPlansOf(const Project& project);
/// The live plan against the demand of one zone, or of each. Throws InputError when there is none.
AuditOrder livePlanOf(const Project& project, std::optional<int> zone = {});

struct Audit {
    /// The audited zones, posed for the goal.
    Problem problem;
    /// Their indexes in the project.
    std::vector<int> zones;
    Goal goal = Goal::Span;
    bool isLive = false;
    DayScore score;
    /// Zone by zone. A hopeless plan has more than are listed.
    std::vector<Finding> findings;
    std::vector<Assumption> assumptions;
    /// The findings that matter most, summed up in a sentence for each kind.
    std::vector<std::string> remarks;

    const Network& network() const { return *problem.network; }
    Validity validity() const { return validityOf(score, goal); }
    bool isValid() const { return validity() == Validity::Valid; }
    /// Why they are valid or not, such as "it has 3 violations".
    std::string reason() const;
    /// The same in a whole sentence.
    std::string verdict() const;
};

/// Its words are in the language of the moment. Throws InputError when the project is not valid, or the goal
/// does not suit it.
Audit auditPlans(const Project& project, const AuditOrder& order);
/// The same, where `day` is `makeProblem(project)` and is at hand already.
Audit auditPlans(const Project& project, const Problem& day, const AuditOrder& order);

} // namespace retune
