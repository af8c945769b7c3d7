#pragma once

#include "core/base/strings.h"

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

/// The start of a text of any length, on one line, fit to quote in a message.
std::string excerpt(std::string_view text);

} // namespace retune
