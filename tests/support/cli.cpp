#include "tests/support/cli.h"

#include "tests/support/paths.h"

#include <cstdlib>
#include <stdexcept>

namespace cannonball::test {
namespace {

std::string shellWord(std::string_view text) {
    std::string word = "'";
    for (const char c : text) {
        word += c == '\'' ? "'\\''" : std::string(1, c);
    }
    return word + "'";
}

} // namespace

CliResult runCli(const std::vector<std::string>& arguments, std::string_view input) {
    std::string script = "cannonball-cli";
    for (const std::string& argument : arguments) {
        script += " " + shellWord(argument);
    }
    return runScript(script, std::filesystem::current_path(), input);
}

CliResult runScript(const std::string& script, const std::filesystem::path& folder, std::string_view input) {
    const std::filesystem::path program = cliPath();
    if (!std::filesystem::exists(program)) {
        throw std::runtime_error("cannonball-cli has not been built");
    }
    const ScratchFolder streams;
    const auto stream = [&](const char* name) { return shellWord((streams / name).string()); };
    streams.write("in", input);
    streams.write("script", script + "\n");
    const std::string line = "cd " + shellWord(folder.string()) +
                             " && PATH=" + shellWord(program.parent_path().string()) +
                             ":$PATH bash -o pipefail " + stream("script") + " <" + stream("in") + " >" +
                             stream("out") + " 2>" + stream("err") + "; echo $? >" + stream("status");
    if (std::system(line.c_str()) != 0) {
        throw std::runtime_error("the shell could not run: " + script);
    }
    return {std::stoi(fileContents(streams / "status")), fileContents(streams / "out"),
            fileContents(streams / "err")};
}

} // namespace cannonball::test
