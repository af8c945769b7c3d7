#pragma once

#include "core/base/strings.h"

#include <algorithm>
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

/// Calls `visit` for each line, whether the lines end in LF, CR LF or CR. A line may keep its CR.
template <typename Visit>
void forEachLine(std::string_view text, Visit visit) {
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t end = std::min(text.find(lineEnd, from), text.size());
        visit(text.substr(from, end - from));
        from = end + 1;
    }
}

/// The start of a text of any length, on one line, fit to quote in a message.
std::string excerpt(std::string_view text);

} // namespace retune
