#include "engine/lemmas/explanation.h"
#include "engine/lemmas/neighborhoods.h"
#include "tests/engine/lemmas/inputs.h"

namespace cannonball::test {
namespace {

Explanation explained(const char* name, Site site, bool asPrinted) {
    const Run run(loadCase(name), {.asPrinted = asPrinted});
    return explain(run, run.stack().find(site));
}

TEST(Explanation, TheTriangleSetsKappaAndTheGrantsMeetTheDemand) {
    for (const std::string& name : caseNames()) {
        const cannonball::Run run(loadCase(name));
        const Stacking& stacking = run.stack().stacking();
        for (BallId id = 0; id < run.stack().size(); ++id) {
            if (run.stack().demand(id) == 0) {
                continue;
            }
            const Explanation facts = explain(run, id);
            const auto& [u, t] = facts.triangle;
            EXPECT_EQ((facts.ball.demand + u.demand + t.demand + 2) / 3, run.kappa(id)) << name;
            EXPECT_TRUE(stacking.touches(u.site, t.site)) << name;
            Demand granted = 0;
            for (const GrantReason& reason : facts.grants) {
                granted += reason.channels.size();
                // A grant starts above index 1 only because a neighbor is in the way.
                EXPECT_EQ(reason.limit != noBall, reason.grant.indices.first > 1)
                    << name << ": " << reason.text;
            }
            EXPECT_EQ(granted, facts.ball.demand) << name;
        }
    }
}

TEST(Explanation, OfABorrower) {
    const Explanation facts = explained("step3-clash-fcc", {-1, 0, 1}, false);
    EXPECT_THAT(facts.needs, ElementsAre(2, 2, 0));
    EXPECT_THAT(facts.degrees, ElementsAre(4, 4, std::nullopt));
    ASSERT_NE(facts.room.lowestFree(), nullptr);
    EXPECT_EQ(facts.room.lowestFree()->palette, 0);
    EXPECT_EQ(facts.room.lender(1)->margin, -1);
    ASSERT_EQ(facts.grants.size(), 2U);
    EXPECT_EQ(facts.grants[0].text, "Takes indices 1–4 of palette 2, its own: min(κ, d) = min(4, 6) = 4.");
    EXPECT_EQ(facts.grants[1].text,
              "Borrows indices 2–3 of palette 0, its lowest free one, for d2 = 2. (-2, 0, 2) uses 1 of "
              "that palette, which leaves D0 = 4 − 1 = 3.");
    EXPECT_TRUE(facts.clashes.empty());
}

TEST(Explanation, OfABallThatSkipsOrClashes) {
    EXPECT_EQ(explained("step3-clash-fcc", {0, 0, 1}, false).skippedFor, 2U);
    const Explanation facts = explained("step3-clash-fcc", {0, 0, 1}, true);
    EXPECT_EQ(facts.skippedFor, noBall);
    ASSERT_EQ(facts.clashes.size(), 1U);
    EXPECT_EQ(facts.clashes[0].indices, (Range{2, 3}));
    EXPECT_EQ(facts.clashes[0].need, 4);
    EXPECT_EQ(facts.clashes[0].pooled, 3);
}

TEST(Explanation, OfAShortfallAsPrinted) {
    const Explanation facts = explained("step2-short", {0, 0, 1}, true);
    EXPECT_TRUE(std::ranges::any_of(facts.grants, [](const GrantReason& reason) {
        return reason.text.find("runs 1 past κ = 4") != std::string::npos;
    }));
}

TEST(Lemma43, NineNeighborhoodsOfFourAndNoneOfFive) {
    for (const Arrangement arrangement : {Arrangement::A, Arrangement::B}) {
        const Stacking stacking = threeLayers(arrangement);
        std::vector<std::size_t> freeCounts;
        for (const NeighborhoodCase& found : neighborhoods(arrangement)) {
            freeCounts.push_back(found.freeColors.size());
            for (const Site a : found.neighbors) {
                EXPECT_TRUE(stacking.touches(a, neighborhoodCenter));
                EXPECT_THAT(found.freeColors, testing::Not(testing::Contains(baseColor(a))));
                EXPECT_TRUE(
                    std::ranges::none_of(found.neighbors, [&](Site b) { return stacking.touches(a, b); }));
            }
        }
        EXPECT_THAT(freeCounts, ElementsAre(1, 1, 1, 1, 1, 1, 2, 2, 2));
        EXPECT_TRUE(neighborhoods(arrangement, 5).empty());
        EXPECT_EQ(neighborhoods(arrangement, 1).size(), 12U);
    }
}

} // namespace
} // namespace cannonball::test
