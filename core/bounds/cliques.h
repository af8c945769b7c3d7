#pragma once

#include "core/base/deadline.h"
#include "core/model/network.h"

namespace retune {

/// Cells of which no two may share a channel, ascending.
using Clique = std::vector<int>;

struct Cliques {
    /// Each is maximal and comes once. Every cell is in one, unless the deadline passed.
    std::vector<Clique> list;
    /// A dense network has too many to list; then `list` is a sample from all over it.
    bool complete = true;
};

/// The maximal cliques of `Network::conflicts`: Hasselbach's neighbourhood groups.
Cliques maximalCliques(const Network& network, const Deadline& deadline = Deadline());

/// The clique with the most weight among those whose cells keep at least `leastGap` from each other.
/// Cells without weight are left out. In a dense network, the heaviest that limited work finds.
Clique heaviestClique(const Network& network, std::span<const int> weights, int leastGap = 1,
                      const Deadline& deadline = Deadline());

/// Few cliques that between them hold every cell and every conflict, unless the deadline passed.
std::vector<Clique> coveringCliques(const Network& network, const Deadline& deadline = Deadline());

int weightOf(const Clique& clique, std::span<const int> weights);

} // namespace retune
