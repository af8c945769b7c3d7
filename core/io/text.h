#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace retune {

struct DecodedText {
    /// UTF-8, without a byte order mark.
    std::string text;
    std::string encoding;
};

/// Reads `bytes` in the named encoding, which may be any that iconv knows. With none named, recognises
/// Unicode, East Asian and Cyrillic text, and else takes Windows-1252. Throws InputError for binary data.
DecodedText decodeText(std::string bytes, std::string_view encoding = {});

/// A text file as UTF-8. Throws an InputError that names it.
std::string readText(const std::filesystem::path& path);

/// ASCII letters in lower case.
std::string lowered(std::string_view text);

/// Without the white space at its ends, non-breaking and zero-width spaces included.
std::string_view stripped(std::string_view text);

/// The pieces between any of the separators, leaving out empty ones.
std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators);

/// The start of a text of any length, on one line, fit to quote in a message.
std::string excerpt(std::string_view text);

} // namespace retune
