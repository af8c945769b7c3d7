#pragma once

#include "core/model/erlang.h"
#include "core/model/problem.h"

namespace retune {

/// Erlangs offered to each cell.
using Load = std::vector<double>;

/// The problem with every zone in Erlangs: where a zone is in channels, the load that they are right for.
Problem inErlangs(Problem problem);

/// The Erlangs that a plan loses under a load, by Erlang B.
double lostUnder(const Spectrum& spectrum, const Load& load, const Plan& plan);

double totalOf(const Load& load);

} // namespace retune
