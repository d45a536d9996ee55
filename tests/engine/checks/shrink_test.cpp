#include "engine/methods/method.h"
#include "tests/engine/checks/inputs.h"

namespace cannonball::test {
namespace {

Stack shrunk(const Stack& stack, Claim claim, bool asPrinted, std::size_t witness = 0) {
    const Run run(stack, {.asPrinted = asPrinted});
    return shrink(run, checkClaim(Transcript(run), claim), {.witness = witness});
}

bool stillShows(const Stack& stack, const Check& original, bool asPrinted) {
    const Check check = checkOf(stack, original.claim, asPrinted);
    const Witness& wanted = original.witnesses.front();
    return check.outcome == original.outcome &&
           std::ranges::any_of(check.witnesses, [&](const Witness& witness) {
               return witness.flaw == wanted.flaw &&
                      (wanted.flaw != Flaw::None || witness.slack <= wanted.slack);
           });
}

/// Shrinks, and tries every lower demand for every ball of the result.
Stack expectMinimal(const Stack& stack, Claim claim, bool asPrinted) {
    SCOPED_TRACE(textOf(claim).id);
    const Check original = checkOf(stack, claim, asPrinted);
    Stack small = shrunk(stack, claim, asPrinted);
    EXPECT_TRUE(stillShows(small, original, asPrinted));
    for (const Ball& ball : small.balls()) {
        EXPECT_LE(ball.demand, stack.demandAt(ball.site));
        for (Demand demand = 0; demand < std::min(ball.demand, 300); ++demand) {
            const std::array change{SiteChange{ball.site, demand}};
            EXPECT_FALSE(stillShows(small.with(change), original, asPrinted))
                << toString(ball.site) << " at " << demand;
        }
    }
    return small;
}

TEST(Shrink, KeepsTheSkeletonsClashOnEightBalls) {
    const Stack stack = loadCase("skeleton-clash");
    for (const bool asPrinted : {true, false}) {
        const Stack small = expectMinimal(stack, Claim::Step3Disjoint, asPrinted);
        EXPECT_EQ(small.size(), 8U);
        EXPECT_EQ(checkOf(small, Claim::Step3Disjoint, asPrinted).witnesses.at(0).balls,
                  checkOf(stack, Claim::Step3Disjoint, asPrinted).witnesses.at(0).balls);
    }
}

TEST(Shrink, KeepsAHardClashHard) {
    for (const char* name : {"step3-clash-fcc", "step3-clash-hcp"}) {
        const Stack small = expectMinimal(scaledBy(loadCase(name), 7), Claim::Step3Disjoint, true);
        EXPECT_EQ(checkOf(small, Claim::Step3Disjoint, true).witnesses.at(0).flaw, Flaw::HardClash);
    }
}

TEST(Shrink, BringsHugeDemandsDown) {
    for (const auto& [name, claim] :
         {std::pair{"step2-short", Claim::Step2Spare}, {"step3-clash-fcc", Claim::Step3Disjoint}}) {
        const Stack small = expectMinimal(scaledBy(loadCase(name), 99'991), claim, true);
        EXPECT_LE(std::ranges::max(small.demands()), 9) << name;
    }
}

TEST(Shrink, KeepsEveryClaimAsTight) {
    for (const char* name : {"every-step", "skeleton", "spiky"}) {
        SCOPED_TRACE(name);
        for (const ClaimText& text : allClaims) {
            if (checkOf(loadCase(name), text.claim).outcome != Outcome::Vacuous) {
                EXPECT_LE(expectMinimal(loadCase(name), text.claim, false).size(), 16U) << text.id;
            }
        }
    }
}

TEST(Shrink, StartsFromTheChosenWitness) {
    const Stack stack = loadCase("skeleton");
    const Check check = checkOf(stack, Claim::Lemma44);
    ASSERT_GE(check.witnesses.size(), 2U);
    for (const std::size_t index : {0U, 1U}) {
        EXPECT_EQ(checkOf(shrunk(stack, Claim::Lemma44, false, index), Claim::Lemma44).witnesses.at(0).balls,
                  check.witnesses[index].balls);
    }
}

TEST(Shrink, RefusesAVacuousClaim) {
    EXPECT_THROW(shrunk(loadCase("tetrahedron"), Claim::Lemma44, false), InputError);
}

TEST(Shrink, CanBeCanceled) {
    const cannonball::Run run(loadCase("skeleton"));
    std::stop_source stop;
    const Progress progress{stop.get_token(), [&](double, std::string_view) { stop.request_stop(); }};
    EXPECT_THROW(shrink(run, checkClaim(Transcript(run), Claim::Lemma44), {.progress = progress}), Canceled);
}

} // namespace
} // namespace cannonball::test
