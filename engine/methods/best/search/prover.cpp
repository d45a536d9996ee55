#include "engine/methods/best/search/prover.h"

#include "engine/methods/best/search/satisfiability.h"

#include <cmath>

namespace cannonball::search {
namespace {

/// About half a million clauses. Beyond them CaDiCaL refutes nothing in the time that anyone waits.
constexpr std::int64_t largestQuestion = 50'000'000;

} // namespace

void Prover::prepare(std::int64_t work, std::initializer_list<const Holdings*> colorings) {
    work_ = work;
    // Small regions are cheaper, and mostly enough. Once the rounds are long, the whole takes turns with
    // them.
    const bool small = graph_.size() <= ballSetSize;
    wholeIsNext_ = small || (!wholeIsNext_ && static_cast<double>(work) > std::pow(graph_.size(), 3) / 8);
    if (wholeIsNext_) {
        if (!whole_) {
            whole_.emplace(graph_, dice_.below(1U << 30));
            rounded_.emplace(graph_);
        }
        for (const Holdings* coloring : colorings) {
            whole_->learn(*coloring, graph_.vertices());
        }
    }
}

Findings Prover::attempt(const Repair& stuck, Demand known, Demand colors, const Interrupt& interrupt) {
    const bool small = graph_.size() <= ballSetSize;
    attempts_ += small || !wholeIsNext_ ? 1 : 0;
    if (std::optional<Bound> cycle = findOddCycle(stuck, known, Budget(work_ / 4, interrupt))) {
        return {.bound = std::move(cycle)};
    }
    if (wholeIsNext_ && !small) {
        return weighWhole(known, colors, Budget(8 * work_, interrupt));
    }
    const Budget budget(work_, interrupt);
    Findings found = small ? weighWhole(known, colors, budget) : weighRegions(stuck, known, colors, budget);
    return found.bound || found.coloring ? found : refute(stuck, known, colors, budget);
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

Findings Prover::weighWhole(Demand known, Demand colors, Budget budget) {
    Findings found;
    if (!weightsExhausted_) {
        if (whole_->lower(known, budget) == FractionalColoring::Ending::Least) {
            found.bound = whole_->bound(budget);
        }
        weightsExhausted_ = budget.left() >= 0;
    }
    if (found.bound && found.bound->colors <= known) {
        found.bound.reset();
    }
    if (const Demand goal = found.bound ? found.bound->colors : known; goal < colors) {
        if (const auto rounded = colorByRounding(*whole_, *rounded_, goal, dice_, budget)) {
            found.coloring = Holdings(*rounded, graph_.vertices());
        }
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
        FractionalColoring fractional(graph_.induced(region), 1);
        fractional.learn(stuck.holdings(), region);
        if (fractional.lower(known, budget) != FractionalColoring::Ending::Least) {
            continue;
        }
        if (const std::optional<Bound> bound = fractional.bound(budget); bound && bound->colors > known) {
            known = bound->colors;
            found.bound = bound->lifted(region);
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
