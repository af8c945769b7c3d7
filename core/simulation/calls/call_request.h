#pragma once

#include "core/job/settings.h"
#include "core/simulation/calls/airwaves.h"

#include <functional>

namespace retune {

/// What the network does about its carriers while calls come and go.
enum class CallPolicy {
    Fixed,
    /// Switches to each zone's plan at the best moment of the ramp into it.
    Schedule,
    /// When measured blocking passes a threshold, switches to the plan that best fits the measured load.
    Threshold,
    Borrow,
    Lcar,
};

inline constexpr std::array allCallPolicies = {CallPolicy::Fixed, CallPolicy::Schedule, CallPolicy::Threshold,
                                               CallPolicy::Borrow, CallPolicy::Lcar};

std::string_view nameOf(CallPolicy policy);
/// Throws an InputError that lists the policies.
CallPolicy callPolicyNamed(std::string_view name);

constexpr bool switchesPlans(CallPolicy policy) {
    return policy == CallPolicy::Schedule || policy == CallPolicy::Threshold;
}

/// Times are in seconds.
struct CallModel {
    /// The mean length of a call.
    double holding = 180;
    /// The mean time until a caller reaches the cell's edge. With 0, nobody moves.
    double dwell = 120;
    /// How long the load takes to move from one zone's to the next's.
    double ramp = 3600;
    /// For the threshold policy: the blocking that triggers a switch, and how long it is measured over.
    double threshold = 0.02;
    double window = 600;

    static std::vector<Setting> settings();
    static CallModel from(const Settings& settings);
};

struct CallRequest {
    CallPolicy policy = CallPolicy::Fixed;
    CallModel model;
    /// One for each zone when the policy switches plans. Otherwise one, to keep or to start from.
    std::vector<Plan> plans;
    /// For a day, from `zoneStarts`. Empty: the zones share the day equally.
    std::vector<double> starts;
    /// New calls to count. A day is simulated whole, as often as that takes and at least five times.
    std::int64_t calls = 1'000'000;
    /// For a day, instead of `calls`.
    std::optional<int> days;
    /// Called after every event, on the worker threads. For tests.
    std::function<void(const Airwaves&)> audit;
};

} // namespace retune
