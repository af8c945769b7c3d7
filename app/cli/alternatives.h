#pragma once

#include "app/cli/console.h"
#include "core/planning/plan_order.h"

// The plans that a run found besides its answer.
namespace retune::cli {

void reportStaticPlan(Console& console, const Project& project, const Outcome& outcome);
void reportFront(Console& console, const Project& project, const Outcome& outcome,
                 const std::optional<std::string>& planFolder);
void reportChoices(Console& console, const Outcome& outcome);

} // namespace retune::cli
