#pragma once

#include "core/model/project.h"
#include "core/vocabulary/vocabulary.h"

// Values that describe a cell, as vendors' tools write them.
namespace retune {

/// Gsm, Umts, Lte, Nr or Cdma. A value that names GSM among others is GSM.
std::optional<Label> radioNamed(std::string_view text);

/// Those of Band850, Band900, Band1800 and Band1900 that the value names.
std::vector<Label> bandsNamed(std::string_view text);

bool isGsmChannel(int channel);

/// A number such as 65535, which equipment writes where a value is not set.
bool standsForNone(std::string_view text);

/// Channels that are all GSM channels, or a number that stands for none.
bool listsGsmChannels(std::string_view text);

struct CellIdentity {
    std::optional<int> lac;
    int ci = 0;
};

/// A LAC or a CI alone, in decimal or as 0x1A.
std::optional<int> parseIdentityNumber(std::string_view text);

/// A CI alone, or the end of a CGI: "262-01-7-101", or "2620100070065" with four hexadecimal digits each.
std::optional<CellIdentity> parseCellIdentity(std::string_view text);

/// Both coordinates in one value: by name as in {"lon": 11.1, "lat": 48.1}, as POINT (11.1 48.1), or as a
/// bare pair, whose order `longitudeFirst` gives unless the numbers prove it.
std::optional<GeoPoint> parsePosition(std::string_view text, bool longitudeFirst);

} // namespace retune
