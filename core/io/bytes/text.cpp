#include "core/io/bytes/text.h"

#include "core/io/bytes/disk.h"
#include "core/io/bytes/legacy_encoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>
#include <optional>

namespace retune {
namespace {

/// None when the bytes are not in that encoding.
std::optional<std::string> converted(std::string& bytes, const std::string& encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        reject("\"{}\" is not a known text encoding; try UTF-8, Windows-1250 or GBK", encoding);
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 1 << 14> block{};
    char* input = bytes.data();
    for (std::size_t left = bytes.size(); left > 0;) {
        char* output = block.data();
        std::size_t room = block.size();
        if (iconv(converter.get(), &input, &left, &output, &room) == std::size_t(-1) && errno != E2BIG)
            return std::nullopt;
        text.append(block.data(), output);
    }
    return text;
}

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// The length of the well-formed character of several bytes that the text starts with, or 0.
std::size_t wideCharacterLength(std::string_view bytes) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    const std::size_t tail = lead >= 0xF0 ? 3 : (lead >= 0xE0 ? 2 : 1);
    if (lead < 0xC2 || lead > 0xF4 || tail >= bytes.size())
        return 0;
    char32_t point = lead & (0x3F >> tail);
    for (const char byte : bytes.substr(1, tail)) {
        if (!continuesCharacter(byte))
            return 0;
        point = point << 6 | (byte & 0x3F);
    }
    constexpr std::array<char32_t, 4> least = {0, 0x80, 0x800, 0x10000};
    return point < least[tail] || point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF) ? 0 : tail + 1;
}

/// Throws InputError for text that is mostly UTF-8, since any reading of it would garble some names.
bool isUtf8(std::string_view bytes) {
    std::size_t characters = 0;
    std::size_t strays = 0;
    std::size_t firstStray = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        if (static_cast<unsigned char>(bytes[at]) < 0x80)
            continue;
        if (const std::size_t length = wideCharacterLength(bytes.substr(at)); length > 0) {
            ++characters;
            at += length - 1;
        } else if (strays++ == 0) {
            firstStray = at;
        }
    }
    if (strays > 0 && characters > strays)
        reject("line {} is not UTF-8, though most of the file is; correct it, or name the encoding",
               1 + std::ranges::count(bytes.substr(0, firstStray), '\n'));
    return strays == 0;
}

std::string guessEncoding(std::string& bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32";
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return "UTF-16";
    // With no mark, UTF-16 shows in the zero half of every ASCII character.
    const std::string_view start = std::string_view(bytes).substr(0, 512);
    std::array<std::size_t, 2> zeros = {};
    for (std::size_t at = 0; at < start.size(); ++at)
        zeros[at % 2] += start[at] == '\0' ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) > start.size() / 4)
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    if (isUtf8(bytes))
        return "UTF-8";
    const std::vector<std::string> names = likelyLegacyEncodings(bytes);
    return *std::find_if(names.begin(), names.end() - 1,
                         [&](const std::string& name) { return converted(bytes, name).has_value(); });
}

} // namespace

DecodedText decodeText(std::string bytes, std::string_view encoding) {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    if (bytes.starts_with(mark))
        bytes.erase(0, mark.size());
    std::string name = encoding.empty() ? guessEncoding(bytes) : std::string(encoding);
    auto text =
        encoding.empty() && name == "UTF-8" ? std::optional(std::move(bytes)) : converted(bytes, name);
    if (!text)
        reject("the file is not text in the encoding {}; save it as UTF-8, or name its encoding", name);
    if (text->find('\0') != std::string::npos)
        reject("the file holds binary data, not text");
    if (text->starts_with(mark))
        text->erase(0, mark.size());
    // Old DOS programs end a file with Ctrl+Z.
    if (text->ends_with('\x1A'))
        text->pop_back();
    return {std::move(*text), std::move(name)};
}

std::string readText(const std::filesystem::path& path) {
    std::string bytes = readBytes(path);
    return namingPlace(path.string(), [&] { return decodeText(std::move(bytes)).text; });
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && continuesCharacter(text[length]))
        --length;
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(
        shown, [](unsigned char byte) { return byte < ' '; }, ' ');
    return length < text.size() ? shown + "…" : shown;
}

} // namespace retune
