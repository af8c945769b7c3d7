#include "core/base/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

namespace retune {
namespace {

template <typename Number>
std::optional<Number> parseWhole(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    return value;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::optional<int> parseInt(std::string_view text) {
    return parseWhole<int>(text);
}

std::optional<double> parseDouble(std::string_view text) {
    const auto value = parseWhole<double>(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

std::optional<double> parseDecimal(std::string_view text) {
    std::string withPoint(text);
    std::ranges::replace(withPoint, ',', '.');
    return parseDouble(withPoint);
}

} // namespace retune
