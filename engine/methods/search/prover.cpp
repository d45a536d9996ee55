#include "engine/methods/search/prover.h"

#include "engine/methods/search/fractional.h"
#include "engine/methods/search/satisfiability.h"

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
    if (Findings found = weigh(stuck, known, Budget(work, interrupt)); found.bound || found.headStart) {
        return found;
    }
    return refute(stuck, known, colors, Budget(work, interrupt));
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

Findings Prover::weigh(const Repair& stuck, Demand known, Budget budget) {
    const bool whole = graph_.size() <= ballSetSize;
    if (weightsExhausted_) {
        return {};
    }
    constexpr std::array<std::size_t, 3> sizes{ballSetSize, 28, 44};
    const Vertices region = whole ? graph_.vertices() : stuck.tightest(sizes[attempts_ % sizes.size()]);
    const auto fractional = colorFractionally(graph_.induced(region), whole ? 0 : known, budget);
    Findings found;
    if (fractional && fractional->bound.colors > known) {
        found.bound = fractional->bound.lifted(region);
    }
    if (fractional && whole) {
        found.headStart = fractional->roundedDown(graph_, std::max(known, fractional->bound.colors));
        weightsExhausted_ = true;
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
