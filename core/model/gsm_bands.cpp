#include "core/model/gsm_bands.h"

#include "core/base/strings.h"

#include <algorithm>
#include <cmath>
#include <list>

namespace retune {
namespace {

std::optional<GsmBand> singleBandNamed(std::string_view name) {
    static const std::map<std::string, std::string> otherNames = {
        {"pgsm", "gsm900"},     {"pgsm900", "gsm900"}, {"egsm", "egsm900"},
        {"rgsm", "rgsm900"},    {"gsmr", "rgsm900"},   {"dcs", "dcs1800"},
        {"gsm1800", "dcs1800"}, {"pcs", "pcs1900"},    {"gsm1900", "pcs1900"}};
    std::string plain = lowered(name);
    std::erase_if(
        plain, [](char letter) { return (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9'); });
    if (const auto other = otherNames.find(plain); other != otherNames.end())
        plain = other->second;
    const auto band = std::ranges::find(gsmBands(), plain, &GsmBand::name);
    return band == gsmBands().end() ? std::nullopt : std::optional(*band);
}

bool holdsChannel(const GsmBand& single, int channel) {
    static const auto channelsOfBand = [] {
        std::map<std::string_view, Band> all;
        for (const GsmBand& band : gsmBands())
            all[band.name] = Band::parse(band.channels);
        return all;
    }();
    const auto found = channelsOfBand.find(single.name);
    return found != channelsOfBand.end() && found->second.contains(channel);
}

struct CombinedBand {
    std::vector<GsmBand> parts;
    std::string name;
    std::string title;
    std::string channels;
};

/// Every set of bands whose channel numbers do not overlap, each in the order of `gsmBands`.
const std::list<CombinedBand>& combinedBands() {
    static const auto all = [] {
        std::list<CombinedBand> sets(1);
        for (const GsmBand& band : gsmBands()) {
            const int inner = Band::parse(band.channels).first() + 1;
            const auto overlaps = [&](const GsmBand& part) { return holdsChannel(part, inner); };
            for (CombinedBand set : std::list(sets)) {
                if (std::ranges::any_of(set.parts, overlaps))
                    continue;
                const bool isFirst = set.parts.empty();
                set.name.append(isFirst ? "" : "+").append(band.name);
                set.title.append(isFirst ? "" : " + ").append(band.title);
                set.channels.append(isFirst ? "" : ",").append(band.channels);
                set.parts.push_back(band);
                sets.push_back(std::move(set));
            }
        }
        std::erase_if(sets, [](const CombinedBand& set) { return set.parts.size() < 2; });
        return sets;
    }();
    return all;
}

} // namespace

std::span<const GsmBand> gsmBands() {
    static constexpr std::array<GsmBand, 6> bands = {{
        {"gsm900", "P-GSM 900", "1-124", Numbering::Straight, 1, 935'200},
        {"egsm900", "E-GSM 900", "0-124,975-1023", Numbering::GsmWrapped, 975, 925'200},
        {"rgsm900", "R-GSM 900", "0-124,955-1023", Numbering::GsmWrapped, 955, 921'200},
        {"gsm850", "GSM 850", "128-251", Numbering::Straight, 128, 869'200},
        {"dcs1800", "DCS 1800", "512-885", Numbering::Straight, 512, 1'805'200},
        {"pcs1900", "PCS 1900", "512-810", Numbering::Straight, 512, 1'930'200},
    }};
    return bands;
}

std::optional<GsmBand> gsmBandNamed(std::string_view name) {
    if (name.find('+') == std::string_view::npos)
        return singleBandNamed(name);
    std::vector<GsmBand> parts;
    for (const std::string_view part : splitAt(name, "+"))
        parts.push_back(singleBandNamed(part).value_or(GsmBand()));
    for (const CombinedBand& set : combinedBands()) {
        if (!std::ranges::is_permutation(set.parts, parts, {}, &GsmBand::name, &GsmBand::name))
            continue;
        // Only the first part can wrap. Its numbering leaves the order within the others as it is.
        const GsmBand& first = set.parts.front();
        return GsmBand{set.name,        set.title,           set.channels,
                       first.numbering, first.lowestChannel, first.lowestKilohertz};
    }
    return std::nullopt;
}

std::vector<GsmBand> partsOf(const GsmBand& band) {
    const auto set = std::ranges::find(combinedBands(), band.name, &CombinedBand::name);
    return set == combinedBands().end() ? std::vector{band} : set->parts;
}

std::optional<GsmBand> partHolding(const GsmBand& band, int channel) {
    for (const GsmBand& part : partsOf(band))
        if (holdsChannel(part, channel))
            return part;
    return std::nullopt;
}

std::optional<GsmBand> gsmBandOf(const Project& project) {
    const auto type = project.properties.find("NETWORK_TYPE");
    const bool usesType = project.spectrum.name.empty() && type != project.properties.end();
    return gsmBandNamed(usesType ? type->second : project.spectrum.name);
}

std::vector<GsmBand> gsmBandsHolding(std::span<const int> channels) {
    std::vector<GsmBand> holding;
    for (const GsmBand& band : gsmBands()) {
        const Band all = Band::parse(band.channels);
        const bool mayJoin = holding.empty() || holding.front().lowestChannel == band.lowestChannel;
        if (mayJoin && std::ranges::all_of(channels, [&](int channel) { return all.contains(channel); }))
            holding.push_back(band);
    }
    return holding;
}

Spectrum spectrumOf(const GsmBand& band) {
    return {.band = Band::parse(band.channels),
            .numbering = band.numbering,
            .callsPerChannel = 8,
            .signalling = 2,
            .name = std::string(band.name)};
}

std::optional<double> megahertzOf(const Spectrum& spectrum, int channel) {
    if (spectrum.firstMegahertz && spectrum.spacingMegahertz)
        return std::round((*spectrum.firstMegahertz +
                           (channel - spectrum.band.first()) * *spectrum.spacingMegahertz) *
                          1e6) /
               1e6;
    const auto named = gsmBandNamed(spectrum.name);
    const auto band = named ? partHolding(*named, channel) : std::nullopt;
    if (!band)
        return std::nullopt;
    const int steps = stepOf(band->numbering, channel) - stepOf(band->numbering, band->lowestChannel);
    return (band->lowestKilohertz + 200 * steps) / 1000.0;
}

} // namespace retune
