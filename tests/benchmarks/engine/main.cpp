#include "core/base/error.h"
#include "tests/benchmarks/engine/bench.h"
#include "tests/benchmarks/engine/settings.h"

#include <algorithm>

namespace retune::bench {
namespace {

struct Part {
    std::string_view name;
    std::function<void(const Options&)> run;
};

std::vector<Part> allParts() {
    const auto of = [](auto cases) {
        return [cases](const Options& options) { runCases(cases(), options); };
    };
    return {{"span", of(spanCases)},
            {"graphs", of(graphCases)},
            {"colouring", of(colouringCases)},
            {"transitions", of(transitionCases)},
            {"days", of(dayCases)},
            {"outage", of(outageCases)},
            {"interference", of(interferenceCases)},
            {"papers", compareWithPapers},
            {"rivals", compareWithGeneralSolvers},
            {"scaling", measureScaling},
            {"moves", countMoves},
            {"threads", measureThreads},
            {"settings", [](const Options&) { printTuning(); }}};
}

int usage() {
    fmt::print("Usage: retune-bench [--seeds N] [--time-scale F] [--threads N] [--only NAME] [--set "
               "NAME=VALUE]... [PART...]\nParts:");
    for (const Part& part : allParts())
        fmt::print(" {}", part.name);
    fmt::print("\n");
    return 2;
}

int runParts(const std::vector<std::string>& args) {
    const std::vector<Part> parts = allParts();
    Options options;
    std::vector<Part> chosen;
    for (int index = 0; index < sizeOf(args); ++index) {
        const std::string& word = args[index];
        if (const auto part = std::ranges::find(parts, word, &Part::name); part != parts.end()) {
            chosen.push_back(*part);
            continue;
        }
        const double value = ++index < sizeOf(args) ? parseDouble(args[index]).value_or(0) : 0;
        if (word == "--seeds" && value >= 1)
            options.seeds = static_cast<int>(value);
        else if (word == "--only" && index < sizeOf(args))
            options.only = args[index];
        else if (word == "--set" && index < sizeOf(args))
            setTuning(args[index]);
        else if (word == "--threads" && value >= 1)
            options.threads = static_cast<int>(value);
        else if (word == "--time-scale" && value > 0)
            options.timeScale = value;
        else
            return usage();
    }
    for (const Part& part : chosen.empty() ? parts : chosen) {
        fmt::print("\n## {}\n", part.name);
        try {
            part.run(options);
        } catch (const InputError& error) {
            fmt::print("Skipped: {}\n", error.what());
        }
    }
    return 0;
}

} // namespace
} // namespace retune::bench

int main(int argc, char** argv) try {
    return retune::bench::runParts({argv + 1, argv + argc});
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
