// Liu, Daniels and Chandra, "Channel Assignment for Time-Varying Demand", figure 2.
#include "core/simulation/bursty_study.h"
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

/// A column of the paper's table I: the channels of its fixed allocation for bursts of 2 to 5 steps.
struct HotCells {
    const char* scenario;
    std::array<int, 4> fixedChannels;
};

constexpr auto hotCells = std::to_array<HotCells>({{"bursty-apart", {11, 12, 13, 14}},
                                                   {"bursty-together", {19, 24, 29, 34}},
                                                   {"bursty-mixed", {15, 18, 21, 24}}});

/// As in the paper, a burst of so many steps is set against the demand that has grown for as long.
Row rowAgainstTableOne(const HotCells& paper, const Problem& steps, const std::vector<int>& channels) {
    Row row = {paper.scenario};
    std::vector<int> byFormula;
    for (int length = 2; const int fixed : paper.fixedChannels) {
        row.push_back(fmt::format("{} against {}: {:.0f} %", channels[length], fixed,
                                  100 - 100.0 * channels[length] / fixed));
        const BurstyRequest request{
            .cells = growingCells(steps), .model = {.burst = 1.0 * length++}, .methods = {}};
        byFormula.push_back(studyBursts(steps, request, {}).formulaChannels);
    }
    row.push_back(fmt::to_string(fmt::join(byFormula, ", ")));
    return row;
}

} // namespace

std::vector<int> growingCells(const Problem& steps) {
    std::vector<int> cells;
    for (int cell = 0; cell < steps.network->cellCount(); ++cell)
        if (steps.zones.back().carriers[cell] > steps.zones.front().carriers[cell])
            cells.push_back(cell);
    return cells;
}

void growingDemand() {
    printHeader("Channels at steps 0 to 10, with 1 s a step; savings are means over steps 1 to 10",
                {"Scenario", "Method", "Channels", "`neighbourhood-ip` saves"});
    std::vector<Row> againstTableOne;
    for (const HotCells& paper : hotCells) {
        const char* name = paper.scenario;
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
        againstTableOne.push_back(rowAgainstTableOne(paper, steps, best));
    }
    printHeader("Channels of `neighbourhood-ip` against the paper's table I, and the saving",
                {"Scenario", "2 steps", "3 steps", "4 steps", "5 steps", "Its formula, as we read it"});
    std::ranges::for_each(againstTableOne, printRow);
}

} // namespace retune::experiments
