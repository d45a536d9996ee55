#include "engine/methods/best/search/prover.h"

#include "engine/methods/best/search/fractional.h"
#include "engine/methods/best/search/rounding.h"
#include "engine/methods/best/search/satisfiability.h"

namespace cannonball::search {
namespace {

/// About half a million clauses. Beyond them CaDiCaL refutes nothing in the time that anyone waits.
constexpr std::int64_t largestQuestion = 50'000'000;

} // namespace

Findings Prover::attempt(const Repair& stuck, Demand known, Demand colors, std::int64_t work,
                         const Interrupt& interrupt) {
    ++attempts_;
    if (std::optional<Bound> cycle = findOddCycle(stuck, known, Budget(work / 4, interrupt))) {
        return {.bound = std::move(cycle)};
    }
    const Budget budget(work, interrupt);
    Findings found =
        graph_.size() <= ballSetSize ? weighWhole(known, budget) : weighRegions(stuck, known, colors, budget);
    if (found.bound || found.coloring) {
        return found;
    }
    return refute(stuck, known, colors, budget);
}

std::optional<Bound> Prover::findOddCycle(const Repair& stuck, Demand known, Budget budget) {
    if (cyclesExhausted_) {
        return std::nullopt;
    }
    Vertices sources = stuck.tightest(16);
    const Vertices all = graph_.vertices();
    sources.insert(sources.end(), all.begin(), all.end());
    std::optional<Bound> cycle = oddCycleBound(graph_, known, sources, budget);
    cyclesExhausted_ = budget.left() >= 0;
    return cycle;
}

Findings Prover::weighWhole(Demand known, Budget budget) {
    Findings found;
    if (!weightsExhausted_) {
        const auto fractional = colorFractionally(graph_, known, budget);
        weightsExhausted_ = budget.left() >= 0;
        found.bound = fractional ? std::optional(fractional->bound) : std::nullopt;
    }
    if (found.bound && found.bound->colors <= known) {
        found.bound.reset();
    }
    if (const auto rounded =
            colorByRounding(graph_, found.bound ? found.bound->colors : known, dice_, budget)) {
        found.coloring = Holdings(*rounded, graph_.vertices());
    }
    return found;
}

Findings Prover::weighRegions(const Repair& stuck, Demand known, Demand colors, Budget budget) {
    constexpr std::array<std::size_t, 6> sizes{44, 28, ballSetSize, 28, 20, 28};
    Findings found;
    for (std::size_t turn = 0; known < colors && budget.spend(5000 + graph_.size() / 4); ++turn) {
        // The tightest place comes first. Where the search is stuck all over, any other may hold the reason.
        const std::size_t size = sizes[(attempts_ + turn) % sizes.size()];
        const Vertices region =
            turn == 0 ? stuck.tightest(size) : clusterAround(graph_, dice_.below(graph_.size()), size);
        const auto fractional = colorFractionally(graph_.induced(region), known, budget);
        if (fractional && fractional->bound.colors > known) {
            known = fractional->bound.colors;
            found.bound = fractional->bound.lifted(region);
        }
    }
    return found;
}

Findings Prover::refute(const Repair& stuck, Demand known, Demand colors, Budget budget) const {
    // The whole graph can settle the matter either way. A region can only raise the bound.
    const bool whole = (attempts_ % 2 == 0 || graph_.size() <= ballSetSize) &&
                       workToAsk(graph_, colors - 1) <= std::min(largestQuestion, budget.left());
    const Demand asked = whole ? colors - 1 : known;
    Vertices region = graph_.vertices();
    if (!whole) {
        region = stuck.tightest(std::size_t{32} << attempts_ / 2 % 4);
        region = picked(region, peel(graph_.induced(region), asked).core);
    }
    const DemandGraph part = graph_.induced(region);
    if (workToAsk(part, asked) > largestQuestion) {
        return {};
    }
    Decision decision = decide(part, asked, budget);
    if (decision.refuted) {
        return {.bound = Bound{Proof::Kind::Refutation, asked + 1, picked(region, peel(part, asked).core)}};
    }
    return {.coloring = whole ? std::move(decision.coloring) : std::nullopt};
}

} // namespace cannonball::search
