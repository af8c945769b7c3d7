#include "core/import/columns/column_fit.h"

#include "core/import/columns/radio_values.h"
#include "core/io/bytes/text.h"
#include "core/vocabulary/heading.h"
#include "core/vocabulary/values.h"
#include "core/vocabulary/words.h"

#include <cmath>

namespace retune {
namespace {

/// More than the transceivers of any real cell.
constexpr int plausibleCarriers = 64;

auto wholeNumberUpTo(int most) {
    return [most](std::string_view text) {
        const int number = parseWholeNumber(text).value_or(-1);
        return (number >= 0 && number <= most) || standsForNone(text);
    };
}

auto angleUpTo(double most) {
    return [most](std::string_view text) { return std::abs(parseDegrees(text).value_or(999)) <= most; };
}

bool hasLetters(std::string_view text) {
    return text.find_first_not_of("0123456789.,;/+-& ") != std::string_view::npos;
}

bool namesBand(std::string_view text) {
    return !bandsNamed(text).empty();
}

bool isPositionPair(std::string_view text) {
    // "12,34" is two channels or one number, and no position.
    return parsePosition(text, false) && !parseDecimal(text) && !parseChannelList(text, false);
}

bool channelsFit(Field field, const ColumnValues& values, const ImportOptions& options) {
    return values.mostly([&](std::string_view text) {
        const auto list = parseChannelList(text, field == Field::Blocked);
        if (field == Field::Bcch && list && list->size() > 1)
            return false;
        return plansGsm(options) && field != Field::Blocked ? listsGsmChannels(text) : list.has_value();
    });
}

} // namespace

bool valuesFit(Field field, const Heading& heading, const ColumnValues& values,
               const ImportOptions& options) {
    switch (field) {
    case Field::Latitude:
    case Field::Longitude:
        return values.mostly(angleUpTo(180));
    case Field::East:
    case Field::North:
    case Field::Erlangs:
        return values.mostly([](std::string_view text) { return parseNumber(text, '.').has_value(); });
    case Field::Position:
        return values.mostly(isPositionPair);
    case Field::Azimuth:
        return values.mostly([](std::string_view text) {
            return angleUpTo(360)(text) || lowered(text).starts_with("omni") || standsForNone(text);
        });
    case Field::Sector:
        return values.mostly([](std::string_view text) { return text.size() <= 2; });
    case Field::Carriers:
        return values.mostly(wholeNumberUpTo(plausibleCarriers));
    case Field::Bcch:
    case Field::Tch:
    case Field::Channel:
    case Field::Blocked:
        return channelsFit(field, values, options);
    case Field::Ncc:
    case Field::Bcc:
        return values.mostly(wholeNumberUpTo(7));
    case Field::Bsic:
        return values.mostly([](std::string_view text) {
            return wholeNumberUpTo(77)(text) || (text.size() == 3 && splitAt(text, "-/: ").size() == 2);
        });
    case Field::Country:
    case Field::Operator:
    case Field::Lac:
    case Field::NeighbourLac:
        return values.mostly(wholeNumberUpTo(65'535));
    case Field::Ci:
        return values.mostly([](std::string_view text) { return parseCellIdentity(text).has_value(); });
    case Field::Radio:
        return values.mostly([](std::string_view text) { return radioNamed(text).has_value(); });
    case Field::Band:
        // Under "Frequency", 900 and 1800 can only be bands, but 850 is a channel too.
        return plansGsm(options) &&
               (heading.has(Meaning::Band) ? values.any(namesBand) : values.all(namesBand)) &&
               (!heading.has(Meaning::Channel) || heading.has(Meaning::Band) ||
                values.any([](std::string_view text) { return text != "850"; }));
    case Field::Status:
        return values.any([&](std::string_view text) {
            return saysInactive(heading, text) || says(text, Label::Active) || says(text, Label::Yes);
        });
    case Field::OtherRadio:
    case Field::Pci:
    case Field::Earfcn:
        return values.mostly([](std::string_view text) { return parseWholeNumber(text).has_value(); });
    default:
        return !values.empty();
    }
}

bool valuesProve(Field field, const ColumnValues& values) {
    const auto isShortName = [](std::string_view text) {
        return hasLetters(text) && text.size() <= 15 && text.find('_') == std::string_view::npos;
    };
    // Names of cells may start with their radio, but do not repeat.
    const bool repeats = values.distinct() <= 12;
    switch (field) {
    case Field::Radio:
        return repeats &&
               values.all([&](std::string_view text) { return isShortName(text) && radioNamed(text); }) &&
               values.any([](std::string_view text) { return radioNamed(text) == Label::Gsm; });
    case Field::Band:
        return repeats && values.all([&](std::string_view text) {
            return hasLetters(text) && namesBand(text) && radioNamed(text) == Label::Gsm;
        });
    case Field::Position:
        return values.all([](std::string_view text) {
            const std::string lower = lowered(text);
            return (lower.find("point") != std::string::npos || lower.find("lat") != std::string::npos) &&
                   isPositionPair(text);
        });
    default:
        return false;
    }
}

bool saysInactive(const Heading& heading, std::string_view text) {
    return says(text, Label::Inactive) ||
           (heading.has(Meaning::Active) && (text == "0" || says(text, Label::No)));
}

bool saysHopping(std::string_view text) {
    return !isMissing(text) && !standsForNone(text) && !says(text, Label::NoHopping) &&
           !says(text, Label::No);
}

} // namespace retune
