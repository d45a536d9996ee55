#include "app/cli/commands/commands.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
#include "engine/lemmas/report.h"
#include "engine/lemmas/shrink.h"

#include <fmt/format.h>
#include <ostream>

namespace cannonball::cli {
namespace {

std::vector<std::string> claimIds() {
    std::vector<std::string> ids;
    ids.reserve(allClaims.size());
    for (const ClaimText& text : allClaims) {
        ids.emplace_back(text.id);
    }
    return ids;
}

std::string checksForPeople(const std::vector<Check>& checks, bool asPrinted) {
    constexpr std::size_t indent = 21;
    std::string text = asPrinted ? "As printed: Steps 2 and 3 run without their repairs.\n\n" : "";
    for (const Check& check : checks) {
        const ClaimText& claim = textOf(check.claim);
        text += fmt::format("{:<{}}{}", claim.id, indent, toString(check.outcome));
        text += check.slack == noSlack ? "" : ", slack " + grouped(check.slack);
        text += check.total == 0 ? "\n" : " (" + counted(check.total, "case") + ")\n";
        text += wrapped("", std::string(claim.statement) + ".", 4);
        for (const Witness& witness : check.witnesses) {
            text += wrapped("    -", witness.text, 6);
        }
        if (check.outcome > Outcome::Holds && !check.witnesses.empty() &&
            check.total > check.witnesses.size()) {
            text += "    - and " + grouped(static_cast<std::int64_t>(check.total - check.witnesses.size())) +
                    " more\n";
        }
    }
    return text;
}

Exit reportChecks(const Arguments& arguments, const Destination& destination, const Run& run) {
    const std::string output = arguments.text("--output").value_or("");
    const bool json =
        arguments.text("--format").value_or(formatOf(pathOf(output)) == Format::Json ? "json" : "text") ==
        "json";
    const auto asked = arguments.integer("--witnesses", 1, 1'000'000);
    std::vector<Check> checks;
    {
        ProgressLine line("Checking");
        checks = checkClaims(Transcript(run),
                             {.witnesses = static_cast<std::size_t>(asked.value_or(json ? 1000 : 3)),
                              .progress = line.progress()});
    }
    for (Check& check : checks) {
        if (check.outcome == Outcome::Holds && !asked) {
            check.witnesses.resize(1);
        }
    }
    destination.write([&](std::ostream& out) {
        out << (json ? checksAsJson(checks, run.asPrinted()) : checksForPeople(checks, run.asPrinted()));
    });
    return std::ranges::count(checks, Outcome::Fails, &Check::outcome) > 0 ? Exit::CheckFailed : Exit::Done;
}

Stack shrunkWithProgress(const Run& run, const Check& check) {
    ProgressLine line("Shrinking");
    return shrink(run, check, {.progress = line.progress()});
}

Exit writeShrunk(const Arguments& arguments, const Destination& destination, const Run& run,
                 Document document) {
    const Claim claim = *claimNamed(*arguments.text("--shrink"));
    const Check check = checkClaim(Transcript(run), claim, {.witnesses = 1});
    try {
        document.stack = shrunkWithProgress(run, check);
    } catch (const InputError& error) {
        throw InputError(inputName(*arguments.text("FILE")), 0, error.cause());
    }
    destination.write(destination.stackFormat(), document);
    const Run small(document.stack, {.asPrinted = run.asPrinted()});
    const Check kept = checkClaim(Transcript(small), claim, {.witnesses = 1});
    tell(fmt::format("shrunk from {} to {}; {}: {}. {}", counted(run.stack().vertexCount(), "ball"),
                     small.stack().vertexCount(), textOf(claim).id, toString(kept.outcome),
                     kept.witnesses.at(0).text));
    return Exit::Done;
}

Exit runLemmas(const Arguments& arguments) {
    const Destination destination(arguments.text("--output"));
    const bool shrinks = arguments.has("--shrink");
    if (shrinks && (arguments.has("--format") || arguments.has("--witnesses"))) {
        throw UsageError(
            "--shrink writes a stack and no report, so it goes with neither --format nor --witnesses");
    }
    if (shrinks) {
        destination.stackFormat(); // Refuses an unknown extension before the work is done.
    }
    Document document = loadInput(arguments, *arguments.text("FILE")).document;
    const Run run(document.stack, {.asPrinted = arguments.has("--as-printed")});
    return shrinks ? writeShrunk(arguments, destination, run, std::move(document))
                   : reportChecks(arguments, destination, run);
}

} // namespace

Command lemmasCommand() {
    return {
        .name = "lemmas",
        .summary = "Check the claims of the proof",
        .description =
            "Runs the paper's method and judges the 13 claims of its proof. Each holds, fails, is repaired "
            "(it would fail as printed) or is vacuous (there is nothing to check). Its slack is 0 where it "
            "is "
            "tight. The exit status is 1 if a claim fails, and 0 after --shrink.",
        .options = Options{fileOperand(),
                           {"--as-printed", "",
                            "Run Steps 2 and 3 as the arXiv text has them, without the repairs."},
                           {"--format",
                            "F",
                            "The form of the report. Default: text, or json if OUT ends in .json.",
                            {"text", "json"}},
                           {"--witnesses", "N",
                            "List the N tightest cases of each claim. Default: 1 where it holds, and "
                            "otherwise 3, or 1000 in JSON."},
                           {"--shrink", "ID",
                            "In place of the report, write a small stack on which this claim fails in the "
                            "same way, or is as "
                            "tight. No ball of it can go and no demand can drop.",
                            claimIds()},
                           outputOption("Write the report or the shrunken stack to this file.")} +
                   inputOptions(),
        .examples = {{"cannonball-cli lemmas pile.cannonball", "See how close each claim comes to failing."},
                     {"cannonball-cli lemmas pile.cannonball --as-printed --shrink step-3-disjoint -o "
                      "clash.cannonball",
                      "Cut a clash down to a few balls."}},
        .run = runLemmas};
}

} // namespace cannonball::cli
