#pragma once

#include <optional>
#include <string_view>
#include <vector>

// Values as people and vendors' tools write them. Each parser takes a field without spaces at its ends.
namespace retune {

/// Nothing, or a word for nothing: NIL, N/A, /0, -, nan and the like.
bool isMissing(std::string_view text);

/// The decimal mark that the text proves: "0,5" and "1.234,5" prove a comma, "1,234" nothing.
std::optional<char> provenDecimalMark(std::string_view text);

/// A number, perhaps with grouped digits or a per cent sign. `decimalMark` decides what the text leaves open.
std::optional<double> parseNumber(std::string_view text, char decimalMark);

/// A whole number, also when written as 17.0.
std::optional<int> parseWholeNumber(std::string_view text);

/// Decimal degrees, or degrees, minutes and seconds with a sign or a hemisphere's letter.
std::optional<double> parseDegrees(std::string_view text);

/// "12;34;56", parted by any usual separator, in order. With `ranges`, "5-8" is four channels.
std::optional<std::vector<int>> parseChannelList(std::string_view text, bool ranges);

std::optional<bool> parseYesOrNo(std::string_view text);

} // namespace retune
