#include "core/base/strings.h"

#include <algorithm>
#include <array>

namespace retune {

std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
    return lower;
}

std::string_view stripped(std::string_view text) {
    static constexpr std::array<std::string_view, 10> spaces = {
        " ", "\t", "\r", "\n", "\u00A0", "\u2007", "\u202F", "\u200B", "\u3000", "\uFEFF"};
    if (text.empty() ||
        (static_cast<signed char>(text.front()) > ' ' && static_cast<signed char>(text.back()) > ' '))
        return text;
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : spaces) {
            if (text.starts_with(space))
                text.remove_prefix(space.size());
            if (text.ends_with(space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::vector<std::string_view> splitAt(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, from), text.size());
        if (end > from)
            pieces.push_back(text.substr(from, end - from));
        from = end + 1;
    }
    return pieces;
}

} // namespace retune
