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

TEST_F(Cli, TellsABrokenFileFromAnImproperColoring) {
    folder.write("broken.json", coloringWith("\"3-4\""));
    EXPECT_THAT(refusalOf("cannonball-cli verify broken.json"), HasSubstr("broken.json:3: "));
    EXPECT_THAT(refusalOf("cannonball-cli verify $CASES/one-ball.cannonball"),
                HasSubstr("one-ball.cannonball"));
    EXPECT_THAT(refusalOf("cannonball-cli verify -"), HasSubstr("standard input"));
}

} // namespace
} // namespace cannonball::test
