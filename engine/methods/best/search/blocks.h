// Large demands are counted in blocks of many colors, which makes a small problem of them. Most demands are
// rounded up. In the heaviest cliques that would waste colors, so there they are rounded down, and the few
// remainders get channels of their own by first-fit.
#pragma once

#include "engine/methods/best/search/assignment.h"
#include "engine/methods/best/search/bound.h"

namespace cannonball::search {

struct Blocks {
    /// The number of colors in a block.
    Demand size = 1;
    /// Each ball's demand in blocks.
    std::vector<Demand> demands;
    /// The channels of the remainders. The blocks come after them.
    Assignment remainders;

    /// The colors that `count` blocks come to, remainders included.
    Demand colorsFor(Demand count) const { return remainders.colors() + count * size; }
    /// A coloring of `graph`, from one of the demands in blocks.
    Assignment multiplied(const DemandGraph& graph, const Assignment& coloring) const;
};

/// Tries sizes that make at most about `most` blocks of the bound, and keeps the one that wastes least.
/// `order` is for first-fit.
Blocks chooseBlocks(const DemandGraph& graph, std::span<const Vertex> order, const Bound& bound, Demand most,
                    const Interrupt& interrupt);

} // namespace cannonball::search
