#pragma once

#include <optional>
#include <string_view>

namespace retune {

std::string_view trimmed(std::string_view text);

// Both read the whole text, the same under every locale.
std::optional<int> parseInt(std::string_view text);
/// Finite numbers only.
std::optional<double> parseDouble(std::string_view text);

/// A container's size as the int that indexes cells, channels and zones.
template <typename Container>
constexpr int sizeOf(const Container& container) {
    return static_cast<int>(container.size());
}

} // namespace retune
