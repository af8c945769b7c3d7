// Finds a day without a retune in given channels, and then in fewer and fewer, with the run packer. A size
// that fails is not wasted: its partial colouring is the start for a wider one.
#pragma once

#include "core/engine/runs/carrier_runs.h"
#include "core/engine/shared/channel_choice.h"
#include "core/engine/shared/effort.h"

namespace retune::engine {

class SteadyDay {
public:
    /// Runs begin on the channels of `onAir`, if there is such a plan.
    SteadyDay(const Workbench& bench, const std::optional<Plan>& onAir);

    /// Whether threads should share one search, because it is too large for each to repeat.
    static bool isLarge(const Workbench& bench);

    /// Tries until `patience` steps in a row have brought no progress. Returns whether every run has a
    /// channel.
    bool fit(const std::vector<int>& channels, std::int64_t patience, const Effort& effort);
    /// A static plan holds a day without a retune too, and where demand is even it is the better start.
    void adoptIfSmaller(Goal goal, const Plan& staticPlan);
    /// After a fit: seeks smaller sizes of the goal, down to `enough`. `announce` hears each new one.
    void narrow(Goal goal, ChannelChooser& chooser, int enough, const Effort& effort,
                const std::function<void(int size)>& announce);

    /// A patience that is enough where a fit is easy.
    std::int64_t briefly() const;
    bool hasDay() const { return found_.has_value(); }
    /// The last day that fitted, or else the last attempt, which leaves some demand unserved.
    Day day() const;

private:
    /// The channels of the last day that fitted, each as often as a run has it.
    std::vector<int> usage() const;

    const Workbench& bench_;
    CarrierRuns attempt_;
    std::optional<CarrierRuns> found_;
    bool isFirstAttempt_ = true;
};

} // namespace retune::engine
