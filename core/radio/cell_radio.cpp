#include "core/radio/cell_radio.h"

#include "core/model/gsm_bands.h"
#include "core/model/radio_frequencies.h"

#include <algorithm>

namespace retune {
namespace {

/// The middle channel of each single band that the project's channels touch, with those channels.
std::map<int, std::vector<int>> partsByMiddle(const Project& project) {
    const auto band = gsmBandOf(project);
    std::map<std::string_view, std::vector<int>> byName;
    for (const int channel : project.spectrum.band.channels())
        byName[band ? partHolding(*band, channel).value_or(GsmBand()).name : ""].push_back(channel);
    std::map<int, std::vector<int>> parts;
    for (const auto& [name, channels] : byName)
        parts[channels[channels.size() / 2]] = channels;
    return parts;
}

/// The part of which the cell may use the largest share.
int ownMiddleOf(const Cell& cell, const std::map<int, std::vector<int>>& parts) {
    std::vector<int> blocked = parts.size() > 1 ? cell.blocked : std::vector<int>();
    std::ranges::sort(blocked);
    const auto blockedShare = [&](const auto& part) {
        const auto isBlocked = [&](int channel) { return std::ranges::binary_search(blocked, channel); };
        return static_cast<double>(std::ranges::count_if(part.second, isBlocked)) / sizeOf(part.second);
    };
    return parts.empty() ? 1 : std::ranges::min_element(parts, {}, blockedShare)->first;
}

} // namespace

std::vector<CellRadio> cellRadiosOf(const Project& project) {
    const bool hasPcis = plansIdentities(project);
    const auto parts = hasPcis ? std::map<int, std::vector<int>>() : partsByMiddle(project);
    std::vector<CellRadio> radios;
    for (const Cell& cell : project.cells) {
        const int layer = hasPcis ? cell.frequency.value_or(-1) : ownMiddleOf(cell, parts);
        std::optional<double> megahertz = project.ground.megahertz;
        if (!megahertz)
            megahertz = hasPcis ? megahertzOfArfcn(layer) : megahertzOf(project.spectrum, layer);
        radios.push_back({megahertz.value_or(hasPcis ? 1800 : 900), layer, !megahertz});
    }
    return radios;
}

} // namespace retune
