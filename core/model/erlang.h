#pragma once

#include "core/model/project.h"

namespace retune {

/// Erlang B for `servers`, from its value for one fewer. The recurrence stays within [0, 1], where the
/// closed form's factorials overflow.
constexpr double blockingWithOneMoreServer(double blocking, double load, int servers) {
    return load * blocking / (servers + load * blocking);
}

/// The share of calls lost when `load` Erlangs are offered to `servers`. With no server, 1.
double erlangB(double load, int servers);

/// The calls that a cell with so many carriers serves at once.
int serversOf(const Spectrum& spectrum, int carriers);

/// The fewest carriers that serve so many calls at once.
int carriersHolding(const Spectrum& spectrum, int calls);

/// The Erlangs that a cell loses with so many carriers.
double lostErlangs(const Spectrum& spectrum, double load, int carriers);

/// The fewest carriers that keep blocking within the spectrum's grade of service. No load needs none.
int carriersFor(const Spectrum& spectrum, double load);

/// The most Erlangs that so many carriers take within the spectrum's grade of service.
double loadWithinGrade(const Spectrum& spectrum, int carriers);

} // namespace retune
