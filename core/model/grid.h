#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace retune {

enum class LayoutKind { Hex, Square, Streets, Free };

/// The name in files: "hex", "square", "streets" or "free".
std::string_view nameOf(LayoutKind kind);
std::optional<LayoutKind> layoutNamed(std::string_view name);

/// Axial (q, r) on a hex grid; column and row on the others.
struct GridPoint {
    int x = 0;
    int y = 0;

    auto operator<=>(const GridPoint&) const = default;
    GridPoint operator+(GridPoint other) const { return {x + other.x, y + other.y}; }
    GridPoint operator-(GridPoint other) const { return {x - other.x, y - other.y}; }
};

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// The centre of a grid cell, in cell spacings.
Point centreOf(LayoutKind kind, GridPoint at);

/// What the reuse rule measures: q² + qr + r² on a hex grid, Manhattan steps on the others.
int reuseDistance(LayoutKind kind, GridPoint offset);

/// The offsets of the cells that share a side with a cell.
std::vector<GridPoint> touchingOffsets(LayoutKind kind);

/// Finds the cell at a grid point.
class GridIndex {
public:
    /// False when the point is taken.
    bool add(GridPoint at, int cell) { return cells_.emplace(keyOf(at), cell).second; }
    std::optional<int> cellAt(GridPoint at) const;

private:
    static std::int64_t keyOf(GridPoint at) { return at.y * (std::int64_t{1} << 32) + at.x; }

    std::unordered_map<std::int64_t, int> cells_;
};

} // namespace retune
