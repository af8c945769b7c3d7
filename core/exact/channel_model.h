#pragma once

#include "core/exact/linear_model.h"
#include "core/model/network.h"

#include <cstdint>
#include <functional>

namespace retune {

/// The part that every model of a plan shares: a 0-1 variable for each cell and channel, and the rules.
/// It knows nothing of carrier roles.
class ChannelModel {
public:
    enum class Use { Never, Maybe, Always };

    /// `channels` is ascending. Locks and blocked channels overrule `useOf(cell, channel)`.
    ChannelModel(const Network& network, std::vector<int> channels,
                 const std::function<Use(int cell, int channel)>& useOf);

    /// About how many terms the rules add for each channel that every cell may use.
    static std::int64_t termsPerChannel(const Network& network);

    LinearModel& model() { return model_; }
    const std::vector<int>& channels() const { return channels_; }
    /// The sum of a cell's variables.
    std::vector<Term> carriersOf(int cell) const;
    /// Each variable of the plan's carriers gets this cost.
    void price(const Plan& plan, double cost);

    /// Adds a variable of cost 1 for each channel, which must be 1 for any cell to use it. Call it first.
    void countChannels();
    /// `cliques` must cover every cell and conflict.
    void keepCoChannelRule(const std::vector<std::vector<int>>& cliques);
    /// The gaps above 1, and the ties with a modulus.
    void keepWiderGaps();
    void keepCiRule();

    Plan planOf(std::span<const double> values) const;
    std::vector<double> valuesOf(const Plan& plan) const;

private:
    /// A variable and the index of its channel.
    struct Indicator {
        int slot = 0;
        int variable = 0;
    };

    /// The cell's choices with channels from `lowest` to `highest`.
    std::span<const Indicator> choicesWithin(int cell, int lowest, int highest) const;
    void keepGap(int cell, const Neighbour& neighbour);
    void keepResiduesApart(int cell, const Tie& tie);
    void keepCiOf(int cell);

    const Network& network_;
    std::vector<int> channels_;
    std::vector<std::vector<Indicator>> choices_;
    /// For each channel, after `countChannels`.
    std::vector<int> inUse_;
    LinearModel model_;
};

} // namespace retune
