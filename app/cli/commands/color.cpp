#include "app/cli/commands/commands.h"
#include "app/cli/commands/method_options.h"
#include "app/cli/commands/summary.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "engine/coloring/verifier.h"
#include "engine/methods/method.h"

#include <fmt/format.h>

namespace cannonball::cli {
namespace {

void warnIfImproper(const Coloring& coloring) {
    const auto verdict = verify(coloring, 1);
    if (!verdict.proper()) {
        tell(fmt::format("{} this coloring is improper: {}",
                         coloring.asPrinted() ? "as printed," : "warning:", verdict.findings.front().text));
    } else if (coloring.asPrinted()) {
        tell("as printed, a coloring may be improper; this one is proper");
    }
}

Exit runColor(const Arguments& arguments) {
    const MethodOptions options = methodOptionsFrom(arguments);
    const Destination destination(arguments.text("--output"));
    const Format format = destination.coloringFormat(arguments.text("--format"));
    const bool summarize = !arguments.has("--output") && !arguments.has("--format");
    if (arguments.has("--steps") && !summarize) {
        throw UsageError("--steps adds to the summary, so it goes with neither -o nor --format");
    }
    const std::string file = *arguments.text("FILE");

    Timings timings(arguments);
    timings.enter("read");
    const Document document = loadInput(arguments, file, [&] { timings.enter("color"); }).document;

    timings.enter("color");
    std::optional<Interrupt> interrupt;
    if (infoOf(options.method).pace == MethodInfo::Pace::Improving) {
        interrupt.emplace();
    }
    const auto coloring =
        colorWithProgress(document.stack, options, interrupt ? interrupt->token() : std::stop_token(), file);
    if (interrupt && interrupt->happened()) {
        tell(fmt::format("interrupted; the best coloring so far has {} colors", coloring->colors()));
    }

    timings.enter("write");
    if (summarize) {
        printResult(summaryOf(*coloring, document.title) +
                    (arguments.has("--steps") ? stepsOf(*coloring) : ""));
    } else {
        destination.write(format, *coloring, document.title);
    }
    timings.report();
    if (coloring->mayBeImproper()) {
        warnIfImproper(*coloring);
    }
    return Exit::Done;
}

} // namespace

Command colorCommand() {
    return {
        .name = "color",
        .summary = "Color a stack",
        .description =
            "Colors a stack and prints a short summary. With -o or --format it writes the coloring "
            "itself.",
        .options =
            Options{fileOperand(),
                    methodOption("How to color. The default, paper, keeps within 11ω/6 + 31/6 colors; best "
                                 "searches for the fewest."),
                    ruleOption(),
                    asPrintedOption(),
                    {"--time-limit", "SECONDS",
                     "How long best may search. Ctrl+C ends it sooner, with the best so far. Default: 10. A "
                     "rule that takes longer is an error; it has no default."},
                    seedOption(),
                    threadsOption(),
                    {"--steps", "", "Add to the summary what each step did."},
                    outputOption("Write the coloring to this file. Its extension picks the format."),
                    coloringFormatOption(),
                    timingsOption()} +
            inputOptions(),
        .examples = {{"cannonball-cli color pile.cannonball --steps",
                      "Show the number of colors, and what each step did."},
                     {"cannonball-cli color cells.csv --stacking hcp -o channels.csv",
                      "Color a table with the columns x, y, z and demand."},
                     {"cannonball-cli color pile.cannonball --method best --time-limit 60 -o best.json",
                      "Search up to a minute for the fewest colors."}},
        .run = runColor};
}

} // namespace cannonball::cli
