#pragma once

#include "core/import/choices/account.h"
#include "core/import/choices/options.h"

namespace retune {

/// The band that the user named, or the one that the channels lie in. Throws ImportQuestion when they fit
/// two bands or none.
Spectrum chooseSpectrum(const ImportOptions& options, const std::optional<Plan>& livePlan, Account& account);

} // namespace retune
