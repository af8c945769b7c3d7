#pragma once

#include "core/model/project.h"

#include <QFlags>

namespace retune::ui {

/// The parts of a project that an edit may touch.
enum class ProjectPart {
    Cells = 1,
    /// The rules and the spectrum.
    Rules = 2,
    /// Their number, order, names, starts or units.
    Zones = 4,
    Demand = 8,
    Plans = 16,
    Details = 32,
};
Q_DECLARE_FLAGS(ProjectParts, ProjectPart)
Q_DECLARE_OPERATORS_FOR_FLAGS(ProjectParts)

inline constexpr ProjectParts allParts = ProjectPart::Cells | ProjectPart::Rules | ProjectPart::Zones |
                                         ProjectPart::Demand | ProjectPart::Plans | ProjectPart::Details;

/// The difference between two states of a project. It keeps only the large parts that differ, so that a
/// long history of a large network stays small.
class ProjectChange {
public:
    ProjectChange(Project before, const Project& after);

    ProjectParts parts() const { return parts_; }
    /// Turns the project from one state into the other. Undo and redo are the same exchange.
    void exchange(Project& project);

private:
    struct ZoneShares {
        bool demand = false;
        bool plan = false;
    };

    void compareZones(const Project& after);

    Project other_;
    ProjectParts parts_;
    bool sharesLivePlan_ = false;
    std::vector<ZoneShares> zoneShares_;
};

} // namespace retune::ui
