// Chooses the part of the band in which a search for a narrower plan should run.
#pragma once

#include "core/base/random.h"
#include "core/engine/shared/workbench.h"
#include "core/model/goal.h"

namespace retune::engine {

/// The channels that plans use, locks included, ascending.
std::vector<int> channelsUsed(const Workbench& bench, const Day& day);

/// The same for a plan, which may run past the end of the band.
std::vector<int> channelsIn(const Plan& plan);

/// The span of ascending channels, or their number.
int sizeFor(Goal goal, const std::vector<int>& channels);

/// Chooses the channels on which to try for a span, or for a number of channels.
class ChannelChooser {
public:
    ChannelChooser(const Workbench& bench, Goal goal, const std::optional<Plan>& previous, Random random);

    /// Where a first sweep should run. For few channels under wide gaps, it pays to leave room between them.
    std::vector<int> forFirstFit() const;

    /// Channels of that size that hold the locks. Attempt 0 keeps most of the previous plan, or else of
    /// `current`; later attempts look elsewhere in the band. Empty when the locks alone are larger.
    std::vector<int> narrowed(int size, const Day& current, int attempt);

    /// Channels of that size, if the band has them, that hold `kept` and most of the previous plan.
    std::vector<int> widened(int size, const std::vector<int>& kept) const;

    /// As much of the band as can help to avoid retunes, given the channels of a valid plan.
    std::vector<int> allThatHelp(const std::vector<int>& used, int staticSize) const;

private:
    using Worth = std::vector<double>;

    Worth usageBy(const std::vector<std::vector<int>>& holders, Worth worth) const;
    Worth usability() const;
    std::vector<int> choose(int size, const std::vector<int>& kept, const Worth& worth) const;
    std::vector<int> bestWindow(int size, const std::vector<int>& kept, const Worth& worth) const;
    std::vector<int> bestSubset(int size, const std::vector<int>& kept, const Worth& worth) const;

    const Workbench& bench_;
    Goal goal_;
    Random random_;
    /// By channel number. Empty without a previous plan.
    Worth previousUsage_;
    int previousSize_ = 0;
    /// Past this channel, one is as good as another.
    int lastSpecial_ = 0;
    bool bandIsUniform_ = false;
};

} // namespace retune::engine
