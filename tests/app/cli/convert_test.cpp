#include "engine/io/document.h"
#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

/// A tetrahedron of gold with one atom of silver.
constexpr std::string_view fourAtoms = "Au 0 0 0\nAu 2 0 0\nAu 1 1.732 0\nAg 1 0.577 1.633\n";

TEST_F(Cli, ConvertsThroughATableAndBack) {
    outputOf("cannonball-cli generate hexagon --stacking ACBC -o a.cannonball &&"
             "cannonball-cli convert a.cannonball - --format tsv | cannonball-cli convert - b.cannonball");
    EXPECT_TRUE(readDocument(contents("a.cannonball"), "a").stack ==
                readDocument(contents("b.cannonball"), "b").stack);
}

TEST_F(Cli, ConvertsADocumentInPlaceWithItsUnknownKeys) {
    folder.write("a.cannonball",
                 R"({"format": "cannonball", "version": 1, "mine": [42], "stacking": "A", "balls": []})");
    EXPECT_THAT(outputOf("cannonball-cli convert a.cannonball a.cannonball && cat a.cannonball"),
                AllOf(HasSubstr("\"mine\""), HasSubstr("[42]")));
}

TEST_F(Cli, SaysThatConvertCarriesNoChannels) {
    const CliResult result =
        shell("cannonball-cli color $CASES/tetrahedron.cannonball -o - | cannonball-cli convert - a.csv");
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, HasSubstr("for channels, use the command color"));
}

TEST_F(Cli, GivesSpeciesTheirDemands) {
    folder.write("a.xyz", "4\n\n" + std::string(fourAtoms));
    EXPECT_THAT(outputOf("cannonball-cli color a.xyz"), HasSubstr("ω = 4 "));
    EXPECT_THAT(outputOf("cannonball-cli color a.xyz --species Au=3 --species Cu=9,Ag=5"),
                HasSubstr("ω = 14 "));
}

TEST_F(Cli, DropsWhatIsOffTheLatticeOnlyOnRequest) {
    outputOf("cannonball-cli generate block --size 4 -o a.xyz && sed -i -e 1s/64/65/ -e '$p' a.xyz &&"
             "sed -i -E '$s/^(\\S+)\\s+\\S+\\s+\\S+\\s+\\S+/\\1 -7.3 -9.1 -5.27/' a.xyz");
    EXPECT_THAT(refusalOf("cannonball-cli convert a.xyz a.csv"),
                AllOf(HasSubstr("64"), HasSubstr("--drop-off-lattice")));
    EXPECT_THAT(outputOf("cannonball-cli color a.xyz --drop-off-lattice"), HasSubstr("64 balls"));
}

} // namespace
} // namespace cannonball::test
