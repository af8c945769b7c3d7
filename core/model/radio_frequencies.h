#pragma once

#include "core/model/project.h"

namespace retune {

/// LTE's channel numbers end here, and NR's go on.
constexpr int highestEarfcn = 70'705;
constexpr int highestNrArfcn = 3'279'165;

/// The downlink frequency of an EARFCN (3GPP TS 36.101) or an NR-ARFCN (TS 38.104). None for an unknown band.
std::optional<double> megahertzOfArfcn(int arfcn);

/// The EARFCNs and NR-ARFCNs of the cells, each with the number of cells on it.
std::map<int, int> cellsByFrequency(const Project& project);

/// The one with the most cells, if the cells have any.
std::optional<int> busiestFrequency(const Project& project);

} // namespace retune
