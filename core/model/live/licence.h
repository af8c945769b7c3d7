#pragma once

#include "core/model/project.h"

// No export says which channels an operator may use, so the live plan has to tell.
namespace retune {

/// The channels of `spectrum` that the plan uses, with the small holes between them. A wider hole may be
/// another operator's, or hold another radio.
std::vector<int> blocksInUse(const Spectrum& spectrum, const Plan& plan);

/// Those blocks of the live plan, if they leave a part of the project's band unused.
std::optional<Band> partOfBandInUse(const Project& project);

/// Throws InputError if the project is a real GSM network, and `band` has a channel outside its GSM band.
void requireInGsmBand(const Project& project, const Band& band);

/// The project in another band. Channels keep their frequencies.
Project withBand(Project project, Band band);

/// The same for channels that the planner has listed, which ends any guess about them.
Project withLicence(Project project, Band band);

} // namespace retune
