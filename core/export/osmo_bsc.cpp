#include "core/export/osmo_bsc.h"

#include "core/export/formats.h"
#include "core/export/osmo_stations.h"
#include "core/io/osmo_bsc_config.h"
#include "core/io/syntax/json_node.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune {
namespace {

/// OsmoBSC reads a longer line as two, and would take the second for a command.
constexpr std::size_t longestOsmoComment = 400;

std::string commentNaming(std::string_view start, const std::string& name) {
    const std::string text = jsonString(name);
    return text.size() <= longestOsmoComment ? fmt::format("  {}{}\n", start, text) : "";
}

std::string formatTransceiver(int carrier, int channel, bool onAir, int signalling) {
    std::string text =
        fmt::format("  trx {}\n   rf_locked {}\n   arfcn {}\n", carrier, onAir ? 0 : 1, channel);
    for (int slot = 0; slot < 8; ++slot) {
        const char* use = "TCH/F";
        if (carrier == 0 && slot == 0)
            use = "CCCH+SDCCH4";
        else if (carrier * 8 + slot < signalling)
            use = "SDCCH8";
        text += fmt::format("   timeslot {}\n    phys_chan_config {}\n", slot, use);
    }
    return text;
}

std::string formatNeighbours(const Project& project, const OsmoNetwork& network, int cell) {
    const OsmoStation& station = network.stations[cell];
    std::string text;
    for (const int other : station.neighbours) {
        const OsmoStation& neighbour = network.stations[other];
        if (other / cellsPerOsmoBsc == cell / cellsPerOsmoBsc)
            text += fmt::format("  neighbor bts {}\n", other % cellsPerOsmoBsc);
        else
            text += fmt::format("  neighbor lac-ci {} {} arfcn {} bsic {}\n", neighbour.lac, neighbour.ci,
                                neighbour.channels[0], project.cells[other].bsic.value_or(0));
    }
    for (const OutsideNeighbour& other : station.outsideNeighbours)
        text += fmt::format("  neighbor {} arfcn {} bsic {}\n",
                            other.ci ? fmt::format("lac-ci {} {}", *other.lac, *other.ci)
                                     : fmt::format("lac {}", *other.lac),
                            other.channels[0], other.bsic ? std::to_string(*other.bsic) : "any");
    // Left to itself, OsmoBSC takes every cell as a neighbour of a BTS that names none.
    if (text.empty() || !station.measuresAll) {
        text += "  neighbor-list mode manual\n";
        for (const int channel : station.measured)
            text += fmt::format("  neighbor-list add arfcn {}\n", channel);
    }
    return text;
}

std::string formatBts(const Project& project, const OsmoNetwork& network, int index) {
    const Cell& cell = project.cells[index];
    const OsmoStation& station = network.stations[index];
    const std::string description = osmo::descriptionOf(cell.id);
    std::string text =
        fmt::format(" bts {}\n  type osmo-bts\n  description {}\n", index % cellsPerOsmoBsc, description);
    if (description != cell.id)
        text += commentNaming(osmo::nameComment, cell.id);
    if (!cell.site.empty())
        text += commentNaming(osmo::siteComment, cell.site);
    text += fmt::format("  band {}\n  cell_identity {}\n  location_area_code {}\n  base_station_id_code {}\n"
                        "  ipa unit-id {} {}\n  oml ipa stream-id 255 line 0\n",
                        station.band, station.ci, station.lac, cell.bsic.value_or(0), station.siteNumber,
                        station.numberOnSite);
    text += formatNeighbours(project, network, index);
    for (int carrier = 0; carrier < sizeOf(station.channels); ++carrier)
        text +=
            formatTransceiver(carrier, station.channels[carrier], station.onAir, project.spectrum.signalling);
    return text;
}

std::string formatOsmoPart(const Report& report, const OsmoNetwork& network, int zone, int part) {
    const Project& project = report.project;
    std::string text = fmt::format(
        "! The frequency plan of zone {}, written by Retune.\n"
        "! Before use, set the network codes, unit ids and powers, check each LAC and CI, and bind\n"
        "! Abis (\"ipa bind\") to the address that your base stations reach.\n",
        osmo::descriptionOf(project.zones[zone].name));
    if (const int parts = osmoBscParts(report, zone); parts > 1)
        text += fmt::format("{}{} of {}\n", osmo::partComment, part + 1, parts);
    for (const std::string& note : network.notes)
        text += fmt::format("! {}.\n", note);
    text += "line vty\n no login\n bind 127.0.0.1\n"
            "ctrl\n bind 127.0.0.1\n"
            "e1_input\n e1_line 0 driver ipa\n ipa bind 127.0.0.1\n"
            "network\n network country code 1\n mobile network code 1\n";
    const int first = part * cellsPerOsmoBsc;
    for (int cell = first; cell < std::min(project.cellCount(), first + cellsPerOsmoBsc); ++cell)
        text += formatBts(project, network, cell);
    return text + "msc 0\n codec-list fr1\n";
}

} // namespace

int osmoBscParts(const Report& report, int /*zone*/) {
    return std::max(1, (report.project.cellCount() + cellsPerOsmoBsc - 1) / cellsPerOsmoBsc);
}

std::string formatOsmoBsc(const Report& report, int zone, int part) {
    return formatOsmoPart(report, osmoNetworkOf(report, zone), zone, part);
}

std::vector<std::string> formatOsmoBscParts(const Report& report, int zone) {
    const OsmoNetwork network = osmoNetworkOf(report, zone);
    std::vector<std::string> parts(osmoBscParts(report, zone));
    for (int part = 0; part < sizeOf(parts); ++part)
        parts[part] = formatOsmoPart(report, network, zone, part);
    return parts;
}

} // namespace retune
