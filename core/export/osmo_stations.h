#pragma once

#include "core/export/report.h"

namespace retune {

/// What OsmoBSC is told of one cell in one zone.
struct OsmoStation {
    std::string_view band;
    int lac = 1;
    int ci = 0;
    /// The two numbers of `ipa unit-id`. The cells of a site share the first.
    int siteNumber = 1;
    int numberOnSite = 0;
    /// A cell that is off air keeps its BTS, locked and on a channel that it never sends.
    bool onAir = true;
    Channels channels;
    /// Cells on air, the most important first.
    std::vector<int> neighbours;
    /// Those outside the project that a `neighbor` line can name.
    std::vector<OutsideNeighbour> outsideNeighbours;
    /// The neighbours' BCCHs that handsets are told to measure.
    std::vector<int> measured;
    /// False when `measured` is not what follows from the `neighbor` lines.
    bool measuresAll = true;
};

struct OsmoNetwork {
    /// One for each of the project's cells, so that BTS numbers are the same in every zone.
    std::vector<OsmoStation> stations;
    /// Sentences for the planner on where the configuration differs from the project.
    std::vector<std::string> notes;
};

/// Throws InputError for a plan that OsmoBSC cannot put on air.
OsmoNetwork osmoNetworkOf(const Report& report, int zone);

} // namespace retune
