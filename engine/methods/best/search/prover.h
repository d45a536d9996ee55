// The Prover looks for the reason why a search is stuck: an odd cycle, a weighting or a refutation, in that
// order, from the easiest to check by hand. A bound for a part of the graph holds for the whole.
#pragma once

#include "engine/methods/best/search/repair.h"
#include "engine/methods/best/search/rounding.h"

namespace cannonball::search {

struct Findings {
    /// Higher than the known bound.
    std::optional<Bound> bound;
    /// Of the whole graph.
    std::optional<Holdings> coloring;
};

class Prover {
public:
    /// `graph` must outlive it.
    Prover(const DemandGraph& graph, std::uint64_t seed) : graph_(graph), dice_(seed) {}

    /// Before each attempt, with the work that it may take, and colorings that are good or nearly so.
    void prepare(std::int64_t work, std::initializer_list<const Holdings*> colorings);
    /// Between the `known` bound and the `colors` in hand. Each attempt looks at other regions.
    Findings attempt(const Repair& stuck, Demand known, Demand colors, const Interrupt& interrupt);

private:
    std::optional<Bound> findOddCycle(const Repair& stuck, Demand known, Budget budget);
    Findings weighWhole(Demand known, Demand colors, Budget budget);
    Findings weighRegions(const Repair& stuck, Demand known, Demand colors, Budget budget);
    Findings refute(const Repair& stuck, Demand known, Demand colors, Budget budget) const;

    const DemandGraph& graph_;
    Dice dice_;
    std::int64_t work_ = 0;
    /// The attempts so far, but for those that only weighed the whole graph.
    std::size_t attempts_ = 0;
    bool wholeIsNext_ = false;
    std::optional<FractionalColoring> whole_;
    std::optional<PartlyRounded> rounded_;
    bool cyclesExhausted_ = false;
    bool weightsExhausted_ = false;
};

} // namespace cannonball::search
