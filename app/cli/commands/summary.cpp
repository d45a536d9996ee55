#include "app/cli/commands/summary.h"

#include "app/cli/frame/text.h"
#include "engine/coloring/proof.h"
#include "engine/methods/method.h"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>

namespace cannonball::cli {
namespace {

std::string summaryLine(std::string_view label, std::string_view text) {
    return wrapped(fmt::format("{}:", label), text, 14);
}

std::string describeStacking(const Stacking& stacking) {
    constexpr std::size_t mostLetters = 40;
    const std::string& letters = stacking.letters();
    const std::string arrangements = stacking.arrangements();
    std::string text = letters.size() <= mostLetters ? letters : letters.substr(0, mostLetters) + "…";
    if (!arrangements.empty() && arrangements.find_first_not_of(arrangements[0]) == std::string::npos) {
        text += arrangements[0] == 'a' ? " (fcc)" : " (hcp)";
    }
    return text;
}

std::string describeColors(const Coloring& coloring) {
    const Demand colors = coloring.colors();
    if (colors == coloring.lowerBound() && !coloring.mayBeImproper()) {
        return fmt::format("{} (optimal)", colors);
    }
    const Demand omega = coloring.omega().back();
    return omega == 0 ? std::to_string(colors)
                      : fmt::format("{} ({:.2f} × ω)", colors, static_cast<double>(colors) / omega);
}

} // namespace

std::string summaryOf(const Coloring& coloring, const std::string& title) {
    const Stack& stack = coloring.stack();
    const CliqueNumbers omega = coloring.omega();
    std::string summary = title.empty() ? "" : summaryLine("Title", printable(title));
    summary += summaryLine("Stack", counted(stack.vertexCount(), "ball") + " in " +
                                        counted(stack.stacking().letters().size(), "layer") + ", " +
                                        describeStacking(stack.stacking()));
    summary += summaryLine(
        "Cliques", fmt::format("ω = {} (ω1 = {}, ω2 = {}, ω3 = {})", omega[3], omega[0], omega[1], omega[2]));
    summary += summaryLine("Method", fmt::format("{}{}", toString(coloring.method()),
                                                 coloring.asPrinted() ? ", as printed" : ""));
    summary += summaryLine("Colors", describeColors(coloring));
    summary += summaryLine("Lower bound", std::to_string(coloring.lowerBound()));
    if (const auto guarantee = coloring.guarantee()) {
        summary += summaryLine("Guarantee", std::to_string(*guarantee));
    }
    if (coloring.boundProof() != nullptr) {
        const Proof& proof = *coloring.boundProof();
        summary += summaryLine("Proof", explain(proof, stack));
        if (proof.kind != Proof::Kind::Clique) {
            summary += summaryLine("Its balls", listBalls(proof));
        }
        if (coloring.colors() > coloring.lowerBound() && !coloring.verdict().empty()) {
            summary += summaryLine("Gap", coloring.verdict());
        }
    }
    return summary;
}

std::string stepsOf(const Coloring& coloring) {
    std::string text = "\n";
    int step = 0;
    for (StepText words : coloring.steps()) {
        if (std::ranges::count(allMethods, coloring.method()) != 0) {
            boost::replace_all(words.caption, "channel", "color"); // Scripts read these methods' lines so.
        }
        text += summaryLine(fmt::format("Step {}", step++), words.title + ". " + words.caption);
    }
    return text;
}

} // namespace cannonball::cli
