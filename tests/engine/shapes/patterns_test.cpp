#include "engine/shapes/patterns.h"

#include "engine/methods/paper/run.h"
#include "engine/shapes/shapes.h"

#include <algorithm>
#include <gmock/gmock.h>
#include <set>

namespace cannonball {
namespace {

Stack patterned(std::string_view text, std::uint64_t seed) {
    const Stacking stacking("ABCBAC");
    return {stacking,
            applyPattern(parsePattern(text, seed), stacking, shapeSites(Shape::Block, 7, stacking))};
}

std::set<Demand> demandsIn(const Stack& stack) {
    return {stack.demands().begin(), stack.demands().end()};
}

TEST(Patterns, DrawFromTheWholeRangeAndNoMore) {
    EXPECT_THAT(demandsIn(patterned("7", 1)), testing::ElementsAre(7));
    EXPECT_THAT(demandsIn(patterned("0..3", 1)), testing::ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(demandsIn(patterned("999999..1000000", 1)), testing::ElementsAre(999'999, 1'000'000));
    EXPECT_EQ(*demandsIn(patterned("skeleton:12", 1)).rbegin(), 12);
    EXPECT_THAT(demandsIn(patterned("hotspots:1", 1)), testing::ElementsAre(1));
    EXPECT_THAT(demandsIn(patterned("skeleton:0", 1)), testing::ElementsAre(0));
}

TEST(Patterns, FollowTheSeed) {
    for (const char* text : {"1..30", "hotspots", "skeleton"}) {
        EXPECT_TRUE(patterned(text, 5) == patterned(text, 5)) << text;
        EXPECT_FALSE(patterned(text, 5) == patterned(text, 6)) << text;
    }
}

TEST(Patterns, AreTheSameOnEveryPlatform) {
    // The standard gives the 10,000th number of mt19937_64 for its default seed.
    const std::vector<Ball> balls = applyPattern({.low = 0, .high = 999'999, .seed = 5489}, Stacking(),
                                                 shapeSites(Shape::Block, 100, Stacking()));
    EXPECT_EQ(balls.back().demand, 9'981'545'732'273'789'042U % 1'000'000);
}

TEST(Patterns, EveryHotSpotIsVeryHeavy) {
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const Stack stack = patterned("hotspots", seed);
        const auto peaks = std::ranges::count_if(stack.demands(), [](Demand d) { return d >= 25; });
        EXPECT_EQ(peaks, (stack.size() + 15) / 16);
        const cannonball::Run run(stack);
        EXPECT_EQ(std::ranges::count_if(run.veryHeavy(), [&](BallId id) { return stack.demand(id) >= 25; }),
                  peaks);
    }
}

TEST(Patterns, TheSkeletonIsAMaximalFrameWithoutTriangles) {
    const Stack stack = patterned("skeleton", 3);
    const auto framed = [&](Site site) { return stack.demandAt(site) >= 25; };
    for (const Ball& ball : stack.balls()) {
        const bool closesTriangle =
            std::ranges::any_of(trianglesAt(stack.stacking(), ball.site), [&](const auto& corners) {
                return framed(corners[0]) && framed(corners[1]);
            });
        EXPECT_NE(framed(ball.site), closesTriangle) << toString(ball.site);
        EXPECT_TRUE(framed(ball.site) || (ball.demand >= 1 && ball.demand <= 7));
    }
}

TEST(Patterns, TheSkeletonKeepsSteps3And4Busy) {
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const cannonball::Run run(patterned("skeleton", seed));
        EXPECT_FALSE(run.degreeFour().empty()) << seed;
        EXPECT_GT(run.ballsInNeed(3), 0) << seed;
    }
}

TEST(Patterns, RefuseWhatIsNoDemand) {
    for (const char* text : {"", "x", "1.5", "1..", "..3", "1...3", "1..2..3", "5..2", "-1", "1000001", " 3",
                             "99999999999999999999", "skeleton:", "skeleton:x", "hotspots:1000001", "3:4"}) {
        EXPECT_THROW(parsePattern(text, 1), InputError) << text;
    }
}

} // namespace
} // namespace cannonball
