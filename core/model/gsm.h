#pragma once

#include "core/model/project.h"

namespace retune {

/// Whether the spectrum names a GSM band. There carrier 0 is a BCCH: it is always on air, and moving it
/// interrupts the whole cell.
bool isGsm(const Spectrum& spectrum);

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
