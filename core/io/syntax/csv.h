#pragma once

#include "core/io/syntax/table.h"

namespace retune {

/// Of comma, semicolon, tab and bar, the one that cuts the most rows to one width.
char guessDelimiter(std::string_view text);

/// Reads RFC 4180 text with any line ending. Rows that hold nothing are left out.
/// Throws an InputError that names `origin` and the line when a quote is never closed.
Table parseCsv(std::string_view text, char delimiter, std::string_view origin);

/// One field, quoted when it has to be.
std::string csvField(std::string_view text);

} // namespace retune
