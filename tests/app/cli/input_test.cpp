#include "tests/app/cli/fixture.h"

namespace cannonball::test {
namespace {

TEST_F(Cli, NamesACommandThatConvertsEachCrystalFormat) {
    for (const std::string extension : {"vasp", "dump", "lmp", "pdb", "cfg", "cif"}) {
        folder.write("it's $(mine)", fileContents(sourcePath("tests/inputs/tetra." + extension)));
        const std::string message = refusalOf("cannonball-cli color it*");
        const std::size_t command = message.find("ase convert");
        ASSERT_NE(command, std::string::npos) << message;
        EXPECT_THAT(outputOf("rm -f atoms.xyz; /usr/bin/python3 -m " + message.substr(command) +
                             "cannonball-cli convert atoms.xyz - --format dimacs"),
                    HasSubstr("p edge 4 6\n"))
            << extension;
    }
}

TEST_F(Cli, OpensFilesThatArePackedWithGzip) {
    EXPECT_THAT(outputOf("(echo 0 0 0 | gzip; echo 1 0 0 | gzip) > a.xyz.gz; cannonball-cli convert a.xyz.gz "
                         "- --format dimacs"),
                HasSubstr("p edge 2 1\n"));
    EXPECT_THAT(outputOf("cannonball-cli color $CASES/seven-cycle.cannonball --format json | gzip | "
                         "cannonball-cli verify -"),
                StartsWith("Proper: 7 balls"));
    EXPECT_THAT(refusalOf("head -c 20 a.xyz.gz | cannonball-cli color -"), HasSubstr("cut short"));
}

TEST_F(Cli, DropsNoRepeatedOptionInSilence) {
    const CliResult result = shell(
        "cannonball-cli convert - - --format dimacs --grid --layout axial --layout odd-r", "-,1\n1,-\n");
    EXPECT_THAT(result.out, HasSubstr("p edge 2 1\n"));
    EXPECT_THAT(result.err, HasSubstr("--layout is given more than once; only the last counts, \"odd-r\""));
}

TEST_F(Cli, WritesNamesAndPlacesThatOtherProgramsRead) {
    folder.write("check.py", R"(import csv, itertools, math, urllib.parse, ase.io, networkx
names = ['Nörth "Hill", 2', 'South']
assert [row['name'] for row in csv.DictReader(open('a.csv', encoding='utf-8'))] == names
assert [name for _, name in networkx.read_graphml('a.graphml').nodes(data='name')] == names
assert [urllib.parse.unquote(word) for word in ase.io.read('a.xyz').arrays['name']] == names
places = [(node['x'], node['y']) for node in networkx.read_graphml('b.gephi.graphml').nodes.values()]
assert len(places) == 35 and min(math.dist(*pair) for pair in itertools.combinations(places, 2)) > 20
)");
    folder.write("map.csv", "name,q,r,demand\n\"Nörth \"\"Hill\"\", 2\",0,1,3\nSouth,1,2,4\n");
    outputOf(
        "set -e; for e in csv graphml xyz; do cannonball-cli color map.csv --layout odd-r -o a.$e; done\n"
        "cannonball-cli generate pyramid --size 5 -o b.gephi.graphml; /usr/bin/python3 check.py");
}

} // namespace
} // namespace cannonball::test
