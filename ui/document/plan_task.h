#pragma once

#include "core/planning/plan_order.h"
#include "ui/base/words.h"
#include "ui/document/document.h"

namespace retune::ui {

/// What a command of the Plan menu fixes. The Planning tab supplies the rest of the order.
struct Way {
    Scope scope = Scope::Day;
    Start start = Start::Usual;
    /// Instead of the planner's preference.
    std::optional<Prefer> prefer;
    std::optional<BcchFreedom> bcch;
};

namespace ways {
inline constexpr Way day;
inline constexpr Way dayAfresh{Scope::Day, Start::Nothing};
inline constexpr Way improveLivePlan{Scope::Day, Start::LivePlan};
inline constexpr Way repairLivePlan{Scope::Day, Start::LivePlan, Prefer::Changes};
inline constexpr Way newCellsOnly{Scope::Day, Start::LivePlan, Prefer::Goal, BcchFreedom::Keep};
inline constexpr Way zoneAfresh{Scope::Zone, Start::Nothing};
inline constexpr Way fromPreviousZone{Scope::Zone, Start::PreviousZone};
inline constexpr Way fromOwnPlan{Scope::Zone, Start::OwnPlan};
} // namespace ways

/// An order with the project that it is for, as it was when the order was given.
struct PlanTask {
    /// Throws InputError when there is nothing to plan, or nothing to start from.
    PlanTask(const Document& document, Way way, PlanOrder wishes);

    /// Safe on any thread.
    Outcome run(const std::stop_token& stop, const ProgressCallback& progress) const;
    /// The project's zone for one of a result's plans.
    int zoneOfPlan(int index) const { return order.scope == Scope::Day ? index : order.zone; }
    /// `plans` are those of a result of this task.
    Proposal proposal(const QString& title, const std::vector<Plan>& plans) const;

    Snapshot basis;
    PlanOrder order;
};

QString preferenceTitle(Prefer prefer);

} // namespace retune::ui
