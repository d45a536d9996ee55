#include "engine/checks/explanation.h"
#include "engine/checks/neighborhoods.h"
#include "tests/engine/checks/inputs.h"

namespace cannonball::test {
namespace {

struct Explained {
    Explained(const char* name, Site site, bool asPrinted)
        : run(loadCase(name), {.asPrinted = asPrinted}), id(run.stack().find(site)) {}

    Run run;
    BallId id;
    BallNotes notes = run.notes(id);
};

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
            for (const Reason& reason : run.notes(id).reasons) {
                if (!reason.grant) {
                    continue;
                }
                granted += reason.grant->indices.size();
                const bool namesOne = reason.text.find(" uses ") != std::string::npos ||
                                      reason.text.find("starts above") != std::string::npos;
                // A grant starts above index 1 only because a neighbor is in the way.
                EXPECT_EQ(namesOne, reason.grant->indices.first > 1) << name << ": " << reason.text;
            }
            EXPECT_EQ(granted, facts.ball.demand) << name;
        }
    }
}

TEST(Explanation, OfABorrower) {
    const auto [run, id, notes] = Explained("step3-clash-fcc", {-1, 0, 1}, false);
    const Explanation facts = explain(run, id);
    EXPECT_EQ(notes.facts.at(1).text, "degree 4, needs d2 = 2");
    EXPECT_EQ(notes.facts.at(2).text, "not in it");
    EXPECT_THAT(notes.free, ElementsAre(0));
    ASSERT_NE(facts.lenders.lowestFree(), nullptr);
    EXPECT_EQ(facts.lenders.lowestFree()->palette, 0);
    EXPECT_EQ(facts.lenders.lender(1)->margin, -1);
    ASSERT_EQ(notes.reasons.size(), 2U);
    EXPECT_EQ(notes.reasons[0].text, "Takes indices 1–4 of palette 2, its own: min(κ, d) = min(4, 6) = 4.");
    EXPECT_EQ(notes.reasons[1].text,
              "Borrows indices 2–3 of palette 0, its lowest free one, for d2 = 2. (-2, 0, 2) uses 1 of "
              "that palette, which leaves D0 = 4 − 1 = 3.");
    EXPECT_TRUE(clashesOf(run, id).empty());
}

TEST(Explanation, OfABallThatSkipsOrClashes) {
    EXPECT_THAT(Explained("step3-clash-fcc", {0, 0, 1}, false).notes.reasons.at(1).text,
                HasSubstr("Skips its turn: its neighbor (-1, 0, 1)"));
    const auto [run, id, notes] = Explained("step3-clash-fcc", {0, 0, 1}, true);
    EXPECT_TRUE(notes.reasons.at(1).grant.has_value());
    const std::vector<SharedColors> clashes = clashesOf(run, id);
    ASSERT_EQ(clashes.size(), 1U);
    EXPECT_EQ(clashes[0].indices, (Range{2, 3}));
    EXPECT_THAT(clashes[0].needs, ElementsAre(2, 2));
    EXPECT_EQ(clashes[0].pooled, 3);
    EXPECT_EQ(clashes[0].flaw, Flaw::HardClash);
    EXPECT_TRUE(clashesOf(run, id, {2}).empty());
}

TEST(Explanation, OfAShortfallAsPrinted) {
    const BallNotes notes = Explained("step2-short", {0, 0, 1}, true).notes;
    EXPECT_TRUE(std::ranges::any_of(notes.reasons, [](const Reason& reason) {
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
