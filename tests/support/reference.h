#pragma once

#include "core/model/problem.h"

#include <array>

namespace retune::test {

/// The least spans of Philadelphia problems 1 to 13, as published.
inline constexpr std::array philadelphiaOptima = {427, 427, 533, 533, 381, 381, 533,
                                                  533, 258, 253, 309, 309, 529};

// Each reads from the reference material, and throws InputError when it is absent.

/// A file under data/, such as "graphs/hex-55.col".
Project sharedProject(const std::string& file);
Problem sharedProblem(const std::string& file);
/// "odd-ring" for data/scenarios/odd-ring.retune.
Problem scenario(const std::string& name);

struct SharedTransition {
    Problem next;
    Plan previous;
};

/// From the given plan of a scenario's zone into the zone after it.
SharedTransition sharedTransition(const std::string& name, const std::string& from);

} // namespace retune::test
