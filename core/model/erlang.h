#pragma once

#include "core/model/project.h"

namespace retune {

/// The share of calls lost when `load` Erlangs are offered to `servers`. With no server, 1.
double erlangB(double load, int servers);

/// The calls that a cell with so many carriers serves at once.
int serversOf(const Spectrum& spectrum, int carriers);

/// The Erlangs that a cell loses with so many carriers.
double lostErlangs(const Spectrum& spectrum, double load, int carriers);

/// The fewest carriers that keep blocking within the spectrum's grade of service. No load needs none.
int carriersFor(const Spectrum& spectrum, double load);

} // namespace retune
