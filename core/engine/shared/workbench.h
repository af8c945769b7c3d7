// A problem prepared for the searches: its graph, its band and the carriers that each zone needs.
#pragma once

#include "core/engine/shared/day_problem.h"

namespace retune::engine {

/// A problem prepared for searching, and the way between its plans and the search's assignments.
struct Workbench {
    Workbench(Problem posed, const std::optional<Plan>& previous, BcchRule bcch = BcchRule::Ignored);

    Problem problem;
    CarrierModel model;
    CiGains gains;
    /// By zone.
    std::vector<Needs> needs;
    /// Ascending. An endless band runs to the highest channel number.
    std::vector<int> band;

    int zones() const { return sizeOf(needs); }
    /// Leaves out traffic carriers that would land on carrier 0 and break its rules.
    std::vector<Plan> plansOf(const Day& day) const;
    Day dayOf(const std::vector<Plan>& plans) const;
};

/// How many carriers each group has.
Needs countsOf(const Assignment& assignment);
std::vector<Needs> countsOf(const Day& day);

int carriersIn(const Needs& needs);

/// Each zone takes the first of the channels, as many as it needs: a day without a retune.
Day dayFromStatic(const Assignment& everything, const std::vector<Needs>& needs);

} // namespace retune::engine
