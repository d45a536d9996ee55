#include "engine/methods/given/given.h"
#include "engine/methods/method.h"

#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

/// Two touching balls of demand 2.
std::shared_ptr<const Coloring> givenPair(const std::vector<Range>& first, const std::vector<Range>& second) {
    ClaimedColoring claim;
    claim.add({{1, 0, 0}, 2}, second);
    claim.add({{0, 0, 0}, 2}, first);
    return givenColoring(Stack(claim.stacking, claim.balls()), claim);
}

Outcome properOutcome(const Coloring& coloring) {
    return runCheck(Transcript(coloring), checksOf(coloring.method()).back()).outcome;
}

TEST(GivenColoring, KeepsTheChannelsAsTheyAreNumbered) {
    const auto coloring = givenPair({{9, 9}, {3, 3}}, {{5, 6}});
    EXPECT_EQ(coloring->channels(BallId{0}), (Ranges{{3, 3}, {9, 9}}));
    EXPECT_EQ(coloring->channels(BallId{1}), (Ranges{{5, 6}}));
    EXPECT_EQ(coloring->colors(), 9);
    EXPECT_EQ(properOutcome(*coloring), Outcome::Holds);
    EXPECT_FALSE(infoOf(coloring->method()).listed);
}

TEST(GivenColoring, TellsOfAClash) {
    const auto coloring = givenPair({{1, 2}}, {{2, 3}});
    EXPECT_EQ(properOutcome(*coloring), Outcome::Fails);
    EXPECT_THAT(coloring->steps().back().caption, testing::HasSubstr("touch and share channel 2"));
}

TEST(GivenColoring, TakesTooFewTooManyAndBrokenRanges) {
    const auto coloring = givenPair({{-4, 1}, {7, 5}}, {{2, 6}});
    EXPECT_EQ(coloring->channels(BallId{0}), (Ranges{{1, 1}}));
    EXPECT_EQ(coloring->remaining(0, 1), 1);
    EXPECT_EQ(coloring->remaining(1, 1), 0);
    EXPECT_EQ(properOutcome(*coloring), Outcome::Fails);
}

} // namespace
} // namespace cannonball::test
