#pragma once

#include <optional>
#include <string_view>

namespace retune {

std::string_view trimmed(std::string_view text);

// Both read the whole text, the same under every locale.
std::optional<int> parseInt(std::string_view text);
/// Finite numbers only.
std::optional<double> parseDouble(std::string_view text);
/// The same with a decimal point or a decimal comma, as a spreadsheet may have written it.
std::optional<double> parseDecimal(std::string_view text);

/// From 0 to `period` - 1, also for a negative value.
constexpr int residue(int value, int period) {
    return (value % period + period) % period;
}

/// A container's size as the int that indexes cells, channels and zones.
template <typename Container>
constexpr int sizeOf(const Container& container) {
    return static_cast<int>(container.size());
}

} // namespace retune
