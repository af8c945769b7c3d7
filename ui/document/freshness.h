#pragma once

#include "core/model/project.h"

#include <cstdint>
#include <set>

namespace retune::ui {

/// Which plans and results still fit a project. It is undone and redone along with the project.
struct Freshness {
    /// See Document::inputs.
    std::uint64_t inputs = 0;
    std::set<std::string> staleZones;

    /// The freshness after an edit, which may have made new plans for `plannedZones`. `unusedInputs` numbers
    /// the inputs if they changed.
    Freshness afterEdit(const Project& before, const Project& after, const std::vector<int>& plannedZones,
                        std::uint64_t unusedInputs) const;
};

} // namespace retune::ui
