#include "core/export/osmo_stations.h"

#include "core/base/error.h"
#include "core/export/formats.h"
#include "core/export/system_information.h"
#include "core/io/bytes/text.h"
#include "core/io/osmo_bsc_config.h"
#include "core/model/gsm.h"
#include "core/model/gsm_bands.h"

#include <algorithm>
#include <utility>

namespace retune {
namespace {

/// The band that the project names if it has these channels, or else the one band that does.
GsmBand gsmBandFor(const Project& project, const Plan& plan) {
    std::vector<int> channels;
    for (const Channels& ofCell : plan)
        channels.insert(channels.end(), ofCell.begin(), ofCell.end());
    const auto named = gsmBandOf(project);
    const bool isGsm = !project.spectrum.firstMegahertz;
    if (isGsm && named &&
        std::ranges::all_of(channels, [&](int channel) { return partHolding(*named, channel).has_value(); }))
        return *named;
    const std::vector<GsmBand> holding = gsmBandsHolding(channels);
    if (holding.empty() || !isGsm)
        reject("an OsmoBSC configuration needs channels that are the ARFCNs of one GSM band");
    if (holding.size() > 1)
        reject("channels 512 to 810 may be DCS 1800 or PCS 1900; name the band in spectrum.name");
    return holding[0];
}

std::string_view osmoBandName(const GsmBand& band, int channel) {
    const std::string_view name = partHolding(band, channel)->name;
    if (name == "gsm850")
        return "GSM850";
    if (name == "dcs1800")
        return "DCS1800";
    return name == "pcs1900" ? "PCS1900" : "GSM900";
}

void requireOsmoCanSend(const GsmBand& band, const std::string& id, const Channels& channels) {
    if (sizeOf(channels) > osmo::mostCarriers)
        reject("cell \"{}\" has {} carriers, but OsmoBSC takes {}", id, channels.size(), osmo::mostCarriers);
    for (const int channel : channels)
        if (osmoBandName(band, channel) != osmoBandName(band, channels[0]))
            reject(
                "cell \"{}\" has carriers in two bands, but a BTS of OsmoBSC has one band; make it two cells",
                id);
    if (!fitsCellAllocation(channels))
        reject("the {} channels of cell \"{}\" lie too far apart for System Information 1 to list them; plan "
               "within 112 consecutive channels",
               channels.size(), id);
}

/// The handovers, or on a grid that has none, the cells that touch.
std::vector<std::vector<int>> handoverTargets(const Report& report) {
    const Project& project = report.project;
    std::vector<std::vector<int>> targets(project.cells.size());
    std::set<std::pair<int, int>> seen;
    for (const auto& [from, to] : project.rules.handovers)
        if (from != to && seen.emplace(from, to).second)
            targets[from].push_back(to);
    if (seen.empty() && project.layout != LayoutKind::Free) {
        const GridIndex grid = report.network().grid();
        for (int cell = 0; cell < project.cellCount(); ++cell)
            for (const GridPoint offset : touchingOffsets(project.layout))
                if (const auto other = grid.cellAt(project.cells[cell].at + offset))
                    targets[cell].push_back(*other);
    }
    return targets;
}

class StationPlanner {
public:
    StationPlanner(const Report& report, int zone)
        : report_(report), cells_(report.project.cells), plan_(report.plans[zone]),
          band_(gsmBandFor(report.project, plan_)) {}

    OsmoNetwork run() && {
        for (int cell = 0; cell < sizeOf(cells_); ++cell) {
            requireOsmoCanSend(band_, cells_[cell].id, plan_[cell]);
            const Channels channels = plan_[cell].empty() ? Channels{idleChannelOf(cell)} : plan_[cell];
            result_.stations.push_back({.band = osmoBandName(band_, channels[0]),
                                        .onAir = !plan_[cell].empty(),
                                        .channels = channels});
        }
        giveIdentities();
        giveUnitIds();
        const std::vector<std::vector<int>> targets = handoverTargets(report_);
        for (int cell = 0; cell < sizeOf(cells_); ++cell)
            giveNeighbours(cell, targets[cell]);
        addNotes(std::ranges::all_of(targets, &std::vector<int>::empty));
        return std::move(result_);
    }

private:
    int idleChannelOf(int cell) const {
        for (const int channel : report_.network().band().channels())
            if (report_.network().allows(cell, channel) && partHolding(band_, channel))
                return channel;
        return band_.lowestChannel;
    }

    /// Handovers find a cell by its LAC and CI, so no two cells may share both.
    void giveIdentities() {
        constexpr int highestCi = 65'535;
        std::set<std::pair<int, int>> taken;
        std::vector<int> lacking;
        for (int cell = 0; cell < sizeOf(cells_); ++cell) {
            OsmoStation& station = result_.stations[cell];
            const int lac = importedCodeOf(report_.project, cell, CellCode::Lac).value_or(1);
            const auto ci = importedCodeOf(report_.project, cell, CellCode::Ci);
            // LAC 0 and 65534 are reserved.
            station.lac = lac >= 1 && lac <= 65'535 && lac != 65'534 ? lac : 1;
            station.ci = ci.value_or(-1);
            const bool keepsCi =
                station.ci >= 0 && station.ci <= highestCi && taken.emplace(station.lac, station.ci).second;
            if (!keepsCi)
                lacking.push_back(cell);
            if (station.lac != lac || (ci && !keepsCi))
                renumbered_.push_back(cell);
        }
        std::map<int, int> nextCi;
        for (const int cell : lacking) {
            OsmoStation& station = result_.stations[cell];
            do {
                // A location area that is full goes on in the next.
                while (nextCi[station.lac] == highestCi)
                    station.lac = station.lac % 65'533 + 1;
                station.ci = ++nextCi[station.lac];
            } while (taken.contains({station.lac, station.ci}));
        }
    }

