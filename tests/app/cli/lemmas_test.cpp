#include "engine/io/document.h"
#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

TEST_F(Cli, LemmasReadRepairedByDefaultAndFailAsPrinted) {
    for (const auto& [name, id] : {std::pair{"step2-short", "step-2-spare"},
                                   {"step3-clash-fcc", "step-3-disjoint"},
                                   {"step3-clash-hcp", "step-3-disjoint"}}) {
        const std::string command =
            std::string("cannonball-cli lemmas --format json $CASES/") + name + ".cannonball";
        const std::string entry = std::string(R"({"id": ")") + id + R"(", "result": )";
        EXPECT_THAT(outputOf(command),
                    AllOf(HasSubstr(entry + R"("repaired")"), Not(HasSubstr(R"("fails")"))));
        const CliResult printed = shell(command + " --as-printed");
        EXPECT_EQ(printed.status, 1);
        EXPECT_THAT(printed.out, HasSubstr(entry + R"("fails")"));
    }
}

TEST_F(Cli, LemmasWriteJsonWithTheTightestCase) {
    outputOf("cannonball-cli lemmas - -o checks.json < $CASES/seven-cycle.cannonball");
    const std::string json = contents("checks.json");
    // A document keeps what it does not know, so its reader tells whether the report is well formed.
    const std::string host =
        R"({"format": "cannonball", "version": 1, "stacking": "A", "balls": [], "report": )" + json + "}";
    EXPECT_EQ(readDocument(host, "host").extras.size(), 1U);
    EXPECT_THAT(json, HasSubstr(R"("slack": null, "cases": 0, "witnesses": []})"));
    EXPECT_EQ(outputOf("grep -c '\"id\"' checks.json"), "13\n");
    EXPECT_EQ(outputOf("grep -c '\"balls\"' checks.json"), "9\n");
    EXPECT_EQ(
        outputOf(
            "cannonball-cli lemmas $CASES/seven-cycle.cannonball --witnesses 5 | grep -c 'After Step 1'"),
        "5\n");
}

TEST_F(Cli, LemmasTellPeopleTheKindOfAClash) {
    const CliResult result = shell("cannonball-cli lemmas $CASES/step3-clash-fcc.cannonball --as-printed");
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out,
                AllOf(StartsWith("As printed"), HasSubstr("step-3-disjoint      fails, slack -2 (1 case)"),
                      HasSubstr("is hard")));
}

TEST_F(Cli, LemmasShrinkAClash) {
    const CliResult result = shell("cannonball-cli lemmas $CASES/skeleton-clash.cannonball --as-printed "
                                   "--shrink step-3-disjoint -o small.cannonball");
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, HasSubstr("from 281 balls to 8"));
    EXPECT_EQ(readDocument(contents("small.cannonball"), "small").stack.size(), 8U);
    EXPECT_THAT(shell("cannonball-cli lemmas small.cannonball --as-printed --format json").out,
                HasSubstr(R"("flaw": "soft-clash")"));
    EXPECT_EQ(outputOf("cannonball-cli lemmas small.cannonball --as-printed --shrink step-3-disjoint"),
              contents("small.cannonball"));
}

TEST_F(Cli, LemmasRefuseWhatCannotBeShrunk) {
    const std::string command = "cannonball-cli lemmas $CASES/tetrahedron.cannonball ";
    EXPECT_THAT(refusalOf(command + "--shrink lemma-9 -o out.cannonball"), HasSubstr("lemma-4.4"));
    EXPECT_THAT(refusalOf(command + "--shrink lemma-4.4 -o out.cannonball"),
                AllOf(HasSubstr("tetrahedron.cannonball"), HasSubstr("nothing to check")));
    EXPECT_THAT(refusalOf(command + "--shrink proper --format json -o out.cannonball"),
                HasSubstr("--format"));
    EXPECT_THAT(refusalOf(command + "--witnesses 0"), HasSubstr("--witnesses"));
    EXPECT_EQ(listing(), "");
}

} // namespace
} // namespace cannonball::test
