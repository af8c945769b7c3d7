#pragma once

#include "core/model/project.h"

#include <memory>

namespace retune {

/// Gives each cell that has a `location` its `position`: metres east and north of the middle of them all,
/// in an azimuthal equidistant projection.
void placeOnPlane(std::vector<Cell>& cells);

/// The plane in which cells have their `position`.
class MapPlane {
public:
    explicit MapPlane(GeoPoint middle) : middle_(middle) {}
    /// The plane that these cells were placed on, or would be. None when no cell has a `location`.
    static std::optional<MapPlane> of(const std::vector<Cell>& cells);

    GeoPoint middle() const { return middle_; }
    Point positionOf(GeoPoint location) const;
    GeoPoint locationOf(Point position) const;
    /// A bearing from true north at the location, counted from the plane's north instead.
    double bearingOnPlane(GeoPoint location, double bearing) const;
    bool operator==(const MapPlane&) const = default;

private:
    GeoPoint middle_;
};

/// The shortest way from one point to another on the WGS 84 ellipsoid.
struct Course {
    double bearing = 0;
    double metres = 0;
};

Course courseBetween(GeoPoint from, GeoPoint to);

/// The point so many metres away along a bearing, on the WGS 84 ellipsoid.
GeoPoint travelled(GeoPoint from, double bearing, double metres);

/// The step of length 1 along a bearing in degrees clockwise from north.
Point unitAlong(double bearing);
/// The reverse, from 0 to 360.
double bearingAlong(Point offset);

/// Masts this close cover the same ground instead of dividing it.
constexpr double sameGroundMetres = 100;

/// The cells at one position.
struct Mast {
    Point position;
    std::vector<int> cells;
};

/// The distinct positions of a project's cells, indexed for finding near ones.
class Masts {
public:
    /// Cells without a position are on no mast.
    explicit Masts(const std::vector<Cell>& cells);
    ~Masts();
    Masts(const Masts&) = delete;
    Masts& operator=(const Masts&) = delete;

    const std::vector<Mast>& all() const { return masts_; }
    /// Up to `count` masts, the nearest first.
    std::vector<int> nearest(Point point, int count) const;
    /// The median distance from a mast to the nearest other one; 1000 when there is no other.
    double usualSpacing() const;

private:
    struct Tree;

    std::vector<Mast> masts_;
    std::unique_ptr<Tree> tree_;
};

} // namespace retune
