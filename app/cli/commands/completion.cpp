#include "app/cli/frame/completion.h"

#include "app/cli/commands/commands.h"
#include "app/cli/frame/output.h"

namespace cannonball::cli {

Command completionCommand() {
    return {.name = "completion",
            .summary = "Print a script for shell completion",
            .description =
                "Prints a script that completes commands, options and their values. An installation "
                "has these scripts already.",
            .options = {{"SHELL", "", "The shell to write for.", {"bash", "zsh", "fish"}}},
            .examples = {{"source <(cannonball-cli completion bash)", "Turn completion on in this shell."}},
            .run = [](const Arguments& arguments) {
                const std::map<std::string, std::string (*)(const Program&)> scripts{
                    {"bash", bashCompletion}, {"zsh", zshCompletion}, {"fish", fishCompletion}};
                printResult(scripts.at(*arguments.text("SHELL"))(program()));
                return Exit::Done;
            }};
}

} // namespace cannonball::cli
