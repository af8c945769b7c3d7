#pragma once

#include "ui/layers/layer_content.h"
#include "ui/layers/layer_source.h"

// The layers of a project of identities. Their counts are for the frequency on show.
namespace retune::ui {

/// Each cell with its PCI, in the colour of its residue. With a cell selected: its neighbours, and the cells
/// that reuse its PCI.
LayerContent residueLayer(const LayerSource& source, const Theme& theme);
/// The users of the PCI `source.channel`.
LayerContent onePciLayer(const LayerSource& source, const Theme& theme);
LayerContent pciChangesLayer(const LayerSource& source, const Theme& theme);
/// A line for each clash, and for each broken rule.
LayerContent clashesLayer(const LayerSource& source, const Theme& theme);
LayerContent conflictsLayer(const LayerSource& source, const Theme& theme);
/// The cells behind the lower bound on changes.
LayerContent forcedChangesLayer(const LayerSource& source, const Theme& theme);

} // namespace retune::ui
