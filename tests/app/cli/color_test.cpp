#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

TEST_F(Cli, SummarizesAColoringForPeople) {
    const CliResult result = shell("cannonball-cli color $CASES/skeleton.cannonball");
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.err, "");
    EXPECT_THAT(result.out,
                AllOf(HasSubstr("277 balls"), HasSubstr("ω = 72 (ω1 = 30, ω2 = 60, ω3 = 67)"),
                      HasSubstr("Guarantee:    128"), Not(HasSubstr("optimal")), Not(HasSubstr("Step"))));
    EXPECT_THAT(outputOf("cannonball-cli color $CASES/one-ball.cannonball --steps"),
                AllOf(HasSubstr("(optimal)"), HasSubstr("\nStep 0:"), HasSubstr("\nStep 4:")));
}

TEST_F(Cli, KeepsATitleFromSteeringTheTerminal) {
    const std::string summary =
        outputOf("cannonball-cli color -", R"({"format": "cannonball", "version": 1, "stacking": "A",
                                               "title": "a\u001b[2J\nb\u009bc {} %s", "balls": []})");
    EXPECT_THAT(summary, AllOf(HasSubstr("a [2J b c {} %s\n"), HasSubstr("0 balls")));
}

TEST_F(Cli, PicksTheFormatByTheExtension) {
    const std::string color = "cannonball-cli color $CASES/every-step.cannonball ";
    const std::vector<std::pair<std::string, std::string>> formats{
        {"json", "a.json"},       {"csv", "a.CSV"}, {"tsv", "a.tsv"}, {"dimacs", "a.col"},
        {"graphml", "a.graphml"}, {"xyz", "a.xyz"}, {"json", "bare"}};
    for (const auto& [format, file] : formats) {
        EXPECT_EQ(outputOf(std::string(color).append("-o ").append(file)), "");
        EXPECT_EQ(contents(file), outputOf(std::string(color).append("--format ").append(format))) << file;
    }
    EXPECT_EQ(outputOf(color + "-o a.txt --format CSV && cat a.txt"), contents("a.CSV"));
    EXPECT_EQ(outputOf(color + "-o -"), contents("a.json"));
}

TEST_F(Cli, GivesTheSameBytesFromAPipeAndOnAnyNumberOfThreads) {
    outputOf("cannonball-cli generate block --size 30 --demand skeleton -o in.cannonball");
    EXPECT_TRUE(outputOf("cannonball-cli color in.cannonball --format json --threads 1") ==
                outputOf("cat in.cannonball | cannonball-cli color - --format json --threads 3"));
}

TEST_F(Cli, PrintsTimingsBesideTheResult) {
    const CliResult result = shell("cannonball-cli color $CASES/spiky.cannonball --format json --timings");
    EXPECT_THAT(result.err, testing::MatchesRegex("read: [0-9]+\\.[0-9] ms\ncolor: [0-9]+\\.[0-9] ms\n"
                                                  "write: [0-9]+\\.[0-9] ms\n"));
    EXPECT_EQ(result.out, outputOf("cannonball-cli color $CASES/spiky.cannonball --format json"));
}

TEST_F(Cli, WarnsOfAColoringThatIsImproperAsPrinted) {
    const CliResult result =
        shell("cannonball-cli color $CASES/step3-clash-fcc.cannonball --as-printed -o a.json");
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, HasSubstr("this coloring is improper"));
    EXPECT_EQ(shell("cannonball-cli verify a.json").status, 1);
    EXPECT_THAT(
        outputOf("cannonball-cli color $CASES/step3-clash-fcc.cannonball -o - | cannonball-cli verify -"),
        StartsWith("Proper: 10 balls"));
}

TEST_F(Cli, NamesTheFileThatAMethodCannotColor) {
    EXPECT_THAT(refusalOf("cannonball-cli color $CASES/seven-cycle.cannonball --method bipartite -o a.json"),
                HasSubstr("seven-cycle.cannonball: "));
    EXPECT_EQ(listing(), "");
}

TEST_F(Cli, StacksATableAsItIsTold) {
    const std::string table = "x,y,z,demand\n0,0,0,1\n0,0,1,2\n0,0,2,3\n";
    const CliResult assumed = shell("cannonball-cli color -", table);
    EXPECT_THAT(assumed.out, HasSubstr("ABC (fcc)"));
    EXPECT_THAT(assumed.err, HasSubstr("fcc"));
    for (const char* flags : {"--stacking HCP", "--stacking aba", "--arrangements b"}) {
        const CliResult told = shell(std::string("cannonball-cli color - --layout axial ") + flags, table);
        EXPECT_THAT(told.out, HasSubstr("ABA (hcp)")) << flags;
        EXPECT_EQ(told.err, "") << flags;
    }
    EXPECT_THAT(outputOf("cannonball-cli color - --columns x=3,y=2,demand=1", "7,0,0\n5,0,1\n"),
                HasSubstr("ω = 12 (ω1 = 7,"));
}

} // namespace
} // namespace cannonball::test
