#include "core/model/grid.h"

#include <array>
#include <cmath>
#include <numbers>

namespace retune {

std::string_view nameOf(LayoutKind kind) {
    constexpr std::array<std::string_view, 4> names = {"hex", "square", "streets", "free"};
    return names[static_cast<std::size_t>(kind)];
}

std::optional<LayoutKind> layoutNamed(std::string_view name) {
    for (const auto kind : {LayoutKind::Hex, LayoutKind::Square, LayoutKind::Streets, LayoutKind::Free})
        if (nameOf(kind) == name)
            return kind;
    return std::nullopt;
}

Point centreOf(LayoutKind kind, GridPoint at) {
    if (kind == LayoutKind::Hex)
        return {at.x + at.y / 2.0, at.y * std::numbers::sqrt3 / 2};
    return {static_cast<double>(at.x), static_cast<double>(at.y)};
}

int reuseDistance(LayoutKind kind, GridPoint offset) {
    const auto [x, y] = offset;
    return kind == LayoutKind::Hex ? x * x + x * y + y * y : std::abs(x) + std::abs(y);
}

std::vector<GridPoint> touchingOffsets(LayoutKind kind) {
    if (kind == LayoutKind::Hex)
        return {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};
    return {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
}

std::optional<int> GridIndex::cellAt(GridPoint at) const {
    const auto found = cells_.find(keyOf(at));
    return found == cells_.end() ? std::nullopt : std::optional(found->second);
}

} // namespace retune
