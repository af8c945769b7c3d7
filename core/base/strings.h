#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retune {

/// ASCII letters in lower case.
std::string lowered(std::string_view text);

/// Without the white space at its ends, non-breaking and zero-width spaces included.
std::string_view stripped(std::string_view text);

/// The pieces between any of the separators, leaving out empty ones.
std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators);

} // namespace retune