    /// OsmoBSC drops our comments when it saves, and then only these numbers tell the sites.
    void giveUnitIds() {
        constexpr int mostSites = 65'534;
        constexpr int mostOnSite = 256;
        std::map<std::string_view, const OsmoStation*> lastOnSite;
        for (int cell = 0, sites = 0; cell < sizeOf(cells_); ++cell) {
            OsmoStation& station = result_.stations[cell];
            const OsmoStation* before = std::exchange(lastOnSite[cells_[cell].site], &station);
            const bool joins =
                !cells_[cell].site.empty() && before != nullptr && before->numberOnSite + 1 < mostOnSite;
            station.siteNumber = joins ? before->siteNumber : sites++ % mostSites + 1;
            station.numberOnSite = joins ? before->numberOnSite + 1 : 0;
        }
    }

    /// Cells of the same site, and then those whose signals overlap most with ours.
    void sortByImportance(int cell, std::vector<int>& neighbours) const {
        std::map<int, double> overlap;
        for (const Interferer& other : report_.network().interferers(cell))
            overlap[other.cell] = other.coChannel;
        std::ranges::stable_sort(neighbours, std::greater(), [&](int other) {
            return std::pair(!cells_[cell].site.empty() && cells_[other].site == cells_[cell].site,
                             overlap[other]);
        });
    }

    void measure(int cell, int bcch, std::set<int>& measured) {
        OsmoStation& station = result_.stations[cell];
        if (measured.insert(bcch).second && !fitsNeighbourLists(station.channels[0], measured)) {
            measured.erase(bcch);
            station.measuresAll = false;
            shortened_.insert(cell);
        }
    }

    void giveNeighbours(int cell, std::vector<int> targets) {
        OsmoStation& station = result_.stations[cell];
        std::erase_if(targets, [&](int other) { return plan_[other].empty(); });
        sortByImportance(cell, targets);
        std::set<std::pair<int, int>> remoteBeacons;
        std::set<int> measured;
        for (const int other : targets) {
            const int bcch = plan_[other][0];
            // OsmoBSC refuses to start when two neighbours on other BSCs have one BCCH and BSIC.
            if (other / cellsPerOsmoBsc != cell / cellsPerOsmoBsc &&
                !remoteBeacons.emplace(bcch, cells_[other].bsic.value_or(0)).second) {
                ambiguous_.insert(cell);
                continue;
            }
            station.neighbours.push_back(other);
            measure(cell, bcch, measured);
        }
        for (const OutsideNeighbour& other : cells_[cell].outsideNeighbours) {
            if (other.channels.empty() || !gsmBandMegahertzOf(other.channels[0]))
                continue;
            measure(cell, other.channels[0], measured);
            if (!other.lac)
                station.measuresAll = false;
            else if (remoteBeacons.emplace(other.channels[0], other.bsic.value_or(-1)).second)
                station.outsideNeighbours.push_back(other);
            else
                ambiguous_.insert(cell);
        }
        if (needsRangeFormat(station.channels[0], measured))
            widelySpread_.push_back(cell);
        station.measured.assign(measured.begin(), measured.end());
    }

    template <typename Cells>
    std::string named(const Cells& cells) const {
        return phrase("{}, starting with \"{}\"", counted(sizeOf(cells), "{} cell", "{} cells"),
                      excerpt(cells_[*cells.begin()].id));
    }

    void addNotes(bool lacksNeighbours) {
        std::vector<std::string>& notes = result_.notes;
        if (lacksNeighbours && cells_.size() > 1)
            notes.push_back(phrase("The project has no neighbours, so the configuration allows no handover"));
        if (!renumbered_.empty())
            notes.push_back(
                phrase("An imported LAC or CI that is out of range or used twice was replaced in {}",
                       named(renumbered_)));
        if (!shortened_.empty())
            notes.push_back(phrase("The neighbours' BCCHs do not all fit into the System Information of {}. "
                                   "Handsets will not measure the weakest of these neighbours. Up to 32 "
                                   "BCCHs fit if they lie within 112 consecutive channels",
                                   named(shortened_)));
        if (!widelySpread_.empty())
            notes.push_back(phrase("The BCCHs of the neighbours lie 112 or more channels apart in {}. "
                                   "osmo-bsc 1.9 broadcasts such lists with wrong channels. With that "
                                   "release, keep the BCCHs within 112 consecutive channels",
                                   named(widelySpread_)));
        if (!ambiguous_.empty())
            notes.push_back(phrase(
                "Of two neighbours on another BSC with the same BCCH and BSIC, only one is listed in {}",
                named(ambiguous_)));
    }

    const Report& report_;
    const std::vector<Cell>& cells_;
    const Plan& plan_;
    GsmBand band_;
    OsmoNetwork result_;
    std::vector<int> renumbered_;
    std::vector<int> widelySpread_;
    std::set<int> shortened_;
    std::set<int> ambiguous_;
};

} // namespace

OsmoNetwork osmoNetworkOf(const Report& report, int zone) {
    return StationPlanner(report, zone).run();
}

} // namespace retune
