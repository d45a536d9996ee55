#include "app/cli/commands/commands.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
#include "engine/coloring/proof_check.h"
#include "engine/io/coloring_json.h"

#include <fmt/format.h>
#include <limits>

namespace cannonball::cli {
namespace {

ClaimedColoring loadColoring(const std::string& file) {
    ProgressLine line("Reading " + inputName(file));
    InputFile source = openInput(file);
    return readColoring(source, line.progress());
}

ProofVerdict judgeProof(const ClaimedColoring& claim, const Verdict& verdict) {
    ProofVerdict found = checkProof(*claim.proof, claim.stacking, claim.balls());
    if (found.kind == ProofVerdict::Kind::TooLarge && verdict.proper() &&
        verdict.colors < claim.proof->bound) {
        return {ProofVerdict::Kind::Fails, "the coloring itself has fewer colors than its lower bound"};
    }
    return found;
}

std::string proofLine(const ProofVerdict& found, Demand bound, const Verdict& verdict) {
    const std::string needed = "no coloring has fewer than " + counted(bound, "color");
    if (found.kind == ProofVerdict::Kind::Fails) {
        return "The proof fails: " + found.fault + ".\n";
    }
    if (found.kind == ProofVerdict::Kind::TooLarge) {
        return "The proof is too large to check, so the lower bound " + grouped(bound) +
               " is not confirmed.\n";
    }
    return verdict.proper() && verdict.colors == bound
               ? "It is proper and optimal: its proof shows that " + needed + ".\n"
               : "Its proof shows that " + needed + ".\n";
}

Exit runVerify(const Arguments& arguments) {
    const auto most = static_cast<std::size_t>(
        arguments.integer("--faults", 0, std::numeric_limits<int>::max()).value_or(defaultFindingLimit));
    Timings timings(arguments);
    timings.enter("read");
    const ClaimedColoring claim = loadColoring(*arguments.text("FILE"));
    timings.enter("verify");
    const auto verdict = verify(claim, most);
    const ProofVerdict proof = claim.proof ? judgeProof(claim, verdict) : ProofVerdict{};
    timings.report();

    std::string report = fmt::format("{}: {}, {}, {} color{}", verdict.proper() ? "Proper" : "Improper",
                                     counted(verdict.balls, "ball"), counted(verdict.edges, "touching pair"),
                                     verdict.colors, verdict.colors == 1 ? "" : "s");
    if (verdict.highestChannel != verdict.colors) {
        report += fmt::format(" among the channels 1 to {}", verdict.highestChannel);
    }
    report += verdict.proper() ? ".\n" : ", " + counted(verdict.findingCount, "fault") + ".\n";
    for (const auto& finding : verdict.findings) {
        report += "  " + finding.text + "\n";
    }
    if (verdict.findingCount > most && most > 0) {
        report += "  and " + grouped(verdict.findingCount - most) + " more\n";
    }
    if (claim.proof) {
        report += proofLine(proof, claim.proof->bound, verdict);
    }
    printResult(report);
    return verdict.proper() && proof.kind != ProofVerdict::Kind::Fails ? Exit::Done : Exit::CheckFailed;
}

} // namespace

Command verifyCommand() {
    return {
        .name = "verify",
        .summary = "Check a coloring",
        .description =
            "Checks that each ball has exactly as many channels as it demands, and that touching "
            "balls share none. It trusts only the stacking, the coordinates, the demands and the "
            "channels, so the file may come from any program. Where the file has a proof of its lower bound, "
            "it checks that too. The exit status is 1 for an improper coloring or a proof that fails.",
        .options = {{"FILE", "", "A coloring in JSON; - is standard input."},
                    {"--faults", "N", "List at most this many faults. Default: 20."},
                    timingsOption()},
        .examples = {{"cannonball-cli verify coloring.json", "Check a file."},
                     {"cannonball-cli color pile.cannonball --format json | cannonball-cli verify -",
                      "Color and check in one go."}},
        .run = runVerify};
}

} // namespace cannonball::cli
