#include "core/base/random.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/paths.h"
#include <algorithm>

#include <gtest/gtest.h>

namespace retune::fuzz {
namespace {

/// The samples that fuzzing starts from include every input that it ever broke something with.
TEST(FuzzSamples, EachIsReadOrRefusedWithAReason) {
    for (const auto& [name, target] : allTargets()) {
        int accepted = 0;
        for (const auto& sample :
             std::filesystem::directory_iterator(test::sourceFile("tests/fuzz/samples/" + name)))
            EXPECT_NO_THROW(accepted += feed(name, test::contentOf(sample)) ? 1 : 0) << sample;
        EXPECT_GT(accepted, 0) << name << " has no sample that gets past its first check";
    }
}

TEST(FuzzSamples, RandomTinyProjectsArePlannedStudiedAndExported) {
    constexpr int projects = 1000;
    int accepted = 0;
    for (int seed = 0; seed < projects; ++seed) {
        Random random(seed);
        std::string bytes(100, 0);
        std::ranges::generate(bytes, [&] { return static_cast<char>(random.next()); });
        EXPECT_NO_THROW(accepted += feed("planning", bytes) ? 1 : 0) << "seed " << seed;
    }
    EXPECT_GT(accepted, projects / 4);
}

} // namespace
} // namespace retune::fuzz
