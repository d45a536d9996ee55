#include "app/cli/commands/commands.h"
#include "app/cli/frame/input.h"
#include "app/cli/frame/output.h"
#include "app/cli/frame/terminal.h"
#include "app/cli/frame/text.h"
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

Exit runVerify(const Arguments& arguments) {
    const auto most = static_cast<std::size_t>(
        arguments.integer("--faults", 0, std::numeric_limits<int>::max()).value_or(defaultFindingLimit));
    Timings timings(arguments);
    timings.enter("read");
    const ClaimedColoring claim = loadColoring(*arguments.text("FILE"));
    timings.enter("verify");
    const auto verdict = verify(claim, most);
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
        report += "  and " + grouped(static_cast<std::int64_t>(verdict.findingCount - most)) + " more\n";
    }
    printResult(report);
    return verdict.proper() ? Exit::Done : Exit::CheckFailed;
}

} // namespace

Command verifyCommand() {
    return {.name = "verify",
            .summary = "Check a coloring",
            .description =
                "Checks that each ball has exactly as many channels as it demands, and that touching "
                "balls share none. It trusts only the stacking, the coordinates, the demands and the "
                "channels, so the file may come from any program. The exit status is 1 for an "
                "improper coloring.",
            .options = {{"FILE", "", "A coloring in JSON; - is standard input."},
                        {"--faults", "N", "List at most this many faults. Default: 20."},
                        timingsOption()},
            .examples = {{"cannonball-cli verify coloring.json", "Check a file."},
                         {"cannonball-cli color pile.cannonball --format json | cannonball-cli verify -",
                          "Color and check in one go."}},
            .run = runVerify};
}

} // namespace cannonball::cli
