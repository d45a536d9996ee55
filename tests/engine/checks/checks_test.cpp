#include "engine/coloring/verifier.h"
#include "tests/engine/checks/inputs.h"

#include <map>

namespace cannonball::test {
namespace {

std::vector<std::string_view> idsWith(const Stack& stack, Outcome outcome, bool asPrinted) {
    const Run run(stack, {.asPrinted = asPrinted});
    std::vector<std::string_view> ids;
    for (const Check& check : checkClaims(Transcript(run))) {
        if (check.outcome == outcome) {
            ids.push_back(textOf(check.claim).id);
        }
    }
    return ids;
}

TEST(Checks, HaveTheDocumentedIds) {
    EXPECT_THAT(idsWith(Stack(), Outcome::Vacuous, false),
                ElementsAre("fact-2.1", "lemma-4.1", "very-heavy-isolated", "step-2-spare", "lemma-4.2",
                            "fact-4.1", "lemma-4.3", "lemma-4.4", "step-3-disjoint", "brooks", "lemma-2.1",
                            "theorem-1.1", "proper"));
    for (const ClaimText& text : allClaims) {
        EXPECT_EQ(claimNamed(text.id), text.claim);
        EXPECT_EQ(textOf(text.claim).id, text.id);
    }
    EXPECT_EQ(claimNamed("lemma-9"), std::nullopt);
}

TEST(Checks, NoneFailsOnTheCases) {
    for (const std::string& name : caseNames()) {
        EXPECT_THAT(idsWith(loadCase(name), Outcome::Fails, false), ElementsAre()) << name;
    }
}

TEST(Checks, NoneFailsOnGeneratedInputs) {
    std::map<Claim, int> judged;
    for (const char* pattern :
         {"0..3", "1..30", "7", "hotspots", "skeleton", "skeleton:6", "skeleton:1000000"}) {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const cannonball::Run run(generatedBlock(pattern, seed));
            for (const Check& check : checkClaims(Transcript(run), {.witnesses = 1})) {
                ASSERT_NE(check.outcome, Outcome::Fails)
                    << pattern << ' ' << seed << ": " << check.witnesses[0].text;
                judged[check.claim] += check.outcome == Outcome::Vacuous ? 0 : 1;
            }
        }
    }
    for (const ClaimText& text : allClaims) {
        EXPECT_GT(judged[text.claim], 10) << text.id;
    }
}

TEST(Checks, RepairedMeansThatItFailsAsPrinted) {
    int repairs = 0;
    for (const char* pattern : {"hotspots", "skeleton"}) {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const Stack stack = generatedBlock(pattern, seed);
            for (const Claim claim : {Claim::Step2Spare, Claim::Step3Disjoint}) {
                const bool repaired = checkOf(stack, claim).outcome == Outcome::Repaired;
                EXPECT_EQ(checkOf(stack, claim, true).outcome == Outcome::Fails, repaired)
                    << pattern << ' ' << seed;
                repairs += repaired ? 1 : 0;
            }
        }
    }
    EXPECT_GT(repairs, 5);
}

TEST(Checks, ProperAgreesWithTheVerifierAsPrinted) {
    std::size_t clashes = 0;
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        const cannonball::Run run(generatedBlock("skeleton", seed, 9), {.asPrinted = true});
        const Check check = checkClaim(Transcript(run), Claim::Proper);
        const std::size_t failing = check.outcome == Outcome::Fails ? check.total : 0;
        EXPECT_EQ(failing, verify(run).findingCount) << seed;
        clashes += failing;
    }
    EXPECT_GT(clashes, 0U);
}

TEST(Checks, Step2FallsShortByOne) {
    const Stack stack = loadCase("step2-short");
    EXPECT_THAT(idsWith(stack, Outcome::Repaired, false), ElementsAre("step-2-spare"));
    EXPECT_THAT(idsWith(stack, Outcome::Fails, true), ElementsAre("step-2-spare"));
    const Check check = checkOf(stack, Claim::Step2Spare, true);
    EXPECT_EQ(check.slack, -1);
    ASSERT_EQ(check.witnesses.size(), 1U);
    EXPECT_EQ(check.witnesses[0].flaw, Flaw::Shortfall);
    EXPECT_THAT(check.witnesses[0].balls, ElementsAre(Site{0, 0, 1}));
    EXPECT_THAT(check.witnesses[0].text, HasSubstr("wants κ = 4 colors and finds only 1 + 1 + 1 = 3 spare"));
}

