// What a user would try instead of "best": Boost's smallest-last greedy coloring, on the graph in which each
// ball is blown up into a clique of its demand.
#pragma once

#include "engine/lattice/stack.h"

namespace cannonball::bench {

struct GreedyResult {
    Demand colors = 0;
    /// For the ordering and the coloring. Building the graph, which takes longer still, is not counted.
    double seconds = 0;
};

/// The fastest of `repeats` runs.
GreedyResult colorSmallestLast(const Stack& stack, int repeats);

} // namespace cannonball::bench
