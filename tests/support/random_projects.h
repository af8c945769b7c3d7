#pragma once

#include "core/base/random.h"
#include "core/model/project.h"

namespace retune::test {

/// Which rules a random project may have.
struct Recipe {
    int cells = 4;
    int zones = 1;
    int mostDemand = 2;
    int widestGap = 2;
    /// 0: an endless band.
    int channels = 0;
    bool holes = false;
    bool blocked = false;
    bool locks = false;
    /// Handover gaps that depend on the carrier, and control and traffic lists.
    bool carrierRoles = false;
    bool interference = false;
    bool ci = false;
    bool erlangs = false;
};

/// A small project with random pair gaps. Its locks never contradict each other.
Project randomProject(Random& random, const Recipe& recipe);

} // namespace retune::test
