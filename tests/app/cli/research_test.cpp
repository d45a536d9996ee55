// The claims and the commands of docs/research.md.
#include "engine/checks/claims/expression.h"
#include "engine/io/document.h"
#include "engine/methods/method.h"
#include "tests/app/cli/fixture.h"
#include "tests/support/cases.h"

#include <sstream>

namespace cannonball::test {
namespace {

std::vector<std::string> linesOfBlocks(const std::string& language) {
    std::istringstream page(fileContents(sourcePath("docs/research.md")));
    std::vector<std::string> lines;
    bool inside = false;
    for (std::string line; std::getline(page >> std::ws, line);) {
        if (line.starts_with("```")) {
            inside = line == "```" + language;
        } else if (inside) {
            lines.push_back(line);
        }
    }
    return lines;
}

TEST_F(Cli, TheResearchPagesCommandsEndAsItSays) {
    std::vector<std::string> commands = linesOfBlocks("sh");
    std::erase_if(commands, [](const std::string& line) { return !line.starts_with("cannonball-cli "); });
    EXPECT_GE(commands.size(), 6U);
    outputOf("ln -s '" + sourcePath("resources").string() + "' .");
    for (const std::string& command : commands) {
        const CliResult result = shell(command);
        EXPECT_EQ(result.status, command.ends_with("# status 1") ? 1 : 0) << command << "\n" << result.err;
    }
    EXPECT_EQ(readDocument(contents("refuted.cannonball"), "refuted").stack.size(), 4U);
}

TEST(ResearchPage, HasOneFalseClaimAndThenTheLemmas) {
    const auto run = color(loadCase("skeleton"));
    std::vector<std::string_view> outcomes;
    for (const std::string& claim : linesOfBlocks("claim")) {
        outcomes.push_back(toString(runCheck(Transcript(*run), claimCheck(parseClaim(claim))).outcome));
    }
    EXPECT_THAT(outcomes, testing::ElementsAre("fails", "holds", "holds", "holds"));
}

} // namespace
} // namespace cannonball::test
