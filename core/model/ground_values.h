#pragma once

#include "core/base/limits.h"
#include "core/model/project.h"
#include "core/model/value_ranges.h"

#include <span>

// The names, limits and defaults of the values in `Ground` and `Antenna`.
namespace retune {

/// One of an antenna's numbers.
struct AntennaValue {
    /// In the project file.
    std::string_view key;
    std::optional<double> Antenna::*member;
    double least = 0;
    double most = 0;

    bool allows(double value) const { return value >= least && value <= most; }
};

inline constexpr AntennaValue antennaHeight{"height_m", &Antenna::height, 0.5, 1000};
inline constexpr AntennaValue antennaPower{"power_dbm", &Antenna::power, -20, 90};
inline constexpr AntennaValue antennaGain{"gain_dbi", &Antenna::gain, -20, 50};
inline constexpr AntennaValue antennaTilt{"tilt", &Antenna::tilt, -90, 90};
inline constexpr AntennaValue antennaBeamWidth{"beam_width", &Antenna::beamWidth, 1, 360};
inline constexpr std::array antennaValues = {antennaHeight, antennaPower, antennaGain, antennaTilt,
                                             antennaBeamWidth};

inline constexpr ValueRange modelOffsetRange{-200, 200};
inline constexpr ValueRange modelSlopeRange{-200, 200};
inline constexpr ValueRange diffractionShareRange{0, 2};
inline constexpr ValueRange kFactorRange{0.1, 1e6};
inline constexpr ValueRange mobileHeightRange{0.1, 100};
inline constexpr ValueRange megahertzRange{limits::lowestMegahertz, limits::highestMegahertz};
inline constexpr ValueRange resolutionRange{1, 10'000};
inline constexpr ValueRange radiusRange{100, 200'000};

/// A half-wave dipole's gain in dBi, which is what dBd and ERP count from.
constexpr double dipoleGain = 2.15;

/// A usual macrocell's. Every number is set.
Antenna defaultAntenna(bool isSector);

/// The cell's antenna with every number set: its own, its pattern's, or the default.
Antenna antennaOf(const Ground& ground, const Cell& cell);

inline constexpr std::array allEnvironments = {Environment::Open, Environment::Suburban, Environment::City,
                                               Environment::LargeCity, Environment::Metropolitan};

/// The name on the command line and in files.
std::string_view nameOf(Environment environment);
/// Throws an InputError that lists the names.
Environment environmentNamed(std::string_view name);

/// Throws an InputError that names the value which is out of range.
void validateGround(const Project& project);

} // namespace retune
