#include "app/cli/commands/claim_options.h"
#include "app/cli/commands/commands.h"
#include "app/cli/commands/method_options.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
#include "engine/checks/report.h"

#include <fmt/format.h>
#include <ostream>

namespace cannonball::cli {
namespace {

std::string checksForPeople(const std::vector<Check>& checks, bool asPrinted) {
    constexpr std::size_t indent = 21;
    std::string text = asPrinted ? "As printed: Steps 2 and 3 run without their repairs.\n\n" : "";
    for (const Check& check : checks) {
        const CheckInfo& claim = check.info;
        text += fmt::format("{:<{}}{}", claim.id, indent, toString(check.outcome));
        text += check.slack == noSlack ? "" : ", slack " + grouped(check.slack);
        text += check.total == 0 ? "\n" : " (" + counted(check.total, "case") + ")\n";
        text += wrapped("", std::string(claim.statement) + ".", 4);
        for (const Witness& witness : check.witnesses) {
            text += wrapped("    -", witness.text, 6);
        }
        if (check.outcome > Outcome::Holds && !check.witnesses.empty() &&
            check.total > check.witnesses.size()) {
            text += "    - and " + grouped(check.total - check.witnesses.size()) + " more\n";
        }
    }
    return text;
}

Exit reportChecks(const Arguments& arguments, const Destination& destination, const Coloring& run,
                  const std::vector<CheckInfo>& infos) {
    const std::string output = arguments.text("--output").value_or("");
    const bool json =
        arguments.text("--format").value_or(formatOf(pathOf(output)) == Format::Json ? "json" : "text") ==
        "json";
    const auto asked = arguments.integer("--witnesses", 1, 1'000'000);
    std::vector<Check> checks;
    {
        ProgressLine line("Checking");
        checks = runChecks(Transcript(run), infos,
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

Exit writeShrunk(const Arguments& arguments, const Destination& destination, const Coloring& run,
                 const CheckInfo& claim, Document document) {
    const Check check = runCheck(Transcript(run), claim, {.witnesses = 1});
    try {
        ProgressLine line("Shrinking");
        document.stack = shrink(run, check, {.progress = line.progress()});
    } catch (const InputError& error) {
        throw InputError(inputName(*arguments.text("FILE")), 0, error.cause());
    }
    destination.write(destination.stackFormat(), document);
    const auto small = color(document.stack, methodOptionsFrom(arguments));
    const Check kept = runCheck(Transcript(*small), claim, {.witnesses = 1});
    tell(fmt::format("shrunk from {} to {}; {}: {}. {}", counted(run.stack().vertexCount(), "ball"),
                     document.stack.vertexCount(), claim.id, toString(kept.outcome),
                     kept.witnesses.empty() ? "" : kept.witnesses[0].text));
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
    const MethodOptions options = methodOptionsFrom(arguments);
    std::vector<Expression> claims = claimsFrom(arguments);
    Document document = loadInput(arguments, *arguments.text("FILE")).document;
    if (claims.empty()) {
        claims = claimsFrom(document, inputName(*arguments.text("FILE")));
    }
    std::vector<CheckInfo> infos = checksOf(options.method);
    for (std::size_t i = 0; i < claims.size(); ++i) {
        infos.push_back(claimCheck(claims[i], i + 1));
    }
    const CheckInfo toShrink = shrinks ? checkNamed(*arguments.text("--shrink"), infos) : CheckInfo{};
    const auto run = colorWithProgress(document.stack, options, {}, *arguments.text("FILE"));
    return shrinks ? writeShrunk(arguments, destination, *run, toShrink, std::move(document))
                   : reportChecks(arguments, destination, *run, infos);
}

} // namespace

Command lemmasCommand() {
    return {
        .name = "lemmas",
        .summary = "Check the claims of the proof",
        .description =
            "Runs a method and judges the claims of its proof: 13 for the paper's, and for every method that "
            "the coloring is proper and within its guarantee. Each holds, fails, is repaired (it would fail "
            "as printed) or is vacuous (there is nothing to check). Its slack is 0 where it is tight. The "
            "exit status is 1 if a claim fails, and 0 after --shrink.",
        .options = Options{fileOperand(),
                           methodOption("Whose claims to check. Default: paper."),
                           ruleOption(),
                           asPrintedOption(),
                           claimOption("A claim of your own, which is to hold at every ball of positive "
                                       "demand. It may be repeated, and the ids are claim-1, claim-2 and so "
                                       "on. Default: those that the document keeps."),
                           {"--format",
                            "F",
                            "The form of the report. Default: text, or json if OUT ends in .json.",
                            {"text", "json"}},
                           {"--witnesses", "N",
                            "List the N tightest cases of each claim. Default: 1 where it holds, and "
                            "otherwise 3, or 1000 in JSON."},
                           {"--shrink",
                            "ID",
                            "In place of the report, write a small stack on which this claim fails in the "
                            "same way, or is as "
                            "tight. No ball of it can go and no demand can drop.",
                            {},
                            checkIds()},
                           outputOption("Write the report or the shrunken stack to this file.")} +
                   inputOptions(),
        .examples = {{"cannonball-cli lemmas pile.cannonball", "See how close each claim comes to failing."},
                     {"cannonball-cli lemmas pile.cannonball --claim 'd2 <= kappa'",
                      "Judge a claim of your own too."},
                     {"cannonball-cli lemmas pile.cannonball --as-printed --shrink step-3-disjoint -o "
                      "clash.cannonball",
                      "Cut a clash down to a few balls."}},
        .run = runLemmas};
}

} // namespace cannonball::cli
