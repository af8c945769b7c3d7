#pragma once

#include "app/cli/inputs.h"
#include "core/radio/coverage.h"

// The flags that the commands about radio prediction share.
namespace retune::cli {

/// --terrain, --environment and --k-factor.
Options modelOptions();
/// Those, and the corrections of the model.
Options correctedModelOptions();
/// All that a prediction can be told.
Options predictionOptions();

/// `ground`, with what the flags overrule.
Ground chosenGround(const Arguments& arguments, Ground ground);

/// Predicts with progress on the console, and notes what the prediction has to say. Throws InputError when it
/// is interrupted.
Coverage predictOn(Console& console, const Project& project, int threads);

/// Notes the terrain and map files that the project names and that are gone.
void noteMissingFiles(Console& console, const Project& project);

} // namespace retune::cli
