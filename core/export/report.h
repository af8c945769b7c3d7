#pragma once

#include "core/analysis/evaluator.h"
#include "core/export/bsic.h"
#include "core/export/work_order.h"
#include "core/io/files.h"

namespace retune {

struct Transition {
    /// A zone's name, or `livePlanName`.
    std::string from;
    std::string to;
    Changes changes;
    std::vector<WorkStep> steps;
    /// Carriers that go off air to make way, and cells whose BCCH changes.
    int offAir = 0;
    int controlMoves = 0;
    /// Cells whose BSIC changes. Those steps come first.
    int bsicChanges = 0;
    /// It starts at the network on air, and not at a zone.
    bool leavesLivePlan = false;
};

constexpr std::string_view livePlanName = "live";

/// Everything that exports say about a project's plans, worked out once.
struct Report {
    /// With only the zones that have a plan, and with BSICs in a GSM band.
    Project project;
    Problem problem;
    /// One for each of the project's zones.
    std::vector<Plan> plans;
    DayScore score;
    /// From the live plan to the first zone, then from zone to zone, and back to the first when the plans
    /// cover the whole day.
    std::vector<Transition> transitions;
    /// Sentences for the planner.
    std::vector<std::string> notes;
    /// The audit's word on the plans: its verdict, what matters most, and what it rests on. `exportProject`
    /// fills these in.
    std::string verdict;
    std::vector<std::string> remarks;
    std::vector<std::string> assumptions;

    const Network& network() const { return *problem.network; }
};

/// The plans are taken as they are, in their carrier order.
/// `plans` name zones of the project; a lone plan of another name is taken for the first zone.
/// Throws InputError when there is no plan, or one for an unknown zone.
Report makeReport(const Project& project, std::vector<ZonePlan> plans, const BsicOptions& bsic = {});

/// Of the plans in the project's zones, or else of its live plan.
Report makeReport(const Project& project, const BsicOptions& bsic = {});

/// One zone of the report with the transitions into it, and the same carriers and BSICs.
Report narrowedTo(Report report, int zone);

} // namespace retune
