#include "app/cli/commands/commands.h"
#include "app/cli/frame/help.h"
#include "app/cli/frame/output.h"

namespace cannonball::cli {

Command manualCommand() {
    return {.name = "manual",
            .summary = "Print the man page",
            .description = "Prints the help of all commands as a man page. An installation has it already.",
            .examples = {{"cannonball-cli manual | man -l -", "Read it without installing."}},
            .run = [](const Arguments&) {
                printResult(manPage(program()));
                return Exit::Done;
            }};
}

} // namespace cannonball::cli
