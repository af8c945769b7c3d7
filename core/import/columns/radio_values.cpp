#include "core/import/columns/radio_values.h"

#include "core/io/bytes/text.h"
#include "core/model/gsm_bands.h"
#include "core/vocabulary/values.h"
#include "core/vocabulary/words.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace retune {
namespace {

constexpr int highestIdentity = 65'535;

std::optional<int> identityPart(std::string_view text, int base) {
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
    const bool isWhole = error == std::errc() && end == text.data() + text.size();
    return isWhole && value >= 0 && value <= highestIdentity ? std::optional(value) : std::nullopt;
}

constexpr std::string_view asciiLetters = "abcdefghijklmnopqrstuvwxyz";

/// What follows the name at the start of `text`, up to the name of another value, as in `lon: 3.4, alt: 5`.
std::string_view namedValue(std::string_view text) {
    const auto skip = [&](std::string_view characters) {
        text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
    };
    skip(asciiLetters);
    skip(" :=\"'(");
    if (const std::size_t sign = text.find_first_of(":="); sign != std::string_view::npos) {
        const std::size_t nameEnd = text.find_last_not_of(" :=\"'", sign);
        if (nameEnd != std::string_view::npos && asciiLetters.find(text[nameEnd]) != std::string_view::npos)
            text = text.substr(0, text.find_last_not_of(asciiLetters, nameEnd) + 1);
    }
    return text.substr(0, text.find_last_not_of(" ,;|/&\"'()[]{}") + 1);
}

/// The two halves of a pair, whichever mark parts them.
std::vector<std::string_view> coordinatePair(std::string_view text) {
    for (const std::string_view marks : {";/|", ",", " "})
        if (auto parts = splitAt(text, marks); parts.size() == 2)
            return parts;
    if (const std::size_t comma = text.find(", "); comma != std::string_view::npos)
        return {text.substr(0, comma), text.substr(comma + 2)};
    return {};
}

} // namespace

std::optional<Label> radioNamed(std::string_view text) {
    for (const Label radio : {Label::Gsm, Label::Umts, Label::Lte, Label::Nr, Label::Cdma})
        if (mentions(text, radio))
            return radio;
    return std::nullopt;
}

std::vector<Label> bandsNamed(std::string_view text) {
    std::string name = lowered(text);
    for (const std::string_view unit : {"mhz", "m"})
        if (name.ends_with(unit) && !name.ends_with("gsm"))
            name.resize(name.size() - unit.size());
    std::vector<Label> bands;
    for (const Label band : {Label::Band850, Label::Band900, Label::Band1800, Label::Band1900})
        if (mentions(name, band))
            bands.push_back(band);
    return bands;
}

bool isGsmChannel(int channel) {
    static const Band all = Band::parse(gsmBandNamed("rgsm900+gsm850+dcs1800").value_or(GsmBand()).channels);
    return all.contains(channel);
}

bool standsForNone(std::string_view text) {
    const int number = parseWholeNumber(text).value_or(0);
    return number == -1 || number == 255 || number == 9999 || number == highestIdentity;
}

bool listsGsmChannels(std::string_view text) {
    const auto channels = parseChannelList(text, false);
    return standsForNone(text) ||
           (channels && !channels->empty() && std::ranges::all_of(*channels, [](int channel) {
                return isGsmChannel(channel) || channel == highestIdentity;
            }));
}

std::optional<int> parseIdentityNumber(std::string_view text) {
    return text.starts_with("0x") || text.starts_with("0X") ? identityPart(text.substr(2), 16)
                                                            : parseWholeNumber(text);
}

std::optional<CellIdentity> parseCellIdentity(std::string_view text) {
    if (const auto number = parseIdentityNumber(text); number && *number >= 0 && *number <= highestIdentity)
        return CellIdentity{.ci = *number};
    const auto parts = splitAt(text, "-:_ /");
    std::optional<int> lac;
    std::optional<int> ci;
    if (parts.size() >= 2 && parts.size() <= 4 && parseInt(parts[0])) {
        lac = identityPart(parts[parts.size() - 2], 10);
        ci = identityPart(parts.back(), 10);
    } else if (text.size() == 13 || text.size() == 14) {
        // Fourteen decimal digits may as well be a CGI in decimal, whose parts cannot be told apart.
        const std::string_view end = text.substr(text.size() - 8);
        const bool isHexadecimal =
            text.size() == 13 || end.find_first_not_of("0123456789") != std::string::npos;
        lac =
            isHexadecimal && parseInt(text.substr(0, 5)) ? identityPart(end.substr(0, 4), 16) : std::nullopt;
        ci = identityPart(end.substr(4), 16);
    }
    return lac && ci ? std::optional(CellIdentity{lac, *ci}) : std::nullopt;
}

std::optional<GeoPoint> parsePosition(std::string_view text, bool longitudeFirst) {
    const std::string lower = lowered(text);
    const std::size_t latitudeAt = lower.find("lat");
    const std::size_t longitudeAt = std::min(lower.find("lng"), lower.find("lon"));
    const auto [firstName, secondName] = std::minmax(latitudeAt, longitudeAt);
    std::optional<double> latitude;
    std::optional<double> longitude;
    if (secondName != std::string::npos) {
        const std::string_view second = namedValue(std::string_view(lower).substr(secondName));
        std::vector pair = {namedValue(std::string_view(lower).substr(firstName, secondName - firstName)),
                            second};
        // Both names may stand before both values, as in "lat/lon: 48.1, 11.5".
        if (pair[0].empty())
            pair = coordinatePair(second);
        if (pair.empty())
            return std::nullopt;
        latitude = parseDegrees(stripped(pair[latitudeAt == firstName ? 0 : 1]));
        longitude = parseDegrees(stripped(pair[latitudeAt == firstName ? 1 : 0]));
    } else {
        const std::size_t start = lower.find_last_of("([") + 1;
        const auto pair = coordinatePair(text.substr(start, text.find_first_of(")]", start) - start));
        if (pair.empty())
            return std::nullopt;
        latitude = parseDegrees(stripped(pair[0]));
        longitude = parseDegrees(stripped(pair[1]));
        const bool saysEastOrWest = pair[0].find_first_of("EW") != std::string_view::npos;
        if (lower.find("point") != std::string::npos || saysEastOrWest ||
            (std::abs(longitude.value_or(0)) <= 90 &&
             (longitudeFirst || std::abs(latitude.value_or(0)) > 90)))
            std::swap(latitude, longitude);
    }
    if (!latitude || !longitude || std::abs(*latitude) > 90 || std::abs(*longitude) > 180)
        return std::nullopt;
    return GeoPoint{*latitude, *longitude};
}

} // namespace retune
