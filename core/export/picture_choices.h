#pragma once

#include <optional>
#include <string>

namespace retune {

/// What a map that is exported shows.
struct PictureChoices {
    /// A layer's key, or empty for the channels.
    std::string layer;
    /// In pixels.
    int width = 1600;
    /// Of a project of identities. None: the one with the most cells.
    std::optional<int> frequency;
    /// For the layer that shows the users of one channel or PCI. None: the lowest in the plan.
    std::optional<int> channel;
};

} // namespace retune
