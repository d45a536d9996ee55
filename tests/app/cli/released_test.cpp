// The command line still prints what the first release did, on each example that it had.
#include "tests/support/cli.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <sstream>

namespace cannonball::test {
namespace {

TEST(Released, OutputIsByteForByteTheSame) {
    std::istringstream record(fileContents(sourcePath("tests/frozen/command-line.txt")));
    int commands = 0;
    for (std::string line; std::getline(record, line);) {
        if (line.starts_with('#')) {
            continue;
        }
        const std::string digest = line.substr(0, line.find(' '));
        const std::string command = line.substr(digest.size() + 1);
        const CliResult result = runScript("export LC_ALL=C; for f in *.cannonball; do " + command +
                                               "; echo $?; done 2>&1 | sha256sum",
                                           sourcePath("tests/cases"));
        EXPECT_EQ(result.out.substr(0, digest.size()), digest) << command;
        ++commands;
    }
    EXPECT_GT(commands, 30);
}

TEST(Released, ChecksAreWrittenAsInVersion1) {
    const CliResult result =
        runScript("cannonball-cli lemmas step3-clash-hcp.cannonball --as-printed --format json",
                  sourcePath("tests/cases"));
    EXPECT_EQ(result.out, fileContents(sourcePath("tests/frozen/checks-1.json")));
}

TEST(Released, ABoundWithoutAProofStillVerifies) {
    const CliResult result = runScript("cannonball-cli verify best-1.json", sourcePath("tests/frozen"));
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.out, "Proper: 7 balls, 7 touching pairs, 14 colors.\n");
}

} // namespace
} // namespace cannonball::test
