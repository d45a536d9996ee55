#include "engine/methods/local/lemma.h"

#include "engine/support/words.h"

#include <fmt/format.h>

namespace cannonball::local {
namespace {

NeighborSet uncovered(const NeighborShell& shell, NeighborSet heavy, int change) {
    unsigned sites = 0;
    for (std::size_t k = 0; k < shell.touching.size(); ++k) {
        sites |= (shell.colorChange[k] == change && (shell.touching[k] & heavy) == 0 ? 1U : 0U) << k;
    }
    return static_cast<NeighborSet>(sites);
}

/// The center has base color 0, so a change of color is the color itself.
NeighborhoodLemma::Verdict judgeSlots(const Stacking& stacking, const NeighborhoodCase& found) {
    const NeighborShell& shell = NeighborShell::of(stacking, neighborhoodCenter.z);
    const std::array<Site, 12> sites = stacking.neighbors(neighborhoodCenter);
    NeighborSet heavy = 0;
    for (const Site site : found.neighbors) {
        heavy |= static_cast<NeighborSet>(1U << indexIn(sites, site));
    }
    const int open = slots(Arrows::of(stacking, neighborhoodCenter.z), heavy);
    NeighborhoodLemma::Verdict verdict{counted(open, "slot"), "leave 3 slots or more"};
    std::vector<std::string> covered;
    for (const Site site : sites) {
        if (covers(shell, heavy, baseColor(site))) {
            verdict.marked.push_back(site);
        }
    }
    for (int c = 1; c < baseColorCount; ++c) {
        if (covers(shell, heavy, c)) {
            covered.push_back(std::to_string(c));
        }
    }
    const std::string few = "leave " + verdict.text;
    if (!covered.empty()) {
        verdict.text += ", covers " + listed(covered);
        verdict.kind = open < 3 ? few + " and cover a color" : verdict.kind;
    } else if (open < 3) {
        verdict.kind = few + " and lend nothing";
        for (int c = 1; c < baseColorCount; ++c) {
            if (pairsAllBut(shell, heavy, c)) {
                verdict = {
                    fmt::format("{}, pairs {} and {}", counted(open, "slot"), c == 1 ? 2 : 1, c == 3 ? 2 : 3),
                    few + " and pair two colors"};
            }
        }
    }
    return verdict;
}

} // namespace

int slots(const Arrows& arrows, NeighborSet heavy) {
    int open = 0;
    for (const auto& ways : std::span(arrows.blocking).subspan(1)) {
        open += static_cast<int>(std::ranges::count(ways, 0, [&](NeighborSet way) { return way & heavy; }));
    }
    return open;
}

bool covers(const NeighborShell& shell, NeighborSet heavy, int change) {
    return uncovered(shell, heavy, change) == 0;
}

bool pairsAllBut(const NeighborShell& shell, NeighborSet heavy, int change) {
    const int first = change % 3 + 1;
    const NeighborSet second = uncovered(shell, heavy, first ^ change);
    bool all = true;
    forEachIn(uncovered(shell, heavy, first),
              [&](std::size_t k) { all = all && (shell.touching[k] & second) == second; });
    return all;
}

NeighborhoodLemma neighborhoodLemma() {
    return {"Neighborhood Lemma",
            "The large balls are heavy, and do not touch each other. A slot is an extra palette in which "
            "none of them "
            "blocks the center. They cover a color if they touch all four of its sites, which are ringed. "
            "With fewer "
            "than three slots they must cover a color, or leave two and pair two colors.",
            std::nullopt, 3, judgeSlots};
}

} // namespace cannonball::local
