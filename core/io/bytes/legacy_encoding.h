#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retune {

/// The encodings that text which is not Unicode may be in, the likeliest first, by their names in iconv.
/// The last is always Windows-1252.
std::vector<std::string> likelyLegacyEncodings(std::string_view bytes);

} // namespace retune
