#include "engine/hunt/hunt.h"

#include "app/cli/commands/claim_options.h"
#include "app/cli/commands/commands.h"
#include "app/cli/commands/method_options.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
#include "engine/hunt/counterexample.h"

#include <fmt/format.h>

namespace cannonball::cli {
namespace {

HuntResult huntWithProgress(HuntOptions options, const std::stop_token& stop) {
    ProgressLine line("Hunting");
    options.progress = line.progress(stop);
    return hunt(options);
}

void reportHunt(const Arguments& arguments, const std::string& summary) {
    if (arguments.text("--output") == "-") {
        tell(summary);
    } else {
        printResult(wrapped("", summary, 0));
    }
}

/// The hunt for a counterexample, within the time and the rounds of `limits`.
Exit refute(const Arguments& arguments, const HuntOptions& limits, MethodOptions method) {
    const std::vector<Expression> claims = claimsFrom(arguments);
    if (claims.size() + (arguments.has("--check") ? 1 : 0) + (arguments.has("--goal") ? 1 : 0) > 1) {
        throw UsageError("a hunt is for one thing: one --claim, one --check or one --goal");
    }
    const CheckInfo check = checkNamed(arguments.text("--check").value_or("proper"), checksOf(method.method));
    const Destination destination(arguments.text("--output"));
    const Format format = destination.stackFormat(arguments.text("--format"));

    const Interrupt interrupt;
    CounterexampleHunt result;
    {
        ProgressLine line("Hunting");
        method.timeLimit = limits.timeLimit;
        method.progress = line.progress(interrupt.token());
        const CounterexampleOptions options{method, std::int64_t{1000} * limits.rounds};
        result = claims.empty() ? findCounterexample(check, options) : findCounterexample(claims[0], options);
    }
    if (result.found) {
        destination.write(format, result.toDocument());
    }
    reportHunt(arguments, result.summary());
    return result.found ? Exit::CheckFailed : Exit::Done;
}

Exit runHunt(const Arguments& arguments) {
    HuntOptions options;
    options.goal = *huntGoalNamed(arguments.text("--goal").value_or("paper-ratio"));
    options.rounds = arguments.integer("--rounds", 1, 1'000'000).value_or(0);
    // A number of rounds is given to get the same result each time, which the default limit would spoil.
    const std::chrono::duration<double> endless(std::numeric_limits<double>::infinity());
    options.timeLimit =
        arguments.seconds("--time-limit").value_or(options.rounds > 0 ? endless : options.timeLimit);
    // However short the hunt, a rule gets the time to start.
    const MethodOptions chosen =
        methodOptionsFrom(arguments, std::max(options.timeLimit, std::chrono::duration<double>(5)));
    if (arguments.has("--claim") || arguments.has("--check") ||
        (arguments.has("--rule") && !arguments.has("--goal"))) {
        return refute(arguments, options, chosen);
    }
    if (chosen.asPrinted) {
        throw UsageError("--as-printed goes only with --claim or --check");
    }
    options.method = chosen.method;
    options.seed = chosen.seed;
    options.threads = chosen.threads;
    if ((arguments.has("--method") || arguments.has("--rule")) && options.goal == HuntGoal::OptimumRatio) {
        throw UsageError(
            "the optimum is no method's, so --goal optimum-ratio does not go with --method or --rule");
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
    reportHunt(arguments, summary);
    return Exit::Done;
}

} // namespace

Command huntCommand() {
    Option output = outputOption("Write the worst input to this file. Its extension picks the format.");
    output.required = true;
    return {
        .name = "hunt",
        .summary = "Search for bad inputs, or for a counterexample",
        .description =
            "Searches stackings and demands for the input with the most colors in proportion to ω. The "
            "demands are multiplied up until rounding plays no part in the ratio. With --claim or --check it "
            "searches for a counterexample instead. If it finds one, it shrinks it, writes it and ends with "
            "status 1. If not, it writes nothing and says how much it tried.",
        .options =
            {{"--goal", "GOAL",
              "Whose colors count: those of the method, the default, or those that any coloring "
              "provably needs.",
              namesOf(allHuntGoals)},
             claimOption("Search for a small input on which this claim is false at some ball."),
             {"--check",
              "ID",
              "Search for a small input on which this check of the method fails.",
              {},
              checkIds()},
             asPrintedOption(),
             methodOption("The method to find a bad input for. Default: paper."),
             ruleOption(),
             {"--time-limit", "SECONDS",
              "How long to search. Ctrl+C ends it sooner, with the worst so far. Default: 10, or none with "
              "--rounds."},
             {"--rounds", "N",
              "End after N rounds, with the same result on every run. For a counterexample, a round is 1,000 "
              "inputs."},
             seedOption(),
             threadsOption(),
             output,
             stackFormatOption()},
        .examples = {{"cannonball-cli hunt -o worst.cannonball",
                      "Find an input on which the paper's method does worst."},
                     {"cannonball-cli hunt --claim 'd2 <= kappa / 2' -o refuted.cannonball",
                      "Find a few balls on which a claim is false."},
                     {"cannonball-cli hunt --goal optimum-ratio --time-limit 600 -o hard.cannonball",
                      "Search ten minutes for an optimum far above ω."}},
        .run = runHunt};
}

} // namespace cannonball::cli
