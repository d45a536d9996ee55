#include "engine/methods/paper/run.h"
#include "tests/support/cases.h"

#include <gtest/gtest.h>
#include <limits>

namespace cannonball {
namespace {

Ranges afterMerging(Ranges ranges) {
    merge(ranges);
    return ranges;
}

TEST(Ranges, MergeSortsAndJoins) {
    constexpr Demand top = std::numeric_limits<Demand>::max();
    EXPECT_EQ(afterMerging({}), Ranges{});
    EXPECT_EQ(afterMerging({{8, 9}, {1, 2}, {3, 4}, {6, 6}}), (Ranges{{1, 4}, {6, 6}, {8, 9}}));
    EXPECT_EQ(afterMerging({{1, 9}, {2, 3}, {9, 10}, {20, 19}}), (Ranges{{1, 10}}));
    EXPECT_EQ(afterMerging({{top, top}, {5, top}}), (Ranges{{5, top}}));
}

TEST(Ranges, ReadAsAList) {
    EXPECT_EQ(toString(Ranges{{4, 4}, {8, 8}, {12, 18}}), "4, 8, 12–18");
}

TEST(Channels, LayThePalettesEndToEnd) {
    const cannonball::Run run(test::loadCase("step2-short"));
    const BallId veryHeavy = run.stack().find({0, 0, 1});
    EXPECT_EQ(run.paletteWidths(0), std::vector<Demand>(paletteCount));
    EXPECT_EQ(run.paletteWidths(1), (std::vector{3, 3, 3, 4, 0, 0, 0}));
    EXPECT_EQ(run.paletteWidths(3), (std::vector{4, 4, 4, 4, 0, 0, 0}));
    EXPECT_EQ(run.channels(Grant{2, 1, {4, 4}}), (Range{8, 8}));
    EXPECT_EQ(run.channels(veryHeavy), (Ranges{{4, 4}, {8, 8}, {12, 18}}));
    EXPECT_EQ(run.colorsAfter(1), 13);
    EXPECT_EQ(run.colors(), 18);
}

} // namespace
} // namespace cannonball
