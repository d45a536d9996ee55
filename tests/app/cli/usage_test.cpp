#include "tests/app/cli/fixture.h"

#include <sstream>

namespace cannonball::test {
namespace {

/// The lines from below `heading` up to the next empty one that stand two columns in, without those columns.
std::vector<std::string> entriesUnder(const std::string& heading, const std::string& help) {
    std::istringstream lines(help.substr(help.find(heading + "\n") + heading.size() + 1));
    std::vector<std::string> entries;
    for (std::string line; std::getline(lines, line) && !line.empty();) {
        if (line.at(2) != ' ') {
            entries.push_back(line.substr(2));
        }
    }
    return entries;
}

std::vector<std::string> commandNames() {
    std::vector<std::string> names = entriesUnder("Commands:", runCli({"--help"}).out);
    for (std::string& name : names) {
        name.erase(name.find(' '));
    }
    return names;
}

TEST_F(Cli, TellsItsVersion) {
    EXPECT_THAT(outputOf("cannonball-cli --version"),
                testing::MatchesRegex("cannonball-cli [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST_F(Cli, HasHelpWithExamplesForEveryCommand) {
    const std::vector<std::string> names = commandNames();
    EXPECT_THAT(names, testing::IsSupersetOf({"color", "verify", "generate", "convert"}));
    const std::string manual = outputOf("cannonball-cli manual");
    for (const std::string& name : names) {
        const std::string help = outputOf("cannonball-cli " + name + " --help");
        EXPECT_THAT(help, StartsWith("Usage: cannonball-cli " + name));
        EXPECT_THAT(entriesUnder("Examples:", help), testing::Contains(HasSubstr("cannonball-cli " + name)));
        EXPECT_EQ(outputOf("cannonball-cli help " + name), help);
        EXPECT_THAT(manual, HasSubstr("\n.SS " + name + "\n"));
    }
}

TEST_F(Cli, TheExamplesOfItsHelpWork) {
    std::string last;
    for (const std::string& line : entriesUnder("Examples:", outputOf("cannonball-cli --help"))) {
        last = outputOf(line);
    }
    EXPECT_THAT(last, StartsWith("Proper: 56 balls"));
}

TEST_F(Cli, TheDocsNameEveryCommandAndOption) {
    std::string docs;
    for (const char* page : {"command-line", "debugging", "methods"}) {
        docs += shell("cat '" + sourcePath("docs").string() + "/" + page + ".md'").out;
    }
    for (const std::string& name : commandNames()) {
        EXPECT_THAT(docs, HasSubstr("cannonball-cli " + name));
        std::istringstream flags(shell("cannonball-cli " + name + " --help | grep -oE '^  --[a-z-]+'").out);
        for (std::string flag; flags >> flag;) {
            EXPECT_NE(docs.find(flag), std::string::npos) << name << " " << flag;
        }
    }
}

TEST_F(Cli, SaysWhatIsWrongWithACommandLine) {
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"", "a command is missing"},
        {"colour x", "\"colour\" is no command"},
        {"color", "color needs FILE"},
        {"color a b", "\"b\" is one argument too many"},
        {"color a --fast", "no option --fast"},
        {"color a --method", "--method needs a value"},
        {"color a --format=", "--format needs a value"},
        {"color a --timings=3", "--timings takes no value"},
        {"color a --method greedy", "paper, layered, bipartite, three-color, best or local"},
        {"color a --method best --as-printed", "only with --method paper"},
        {"color a --time-limit nan", "a number of seconds"},
        {"color a --time-limit -1", "a number of seconds"},
        {"color a --time-limit 1,5", "a number of seconds"},
        {"color a --seed -1", "--seed takes a whole number"},
        {"color a --stacking ABBA", "--stacking: "},
        {"color a --stacking fcc --arrangements ab", "not both"},
        {"color a --columns x=1", "at least x and y"},
        {"color a --species Au", "NAME=NUMBER"},
        {"color a --species Au=1000001", "1,000,000"},
        {"color a --steps --format csv", "--steps adds to the summary"},
        {"color a -o out.png", "out.png: the extension names no format"},
        {"color a -o out.cannonball", "a document holds no coloring"},
        {"convert a", "convert needs OUT"},
    };
    for (const auto& [words, message] : mistakes) {
        EXPECT_THAT(refusalOf("cannonball-cli " + words), AllOf(HasSubstr(message), HasSubstr("--help")));
    }
    EXPECT_EQ(listing(), "");
}

TEST_F(Cli, CompletesInBash) {
    const auto offers = [&](const std::string& words) {
        return outputOf("source <(cannonball-cli completion bash)\nCOMP_WORDS=(cannonball-cli " + words +
                        ")\n" +
                        R"(COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                           _cannonball_cli cannonball-cli "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
                           echo -n "${COMPREPLY[*]}")");
    };
    EXPECT_EQ(offers("ge"), "generate");
    EXPECT_EQ(offers("generate s"), "square-pyramid sphere");
    EXPECT_EQ(offers("color x --me"), "--method");
    EXPECT_EQ(offers("color x --method b"), "bipartite best");
    EXPECT_EQ(offers("color x --method = l"), "layered local");
}

} // namespace
} // namespace cannonball::test
