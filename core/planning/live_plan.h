#pragma once

#include "core/export/bsic.h"

namespace retune {

/// The planned zone with the most carriers on air, which says most about the network. None without plans.
std::optional<int> fullestZone(const Project& project);

/// Records that the work order has been carried out: the plan of the zone becomes the live plan, and the
/// cells take the BSICs that the exports gave them under these options. Throws InputError when the zone
/// has no plan.
void declareLive(Project& project, int zone, const BsicOptions& bsic = {});

} // namespace retune
