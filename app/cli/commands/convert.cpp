#include "app/cli/commands/commands.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"

namespace cannonball::cli {
namespace {

Exit runConvert(const Arguments& arguments) {
    const std::string in = *arguments.text("IN");
    const std::string out = *arguments.text("OUT");
    const Destination destination(out);
    const Format format = destination.stackFormat(arguments.text("--format"));

    Timings timings(arguments);
    timings.enter("read");
    const Input input = loadInput(arguments, in);
    timings.enter("write");
    destination.write(format, input.document);
    timings.report();

    if (input.format == Format::Json ||
        (!arguments.has("--format") && formatOf(pathOf(out)) == Format::Json)) {
        tell("convert wrote the stack and its demands; for channels, use the command color");
    }
    return Exit::Done;
}

} // namespace

Command convertCommand() {
    Option in = fileOperand();
    in.name = "IN";
    return {.name = "convert",
            .summary = "Write a stack in another format",
            .description = "Reads a stack and writes it, with its demands and without a coloring, in another "
                           "format.",
            .options = Options{in,
                               {"OUT", "",
                                "The file to write; - is standard output. Its extension picks the format: " +
                                    extensionsFor(FormatRow::Holds::Stack) + "."},
                               stackFormatOption(),
                               timingsOption()} +
                       inputOptions(),
            .examples = {{"cannonball-cli convert cells.csv cells.cannonball --stacking ABAC",
                          "Turn a table into a document."},
                         {"cannonball-cli convert cluster.xyz cluster.csv --species Au=3,Ag=5",
                          "Recover the layers and sites of a cluster of atoms."},
                         {"cannonball-cli convert pile.cannonball pile.col",
                          "Write the graph for a DIMACS solver."}},
            .run = runConvert};
}

} // namespace cannonball::cli
