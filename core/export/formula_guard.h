#pragma once

#include "core/io/bytes/text.h"

namespace retune {

/// Whether a spreadsheet program would run this text as a formula, or swallow its first apostrophe.
/// In a CSV file, such a text needs an apostrophe in front.
inline bool startsLikeFormula(std::string_view text) {
    return stripped(text).find_first_of("=+-@'") == 0;
}

} // namespace retune
