#include "engine/methods/compare.h"

#include "app/cli/commands/commands.h"
#include "app/cli/commands/method_options.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

struct Comparison {
    std::string file;
    Stack stack;
    std::vector<MethodResult> results;

    Demand omega() const { return results.front().coloring->omega().back(); }
    /// What one method has proved holds for all.
    Demand lowerBound() const {
        const auto boundOf = [](const MethodResult& result) {
            return result.coloring ? result.coloring->lowerBound() : 0;
        };
        return boundOf(*std::ranges::max_element(results, {}, boundOf));
    }
};

/// Quoted where it has to be. An apostrophe keeps a spreadsheet from running it as a formula.
std::string csvTextCell(const std::string& text) {
    const std::string cell =
        (text.find_first_of("=+-@\t\r") == 0 ? "'" : "") + boost::replace_all_copy(text, "\"", "\"\"");
    return text.find_first_of(",;\"\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::string guaranteeOf(const Coloring& coloring) {
    return coloring.guarantee() ? std::to_string(*coloring.guarantee()) : "";
}

std::string comparisonRows(const Comparison& comparison) {
    std::string rows;
    for (const MethodResult& result : comparison.results) {
        std::string figures = ",,,";
        if (const auto& coloring = result.coloring) {
            figures =
                fmt::format("{},{:.4f},{},{}", coloring->colors(), result.ratio(), guaranteeOf(*coloring),
                            coloring->colors() == comparison.lowerBound() ? "yes" : "no");
        }
        rows += fmt::format("{},{},{},{},{},{},{:.3f},{}\n", csvTextCell(comparison.file),
                            toString(result.method), comparison.stack.vertexCount(), comparison.omega(),
                            comparison.lowerBound(), figures, 1000 * result.time.count(),
                            csvTextCell(result.refusal));
    }
    return rows;
}

std::string comparisonTable(const Comparison& comparison) {
    std::string table = fmt::format("{}: {}, ω = {}, lower bound {}\n", printable(comparison.file),
                                    counted(comparison.stack.vertexCount(), "ball"), comparison.omega(),
                                    comparison.lowerBound());
    table += fmt::format("  {:12}{:>9}{:>8}{:>11}{:>13}\n", "method", "colors", "ratio", "guarantee", "time");
    for (const MethodResult& result : comparison.results) {
        if (!result.coloring) {
            table += wrapped(fmt::format("  {}", toString(result.method)), result.refusal, 16);
            continue;
        }
        const Demand gap = result.coloring->colors() - comparison.lowerBound();
        const std::string remark =
            result.coloring->boundProof() != nullptr ? fmt::format("  gap {}", gap) : "";
        table += fmt::format("  {:12}{:9}{:8.3f}{:>11}{:10.1f} ms{}\n", toString(result.method),
                             result.coloring->colors(), result.ratio(), guaranteeOf(*result.coloring),
                             1000 * result.time.count(), gap == 0 ? "  optimal" : remark);
    }
    return table;
}

Exit runCompare(const Arguments& arguments) {
    MethodOptions options = methodOptionsFrom(arguments);
    const std::optional<std::string> output = arguments.text("--output");
    const Destination destination(output);
    const bool csvByName = output && formatOf(pathOf(*output)) == Format::Csv;
    const bool csv = arguments.text("--format").value_or(csvByName ? "csv" : "text") == "csv";

    // All are read first, so that a bad one is refused before any long search.
    std::vector<Comparison> comparisons;
    for (const std::string& file : arguments.all("FILE")) {
        comparisons.push_back({inputName(file), loadInput(arguments, file).document.stack});
    }
    const Interrupt interrupt;
    std::string text =
        csv ? "file,method,balls,omega,lower_bound,colors,ratio,guarantee,optimal,time_ms,refusal\n" : "";
    std::size_t done = 0;
    try {
        for (; done < comparisons.size() && !interrupt.happened(); ++done) {
            Comparison comparison = comparisons[done];
            ProgressLine line("Comparing");
            options.progress = line.progress(interrupt.token());
            comparison.results = compareMethods(comparison.stack, options, methods());
            text += csv ? comparisonRows(comparison) : (done > 0 ? "\n" : "") + comparisonTable(comparison);
        }
    } catch (const Canceled&) {
        if (done == 0) {
            throw;
        }
    }
    if (interrupt.happened()) {
        tell(fmt::format("interrupted after {} of {}", done, counted(comparisons.size(), "file")));
    }
    destination.write([&](std::ostream& out) { out << text; });
    return Exit::Done;
}

} // namespace

Command compareCommand() {
    Option files = fileOperand();
    files.repeated = true;
    return {.name = "compare",
            .summary = "Run every method, side by side",
            .description =
                "Colors each stack by every method, and lists the colors, their ratio to ω, the guarantee "
                "and the time. A method that does not apply is listed with the reason.",
            .options =
                Options{files,
                        {"--format",
                         "F",
                         "A table for people, the default, or one for a spreadsheet.",
                         {"text", "csv"}},
                        {"--time-limit", "SECONDS", "How long best may search on each stack. Default: 10."},
                        seedOption(),
                        threadsOption(),
                        outputOption("Write the table to this file; as CSV if its name ends in .csv.")} +
                inputOptions(),
            .examples = {{"cannonball-cli compare pile.cannonball", "See how far each method is from ω."},
                         {"cannonball-cli compare *.cannonball --time-limit 2 -o methods.csv",
                          "Make a table of many stacks."}},
            .run = runCompare};
}

} // namespace cannonball::cli
