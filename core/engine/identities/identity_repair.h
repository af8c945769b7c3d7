// Removes the violations that are left when residues and PCIs have been chosen apart. It works on the PCIs
// themselves, and a rule weighs more the longer it stays broken. This is the breakout method.
#pragma once

#include "core/engine/identities/identity_choice.h"
#include "core/engine/shared/effort.h"

namespace retune::engine {

/// The plan with the fewest violations that it finds from `start`, and then with the fewest changes from
/// `onAir`. Every cell of `start` has a PCI. Its work is bounded, so only Stop ends it early.
Plan repairIdentities(const Network& network, const FixedPcis& fixed, const Plan& start, const Plan& onAir,
                      const Effort& effort);

} // namespace retune::engine
