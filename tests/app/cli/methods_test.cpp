#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

using testing::ContainsRegex;

TEST_F(Cli, WritesAProperColoringByEveryMethod) {
    for (const std::string method : {"layered", "bipartite", "three-color", "best", "local"}) {
        EXPECT_THAT(outputOf("cannonball-cli color $CASES/cage-bipartite.cannonball --method " + method +
                             " -o out.json && cannonball-cli verify out.json"),
                    StartsWith("Proper"));
        EXPECT_THAT(contents("out.json"), HasSubstr("\"method\": \"" + method + "\""));
    }
}

TEST_F(Cli, SaysWhyAMethodDoesNotApply) {
    EXPECT_THAT(
        refusalOf("cannonball-cli color $CASES/seven-cycle.cannonball --method bipartite -o out.json"),
        AllOf(HasSubstr("seven-cycle.cannonball"), HasSubstr("odd cycle of 7 balls")));
    EXPECT_THAT(refusalOf("cannonball-cli color $CASES/tetrahedron.cannonball --method three-color"),
                HasSubstr("form a tetrahedron"));
    EXPECT_EQ(listing(), "");
}

TEST_F(Cli, SummarizesTheProofOrTheGap) {
    EXPECT_THAT(outputOf("cannonball-cli color $CASES/seven-cycle.cannonball --method best --time-limit 500"),
                AllOf(HasSubstr("14 (optimal)"), HasSubstr("An odd cycle of 7 balls"),
                      HasSubstr("(1, -2, 2)"), Not(HasSubstr("Gap"))));
    EXPECT_THAT(outputOf("cannonball-cli color $CASES/skeleton.cannonball --method best --time-limit 0"),
                AllOf(HasSubstr("Gap:"), HasSubstr("Lower bound:  72"), Not(HasSubstr("optimal"))));
}

TEST_F(Cli, SearchesToTheSameBytesOnAnyNumberOfThreads) {
    const std::string search = "cannonball-cli color $CASES/skeleton.cannonball --method best --time-limit "
                               "500 --seed 3 --format json";
    EXPECT_EQ(outputOf(search + " --threads 1"), outputOf(search + " --threads 2"));
}

TEST_F(Cli, ComparesTheMethodsForPeople) {
    EXPECT_THAT(outputOf("cannonball-cli compare $CASES/seven-cycle.cannonball $CASES/skeleton.cannonball "
                         "--time-limit 500"),
                AllOf(HasSubstr("7 balls, ω = 12, lower bound 14"),
                      ContainsRegex("best +14 +1.167 +22 .* ms  optimal"),
                      ContainsRegex("best +73 +1.014 +128"),
                      ContainsRegex("bipartite +the graph is not bipartite")));
}

TEST_F(Cli, ComparesTheMethodsForASpreadsheet) {
    const std::string table = outputOf("cp $CASES/seven-cycle.cannonball '=a,\"b'\n"
                                       "cannonball-cli compare '=a,\"b' --time-limit 500 --format csv");
    EXPECT_THAT(
        table,
        StartsWith("file,method,balls,omega,lower_bound,colors,ratio,guarantee,optimal,time_ms,refusal\n"));
    EXPECT_THAT(table, HasSubstr("\n\"'=a,\"\"b\",best,7,12,14,14,1.1667,22,yes,"));
    EXPECT_THAT(table, ContainsRegex("bipartite,7,12,14,,,,,[0-9.]+,\"the graph is not bipartite"));
    EXPECT_EQ(std::ranges::count(table, '\n'), 7);
    EXPECT_THAT(outputOf("cannonball-cli compare $CASES/one-ball.cannonball -o out.csv && cat out.csv"),
                StartsWith("file,"));
}

TEST_F(Cli, ComparesNothingIfAFileIsBad) {
    EXPECT_THAT(refusalOf("cannonball-cli compare $CASES/one-ball.cannonball missing.cannonball"),
                HasSubstr("missing.cannonball"));
}

TEST_F(Cli, HuntsAnInputThatShowsItsRatio) {
    EXPECT_THAT(outputOf("cannonball-cli hunt --rounds 100 -o worst.cannonball"), HasSubstr("11/6"));
    EXPECT_THAT(outputOf("cannonball-cli color worst.cannonball"), HasSubstr("(1.83 × ω)"));
    const std::string hunt = "cannonball-cli hunt --goal optimum-ratio --rounds 2 --seed 4 -o -";
    EXPECT_THAT(outputOf(hunt), AllOf(StartsWith("{"), HasSubstr("Found by the hunt for optimum-ratio")));
    EXPECT_EQ(outputOf(hunt), outputOf(hunt + " --threads 1"));
}

TEST_F(Cli, RefusesAHuntThatCannotBeSaved) {
    EXPECT_THAT(refusalOf("cannonball-cli hunt"), HasSubstr("-o"));
    EXPECT_THAT(
        refusalOf("cannonball-cli hunt --goal optimum-ratio --time-limit 5000 -o nowhere/out.cannonball"),
        HasSubstr("nowhere"));
}

} // namespace
} // namespace cannonball::test
