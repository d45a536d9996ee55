// A Bound is a Proof in a DemandGraph's own terms.
#pragma once

#include "engine/coloring/proof.h"
#include "engine/methods/best/search/budget.h"

namespace cannonball::search {

struct Bound {
    Proof::Kind kind = Proof::Kind::Clique;
    Demand colors = 0;
    Vertices balls;
    /// As in a Proof. A refutation has neither.
    std::vector<std::int64_t> weights;
    std::int64_t capacity = 1;

    /// The sum of weight times demand.
    std::int64_t weighted(std::span<const Demand> demands) const;
    /// What the same weights prove for other demands.
    Demand colorsFor(std::span<const Demand> demands) const;
    /// From graph.induced(vertices) back to the graph.
    Bound lifted(std::span<const Vertex> vertices) const;
    Proof toProof(const DemandGraph& graph, const Stack& stack) const;
};

/// ω.
Bound cliqueBound(const DemandGraph& graph);

/// The odd cycle through one of `sources` that needs the most colors, if that is more than `known`, which
/// must be ω or more. Out of budget, it gives the best so far.
std::optional<Bound> oddCycleBound(const DemandGraph& graph, Demand known, std::span<const Vertex> sources,
                                   Budget& budget);

} // namespace cannonball::search
