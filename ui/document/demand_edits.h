#pragma once

#include "core/model/project.h"

#include <QString>

#include <cstdint>

namespace retune::ui {

double mostDemand(DemandUnit unit);

/// Keeps the value within the limits, and rounds it to whole channels or hundredths of an Erlang.
void setDemand(Zone& zone, int cell, double value);

/// Changes the unit and converts the demand at the spectrum's grade of service.
void convertDemand(Zone& zone, DemandUnit unit, const Spectrum& spectrum);

/// Uniform between the two values. The same seed gives the same demand.
void randomiseDemand(Zone& zone, const std::vector<int>& cells, double low, double high, std::uint64_t seed);

/// The selection, or every cell when it is empty.
std::vector<int> selectedOrAll(const Project& project, const std::vector<int>& selection);

/// `wanted`, with a number after it if a zone already has that name.
std::string freeZoneName(const Project& project, const QString& wanted);

} // namespace retune::ui