TEST(Checks, TheShortfallGrowsWithTheDemands) {
    EXPECT_EQ(checkOf(scaledBy(loadCase("step2-short"), 100'000), Claim::Step2Spare).slack, -100'000);
}

TEST(Checks, TheTwoCounterexamplesAreHardClashes) {
    for (const auto& [name, palette] :
         {std::pair{"step3-clash-fcc", "palette 0"}, {"step3-clash-hcp", "palette 1"}}) {
        const Stack stack = loadCase(name);
        EXPECT_THAT(idsWith(stack, Outcome::Repaired, false), ElementsAre("step-3-disjoint"));
        EXPECT_THAT(idsWith(stack, Outcome::Fails, true), ElementsAre("step-3-disjoint", "proper"));
        for (const bool asPrinted : {false, true}) {
            const Check check = checkOf(stack, Claim::Step3Disjoint, asPrinted);
            ASSERT_EQ(check.witnesses.size(), 1U);
            EXPECT_EQ(check.witnesses[0].flaw, Flaw::HardClash);
            EXPECT_EQ(check.slack, -2);
            EXPECT_THAT(check.witnesses[0].text, HasSubstr(palette));
            EXPECT_THAT(check.witnesses[0].text,
                        HasSubstr("need 2 + 2 = 4 colors and their free palettes have only 3 spare"));
        }
    }
}

TEST(Checks, TheSkeletonsClashIsSoft) {
    for (const Claim claim : {Claim::Step3Disjoint, Claim::Proper}) {
        const Check check = checkOf(loadCase("skeleton-clash"), claim, true);
        ASSERT_EQ(check.outcome, Outcome::Fails);
        for (const Witness& witness : check.witnesses) {
            EXPECT_EQ(witness.flaw, Flaw::SoftClash);
            EXPECT_THAT(witness.text, HasSubstr("soft"));
        }
    }
}

/// Every ball has d = 6 and κ = 4, so d1 = 2, and ω = 12.
TEST(Checks, SlacksOfTheSevenCycle) {
    const Stack stack = loadCase("seven-cycle");
    const std::map<Claim, Demand> slacks{{Claim::Fact21, 0}, {Claim::Lemma41, 0}, {Claim::Lemma42, 0},
                                         {Claim::Fact41, 0}, {Claim::Lemma43, 2}, {Claim::Brooks, 1}};
    for (const auto& [claim, slack] : slacks) {
        const Check check = checkOf(stack, claim);
        EXPECT_EQ(check.slack, slack) << textOf(claim).id;
        EXPECT_EQ(check.total, 7U) << textOf(claim).id;
    }
    EXPECT_EQ(checkOf(stack, Claim::Theorem11).slack, 22 - cannonball::Run(stack).colors());
    EXPECT_THAT(idsWith(stack, Outcome::Vacuous, false),
                ElementsAre("very-heavy-isolated", "step-2-spare", "lemma-4.4", "step-3-disjoint"));
}

TEST(Checks, KeepTheTightestWitnesses) {
    const cannonball::Run run(loadCase("skeleton"));
    const Check all = checkClaim(Transcript(run), Claim::Lemma42, {.witnesses = 10'000});
    const Check few = checkClaim(Transcript(run), Claim::Lemma42, {.witnesses = 5});
    ASSERT_EQ(all.witnesses.size(), all.total);
    ASSERT_EQ(few.witnesses.size(), 5U);
    EXPECT_EQ(few.total, all.total);
    EXPECT_EQ(all.slack, all.witnesses[0].slack);
    EXPECT_TRUE(std::ranges::is_sorted(all.witnesses, {}, &Witness::slack));
    for (std::size_t i = 0; i < few.witnesses.size(); ++i) {
        EXPECT_EQ(few.witnesses[i].text, all.witnesses[i].text);
    }
}

TEST(Checks, SlackByBallCoversTheBallsOfTheCases) {
    const cannonball::Run run(loadCase("step3-clash-fcc"));
    const std::vector<Demand> slacks = slackByBall(Transcript(run), Claim::Lemma44);
    EXPECT_THAT(slacks,
                ElementsAre(noSlack, noSlack, 1, 1, noSlack, noSlack, noSlack, noSlack, noSlack, noSlack));
}

TEST(Checks, CanBeCanceled) {
    const cannonball::Run run(loadCase("skeleton"));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(checkClaims(Transcript(run), {.progress = {stop.get_token()}}), Canceled);
}

} // namespace
} // namespace cannonball::test
