#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

// What a prediction of coverage needs to know, beyond where the cells stand.
namespace retune {

/// What is left empty takes its value from `defaultAntenna`.
struct Antenna {
    /// In metres above the ground.
    std::optional<double> height;
    /// In dBm, at the antenna's input.
    std::optional<double> power;
    /// In dBi.
    std::optional<double> gain;
    /// In degrees below the horizon.
    std::optional<double> tilt;
    /// The horizontal half-power beam width, in degrees.
    std::optional<double> beamWidth;
    /// A key of `Ground::patterns`. The pattern replaces the beam width, and supplies the gain.
    std::string pattern;

    bool operator==(const Antenna&) const = default;
};

/// A vendor's measured pattern.
struct AntennaPattern {
    static constexpr int angles = 360;

    /// In dBi.
    double gain = 0;
    /// The loss in dB for each whole degree: clockwise from the axis, and downwards from the horizon.
    std::vector<double> horizontal;
    std::vector<double> vertical;

    bool operator==(const AntennaPattern&) const = default;
};

enum class Environment { Open, Suburban, City, LargeCity, Metropolitan };

/// The Hata model, with the corrections that a calibration has found.
struct PathLossModel {
    Environment environment = Environment::City;
    /// Added to the loss: this many dB, and so many more for each tenfold distance beyond 1 km.
    double offset = 0;
    double slope = 0;
    /// The share of the diffraction loss that is added. Hata's formula already holds some obstruction.
    double diffractionShare = 0.5;
    /// The effective radius of the earth, as a multiple of the true one.
    double kFactor = 4.0 / 3;
    /// Of the phone, in metres.
    double mobileHeight = 1.5;

    bool operator==(const PathLossModel&) const = default;
};

struct BaseMap {
    enum class Kind { None, Terrain, File, Server };

    Kind kind = Kind::None;
    /// A file's path, or an address with {z}, {x} and {y} in it.
    std::string source;
    std::string attribution;

    bool operator==(const BaseMap&) const = default;
};

struct Ground {
    /// Files of heights, or folders that hold them.
    std::vector<std::string> terrain;
    BaseMap baseMap;
    PathLossModel model;
    /// For every cell, instead of the frequency that follows from its band.
    std::optional<double> megahertz;
    /// In metres: the side of a pixel, and how far from its mast a cell is predicted.
    double resolution = 100;
    double radius = 10'000;
    std::map<std::string, AntennaPattern> patterns;
    /// See `UnknownKeys`.
    std::map<std::string, std::string> unknown;

    bool operator==(const Ground&) const = default;
};

} // namespace retune
