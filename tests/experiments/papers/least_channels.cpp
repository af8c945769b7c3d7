// Liu, Daniels and Chandra, "Channel Assignment for Time-Varying Demand", figure 2.
#include "tests/experiments/papers/experiments.h"

#include <fmt/format.h>

#include <algorithm>

namespace retune::experiments {
namespace {

/// The channels of each step, each planned from the one before.
std::vector<int> channelsByStep(const Problem& steps, Request request) {
    std::vector<int> channels;
    for (int step = 0; step < sizeOf(steps.zones); ++step) {
        Result result = validResult(steps.only(step), request);
        channels.push_back(result.score.channels);
        request.previous = std::move(result.plans.front());
    }
    return channels;
}

/// The least, mean and greatest share of the other's channels that is saved, after the first step.
std::string savingsOver(const std::vector<int>& channels, const std::vector<int>& other) {
    std::vector<double> savings;
    double sum = 0;
    for (int step = 1; step < sizeOf(channels); ++step)
        sum += savings.emplace_back(100 - 100.0 * channels[step] / other[step]);
    const auto [least, most] = std::ranges::minmax(savings);
    return fmt::format("{:.0f} % ({:.0f} to {:.0f})", sum / sizeOf(savings), least, most);
}

} // namespace

void growingDemand() {
    printHeader("Channels at steps 0 to 10, with 1 s a step; savings are means over steps 1 to 10",
                {"Scenario", "Method", "Channels", "`neighbourhood-ip` saves"});
    for (const char* name : {"bursty-apart", "bursty-together", "bursty-mixed"}) {
        if (!canRead(name))
            return;
        const Problem steps = test::scenario(name);
        const auto best = channelsByStep(steps, {.method = "neighbourhood-ip", .seconds = 1});
        const auto print = [&](const char* method, const std::vector<int>& channels, bool compared) {
            printRow({name, method, fmt::to_string(fmt::join(channels, " ")),
                      compared ? savingsOver(best, channels) : ""});
        };
        print("`sequential`", channelsByStep(steps, {.method = "sequential"}), true);
        print("IP₀ alone",
              channelsByStep(
                  steps, {.method = "neighbourhood-ip", .settings = {{"neighbourhood", "0"}}, .seconds = 1}),
              true);
        print("`neighbourhood-ip`", best, false);
        std::vector<int> least(steps.zones.size());
        for (int step = 0; step < sizeOf(least); ++step)
            least[step] = static_cast<int>(lowerBound(steps.only(step), Goal::Channels)->value);
        print("Bound", least, false);
    }
}

} // namespace retune::experiments
