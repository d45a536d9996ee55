#include "engine/io/saved_claims.h"
#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

using testing::ElementsAre;

TEST_F(Cli, ClaimsFollowTheBuiltInChecks) {
    const std::string command = "cannonball-cli lemmas $CASES/step2-short.cannonball --format json";
    const CliResult result =
        shell(command + " --claim 'd <= 9' --claim 'd1 < 5' --claim 'd > 9 implies light'");
    EXPECT_EQ(result.status, 1);
    const std::string builtIn = outputOf(command);
    EXPECT_THAT(
        result.out,
        AllOf(StartsWith(builtIn.substr(0, builtIn.size() - 4)),
              HasSubstr(R"({"id": "claim-1", "result": "holds", "claim": "d <= 9", "slack": 0, "cases": 4)"),
              HasSubstr(R"({"id": "claim-2", "result": "fails", "claim": "d1 < 5", "slack": -1, "cases": 1)"),
              HasSubstr(R"({"balls": [[0, 0, 1]], "text": "At (0, 0, 1) the claim is false: 5 < 5.)"),
              HasSubstr(R"({"id": "claim-3", "result": "vacuous")")));
    outputOf(command + " --method layered --claim '-d < 0' --claim=' kappa == 4 or very_heavy or kappa > 0'");
}

TEST_F(Cli, AClaimThatCannotBeReadIsPointedAt) {
    for (const std::string command : {"lemmas $CASES/one-ball.cannonball", "hunt -o out.cannonball"}) {
        const CliResult result = shell("cannonball-cli " + command + " --claim 'd2 > kapa'");
        EXPECT_EQ(result.status, 2);
        EXPECT_EQ(result.err, "cannonball-cli: claim 1: column 6: there is no name “kapa”; perhaps “kappa”\n"
                              "d2 > kapa\n"
                              "     ^^^^\n");
        EXPECT_EQ(result.out + listing(), "");
    }
}

TEST_F(Cli, LemmasShrinkAClaim) {
    outputOf("cannonball-cli lemmas $CASES/skeleton.cannonball --claim 'deg1 < 2' --shrink Claim-1 -o "
             "s.cannonball");
    EXPECT_EQ(readDocument(contents("s.cannonball"), "s").stack.size(), 3U);
}

TEST_F(Cli, HuntWritesACounterexampleWithItsClaim) {
    const CliResult hunt =
        shell("cannonball-cli hunt --claim 'd2 <= kappa / 2' --rounds 50 -o out.cannonball");
    EXPECT_EQ(hunt.status, 1);
    EXPECT_THAT(savedClaims(readDocument(contents("out.cannonball"), "out")), ElementsAre("d2 <= kappa / 2"));
    const CliResult saved = shell("cannonball-cli lemmas out.cannonball");
    EXPECT_EQ(saved.status, 1);
    EXPECT_THAT(saved.out, HasSubstr("claim-1              fails"));
    EXPECT_THAT(outputOf("cannonball-cli lemmas out.cannonball --claim 'd > 0'"), Not(HasSubstr("claim-2")));
}

TEST_F(Cli, HuntWritesNothingWithoutACounterexample) {
    EXPECT_THAT(
        outputOf("cannonball-cli hunt --claim 'd2 <= kappa' --rounds 1 -o out.cannonball | tr '\\n' ' '"),
        AllOf(HasSubstr("1,000 inputs"), HasSubstr("no proof")));
    EXPECT_THAT(refusalOf("cannonball-cli hunt --claim light --goal paper-ratio -o out.cannonball"),
                HasSubstr("one thing"));
    EXPECT_THAT(refusalOf("cannonball-cli hunt --check brooks --method layered -o out.cannonball"),
                HasSubstr("guarantee or proper"));
    EXPECT_EQ(listing(), "");
    EXPECT_EQ(shell("cannonball-cli hunt --check proper --as-printed --rounds 50 -o out.cannonball").status,
              1);
}

TEST_F(Cli, ADocumentMayUseTheKeyOfClaimsForSomethingElse) {
    const auto document = [](const std::string& claims) {
        return R"({"format": "cannonball", "version": 1, "stacking": "A", "balls": [[0,0,0,1]], "claims": )" +
               claims + "}";
    };
    const CliResult foreign = shell("cannonball-cli lemmas -", document(R"({"insurance": 3})"));
    EXPECT_EQ(foreign.status, 0);
    EXPECT_THAT(foreign.err, HasSubstr("passed over"));
    const CliResult broken = shell("cannonball-cli lemmas -", document(R"(["d > 0", "d >"])"));
    EXPECT_EQ(broken.status, 2);
    EXPECT_THAT(broken.err, HasSubstr(": claim 2: column 4: expected a value"));
}

} // namespace
} // namespace cannonball::test
