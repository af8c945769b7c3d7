// Rouskas et al., "Minimization of Frequency Assignment Span", tables I and III and figures 8 and 9.
#include "core/model/layouts.h"
#include "tests/experiments/papers/experiments.h"

#include <fmt/format.h>

namespace retune::experiments {
namespace {

/// The four problems that the paper does not solve to optimality, with its figures.
struct HardProblem {
    int number = 0;
    int bestOfResAndFes = 0;
    int bestOfSwapp = 0;
    /// RES, then FES; the simple rule, then the complex; a first width of α, then α + 1.
    std::array<int, 8> bySetting;
    std::array<int, 4> byStep;
};

constexpr auto hardProblems = std::to_array<HardProblem>({
    {1, 440, 436, {487, 540, 445, 464, 491, 453, 443, 440}, {440, 440, 436, 437}},
    {2, 436, 431, {452, 506, 455, 454, 486, 449, 447, 436}, {436, 437, 435, 432}},
    {9, 287, 284, {302, 318, 287, 293, 292, 328, 295, 292}, {292, 284, 298, 288}},
    {10, 269, 261, {283, 311, 269, 284, 273, 291, 275, 269}, {269, 261, 265, 265}},
});

int spanBy(const Project& project, std::string method, SettingValues settings = {}) {
    return validResult(makeProblem(project), {.method = std::move(method), .settings = std::move(settings)})
        .score.span;
}

void printSweeps(const std::string& name, const Project& project, int optimum, int paperBest,
                 int paperSwapp) {
    const int res = spanBy(project, "res");
    const int fes = spanBy(project, "fes");
    const int swapp = spanBy(project, "swapp");
    printRow({name, fmt::to_string(optimum), fmt::to_string(res), fmt::to_string(fes),
              fmt::to_string(paperBest), percentAbove(std::min(res, fes), paperBest), fmt::to_string(swapp),
              paperSwapp > 0 ? fmt::to_string(paperSwapp) : "",
              paperSwapp > 0 ? percentAbove(swapp, paperSwapp) : ""});
}

} // namespace

void philadelphia() {
    printHeader("Span with the default sweep of settings",
                {"Problem", "Optimum", "`res`", "`fes`", "Paper, better of both", "Ours against it",
                 "`swapp`", "Paper", "Ours against it"});
    for (int number = 1; number <= sizeOf(test::philadelphiaOptima); ++number) {
        const int optimum = test::philadelphiaOptima[number - 1];
        const auto* const hard = std::ranges::find(hardProblems, number, &HardProblem::number);
        const HardProblem paper = hard == hardProblems.end() ? HardProblem{number, optimum} : *hard;
        printSweeps(fmt::to_string(number), layouts::philadelphia(number), optimum, paper.bestOfResAndFes,
                    paper.bestOfSwapp);
    }
    if (canRead("Helsinki"))
        printSweeps("Helsinki", test::sharedProject("graphs/helsinki-25.col"), 73, 73, 0);
}

void patternSettings() {
    printHeader("Span by setting, best of 20 runs (the paper's in brackets)",
                {"Problem", "Method", "simple, α", "simple, α + 1", "complex, α", "complex, α + 1"});
    for (const HardProblem& paper : hardProblems) {
        const int* published = paper.bySetting.data();
        for (const char* method : {"res", "fes"}) {
            Row row = {fmt::to_string(paper.number), fmt::format("`{}`", method)};
            for (const char* rule : {"simple", "complex"})
                for (const char* extra : {"0", "1"}) {
                    const int span = spanBy(layouts::philadelphia(paper.number), method,
                                            {{"rule", rule}, {"extra_width", extra}});
                    row.push_back(fmt::format("{} ({})", span, *published++));
                }
            printRow(row);
        }
    }
    printHeader(
        "Span of `swapp` by step, with the complex rule, α + 1, and factors 0.01 and 0.0001; best of 5 runs",
        {"Problem", "Step 1", "2", "3", "4"});
    for (const HardProblem& paper : hardProblems) {
        Row row = {fmt::to_string(paper.number)};
        for (int step = 1; step <= sizeOf(paper.byStep); ++step) {
            const int span = spanBy(layouts::philadelphia(paper.number), "swapp",
                                    {{"rule", "complex"},
                                     {"extra_width", "1"},
                                     {"step", fmt::to_string(step)},
                                     {"demand_factor", "0.01"}});
            row.push_back(fmt::format("{} ({})", span, paper.byStep[step - 1]));
        }
        printRow(row);
    }
}

void factorRatios() {
    constexpr double demandFactor = 0.001;
    printHeader(
        "Span of `swapp` by the ratio of Δd to Δc, with Δd = 0.001 and the paper's best step; best of 5 runs",
        {"Problem", "0.001", "0.01", "0.1", "1", "10", "100", "1000", "The paper's best"});
    for (const HardProblem& paper : hardProblems) {
        const auto step = std::ranges::min_element(paper.byStep) - paper.byStep.begin() + 1;
        Row row = {fmt::to_string(paper.number)};
        for (const double ratio : {0.001, 0.01, 0.1, 1.0, 10.0, 100.0, 1000.0})
            row.push_back(fmt::to_string(spanBy(layouts::philadelphia(paper.number), "swapp",
                                                {{"rule", "complex"},
                                                 {"extra_width", "1"},
                                                 {"step", fmt::to_string(step)},
                                                 {"demand_factor", fmt::to_string(demandFactor)},
                                                 {"channel_factor", fmt::to_string(demandFactor / ratio)}})));
        row.push_back(fmt::to_string(paper.bestOfSwapp));
        printRow(row);
    }
}

} // namespace retune::experiments
