// Fits one zone whose gaps are of many widths. Every carrier has a channel, and each step makes the best move
// of a carrier that breaks a gap. A gap costs more the further it is broken, and grows heavier whenever no
// move gains. This is tabu search with edge weighting, or the breakout method.
#pragma once

#include "core/engine/fit/bans.h"

namespace retune::engine {

class GapSearch {
public:
    /// The network has no rules but gaps and lists of channels. Keeps what it can of `start`.
    GapSearch(const CarrierModel& model, const Palette& palette, const Needs& needs, const Assignment& start,
              Random& random);

    /// False when some carrier has no channel to choose from.
    bool canSucceed() const { return canSucceed_; }
    bool fits() const { return canSucceed_ && broken_.empty(); }
    /// Returns the work done, in steps that take about as long as the packer's.
    int run(int steps);
    Assignment assignment() const;

private:
    struct Edge {
        std::array<int, 2> ends{};
        int gap = 0;
        float weight = 0;
        /// Its place in `broken_`, or -1.
        int place = -1;
    };

    struct End {
        int carrier = 0;
        int edge = 0;
    };

    void addEdge(int one, int other, int gap);
    Cheapest cheapestFor(int carrier);
    int step();
    void move(int carrier, int to);
    void press(int carrier, int slot, int gap, float weight);
    void setWeight(Edge& edge, float weight);
    void noteWhetherBroken(int edge, bool isBroken);

    const Palette& palette_;
    Needs needs_;
    Random& random_;
    Noise noise_;
    std::vector<Edge> edges_;
    /// By carrier: the other ends of its edges, its slot, and the move at which it was last priced.
    std::vector<std::vector<End>> links_;
    std::vector<int> slots_;
    std::vector<std::int64_t> pricedAt_;
    /// By carrier and slot: what the gaps that it would break there cost.
    SlotTable costs_;
    /// By gap: the cost of each slot round another carrier at weight 1, padded to whole vectors.
    std::vector<std::vector<float>> shapes_;
    Bans bans_;
    std::vector<int> broken_;
    bool canSucceed_ = true;
};

} // namespace retune::engine
