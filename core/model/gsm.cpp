#include "core/model/gsm.h"

#include "core/model/gsm_bands.h"

#include <fmt/core.h>

namespace retune {

bool isGsm(const Spectrum& spectrum) {
    return !spectrum.name.empty() && gsmBandNamed(spectrum.name).has_value();
}

std::string bsicText(int bsic) {
    return fmt::format("{}-{}", nccOf(bsic), bccOf(bsic));
}

} // namespace retune
