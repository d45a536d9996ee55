// Each check fails on a run that is spoiled for it, and on the same run unspoiled it does not.
#include "tests/engine/checks/inputs.h"
#include "tests/support/spoiled_run.h"

namespace cannonball::test {
namespace {

/// The texts of the witnesses against `claim`.
std::string failure(const Stack& stack, Claim claim, const std::function<void(SpoiledRun&)>& spoil) {
    const Run run(stack);
    SpoiledRun spoiled(run);
    EXPECT_NE(checkClaim(spoiled, claim).outcome, Outcome::Fails);
    spoil(spoiled);
    const Check check = checkClaim(spoiled, claim);
    EXPECT_EQ(check.outcome, Outcome::Fails);
    EXPECT_LT(check.slack, 0);
    std::string texts;
    for (const Witness& witness : check.witnesses) {
        texts += witness.text + '\n';
    }
    return texts;
}

/// A ball and four neighbors that have all three other base colors, each of demand 1.
Stack crowdedBall() {
    return {
        Stacking(),
        std::vector<Ball>{{{0, 0, 0}, 1}, {{1, 0, 0}, 1}, {{-1, 0, 0}, 1}, {{0, 1, 0}, 1}, {{1, -1, 0}, 1}}};
}

TEST(Spoiled, Fact21ByAKappaOneTooLarge) {
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Fact21, [](SpoiledRun& run) { run.kappas[3] = 5; }),
                HasSubstr("κ = 5, against ⌈ω3/3⌉ = ⌈12/3⌉ = 4"));
}

TEST(Spoiled, Lemma41WithoutStep1) {
    EXPECT_THAT(failure(loadCase("tetrahedron"), Claim::Lemma41, withoutStep(1)),
                HasSubstr("a triangle of G1"));
}

TEST(Spoiled, VeryHeavyIsolatedByAHeavyNeighbor) {
    const Stack pair(Stacking(), std::vector<Ball>{{{0, 0, 0}, 30}, {{1, 0, 0}, 3}});
    EXPECT_THAT(failure(pair, Claim::VeryHeavyIsolated, [](SpoiledRun& run) { run.kappas[1] = 2; }),
                HasSubstr("(1, 0, 0) is heavy"));
}

TEST(Spoiled, Step2SpareByTakingNothingOrWhatIsInUse) {
    EXPECT_THAT(failure(loadCase("step2-short"), Claim::Step2Spare, withoutStep(2)),
                HasSubstr("takes 0 colors"));
    EXPECT_THAT(failure(loadCase("step2-short"), Claim::Step2Spare, shiftedStep(2, -1)),
                HasSubstr("takes 3 colors, of which 0 spare"));
}

TEST(Spoiled, Lemma42ByOneColor) {
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Lemma42, oneColorShort),
                HasSubstr("3 + 2 = 5, against min(4, 4) = 4"));
}

TEST(Spoiled, Fact41ByOneColor) {
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Fact41, oneColorShort),
                HasSubstr("5 colors, against ⌈ω/3⌉ = ⌈12/3⌉ = 4"));
}

TEST(Spoiled, Lemma43ByDegreeOrByNoFreeColor) {
    EXPECT_THAT(failure(loadCase("every-step"), Claim::Lemma43, withoutStep(1)),
                HasSubstr("degree 12 in G2"));
    EXPECT_THAT(failure(crowdedBall(), Claim::Lemma43, withoutStep(1)),
                HasSubstr("degree 4 in G2, and no free color"));
}

TEST(Spoiled, Lemma44ByTooSmallAKappa) {
    EXPECT_THAT(
        failure(loadCase("step3-clash-fcc"), Claim::Lemma44, [](SpoiledRun& run) { run.kappas[2] = 2; }),
        HasSubstr("needs d2 = 2, and its free palette 0 has D0 = 2 − 1 = 1 spare"));
}

TEST(Spoiled, Step3DisjointByABallThatDoesNotSkip) {
    const auto borrowAnyway = [](SpoiledRun& run) {
        run.regrant = [](BallId id, Grants& grants) {
            if (id == 3) {
                grants = {grants.front(), Grant{3, 0, {3, 4}}};
            }
        };
    };
    EXPECT_THAT(failure(loadCase("step3-clash-fcc"), Claim::Step3Disjoint, borrowAnyway),
                HasSubstr("both borrow index 3 of palette 0"));
}

TEST(Spoiled, BrooksByDegreeOrByClass) {
    const auto nobodyBorrows = [](SpoiledRun& run) {
        withoutStep(3)(run);
        run.classes[run.stack().find({1, 1, 1})] = 0;
    };
    EXPECT_THAT(failure(loadCase("every-step"), Claim::Brooks, nobodyBorrows), HasSubstr("degree 4 in G3"));
    const auto oneClass = [](SpoiledRun& run) {
        for (BallId id = 0; id < run.stack().size(); ++id) {
            run.classes[id] = 1;
        }
    };
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Brooks, oneClass), HasSubstr("both are in class 1"));
    EXPECT_THAT(failure(loadCase("cage-odd"), Claim::Brooks, [](SpoiledRun& run) { run.classes[9] = 3; }),
                HasSubstr("none of the classes"));
}

TEST(Spoiled, Lemma21ByWiderPalettes) {
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Lemma21, shiftedStep(4, 1)),
                HasSubstr("against 3⌈4/2⌉ = 6"));
}

TEST(Spoiled, Theorem11ByOneChannelTooMany) {
    const Demand by = 23 - cannonball::Run(loadCase("seven-cycle")).colors();
    const auto shift = [by](SpoiledRun& run) {
        run.rechannel = [by](Range r) { return Range{r.first + by, r.last + by}; };
    };
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Theorem11, shift), HasSubstr("holds channel 23"));
}

TEST(Spoiled, ProperByAnUnmetDemandOrASharedChannel) {
    EXPECT_THAT(failure(loadCase("seven-cycle"), Claim::Proper, oneColorShort),
                HasSubstr("demand 6 and holds 5 colors"));
    const auto onePalette = [](SpoiledRun& run) {
        run.rechannel = [](Range r) { return Range{1, r.size()}; };
    };
    EXPECT_THAT(failure(crowdedBall(), Claim::Proper, onePalette), HasSubstr("both hold channel 1"));
}

} // namespace
} // namespace cannonball::test
