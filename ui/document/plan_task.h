#pragma once

#include "core/solver/result.h"
#include "ui/base/words.h"
#include "ui/document/document.h"

namespace retune::ui {

enum class Scope {
    Day,
    /// The current zone, as if nothing were on air.
    Zone,
    // The current zone, with few retunes from another plan.
    FromPreviousZone,
    FromOwnPlan,
    FromLivePlan,
};

struct PlanOptions {
    Request request;
    /// Instead of the project's.
    std::optional<Band> band;
};

/// All that one run of a solver needs, apart from the document.
struct PlanTask {
    /// Throws InputError when there is nothing to plan, or nothing to start from.
    PlanTask(const Document& document, Scope scope, PlanOptions options);

    /// Safe on any thread.
    Result run(std::stop_token stop, const ProgressCallback& progress) const;
    /// `plans` are those of a result of this task.
    Proposal proposal(const QString& title, const std::vector<Plan>& plans) const;

    Snapshot basis;
    Scope scope;
    int zone;
    PlanOptions options;
};

/// A method's name for people.
Term methodTitle(const std::string& name);

} // namespace retune::ui
