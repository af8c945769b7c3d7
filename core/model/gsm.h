#pragma once

#include "core/model/project.h"

namespace retune {

/// Whether the spectrum names a GSM band. There carrier 0 is a BCCH: it is always on air, and moving it
/// interrupts the whole cell.
bool isGsm(const Spectrum& spectrum);

/// 850, 900 or 1800 for an ARFCN, or none outside every band. PCS 1900 uses the numbers of DCS 1800.
std::optional<int> gsmBandMegahertzOf(int arfcn);

/// The location area code and the cell identity, by which a GSM network names a cell.
enum class CellCode { Lac, Ci };
/// The key under which `Project::properties` keeps a cell's code from the import.
std::string propertyKeyOf(const Cell& cell, CellCode code);
/// None when the cell has no such code, and -1 when its code is no number.
std::optional<int> importedCodeOf(const Project& project, int cell, CellCode code);

// A BSIC is stored as 8 × NCC + BCC.
constexpr int nccOf(int bsic) {
    return bsic / 8;
}

constexpr int bccOf(int bsic) {
    return bsic % 8;
}

/// The NCC and the BCC, as "3-1".
std::string bsicText(int bsic);

} // namespace retune
