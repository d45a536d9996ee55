#include "tests/support/property.h"
#include "tests/support/samples.h"

#include <algorithm>
#include <map>
#include <random>

namespace cannonball {
namespace {

using test::anyOf;

std::optional<BallError> refusalOfBalls(const std::vector<Ball>& balls) {
    try {
        const Stack stack(Stacking("AB"), balls);
        return std::nullopt;
    } catch (const BallError& error) {
        return error;
    }
}

/// One row, long enough for several threads to share.
std::vector<Ball> longRow() {
    std::vector<Ball> balls;
    balls.reserve(150'000);
    for (int x = 0; x < 150'000; ++x) {
        balls.push_back({{x, 0, 0}, x % 3});
    }
    return balls;
}

TEST(Stack, PutsBallsInOrderAndKeepsEmptySites) {
    const std::vector<Ball> balls{{{0, 0, 1}, 4}, {{1, -1, 0}, 0}, {{-5, 0, 0}, 2}, {{0, -1, 0}, 3}};
    const Stack stack(Stacking("ABC"), balls);
    EXPECT_EQ(stack.balls(), (std::vector{balls[3], balls[1], balls[2], balls[0]}));
    EXPECT_EQ(stack.balls({1, 3}), (std::vector{balls[1], balls[2]}));
    EXPECT_EQ(stack.size(), 4U);
    EXPECT_EQ(stack.vertexCount(), 3U);
    EXPECT_EQ(stack.find({1, -1, 0}), 1U);
    EXPECT_EQ(stack.find({2, -1, 0}), noBall);
    EXPECT_EQ(stack.find({0, 0, -1}), noBall);
    EXPECT_EQ(stack.demandAt({0, 0, 1}), 4);
    EXPECT_EQ(stack.layer(0).size(), 3U);
    EXPECT_EQ(stack.layer(1).begin, 3U);
    EXPECT_EQ(stack.layer(2).size(), 0U);
    EXPECT_EQ(stack.layer(3).size(), 0U);
}

TEST(Stack, MayBeEmpty) {
    const Stack stack;
    EXPECT_TRUE(stack.balls().empty());
    EXPECT_EQ(stack.find({0, 0, 0}), noBall);
    EXPECT_EQ(stack.layer(0).size(), 0U);
}

TEST(Stack, TheEdgesOfTheAllowedRangeDoNotWrapAround) {
    constexpr int far = maxCoordinate;
    const std::vector<Ball> balls{{{-far, -far, 0}, 1}, {{far, 0, 0}, 1},
                                  {{-far, 1, 0}, 1},    {{far, far, 0}, 1},
                                  {{-far, -far, 2}, 1}, {{far, far, maxLayers - 1}, maxDemand}};
    const Stack stack(Stacking::fcc(maxLayers), balls);
    EXPECT_EQ(stack.balls(), balls);
    for (BallId id = 0; id < stack.size(); ++id) {
        EXPECT_EQ(std::ranges::count(stack.neighbors(id), noBall), 12) << stack.site(id);
    }
}

TEST(Stack, RefusesABallPastALimitAndSaysWhich) {
    constexpr int least = std::numeric_limits<int>::min();
    constexpr int most = std::numeric_limits<int>::max();
    const std::vector<std::pair<Ball, std::string>> bad{
        {{{maxCoordinate + 1, 0, 0}, 1}, "at most 1,000,000"},
        {{{0, -maxCoordinate - 1, 0}, 1}, "at most 1,000,000"},
        {{{most, least, 1}, 1}, "at most 1,000,000"},
        {{{0, 0, least}, 1}, "below the stack"},
        {{{0, 0, 2}, 1}, "past the stacking"},
        {{{0, 0, most}, 1}, "10,000 layers"},
        {{{1, 0, 0}, -1}, "has demand -1"},
        {{{1, 0, 0}, maxDemand + 1}, "has demand 1000001"}};
    for (const auto& [ball, words] : bad) {
        const auto error = refusalOfBalls({{{0, 0, 0}, 1}, ball, ball});
        ASSERT_TRUE(error) << words;
        EXPECT_EQ(error->index(), 1U);
        EXPECT_NE(error->cause().find(words), std::string::npos) << error->cause();
    }
    EXPECT_TRUE(refusalOfBalls({{{maxCoordinate, 0, 0}, 1}, {{maxCoordinate + 1, 0, 0}, 1}}));
}

TEST(Stack, NamesTheFirstRepeatAndItsTwin) {
    const auto error = refusalOfBalls({{{5, 0, 0}, 1}, {{1, 0, 0}, 1}, {{5, 0, 0}, 2}, {{1, 0, 0}, 1}});
    ASSERT_TRUE(error);
    EXPECT_EQ(error->index(), 2U);
    EXPECT_EQ(error->twin(), 0U);
    EXPECT_EQ(error->cause(), "the site (5, 0, 0) is repeated");
}

TEST(Stack, ALongListIsCheckedAsAShortOne) {
    std::vector<Ball> balls = longRow();
    const Stack stack(Stacking("AB"), balls);
    EXPECT_EQ(stack.balls(), balls);
    EXPECT_EQ(stack.vertexCount(), 100'000U);
    EXPECT_EQ(std::ranges::count(stack.neighbors(4096), noBall), 10);

    balls[4096].site.x = 4095;
    EXPECT_EQ(refusalOfBalls(balls).value().twin(), 4095U);
    balls[140'000].demand = balls[70'000].demand = -1;
    EXPECT_EQ(refusalOfBalls(balls).value().index(), 70'000U);
}

TEST(Stack, TheOrderOfTheListDoesNotMatter) {
    for (const int holes : {0, 30, 95}) {
        const Stack stack = test::sampleStack({40, 30, 7, holes, {.low = 0}});
        std::vector<Ball> balls = stack.balls();
        std::ranges::shuffle(balls, std::mt19937(1));
        EXPECT_TRUE(Stack(stack.stacking(), balls) == stack);
    }
}

TEST(Stack, EditsAgreeWithAMapOfSites) {
    test::expectProperty(150, [] {
        const Stack before = test::sampleStack({4, 3, 3, anyOf(0, 40), {.low = 0, .high = 3}});
        const std::vector<Ball> original = before.balls();
        std::map<Site, Demand> model;
        for (const Ball& ball : original) {
            model[ball.site] = ball.demand;
        }
        std::vector<SiteChange> changes(static_cast<std::size_t>(anyOf(0, 6)));
        for (SiteChange& change : changes) {
            change.site = {anyOf(-2, 2), anyOf(-1, 1), anyOf(0, 2)};
            if (const Demand demand = anyOf(-1, 4); demand >= 0) {
                change.demand = model[change.site] = demand;
            } else {
                model.erase(change.site);
            }
        }
        std::vector<Ball> expected;
        expected.reserve(model.size());
        for (const auto& [site, demand] : model) {
            expected.push_back({site, demand});
        }
        const Stack after = before.with(changes);
        RC_ASSERT(after.balls() == expected);
        RC_ASSERT(after.vertexCount() == Stack(before.stacking(), expected).vertexCount());
        RC_ASSERT(before.balls() == original);
    });
}

} // namespace
} // namespace cannonball
