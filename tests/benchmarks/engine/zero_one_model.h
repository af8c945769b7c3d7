#pragma once

#include "core/exact/channel_model.h"
#include "tests/benchmarks/engine/bench.h"

namespace retune::bench {

/// A case as a planner would write it for a general solver: a 0-1 variable for each zone, cell and channel,
/// and a row for each clique and channel. For span, outage, and retunes in a band.
class ZeroOneModel {
public:
    explicit ZeroOneModel(const Case& given);

    const LinearModel& model() const { return model_; }
    std::vector<Plan> plansOf(std::span<const double> values) const;

private:
    void addZone(const Case& given, const Demand& demand, const std::vector<int>& channels);
    void rewardKeptChannels();

    std::vector<ChannelModel> zones_;
    /// Where each zone's variables begin in `model_`.
    std::vector<int> offsets_;
    LinearModel model_;
    int cells_;
};

/// The model in the pseudo-Boolean format that toulbar2 reads. Variables keep their order.
std::string asOpb(const LinearModel& model);

/// The model in the LP format that HiGHS reads. Variable n is named xn.
std::string asLp(const LinearModel& model);

/// Interference in toulbar2's own format: a variable for each carrier, whose values are the band's channels.
std::string asWcsp(const Problem& problem);

} // namespace retune::bench
