// Each test types its commands in an empty folder, with a few of the known cases at hand.
#pragma once

#include "tests/support/cli.h"
#include "tests/support/paths.h"

#include <algorithm>
#include <gmock/gmock.h>

namespace cannonball::test {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Cli : public testing::Test {
protected:
    /// In `script`, $CASES is the folder tests/cases.
    CliResult shell(const std::string& script, std::string_view input = {}) const {
        return runScript("CASES='" + sourcePath("tests/cases").string() + "'\n" + script, folder.path(),
                         input);
    }

    /// The standard output of a script that has to succeed.
    std::string outputOf(const std::string& script, std::string_view input = {}) const {
        const CliResult result = shell(script, input);
        EXPECT_EQ(result.status, 0) << script << "\n" << result.err;
        return result.out;
    }

    /// The one message of a script that has to end with status 2, and with no output.
    std::string refusalOf(const std::string& script, std::string_view input = {}) const {
        const CliResult result = shell(script, input);
        EXPECT_EQ(result.status, 2) << script << "\n" << result.err;
        EXPECT_EQ(result.out, "") << script;
        EXPECT_EQ(std::ranges::count(result.err, '\n'), 1) << script << "\n" << result.err;
        return result.err;
    }

    std::string contents(const std::string& name) const { return fileContents(folder / name); }
    /// The names in the folder, hidden ones too, a line each.
    std::string listing() const { return outputOf("ls -A"); }

    ScratchFolder folder;
};

} // namespace cannonball::test
