#include "engine/hunt/hunt.h"

#include "app/cli/commands/commands.h"
#include "app/cli/commands/method_options.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"

#include <fmt/format.h>

namespace cannonball::cli {
namespace {

HuntResult huntWithProgress(HuntOptions options, const std::stop_token& stop) {
    ProgressLine line("Hunting");
    options.progress = line.progress(stop);
    return hunt(options);
}

Exit runHunt(const Arguments& arguments) {
    HuntOptions options;
    options.goal = *huntGoalNamed(arguments.text("--goal").value_or("paper-ratio"));
    options.rounds = arguments.integer("--rounds", 1, 1'000'000).value_or(0);
    // A number of rounds is given to get the same result each time, which the default limit would spoil.
    const std::chrono::duration<double> endless(std::numeric_limits<double>::infinity());
    options.timeLimit =
        arguments.seconds("--time-limit").value_or(options.rounds > 0 ? endless : options.timeLimit);
    const MethodOptions chosen = methodOptionsFrom(arguments);
    options.method = chosen.method;
    options.seed = chosen.seed;
    options.threads = chosen.threads;
    if (arguments.has("--method") && options.goal == HuntGoal::OptimumRatio) {
        throw UsageError("the optimum is no method's, so --goal optimum-ratio does not go with --method");
    }
    const Destination destination(arguments.text("--output"));
    const Format format = destination.stackFormat(arguments.text("--format"));

    const Interrupt interrupt;
    const auto [worst, tried] = huntWithProgress(options, interrupt.token());
    destination.write(format, worst.toDocument());
    const std::string summary = fmt::format(
        "The worst of {} has {}. {}: a ratio of {} = {:.3f}.{}", counted(tried, "input"),
        counted(worst.stack.vertexCount(), "ball"), worst.figures(), worst.fraction(), worst.ratio(),
        worst.atCeiling() ? " Its guarantee allows no more, so the hunt is over." : "");
    if (arguments.text("--output") == "-") {
        tell(summary);
    } else {
        printResult(wrapped("", summary, 0));
    }
    return Exit::Done;
}

} // namespace

Command huntCommand() {
    Option output = outputOption("Write the worst input to this file. Its extension picks the format.");
    output.required = true;
    return {
        .name = "hunt",
        .summary = "Search for inputs that need many colors",
        .description =
            "Searches stackings and demands for the input with the most colors in proportion to ω. The "
            "demands are multiplied up until rounding plays no part in the ratio.",
        .options =
            {{"--goal", "GOAL",
              "Whose colors count: those of the method, the default, or those that any coloring "
              "provably needs.",
              namesOf(allHuntGoals)},
             methodOption("The method to find a bad input for. Default: paper."),
             ruleOption(),
             {"--time-limit", "SECONDS",
              "How long to search. Ctrl+C ends it sooner, with the worst so far. Default: 10, or none with "
              "--rounds."},
             {"--rounds", "N", "End after N rounds, with the same result on every run."},
             seedOption(),
             threadsOption(),
             output,
             stackFormatOption()},
        .examples = {{"cannonball-cli hunt -o worst.cannonball",
                      "Find an input on which the paper's method does worst."},
                     {"cannonball-cli hunt --goal optimum-ratio --time-limit 600 -o hard.cannonball",
                      "Search ten minutes for an optimum far above ω."}},
        .run = runHunt};
}

} // namespace cannonball::cli
