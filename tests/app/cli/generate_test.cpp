#include "engine/io/document.h"
#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

class CliGenerate : public Cli {
protected:
    Stack generated(const std::string& words) const {
        return readDocument(outputOf("cannonball-cli generate " + words), words).stack;
    }
};

TEST_F(CliGenerate, MakesABlockOfTheGivenSize) {
    const Stack block = generated("block --size 010 --layers 3 --demand 7");
    EXPECT_EQ(block.size(), 300);
    EXPECT_EQ(block.stacking().letters(), "ABC");
    EXPECT_THAT(std::vector(block.demands().begin(), block.demands().end()), testing::Each(7));
}

TEST_F(CliGenerate, TakesTheLayersFromTheStacking) {
    EXPECT_EQ(generated("block --size 2 --stacking cbab").stacking().letters(), "CBAB");
    EXPECT_EQ(generated("block --size 2 --stacking a").stacking().letters(), "A");
    EXPECT_EQ(generated("block --size 2 --arrangements ab").stacking().letters(), "ABCB");
    EXPECT_EQ(generated("block --size 4 --stacking Hcp").stacking().letters(), "ABAB");
    EXPECT_EQ(generated("block --layers 2 --stacking CBAB").stacking().letters(), "CB");
    EXPECT_EQ(generated("pyramid --layers 7").size(), 84);
}

TEST_F(CliGenerate, MentionsTheDefaultStackingOnlyWhereItMatters) {
    EXPECT_THAT(shell("cannonball-cli generate block --layers 3").err, HasSubstr("fcc"));
    EXPECT_EQ(shell("cannonball-cli generate block --layers 2").err, "");
    EXPECT_EQ(shell("cannonball-cli generate block --layers 3 --stacking fcc").err, "");
    EXPECT_THAT(shell("cannonball-cli generate pyramid --size 1 --layers 2").err, HasSubstr("only 1 layer"));
}

TEST_F(CliGenerate, FollowsTheSeed) {
    const std::string first = outputOf("cannonball-cli generate sphere --demand hotspots --seed 4");
    EXPECT_EQ(outputOf("cannonball-cli generate sphere --demand hotspots --seed=4"), first);
    EXPECT_NE(outputOf("cannonball-cli generate sphere --demand hotspots --seed 5"), first);
}

TEST_F(CliGenerate, NamesTheLimitThatIsPassed) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"block --size 1000 --layers 21", "20 million"},
        {"sphere --size 1000000", "20 million"},
        {"block --size 99999999999", "1,000,000"},
        {"block --size 0", "--size"},
        {"block --size 2.5", "--size"},
        {"block --size 1 --layers 10001", "10,000"},
        {"block --demand 1..1000001", "1,000,000"},
        {"block --demand -1", "--demand"},
        {"block --layers 4 --stacking ABC", "only 3"},
        {"cube", "pyramid, square-pyramid, block, hexagon or sphere"},
    };
    for (const auto& [words, message] : mistakes) {
        EXPECT_THAT(refusalOf("cannonball-cli generate -o out.cannonball " + words), HasSubstr(message));
    }
    EXPECT_EQ(listing(), "");
}

} // namespace
} // namespace cannonball::test
