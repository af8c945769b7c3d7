#pragma once

#include "core/radio/cell_radio.h"
#include "core/radio/footprint.h"

#include <functional>
#include <memory>

namespace retune {

/// The predicted signal of every cell. Immutable, and cheap to copy.
struct Coverage {
    std::shared_ptr<const Landscape> landscape;
    /// For each cell. Null for one that has no latitude and longitude.
    std::vector<std::shared_ptr<const CellFootprint>> footprints;
    std::vector<CellRadio> radios;
    /// Sentences on defaults, on missing terrain, and on values outside the range of the model.
    std::vector<std::string> notes;
    /// Of the ground within reach of a cell, the share for which the terrain has no height.
    double missingTerrain = 0;
    /// The footprints that were worked out anew, and not taken from the earlier coverage.
    int recomputed = 0;
    /// What it was made with.
    Ground ground;
    std::string terrainStamp;

    const MapGrid& grid() const { return landscape->grid; }
};

struct PredictionRun {
    /// 0: every core.
    int threads = 0;
    std::stop_token stop;
    /// Takes the share of the work that is done. It is called on any thread, and may be unset.
    std::function<void(double done)> progress;
};

/// Whether the project has places on the earth to predict.
bool canPredict(const Project& project);
/// Whether the planner has given it terrain, or taken relations from a prediction.
bool usesPrediction(const Project& project);

/// Takes from `earlier` every footprint that is still right. None when it is stopped. Throws InputError,
/// before any long work, when the grid would be too large or a terrain file is missing.
std::optional<Coverage> predictCoverage(const Project& project, const PredictionRun& run = {},
                                        const Coverage* earlier = nullptr);

} // namespace retune
