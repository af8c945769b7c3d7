#pragma once

#include "core/radio/measurements.h"
#include "core/raster/terrain.h"

namespace retune {

/// Path losses in dB.
struct CalibratedPoint {
    double km = 0;
    double measured = 0;
    /// By the model as it was, and by a fit to the other measurements.
    double before = 0;
    double after = 0;
};

/// Of predicted minus measured loss, in dB.
struct PredictionError {
    double mean = 0;
    double rms = 0;
};

struct Calibration {
    /// Fitted to all measurements.
    PathLossModel model;
    bool fitsDiffraction = false;
    std::vector<CalibratedPoint> points;
    /// The second is over measurements that the fit did not use.
    PredictionError before;
    PredictionError after;
    std::vector<std::string> notes;
};

/// Fits the offset and the slope by least squares, and over terrain also the share of diffraction. The error
/// comes from cross-validation in five folds. Throws InputError for too few measurements, and when stopped.
Calibration calibrate(const Measurements& measurements, const PathLossModel& start, const Terrain& terrain,
                      const std::stop_token& stop = {});

} // namespace retune
