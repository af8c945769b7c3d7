#pragma once

#include "core/planning/plan_order.h"

// The results of several methods on one order, all judged by one measure.
namespace retune {

struct ComparedPlans {
    std::vector<Plan> plans;
    /// By the goal that the order asked for, in the project's own band.
    Audit audit;
    /// The limit that the plans miss, if any.
    std::string objection;
    /// A run has proved that these plans are optimal, under this aim.
    std::optional<Aim> provenAim;
};

/// The outcome's own plans, which it must have.
ComparedPlans comparedAnswerOf(const Project& project, const Outcome& outcome);
std::optional<ComparedPlans> comparedStaticPlanOf(const Project& project, const Outcome& outcome);

/// What is proven of one result holds for any other that is as good. Adds such proofs to `plans`.
void shareProof(const ComparedPlans& proven, ComparedPlans& plans);

} // namespace retune
