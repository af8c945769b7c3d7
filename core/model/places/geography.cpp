#include "core/model/places/geography.h"

#include <GeographicLib/AzimuthalEquidistant.hpp>
#include <GeographicLib/Geodesic.hpp>
#include <nanoflann.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace retune {
namespace {

/// A location among the cells, near their middle. Medians pay no heed to a stray cell or the date line.
GeoPoint middleOf(const std::vector<Cell>& cells) {
    std::vector<double> latitudes;
    std::vector<double> longitudes;
    for (const Cell& cell : cells) {
        if (cell.location) {
            latitudes.push_back(cell.location->latitude);
            longitudes.push_back(cell.location->longitude);
        }
    }
    const auto median = [](std::vector<double>& values) {
        std::ranges::sort(values);
        return values.empty() ? 0 : values[values.size() / 2];
    };
    return {median(latitudes), median(longitudes)};
}

} // namespace

void placeOnPlane(std::vector<Cell>& cells) {
    const MapPlane plane(middleOf(cells));
    for (Cell& cell : cells) {
        if (!cell.location)
            continue;
        const Point metres = plane.positionOf(*cell.location);
        // Adding zero turns -0 into 0.
        cell.position = {std::round(metres.x * 10) / 10 + 0.0, std::round(metres.y * 10) / 10 + 0.0};
    }
}

std::optional<MapPlane> MapPlane::of(const std::vector<Cell>& cells) {
    const auto distanceOf = [](const Cell& cell) {
        return cell.location && cell.position ? std::hypot(cell.position->x, cell.position->y) : HUGE_VAL;
    };
    if (std::ranges::none_of(cells, [](const Cell& cell) { return cell.location.has_value(); }))
        return std::nullopt;
    const Cell& nearest = *std::ranges::min_element(cells, {}, distanceOf);
    if (!nearest.location || !nearest.position)
        return MapPlane(middleOf(cells));
    // A project does not store the middle of its plane, and cells may have been moved or deleted since it was
    // chosen. It is the point about which the nearest cell has its position.
    GeoPoint middle = *nearest.location;
    for (int round = 0; round < 30; ++round) {
        const Point found = MapPlane(middle).positionOf(*nearest.location);
        const Point error = {found.x - nearest.position->x, found.y - nearest.position->y};
        middle = travelled(middle, bearingAlong(error), std::hypot(error.x, error.y));
    }
    return MapPlane(middle);
}

Point MapPlane::positionOf(GeoPoint location) const {
    Point metres;
    GeographicLib::AzimuthalEquidistant().Forward(middle_.latitude, middle_.longitude, location.latitude,
                                                  location.longitude, metres.x, metres.y);
    return metres;
}

GeoPoint MapPlane::locationOf(Point position) const {
    GeoPoint location;
    GeographicLib::AzimuthalEquidistant().Reverse(middle_.latitude, middle_.longitude, position.x, position.y,
                                                  location.latitude, location.longitude);
    return location;
}

double MapPlane::bearingOnPlane(GeoPoint location, double bearing) const {
    const Point here = positionOf(location);
    const Point ahead = positionOf(travelled(location, bearing, 100));
    return bearingAlong({ahead.x - here.x, ahead.y - here.y});
}

Course courseBetween(GeoPoint from, GeoPoint to) {
    Course course;
    double arrival = 0;
    GeographicLib::Geodesic::WGS84().Inverse(from.latitude, from.longitude, to.latitude, to.longitude,
                                             course.metres, course.bearing, arrival);
    return course;
}

GeoPoint travelled(GeoPoint from, double bearing, double metres) {
    GeoPoint to;
    GeographicLib::Geodesic::WGS84().Direct(from.latitude, from.longitude, bearing, metres, to.latitude,
                                            to.longitude);
    return to;
}

Point unitAlong(double bearing) {
    const double radians = bearing * std::numbers::pi / 180;
    return {std::sin(radians), std::cos(radians)};
}

double bearingAlong(Point offset) {
    return std::fmod(std::atan2(offset.x, offset.y) * 180 / std::numbers::pi + 360, 360);
}

struct Masts::Tree {
    /// The masts as nanoflann reads them.
    struct MastCloud {
        const std::vector<Mast>& masts;

        std::size_t kdtree_get_point_count() const { return masts.size(); }
        double kdtree_get_pt(std::size_t mast, std::size_t axis) const {
            return axis == 0 ? masts[mast].position.x : masts[mast].position.y;
        }
        template <typename Box>
        bool kdtree_get_bbox(Box& /*unknown*/) const {
            return false;
        }
    };

    explicit Tree(const std::vector<Mast>& masts) : cloud{masts}, index(2, cloud) {}

    MastCloud cloud;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, MastCloud>, MastCloud, 2> index;
};

Masts::Masts(const std::vector<Cell>& cells) {
    std::map<std::pair<double, double>, int> mastAt;
    for (int cell = 0; cell < sizeOf(cells); ++cell) {
        if (const auto& position = cells[cell].position) {
            const auto [entry, isNew] = mastAt.try_emplace({position->x, position->y}, sizeOf(masts_));
            if (isNew)
                masts_.push_back({*position});
            masts_[entry->second].cells.push_back(cell);
        }
    }
    tree_ = std::make_unique<Tree>(masts_);
}

Masts::~Masts() = default;

std::vector<int> Masts::nearest(Point point, int count) const {
    if (masts_.empty())
        return {};
    const std::array query = {point.x, point.y};
    std::vector<std::uint32_t> found(count);
    std::vector<double> squares(count);
    found.resize(tree_->index.knnSearch(query.data(), count, found.data(), squares.data()));
    return {found.begin(), found.end()};
}

double Masts::usualSpacing() const {
    if (masts_.size() < 2)
        return 1000;
    std::vector<double> distances;
    for (const Mast& mast : masts_) {
        const Point other = masts_[nearest(mast.position, 2).back()].position;
        distances.push_back(std::hypot(other.x - mast.position.x, other.y - mast.position.y));
    }
    std::ranges::sort(distances);
    return std::max(1e-6, distances[distances.size() / 2]);
}

} // namespace retune
