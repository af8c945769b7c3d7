#pragma once

#include "core/model/project.h"

#include <functional>

namespace retune {

/// Visits each pair of grid cells at most `reach` apart on both axes, once. It may visit others too.
void forEachNearPair(const Project& project, int reach, const std::function<void(int a, int b)>& visit);

/// The gap of each pair of different cells that the reuse, co-site and pair rules keep apart.
/// Each pair comes once, with a < b, in ascending order.
std::vector<PairGap> separationsOf(const Project& project);

/// Visits the pairs of grid cells that a rule `covers`, which are at most `reach` apart on both axes.
/// Throws InputError, before it has visited any, when a sample shows that they are far past the limit.
void forEachCoveredPair(const Project& project, int reach, const std::function<bool(int a, int b)>& covers,
                        const std::function<void(int a, int b)>& visit);

/// Throws InputError when rules cover more pairs of cells than the limit.
void requireFewPairs(std::size_t pairs);

} // namespace retune
