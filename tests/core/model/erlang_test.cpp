#include "core/model/erlang.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace retune {

TEST(ErlangB, MatchesPublishedTables) {
    EXPECT_NEAR(erlangB(8.2, 14), 0.02, 1e-5);
    EXPECT_NEAR(erlangB(180, 200), 0.010324995, 1e-9);
    EXPECT_NEAR(erlangB(950, 1000), 0.003649294, 1e-9);
}

TEST(ErlangB, IsStableForAHundredThousandServers) {
    // Ramanujan's expansion of 1 / B(n, n).
    const double servers = 100'000;
    EXPECT_NEAR(1 / erlangB(servers, 100'000), std::sqrt(std::numbers::pi * servers / 2) + 2.0 / 3, 1e-3);
}

TEST(Dimensioning, LeavesRoomForSignalling) {
    const Spectrum gsm{.callsPerChannel = 8, .signalling = 2};
    EXPECT_EQ(carriersFor(gsm, 0), 0);
    EXPECT_EQ(carriersFor(gsm, 8.1), 2);
    EXPECT_EQ(carriersFor(gsm, 8.3), 3);
    EXPECT_DOUBLE_EQ(lostErlangs(gsm, 5, 0), 5);
}

} // namespace retune
