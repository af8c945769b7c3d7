#pragma once

#include "core/model/project.h"

#include <QString>

#include <cstdint>
#include <memory>

namespace retune::ui {

/// A project as it was when some work started.
struct Snapshot {
    std::shared_ptr<const Project> project;
    /// See Document::inputs.
    std::uint64_t inputs = 0;
};

/// Plans that are not yet part of the project.
struct Proposal {
    QString title;
    Snapshot basis;
    /// By zone of the basis.
    std::map<int, Plan> plans;
    /// The project takes this band along with the plans.
    std::optional<Band> band;
    /// The band that the plans were made for, where that is not the project's.
    std::optional<Band> madeForBand;
    /// The plans have been checked, and do what was asked within the project's rules.
    bool isSafe = false;
    /// A sentence on what was asked and the plans do not do, where their audit does not show that.
    QString reservation;

    /// The plan for each zone of a project that may have been edited since, matched by zone name and cell id.
    std::vector<std::optional<Plan>> plansFor(const Project& project) const;
};

} // namespace retune::ui
