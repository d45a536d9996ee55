#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

/// A stack on which the search does not reach its lower bound for a long time: equal demands, and as many
/// balls as there can be without a tetrahedron, but for a few at random.
constexpr const char* makeHardStack = R"sh(
    awk 'BEGIN {
        print "x,y,z,demand"
        for (z = 0; z < 12; z++) for (y = 0; y < 30; y++) for (x = 0; x < 30; x++) {
            random = (75 * random + 74) % 65537
            closes = at[x, y, z-1] && (at[x+1, y, z-1] && at[x, y+1, z-1] || at[x-1, y, z] && at[x, y-1, z])
            if (!closes && random % 10 > 0) { at[x, y, z] = 1; print x "," y "," z ",30" }
        }
    }' | cannonball-cli convert - hard.cannonball --stacking fcc
)sh";

TEST_F(Cli, KeepsTheOldOutputWhenTheInputIsBad) {
    folder.write("bad.cannonball",
                 "{\"format\": \"cannonball\", \"version\": 1, \"stacking\": \"A\", \"balls\": [\n"
                 "[0, 0, 0, 1],\n[1, 0, 0, 2.5]]}");
    folder.write("out.csv", "old");
    EXPECT_THAT(refusalOf("cannonball-cli color bad.cannonball -o out.csv"), HasSubstr("bad.cannonball:3: "));
    EXPECT_THAT(refusalOf("cannonball-cli convert - out.csv <bad.cannonball"),
                HasSubstr("standard input:3: "));
    EXPECT_THAT(refusalOf("cannonball-cli color gone.csv -o out.csv"), HasSubstr("gone.csv: cannot be read"));
    EXPECT_THAT(refusalOf("cannonball-cli color . -o out.csv"), HasSubstr("is a directory"));
    EXPECT_EQ(contents("out.csv"), "old");
    EXPECT_EQ(listing(), "bad.cannonball\nout.csv\n");
}

TEST_F(Cli, RefusesAnOutputThatItCannotCreateBeforeItReads) {
    EXPECT_THAT(refusalOf("cannonball-cli color gone.csv -o nowhere/out.json"),
                HasSubstr("nowhere/out.json: cannot be written"));
}

TEST_F(Cli, ReportsAFullDisk) {
    for (const char* words : {"--version", "color $CASES/spiky.cannonball", "generate block --size 30"}) {
        EXPECT_THAT(refusalOf(std::string("cannonball-cli ") + words + " >/dev/full"),
                    HasSubstr("standard output: cannot be written: no space left"));
    }
    folder.write("out.csv", "old");
    EXPECT_THAT(refusalOf("ulimit -f 8; cannonball-cli generate block --size 30 -o out.csv"),
                HasSubstr("out.csv: cannot be written"));
    EXPECT_EQ(contents("out.csv"), "old");
    EXPECT_EQ(listing(), "out.csv\n");
}

TEST_F(Cli, ReportsAClosedPipe) {
    EXPECT_THAT(refusalOf("cannonball-cli generate block --size 50 | true"), HasSubstr("broken pipe"));
}

TEST_F(Cli, WritesIntoANamedPipe) {
    EXPECT_THAT(outputOf("mkfifo pipe; cannonball-cli color $CASES/spiky.cannonball -o pipe & "
                         "cannonball-cli verify pipe && wait $!"),
                StartsWith("Proper: 171 balls"));
}

TEST_F(Cli, TakesAnyPathInAnyLocale) {
    for (const char* name : {"'Größe 球 $x.json'", "$'latin\\xe9.json'", "-dash.json"}) {
        EXPECT_THAT(outputOf(std::string("export LC_ALL=C; name=") + name + R"(
                             cannonball-cli color $CASES/spiky.cannonball -o "$name" && test -f "./$name" &&
                             cannonball-cli verify -- "$name")"),
                    StartsWith("Proper"));
    }
}

TEST_F(Cli, GivesTheBestSoFarOnCtrlC) {
    // The program catches SIGINT, bit 1 of the mask, from the start of the search. It gets it twice, as from
    // timeout(1).
    const CliResult result = shell(makeHardStack + std::string(R"sh(
        cannonball-cli color hard.cannonball --method best --time-limit 300 -o best.json &
        field() { sed -n "s/^$1:\s*//p" /proc/$!/status; }
        while [[ -e /proc/$! ]] && ! (($(field Threads) > 1 && 0x$(field SigCgt) & 2)); do sleep 0.02; done
        kill -INT $!; kill -INT $!
        wait $! && cannonball-cli verify best.json)sh"));
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.err, HasSubstr("interrupted; the best coloring so far has"));
    EXPECT_THAT(result.out, StartsWith("Proper"));
}

TEST_F(Cli, ShowsProgressOnlyOnATerminal) {
    const std::string search = "cannonball-cli color hard.cannonball --method best --time-limit 1";
    EXPECT_THAT(outputOf(makeHardStack + ("script -qec '" + search + "' /dev/null")),
                testing::ContainsRegex("\r\\[[# ]{20}\\] +[0-9]+% .*\r {79}\r.*Colors:"));
    EXPECT_THAT(shell(search).err, Not(HasSubstr("\r")));
}

} // namespace
} // namespace cannonball::test
