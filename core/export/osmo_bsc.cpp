#include "core/base/error.h"
#include "core/export/formats.h"
#include "core/import/bands.h"
#include "core/io/text.h"

#include <algorithm>

namespace retune {
namespace {

constexpr int carriersPerOsmoBts = 255;

std::vector<int> cellsOnAir(const Plan& plan) {
    std::vector<int> cells;
    for (int cell = 0; cell < sizeOf(plan); ++cell)
        if (!plan[cell].empty())
            cells.push_back(cell);
    return cells;
}

std::string_view osmoBandOf(const Project& project, const Plan& plan) {
    std::vector<int> channels;
    for (const Channels& ofCell : plan)
        channels.insert(channels.end(), ofCell.begin(), ofCell.end());
    const std::vector<GsmBand> holding = gsmBandsHolding(channels);
    if (holding.empty() || project.spectrum.firstMegahertz)
        reject("an OsmoBSC configuration needs channels that are the ARFCNs of one GSM band");
    const auto named = gsmBandOf(project);
    if (holding.size() > 1 && !named)
        reject("channels 512 to 810 may be DCS 1800 or PCS 1900; name the band in spectrum.name");
    const std::string_view name = holding.size() > 1 ? named->name : holding[0].name;
    if (name == "gsm850")
        return "GSM850";
    if (name == "dcs1800")
        return "DCS1800";
    return name == "pcs1900" ? "PCS1900" : "GSM900";
}

/// A name must stay on its line, and must not hold what the command parser acts on.
std::string osmoText(std::string_view name) {
    std::string text = excerpt(name);
    std::ranges::replace_if(
        text, [](char letter) { return letter == '?' || letter == '\x7F'; }, '_');
    text = stripped(text);
    return text.empty() || text[0] == '!' || text[0] == '#' ? '_' + text : text;
}

int locationAreaOf(const Project& project, const Cell& cell) {
    const auto found = project.properties.find(fmt::format("cell {} LAC", cell.id));
    const int lac = found == project.properties.end() ? 1 : parseInt(found->second).value_or(1);
    return lac >= 1 && lac <= 65'533 ? lac : 1;
}

std::string formatTransceiver(int carrier, int channel, int signalling) {
    std::string text = fmt::format("  trx {}\n   rf_locked 0\n   arfcn {}\n", carrier, channel);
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

} // namespace

int osmoBscParts(const Report& report, int zone) {
    return std::max(1, (sizeOf(cellsOnAir(report.plans[zone])) + cellsPerOsmoBsc - 1) / cellsPerOsmoBsc);
}

std::string formatOsmoBsc(const Report& report, int zone, int part) {
    const Project& project = report.project;
    const Plan& plan = report.plans[zone];
    const std::string_view band = osmoBandOf(project, plan);
    std::string text =
        fmt::format("! The frequency plan of zone {}, written by Retune.\n"
                    "! Before use, set the network codes, identities, unit ids and powers, and bind\n"
                    "! Abis (\"ipa bind\") to the address that your base stations reach.\n"
                    "line vty\n no login\n bind 127.0.0.1\n"
                    "ctrl\n bind 127.0.0.1\n"
                    "e1_input\n e1_line 0 driver ipa\n ipa bind 127.0.0.1\n"
                    "network\n network country code 1\n mobile network code 1\n",
                    osmoText(project.zones[zone].name));
    const std::vector<int> cells = cellsOnAir(plan);
    const int first = part * cellsPerOsmoBsc;
    for (int number = first; number < std::min(sizeOf(cells), first + cellsPerOsmoBsc); ++number) {
        const Cell& cell = project.cells[cells[number]];
        const Channels& channels = plan[cells[number]];
        if (sizeOf(channels) > carriersPerOsmoBts)
            reject("cell \"{}\" has {} carriers, but OsmoBSC takes {}", cell.id, channels.size(),
                   carriersPerOsmoBts);
        const int identity = cells[number] % 65'534 + 1;
        text += fmt::format(" bts {}\n  type osmo-bts\n  description {}\n  band {}\n  cell_identity {}\n"
                            "  location_area_code {}\n  base_station_id_code {}\n  ipa unit-id {} 0\n"
                            "  oml ipa stream-id 255 line 0\n",
                            number - first, osmoText(cell.id), band, identity, locationAreaOf(project, cell),
                            cell.bsic.value_or(0), identity);
        for (int carrier = 0; carrier < sizeOf(channels); ++carrier)
            text += formatTransceiver(carrier, channels[carrier], project.spectrum.signalling);
    }
    return text + "msc 0\n codec-list fr1\n";
}

} // namespace retune
