#pragma once

#include "core/model/ground.h"

#include <span>

// The formulas of path loss. Frequencies are in MHz, distances in km, heights in metres and losses in dB.
namespace retune {

double freeSpaceLoss(double megahertz, double km);

/// Okumura-Hata up to 1500 MHz, and COST 231 above. It is a straight line in the logarithm of the distance.
class HataLoss {
public:
    HataLoss(double megahertz, double mastHeight, double mobileHeight, Environment environment);

    /// Never below free space.
    double at(double km) const;
    /// With the model's corrections and its share of the diffraction loss. Never below free space either.
    double corrected(const PathLossModel& model, double km, double diffraction) const;

private:
    double freeSpaceAtOneKm_;
    double atOneKm_;
    double perDecade_;
};

/// The ranges for which Hata's formulas were fitted.
struct HataRange {
    double least = 0;
    double most = 0;

    bool holds(double value) const { return value >= least && value <= most; }
};

inline constexpr HataRange hataMegahertz{150, 2000};
inline constexpr HataRange hataMastHeight{30, 200};
inline constexpr HataRange hataMobileHeight{1, 10};
inline constexpr HataRange hataKm{1, 20};

/// Something that stands between two antennas: the ground, with its clutter.
struct Obstacle {
    /// From the transmitter.
    double km = 0;
    /// Above sea level. NaN where it is not known.
    double height = 0;
};

struct RadioPath {
    double megahertz = 0;
    double km = 0;
    /// Of the two antennas, above sea level.
    double txHeight = 0;
    double rxHeight = 0;
    double kFactor = 4.0 / 3;

    /// By how much the earth's curve raises the ground at this point.
    double bulgeAt(double atKm) const { return 500 / (6371 * kFactor) * atKm * (km - atKm); }
    /// The height of the straight line between the antennas.
    double sightLineAt(double atKm) const { return txHeight + (rxHeight - txHeight) * atKm / km; }
    /// The radius of the first Fresnel zone.
    double fresnelRadiusAt(double atKm) const;
};

/// Bullington's method, as in ITU-R P.526. The obstacles lie strictly between the two ends.
double bullingtonLoss(const RadioPath& path, std::span<const Obstacle> obstacles);

} // namespace retune
