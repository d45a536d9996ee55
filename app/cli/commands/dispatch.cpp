#include "app/cli/commands/commands.h"
#include "app/cli/frame/help.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
#include "engine/checks/claims/syntax/syntax.h"
#include "engine/support/platform.h"

#include <cstdio>

namespace cannonball::cli {
namespace {

const Command& commandNamed(const std::string& name) {
    const std::vector<std::string> names = collected(program().commands, &Command::name);
    if (const std::size_t index = indexIn(names, name); index < names.size()) {
        return program().commands[index];
    }
    throw UsageError((name.empty() ? "a command is missing" : "\"" + name + "\" is no command") +
                     "; start with " + listed(names, "or"));
}

/// `helpTopic` becomes the command's name once that is known.
Exit dispatch(std::span<const std::string> words, std::string& helpTopic) {
    const std::string first = words.empty() ? "" : words.front();
    if (first == "--version") {
        printResult(program().name + " " + program().version + "\n");
        return Exit::Done;
    }
    if (first == "--help" || first == "-h" || first == "help") {
        printResult(words.size() > 1 ? commandHelp(program(), commandNamed(words[1]))
                                     : programHelp(program()));
        return Exit::Done;
    }
    const Command& command = commandNamed(first);
    helpTopic = " " + command.name;
    if (const auto arguments = parseArguments(command, words.subspan(1))) {
        return command.run(*arguments);
    }
    printResult(commandHelp(program(), command));
    return Exit::Done;
}

} // namespace

Exit runProgram(std::span<const std::string> words) {
    const platform::WriteSignalGuard guard;
    std::string helpTopic;
    try {
        return dispatch(words, helpTopic);
    } catch (const UsageError& error) {
        tell(error.what() + (" (see " + program().name + helpTopic + " --help)"));
    } catch (const ExpressionError& error) {
        tell(error.what());
        std::fprintf(stderr, "%s\n", error.pointer().c_str());
    } catch (const std::bad_alloc&) {
        tell("there is not enough memory");
    } catch (const std::exception& error) {
        tell(error.what());
    }
    return Exit::BadInput;
}

} // namespace cannonball::cli
