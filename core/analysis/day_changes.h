#pragma once

#include "core/analysis/evaluator.h"

// The two ways in which the changes of a day's plans are summed up for people.
namespace retune {

/// What a work order for these plans holds: the step from the live plan, and those of the day.
inline Changes allChanges(const DayScore& score) {
    Changes all = score.changes;
    return all += score.fromLive.value_or(Changes());
}

/// What a search trades against the goal: the daily changes, or for a single zone the step to it.
inline Changes rankedChanges(const DayScore& score) {
    return score.zones.size() == 1 ? score.fromLive.value_or(score.changes) : score.changes;
}

} // namespace retune
