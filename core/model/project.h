#pragma once

#include "core/base/numbers.h"
#include "core/model/band.h"
#include "core/model/grid.h"
#include "core/model/ground.h"
#include "core/model/identities.h"
#include "core/model/plan.h"

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace retune {

/// Keys of a project file that this release does not know, as JSON text, kept for the next save.
using UnknownKeys = std::map<std::string, std::string>;

/// WGS 84 degrees.
struct GeoPoint {
    double latitude = 0;
    double longitude = 0;

    bool operator==(const GeoPoint&) const = default;
};

/// A neighbour that is not in the project, and whose channels are known. No plan changes it.
struct OutsideNeighbour {
    std::string name;
    /// With the BCCH first, or its PCI.
    Channels channels;
    std::optional<int> bsic;
    /// For identities: the EARFCN or NR-ARFCN.
    std::optional<int> frequency;
    std::optional<int> lac;
    std::optional<int> ci;
    /// Then the co-site gap holds too.
    bool sharesSite = false;

    bool operator==(const OutsideNeighbour&) const = default;
};

struct Cell {
    std::string id;
    /// On a grid layout.
    GridPoint at;
    std::vector<int> blocked;
    std::vector<int> locked;

    /// Cells with the same non-empty site keep the co-site gap.
    std::string site;
    std::optional<int> sector;
    /// On a free layout: east and north, in metres when the cell also has a `location`.
    std::optional<Point> position;
    std::optional<GeoPoint> location;
    /// Degrees clockwise from north; none for an omnidirectional cell.
    std::optional<double> azimuth;
    std::optional<int> bsic;
    /// A two-state Markov source in studies of bursty demand.
    bool bursty = false;
    UnknownKeys unknown;

    /// In a project of identities: the EARFCN or NR-ARFCN, and the PCIs from which the cell must choose.
    std::optional<int> frequency;
    std::optional<Band> allowed;
    Antenna antenna;

    /// The most carriers that a plan may give the cell.
    std::optional<int> installedTrxs;
    /// What its traffic asked for, where the import cut its demand down to the installed TRXs.
    std::optional<int> neededTrxs;
    std::vector<OutsideNeighbour> outsideNeighbours;

    bool operator==(const Cell&) const = default;
};

/// Why a real network's band is what it is.
enum class BandSource {
    /// The planner listed the channels.
    Licence,
    /// It is the blocks that the live plan uses.
    OnAir,
    /// It is all of a standard band.
    WholeBand,
};

struct Spectrum {
    Band band;
    Numbering numbering = Numbering::Straight;
    /// Narrower lists for carrier 0, and for the other carriers.
    std::optional<Band> controlChannels;
    std::optional<Band> trafficChannels;
    int callsPerChannel = 1;
    int signalling = 0;
    /// The blocking at which Erlangs are turned into carriers.
    double gradeOfService = 0.02;
    /// A standard band such as "gsm900", or empty.
    std::string name;
    /// For other bands: the frequency of the first channel, and the distance between channels.
    std::optional<double> firstMegahertz;
    std::optional<double> spacingMegahertz;
    UnknownKeys unknown;
    /// None where the project does not say.
    std::optional<BandSource> bandSource;

    bool operator==(const Spectrum&) const = default;
};

/// Replaces the gap between two cells; 0 frees them. With a == b, the cell's own spacing.
struct PairGap {
    int a = 0;
    int b = 0;
    int gap = 0;

    bool operator==(const PairGap&) const = default;
};

/// Calls are handed over from one cell to the other, so their carriers keep the handover gaps.
struct Handover {
    int from = 0;
    int to = 0;

    bool operator==(const Handover&) const = default;
};

/// Control→control, control→traffic, traffic→control, traffic→traffic.
using HandoverGaps = std::array<int, 4>;

/// The price of each pair of carriers of two cells on the same, or on adjacent, channels.
struct Interference {
    int from = 0;
    int to = 0;
    double coChannel = 0;
    double adjacentChannel = 0;

    bool operator==(const Interference&) const = default;
};

/// Cumulative carrier-to-interference ratio on a grid. Distances are in cell spacings.
struct CiRule {
    double threshold = 1;
    double pathLossExponent = 3.5;
    double servingDistance = 0.1;
    UnknownKeys unknown;

    bool operator==(const CiRule&) const = default;
};

/// Where a project's neighbours, or its interference, came from.
enum class RelationSource {
    /// A table of the planner's, which a prediction must not replace unasked.
    Imported,
    Estimated,
    Predicted,
};

struct Rules {
    int clusterSize = 0;
    int reuseSteps = 0;
    int adjacent = 1;
    int coCell = 1;
    int coSite = 0;
    /// Of two entries for one pair, the later counts.
    std::vector<PairGap> pairs;
    std::vector<Handover> handovers;
    HandoverGaps handoverGaps = {1, 1, 1, 1};
    std::vector<Interference> interference;
    /// Interference values below this are dropped.
    double interferenceFloor = 0;
    /// The handovers or the interference were estimated from geometry, not measured.
    bool estimated = false;
    std::optional<CiRule> ci;
    UnknownKeys unknown;
    std::optional<IdentityRules> identities;
    /// None where the project does not say.
    std::optional<RelationSource> handoverSource;
    std::optional<RelationSource> interferenceSource;
    /// What the import left out at the border: the rows that its filters dropped, and the relations to cells
    /// whose channels it did not know.
    int rowsFilteredOut = 0;
    int relationsLeftOut = 0;

    bool operator==(const Rules&) const = default;
};

enum class DemandUnit { Channels, Erlangs };

struct Zone {
    std::string name;
    DemandUnit unit = DemandUnit::Channels;
    /// One value for each cell.
    std::vector<double> demand;
    /// Minutes after midnight.
    std::optional<int> start;
    std::optional<Plan> plan;
    UnknownKeys unknown;

    bool operator==(const Zone&) const = default;
};

/// What the planner edits and a `.retune` file holds. Cells are referred to by their index.
struct Project {
    std::string name;
    std::string description;
    LayoutKind layout = LayoutKind::Hex;
    Spectrum spectrum;
    Rules rules;
    std::vector<Cell> cells;
    std::vector<Zone> zones;
    /// The plan on air today, when one was imported.
    std::optional<Plan> livePlan;
    /// Facts from an imported file that planning does not use.
    std::map<std::string, std::string> properties;
    UnknownKeys unknown;
    UnknownKeys unknownInLayout;
    /// The import's doubts that the network was read whole. They stand beside every verdict of "valid" until
    /// the planner dismisses them.
    std::vector<std::string> warnings;
    Ground ground;

    bool operator==(const Project&) const = default;
    int cellCount() const { return sizeOf(cells); }
    int zoneCount() const { return sizeOf(zones); }
};

/// Whether its channels are the physical cell identities of LTE or NR, and not frequencies.
inline bool plansIdentities(const Project& project) {
    return project.rules.identities.has_value();
}

/// Where the import had cut the cell's demand down to its TRXs, the zones that were full get the new ones
/// too.
void setInstalledTrxs(Project& project, int cell, std::optional<int> count);

/// For the studies that ask what the demand would need, whatever is installed.
Project withoutTrxLimits(Project project);

/// Appends a cell with no demand and no channels, and returns its index.
int addCell(Project& project, Cell cell);

/// Removes the cells with their demand, channels and rules, and renumbers the rest.
void eraseCells(Project& project, const std::vector<int>& cells);

/// Appends a zone with no demand.
Zone& addZone(Project& project, std::string name, DemandUnit unit = DemandUnit::Channels);

/// Throws an InputError that lists the zones when there is none of that name.
int zoneNamed(const Project& project, std::string_view name);

/// Throws an InputError when a value is out of range, a name repeats or an index leads nowhere.
void validate(const Project& project);

} // namespace retune
