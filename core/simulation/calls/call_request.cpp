#include "core/simulation/calls/call_request.h"

#include "core/base/error.h"

namespace retune {

std::string_view nameOf(CallPolicy policy) {
    constexpr std::array<std::string_view, 5> names = {"fixed", "schedule", "threshold", "borrow", "lcar"};
    return names[static_cast<std::size_t>(policy)];
}

CallPolicy callPolicyNamed(std::string_view name) {
    for (const CallPolicy policy : allCallPolicies)
        if (nameOf(policy) == name)
            return policy;
    reject("there is no policy \"{}\"; the policies are fixed, schedule, threshold, borrow and lcar", name);
}

std::vector<Setting> CallModel::settings() {
    using enum Setting::Kind;
    const CallModel usual;
    const auto text = [](double value) { return fmt::format("{}", value); };
    return {
        {"holding", phrase("Mean seconds that a call lasts"), Number, text(usual.holding), 1, 7200},
        {"dwell", phrase("Mean seconds in one cell; 0 turns mobility off"), Number, text(usual.dwell), 0,
         86400},
        {"ramp", phrase("Seconds that load takes to move between zones"), Number, text(usual.ramp), 0, 86400},
        {"threshold", phrase("Blocking that triggers a switch of plans"), Number, text(usual.threshold), 0,
         1},
        {"window", phrase("Seconds over which blocking is measured"), Number, text(usual.window), 10, 86400}};
}

CallModel CallModel::from(const Settings& settings) {
    return {*settings.number("holding"), *settings.number("dwell"), *settings.number("ramp"),
            *settings.number("threshold"), *settings.number("window")};
}

} // namespace retune
