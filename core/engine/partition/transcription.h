// Combines two plans of a partition problem. The cells in which they differ fall into parts that do not touch
// each other, so each part can be taken from the plan that does better in it. The literature calls this
// iterative partial transcription, or partition crossover.
#pragma once

#include "core/base/random.h"
#include "core/model/network.h"

namespace retune::engine {

class Transcriber {
public:
    /// `previous` may be null.
    Transcriber(const Network& network, const Plan* previous);

    /// Both plans keep every rule, and give the same cells one channel each. Returns whether `best` now has
    /// less interference, or as little and fewer retunes. Channels are interchangeable, so the other plan is
    /// tried under each renaming of them.
    bool improve(Plan& best, const Plan& other, Random& random);

private:
    /// A channel's place in the band for each cell, or -1.
    using Colours = std::vector<int>;

    struct Gain {
        double interference = 0;
        int retunes = 0;

        bool isPositive() const;
        bool isNegative() const { return Gain{-interference, -retunes}.isPositive(); }
    };

    Colours coloursOf(const Plan& plan) const;
    Gain totalOf(const Colours& colours) const;
    void takeUnderEachRenaming(Colours& ours, const Colours& theirs, Random& random);
    void takeBetterParts(Colours& ours, const Colours& theirs);
    /// Fills `part_`. None when a cell of the part may not take their colour.
    std::optional<Gain> gainOfPart(int first, const Colours& ours, const Colours& theirs);

    const Network& network_;
    Colours previous_;
    /// For each cell, a bit for each colour that it may take.
    std::vector<std::uint32_t> allowed_;
    std::vector<int> part_;
    std::vector<char> isSeen_;
};

} // namespace retune::engine
