#include "engine/coloring/verifier.h"

#include "engine/methods/method.h"
#include "tests/support/cases.h"

#include <algorithm>
#include <cmath>
#include <gmock/gmock.h>
#include <limits>
#include <random>
#include <set>

namespace cannonball {
namespace verifier_test {

using testing::ElementsAre;
using testing::HasSubstr;
using Kind = Finding::Kind;

struct Held {
    Ball ball;
    std::vector<Range> channels;
};

ClaimedColoring claimOf(const char* letters, const std::vector<Held>& balls) {
    ClaimedColoring claim;
    claim.stacking = Stacking(letters);
    for (const Held& held : balls) {
        claim.add(held.ball, held.channels);
    }
    return claim;
}

std::vector<Kind> kindsOf(const ClaimedColoring& claim) {
    std::vector<Kind> kinds;
    for (const auto& finding : verify(claim).findings) {
        kinds.push_back(finding.kind);
    }
    return kinds;
}

bool oneDiameterApart(const Stacking& stacking, Site a, Site b) {
    const Point p = stacking.center(a);
    const Point q = stacking.center(b);
    return std::abs(std::hypot(p.x - q.x, p.y - q.y, p.z - q.z) - 1) < 1e-9;
}

std::vector<Site> sitesAround(int reach, int layers) {
    std::vector<Site> sites;
    for (int z = 0; z < layers; ++z) {
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x) {
                sites.push_back({x, y, z});
            }
        }
    }
    return sites;
}

TEST(Verifier, CountsWhatAProperColoringHas) {
    const auto verdict = verify(claimOf("AB", {{{{0, 0, 1}, 3}, {{9, 10}, {3, 3}}},
                                               {{{0, 0, 0}, 2}, {{1, 2}}},
                                               {{{1, 0, 0}, 0}, {}},
                                               {{{5, 5, 0}, 2}, {{2, 3}}}}));
    EXPECT_TRUE(verdict.proper());
    EXPECT_EQ(verdict.balls, 3);
    EXPECT_EQ(verdict.edges, 1);
    EXPECT_EQ(verdict.colors, 5);
    EXPECT_EQ(verdict.highestChannel, 10);
}

TEST(Verifier, AcceptsNoBalls) {
    const auto verdict = verify(claimOf("A", {}));
    EXPECT_TRUE(verdict.proper());
    EXPECT_EQ(verdict.colors, 0);
}

TEST(Verifier, NamesTheBallsAndTheChannelsOfAClash) {
    const auto verdict = verify(claimOf("A", {{{{1, 0, 0}, 3}, {{3, 5}}}, {{{0, 0, 0}, 4}, {{1, 4}}}}));
    ASSERT_EQ(verdict.findingCount, 1);
    EXPECT_THAT(verdict.findings[0].balls, ElementsAre(Site{0, 0, 0}, Site{1, 0, 0}));
    EXPECT_EQ(verdict.findings[0].text, "(0, 0, 0) and (1, 0, 0) touch and share channels 3–4");
}

TEST(Verifier, FindsEachFaultOfOneBall) {
    const auto alone = [](Demand demand, const std::vector<Range>& channels) {
        return kindsOf(claimOf("A", {{{{}, demand}, channels}}));
    };
    EXPECT_THAT(alone(3, {{1, 2}}), ElementsAre(Kind::TooFew));
    EXPECT_THAT(alone(3, {{1, 4}}), ElementsAre(Kind::TooMany));
    EXPECT_THAT(alone(0, {{1, 1}}), ElementsAre(Kind::TooMany));
    EXPECT_THAT(alone(4, {{1, 2}, {2, 3}}), ElementsAre(Kind::RepeatedChannel, Kind::TooFew));
    EXPECT_THAT(alone(2, {{0, 1}}), ElementsAre(Kind::BadRange, Kind::TooFew));
    EXPECT_THAT(alone(2, {{1, 2}, {6, 5}}), ElementsAre(Kind::BadRange));
    EXPECT_THAT(alone(4, {{3, 4}, {1, 2}}), ElementsAre());
}

TEST(Verifier, DoesNotOverflowAtTheEndsOfTheNumbers) {
    constexpr Demand top = std::numeric_limits<Demand>::max();
    EXPECT_THAT(kindsOf(claimOf("A", {{{{}, 1}, {{top, top}}}})), ElementsAre());
    EXPECT_THAT(kindsOf(claimOf("A", {{{{}, 1}, {{1, top}, {1, top}, {-top - 1, top}}}})),
                ElementsAre(Kind::BadRange, Kind::RepeatedChannel, Kind::TooMany));
}

TEST(Verifier, RefusesBallsThatAreNoStack) {
    EXPECT_THROW(verify(claimOf("A", {{{{}, 1}, {{1, 1}}}, {{{}, 1}, {{2, 2}}}})), BallError);
    EXPECT_THROW(verify(claimOf("A", {{{{0, 0, 1}, 1}, {{1, 1}}}})), BallError);
}

TEST(Verifier, CountsTheFindingsThatItDoesNotKeep) {
    const auto verdict =
        verify(claimOf("A", {{{{0, 0, 0}, 1}, {}}, {{{3, 0, 0}, 1}, {}}, {{{6, 0, 0}, 1}, {}}}), 2);
    EXPECT_EQ(verdict.findings.size(), 2);
    EXPECT_EQ(verdict.findingCount, 3);
}

TEST(Verifier, AgreesWithDistancesAndSetsOfChannels) {
    std::mt19937 random(7);
    for (const char* letters : {"ABCA", "ACBA", "ABAB", "CBCA", "BACB"}) {
        std::vector<Held> balls;
        for (const Site site : sitesAround(2, 4)) {
            const auto low = static_cast<Demand>(1 + random() % 4);
            const auto high = static_cast<Demand>(6 + random() % 6);
            if (random() % 4 != 0) {
                balls.push_back({{site, 3}, {{high, high + 1}, {low, low}}});
            }
        }
        const Stacking stacking(letters);
        std::size_t edges = 0;
        std::set<std::vector<Site>> clashes;
        for (const Held& a : balls) {
            for (const Held& b : balls) {
                if (a.ball.site >= b.ball.site || !oneDiameterApart(stacking, a.ball.site, b.ball.site)) {
                    continue;
                }
                ++edges;
                if (a.channels[1] == b.channels[1] ||
                    std::abs(a.channels[0].first - b.channels[0].first) < 2) {
                    clashes.insert({a.ball.site, b.ball.site});
                }
            }
        }
        std::ranges::shuffle(balls, random);
        const auto verdict = verify(claimOf(letters, balls), edges);
        std::set<std::vector<Site>> found;
        for (const auto& finding : verdict.findings) {
            found.insert(finding.balls);
        }
        EXPECT_GT(clashes.size(), 20) << letters;
        EXPECT_EQ(verdict.edges, edges) << letters;
        EXPECT_EQ(found, clashes) << letters;
    }
}

TEST(Verifier, JudgesAMethodsResult) {
    const Stack stack = test::loadCase("step3-clash-fcc");
    const auto repaired = color(stack);
    EXPECT_TRUE(verify(*repaired).proper());
    EXPECT_EQ(verify(*repaired).colors, repaired->colors());
    const auto printed = verify(*color(stack, {.asPrinted = true}));
    ASSERT_FALSE(printed.proper());
    EXPECT_THAT(printed.findings[0].text, HasSubstr("touch and share"));
}

} // namespace verifier_test
} // namespace cannonball
