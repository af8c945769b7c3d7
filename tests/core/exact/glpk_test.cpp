#include "core/exact/glpk.h"

#include <glpk.h>
#include <gtest/gtest.h>

namespace retune::test {
namespace {

LinearModel chainOfVariables(int count) {
    LinearModel model;
    for (int variable = 0; variable < count; ++variable)
        model.add({.cost = 1, .integer = true});
    for (int variable = 1; variable < count; ++variable)
        model.atLeast(std::vector<Term>{{variable - 1}, {variable}}, 1);
    return model;
}

TEST(Glpk, ALackOfMemoryIsAnExceptionAndTheNextModelIsSolved) {
    const LinearModel small = chainOfVariables(5);
    for (const int megabytes : {1, 3, 6}) {
        const Simplex bystander(small);
        glp_mem_limit(megabytes);
        EXPECT_THROW(solveWithGlpk(chainOfVariables(20'000), {}), std::bad_alloc) << megabytes;
    }
    EXPECT_EQ(small.costOf(solveWithGlpk(small, {}).values.value()), 2);
}

} // namespace
} // namespace retune::test
