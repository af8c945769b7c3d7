#include "core/base/error.h"
#include "core/model/band.h"

#include <gtest/gtest.h>

namespace retune {

TEST(Band, ReadsRangesInAnyOrderAndWritesThemMerged) {
    const Band band = Band::parse("75-77, 3,1-2,76-80");
    EXPECT_EQ(band.toString(), "1-3,75-80");
    EXPECT_EQ(band.size(), 9);
    EXPECT_TRUE(band.contains(75));
    EXPECT_FALSE(band.contains(4));
}

TEST(Band, WithoutEndStartsAtOne) {
    EXPECT_FALSE(Band().contains(0));
    EXPECT_TRUE(Band().contains(99'999));
}

TEST(Band, RefusesWhatIsNoBand) {
    for (const char* text : {"", "1-", "-3", "5-2", "a", "1,,2", "1-2-3", "1-2000000000", "1.5"})
        EXPECT_THROW(Band::parse(text), InputError) << text;
}

} // namespace retune
