#pragma once

#include "core/model/project.h"

#include <ostream>

namespace retune::test {

/// A tiny day at an extreme, which both programs must answer sensibly.
struct EdgeCase {
    std::string name;
    DemandUnit unit;
    Project project;
    /// The least, with demand in channels. None when no plan serves the demand.
    std::optional<int> span;

    bool inErlangs() const { return unit == DemandUnit::Erlangs; }

    friend std::ostream& operator<<(std::ostream& out, const EdgeCase& edge) {
        return out << edge.name << (edge.inErlangs() ? "InErlangs" : "");
    }
};

/// Each with demand in channels, and in Erlangs.
std::vector<EdgeCase> edgeCases();

} // namespace retune::test
