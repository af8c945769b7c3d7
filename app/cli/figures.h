#pragma once

#include "app/cli/console.h"
#include "core/analysis/evaluator.h"
#include "core/bounds/bounds.h"

// How scores and bounds are shown, the same for every command.
namespace retune::cli {

/// A value of the goal as a person reads it.
std::string shown(Goal goal, double value);

std::vector<std::string> idsOf(const Network& network, const std::vector<int>& cells);

/// The file's name, and the size of what is in it.
std::string heading(const std::string& input, const Problem& problem);

void setFigures(JsonReply& json, const Figures& figures);
void setIdentityFigures(JsonReply& json, const Figures& figures);
void setChanges(JsonReply& json, const Changes& changes);
/// Adds "from_live", if the day was scored against a live plan.
void setStepFromLive(JsonReply& json, const DayScore& score);
JsonReply boundJson(const Problem& problem, const Bound& bound);

/// The figures of one zone or a day, as text and JSON. For a day also its zones, one by one.
void reportScore(Console& console, const Problem& problem, const DayScore& score, bool hasPrevious);

/// What the import left in doubt. No verdict on the project is shown without it.
void reportWarnings(Console& console, const Project& project);

} // namespace retune::cli
