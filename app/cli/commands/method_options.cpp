#include "app/cli/commands/method_options.h"

#include "app/cli/frame/input.h"
#include "app/cli/frame/terminal.h"
#include "engine/io/files.h"
#include "engine/methods/rule/rule.h"
#include "engine/methods/rule/rule_process.h"

#include <cstdio>

namespace cannonball::cli {
namespace {

Method ruleFrom(const Arguments& arguments, std::optional<std::chrono::duration<double>> limit) {
    if (arguments.has("--method")) {
        throw UsageError("a rule is a method, so --rule does not go with --method");
    }
    const std::string path = *arguments.text("--rule");
    // Standard output is for the result.
    const auto pass = [](std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); };
    return useRule(
        ruleInProcess(path, readFile(pathOf(path)),
                      {.onOutput = pass, .timeLimit = limit ? limit : arguments.seconds("--time-limit")}));
}

} // namespace

Option methodOption(std::string help) {
    return {"--method", "M", std::move(help), methodNames()};
}

Option ruleOption() {
    return {"--rule", "RULE.py", "In place of a method, run the function color(board) of this Python file."};
}

Option asPrintedOption() {
    return {"--as-printed", "",
            "Run Steps 2 and 3 as the arXiv text has them, without the repairs. The result may be improper."};
}

Option threadsOption() {
    return {"--threads", "N", "How many threads to use. Default: one for each core."};
}

MethodOptions methodOptionsFrom(const Arguments& arguments,
                                std::optional<std::chrono::duration<double>> ruleLimit) {
    MethodOptions options;
    options.method = arguments.has("--rule") ? ruleFrom(arguments, ruleLimit)
                                             : *methodNamed(arguments.text("--method").value_or("paper"));
    options.asPrinted = arguments.has("--as-printed");
    options.timeLimit = arguments.seconds("--time-limit").value_or(options.timeLimit);
    options.seed = arguments.seed();
    options.threads = arguments.integer("--threads", 0, 1024).value_or(0);
    if (options.asPrinted && !infoOf(options.method).hasRepairs) {
        throw UsageError("--as-printed goes only with --method paper");
    }
    return options;
}

std::shared_ptr<const Coloring> colorWithProgress(const Stack& stack, MethodOptions options,
                                                  const std::stop_token& stop, const std::string& file) {
    ProgressLine line("Coloring");
    options.progress = line.progress(stop);
    try {
        return color(stack, options);
    } catch (const NotApplicable& error) {
        throw InputError(inputName(file), 0, error.cause());
    }
}

} // namespace cannonball::cli
