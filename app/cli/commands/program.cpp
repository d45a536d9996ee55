#include "app/cli/commands/commands.h"

namespace cannonball::cli {

const Program& program() {
    static const Program whole{
        .name = "cannonball-cli",
        .version = CANNONBALL_VERSION,
        .summary = "multicolor cannonball graphs",
        .description =
            "Multicolors cannonball graphs: gives each ball of a close-packed stack as many channels as "
            "it demands, so that touching balls share none. The default method is that of Šparl, "
            "Witkowski and Žerovnik (arXiv:1307.2688). Results go to standard output or to a file, "
            "and messages to standard error.",
        .examples = {{"cannonball-cli generate pyramid --size 6 --demand 1..30 -o pile.cannonball",
                      "Make a stack."},
                     {"cannonball-cli color pile.cannonball -o coloring.json", "Color it."},
                     {"cannonball-cli verify coloring.json", "Check the result."}},
        .commands = {
            colorCommand(),
            verifyCommand(),
            generateCommand(),
            convertCommand(),
            lemmasCommand(),
            compareCommand(),
            huntCommand(),
            completionCommand(),
            manualCommand(),
        }};
    return whole;
}

} // namespace cannonball::cli
