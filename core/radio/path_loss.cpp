#include "core/radio/path_loss.h"

#include <algorithm>
#include <cmath>

namespace retune {
namespace {

double wavelengthOf(double megahertz) {
    return 299.792458 / megahertz;
}

double mobileCorrection(double megahertz, double height, Environment environment) {
    if (environment >= Environment::LargeCity)
        return 3.2 * std::pow(std::log10(11.75 * height), 2) - 4.97;
    return (1.1 * std::log10(megahertz) - 0.7) * height - (1.56 * std::log10(megahertz) - 0.8);
}

double environmentCorrection(double megahertz, Environment environment) {
    const double log = std::log10(megahertz);
    if (environment == Environment::Open)
        return -4.78 * log * log + 18.33 * log - 40.94;
    if (environment == Environment::Suburban)
        return -2 * std::pow(std::log10(megahertz / 28), 2) - 5.4;
    return environment == Environment::Metropolitan && megahertz > 1500 ? 3 : 0;
}

/// The diffraction parameter ν of a knife edge of this height, which includes the earth's bulge.
double knifeEdgeAt(const RadioPath& path, double km, double height) {
    return (height - path.sightLineAt(km)) *
           std::sqrt(0.002 * path.km / (wavelengthOf(path.megahertz) * km * (path.km - km)));
}

/// The one edge that stands for all obstacles. Minus infinity when none is known.
double equivalentKnifeEdge(const RadioPath& path, std::span<const Obstacle> obstacles) {
    // A comparison with NaN is false, so unknown heights are passed over.
    double fromTx = -HUGE_VAL;
    double fromRx = -HUGE_VAL;
    for (const auto& [km, height] : obstacles) {
        const double raised = height + path.bulgeAt(km);
        if (raised - path.txHeight > fromTx * km)
            fromTx = (raised - path.txHeight) / km;
        if (raised - path.rxHeight > fromRx * (path.km - km))
            fromRx = (raised - path.rxHeight) / (path.km - km);
    }
    if (fromTx + fromRx > 1e-9) {
        const double km = (path.rxHeight - path.txHeight + fromRx * path.km) / (fromTx + fromRx);
        return knifeEdgeAt(path, km, path.txHeight + fromTx * km);
    }
    double highest = -HUGE_VAL;
    for (const auto& [km, height] : obstacles)
        highest = std::max(highest, knifeEdgeAt(path, km, height + path.bulgeAt(km)));
    return highest;
}

} // namespace

double freeSpaceLoss(double megahertz, double km) {
    return 32.4478 + 20 * std::log10(megahertz * km);
}

HataLoss::HataLoss(double megahertz, double mastHeight, double mobileHeight, Environment environment)
    : freeSpaceAtOneKm_(freeSpaceLoss(megahertz, 1)),
      atOneKm_(
          (megahertz <= 1500 ? 69.55 + 26.16 * std::log10(megahertz) : 46.3 + 33.9 * std::log10(megahertz)) -
          13.82 * std::log10(mastHeight) - mobileCorrection(megahertz, mobileHeight, environment) +
          environmentCorrection(megahertz, environment)),
      perDecade_(44.9 - 6.55 * std::log10(mastHeight)) {}

double HataLoss::at(double km) const {
    return corrected({}, km, 0);
}

double HataLoss::corrected(const PathLossModel& model, double km, double diffraction) const {
    const double decades = std::log10(km);
    const double freeSpace = freeSpaceAtOneKm_ + 20 * decades;
    const double hata = std::max(freeSpace, atOneKm_ + perDecade_ * decades);
    return std::max(freeSpace,
                    hata + model.offset + model.slope * decades + model.diffractionShare * diffraction);
}

double RadioPath::fresnelRadiusAt(double atKm) const {
    return std::sqrt(1000 * wavelengthOf(megahertz) * atKm * std::max(0.0, km - atKm) / km);
}

double bullingtonLoss(const RadioPath& path, std::span<const Obstacle> obstacles) {
    const double edge = equivalentKnifeEdge(path, obstacles);
    if (edge <= -0.78)
        return 0;
    const double loss = 6.9 + 20 * std::log10(std::sqrt((edge - 0.1) * (edge - 0.1) + 1) + edge - 0.1);
    return loss + (1 - std::exp(-loss / 6)) * (10 + 0.02 * path.km);
}

} // namespace retune
