#pragma once

#include "core/analysis/evaluator.h"
#include "core/export/bsic.h"

namespace retune {

/// Adds the plan's BCCH and BSIC clashes to the rules that it breaks. For a plan on air they are faults.
/// Those of a new plan are not, because its work order changes the BSICs.
void addBsicClashes(Score& score, const Network& network, const std::vector<Cell>& cells, const Plan& live);

/// The project's live plan against the demand of each zone of `problem`, with its BSIC clashes. Each zone
/// lists the broken rules, and the total counts them once, since the plan is the same all day.
DayScore auditLivePlan(const Project& project, const Problem& problem);

/// The planned zone with the most carriers on air, which says most about the network. None without plans.
std::optional<int> fullestZone(const Project& project);

/// Records that the work order has been carried out: the plan of the zone becomes the live plan, and the
/// cells take the BSICs that the work order gave them under these options. Throws InputError when the zone
/// has no plan.
void declareLive(Project& project, int zone, const BsicOptions& bsic = {});

} // namespace retune
