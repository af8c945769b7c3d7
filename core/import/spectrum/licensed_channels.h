#pragma once

#include "core/import/choices/account.h"
#include "core/import/choices/options.h"

namespace retune {

/// Records where the project's band comes from. If the options name neither a band nor channels, this narrows
/// it to the blocks that are in use on air.
void settleLicence(const ImportOptions& options, Project& project, Account& account);

} // namespace retune
