#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

/// Two touching balls of demand 2, in a file whose figures are all untrue.
std::string coloringWith(const std::string& secondChannels) {
    return R"({"format": "cannonball-coloring", "version": 1, "stacking": "AB", "colors": 1, "omega": [0, 0, 0, 0],
               "balls": [{"x": 0, "y": 0, "z": 0, "demand": 2, "channels": [[1, 2]]},
                         {"x": -1, "y": 0, "z": 1, "demand": 2, "channels": )" +
           secondChannels + "}]}";
}

TEST_F(Cli, VerifiesByTheChannelsAlone) {
    EXPECT_EQ(outputOf("cannonball-cli verify -", coloringWith("[[3, 4]]")),
              "Proper: 2 balls, 1 touching pair, 4 colors.\n");
    EXPECT_THAT(outputOf("cannonball-cli verify -", coloringWith("[[8, 9]]")),
                HasSubstr("4 colors among the channels 1 to 9"));
}

TEST_F(Cli, VerifiesAFileThatHasOnlyWhatItTrusts) {
    EXPECT_THAT(
        outputOf(
            "cannonball-cli verify -",
            R"({"stacking": "A", "balls": [{"x": 0, "y": 0, "z": 0, "demand": 1, "channels": [[1, 1]]}]})"),
        StartsWith("Proper: 1 ball,"));
}

// The limit on memory is far below the size of the text.
TEST_F(Cli, VerifiesAndOpensAColoringWithoutHoldingItsText) {
    const std::string write =
        R"sh({ echo '{"format": "cannonball-coloring", "version": 1, "stacking": "A", "balls": [';
        yes '' | head -c 150000000; echo '{"x": 0, "y": 0, "z": 0, "demand": 1, "channels": [[1, 1]]}]}'; })sh";
    EXPECT_THAT(outputOf(write + " | (ulimit -v 100000; cannonball-cli verify -)"),
                StartsWith("Proper: 1 ball,"));
    EXPECT_THAT(outputOf(write + " | (ulimit -v 100000; cannonball-cli color - --threads 1)"),
                HasSubstr("1 ball"));
}

TEST_F(Cli, ListsTheFaultsOfAnImproperColoring) {
    const CliResult result = shell("cannonball-cli verify -", coloringWith("[[2, 2]]"));
    EXPECT_EQ(result.status, 1);
    EXPECT_EQ(result.out, "Improper: 2 balls, 1 touching pair, 2 colors, 2 faults.\n"
                          "  (-1, 0, 1) has 1 channel for a demand of 2\n"
                          "  (0, 0, 0) and (-1, 0, 1) touch and share channel 2\n");
    EXPECT_THAT(shell("cannonball-cli verify - --faults 1", coloringWith("[[2, 2]]")).out,
                testing::EndsWith("demand of 2\n  and 1 more\n"));
}

TEST_F(Cli, VerifiesThatEachBestColoringIsOptimal) {
    const std::string said =
        outputOf("for f in $CASES/*.cannonball; do "
                 "cannonball-cli color $f --method best --time-limit 600 --format json | "
                 "cannonball-cli verify - | sed 1d || exit; done");
    EXPECT_THAT(
        said,
        HasSubstr("It is proper and optimal: its proof shows that no coloring has fewer than 73 colors."));
    EXPECT_THAT(said, AllOf(Not(HasSubstr("The proof")), Not(HasSubstr("Its proof"))));
}

TEST_F(Cli, ChecksTheProofOfALowerBound) {
    const auto verified = [&](const std::string& channels, const std::string& keys) {
        return shell("cannonball-cli verify -", "{" + keys + ", " + coloringWith(channels).substr(1));
    };
    const std::string balls = R"("balls": [[0, 0, 0, 1], [-1, 0, 1, 1]]})";
    const std::string clique = R"("proof": {"kind": "clique", "capacity": 1, )" + balls;
    const std::string refutation = R"("proof": {"kind": "refutation", )" + balls;
    for (const std::string& proof : {clique, refutation}) {
        EXPECT_THAT(verified("[[3, 4]]", R"("lower_bound": 4, )" + proof).out,
                    HasSubstr("proper and optimal"));
        const CliResult forged = verified("[[3, 4]]", R"("lower_bound": 5, )" + proof);
        EXPECT_EQ(forged.status, 1);
        EXPECT_THAT(forged.out, AllOf(HasSubstr("The proof fails: "), Not(HasSubstr("optimal"))));
        const CliResult clash = verified("[[2, 4]]", R"("lower_bound": 4, )" + proof);
        EXPECT_EQ(clash.status, 1);
        EXPECT_THAT(clash.out, Not(HasSubstr("optimal")));
    }
    const CliResult gap = verified("[[3, 4]]", R"("lower_bound": 3, )" + refutation);
    EXPECT_EQ(gap.status, 0);
    EXPECT_THAT(gap.out, testing::EndsWith("\nIts proof shows that no coloring has fewer than 3 colors.\n"));
    EXPECT_EQ(verified("[[3, 4]]", R"("proof": null)").status, 0);
    EXPECT_THAT(verified("[[3, 4]]", clique).err,
                HasSubstr(R"(:1: there is a proof, but the key "lower_bound")"));
    EXPECT_THAT(verified("[[3, 4]]", R"("lower_bound": 4, "proof": {"kind": "clique", )" + balls).err,
                HasSubstr("lacks the key \"capacity\""));
    EXPECT_EQ(verified("[[3, 4]]", R"("lower_bound": 4, "proof": {"kind": "magic", )" + balls).status, 2);
}

TEST_F(Cli, TellsABrokenFileFromAnImproperColoring) {
    folder.write("broken.json", coloringWith("\"3-4\""));
    EXPECT_THAT(refusalOf("cannonball-cli verify broken.json"), HasSubstr("broken.json:3: "));
    EXPECT_THAT(refusalOf("cannonball-cli verify $CASES/one-ball.cannonball"),
                HasSubstr("one-ball.cannonball"));
    EXPECT_THAT(refusalOf("cannonball-cli verify -"), HasSubstr("standard input"));
}

} // namespace
} // namespace cannonball::test
