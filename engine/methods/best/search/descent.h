// The search closes the gap between a coloring and a lower bound from both ends. One lane takes colors away
// one at a time. The other goes straight for the bound, and where it is stuck it looks for a proof of a
// higher one. They meet after rounds of a fixed amount of work.
#pragma once

#include "engine/methods/best/search/assignment.h"
#include "engine/methods/best/search/bound.h"

#include <limits>

namespace cannonball::search {

struct DescentOptions {
    std::uint64_t seed = 1;
    int threads = 0;
    /// Asked from both lanes.
    Interrupt interrupt;
    /// Gets the colors and the bound so far, often, and on the caller's thread.
    std::function<void(Demand, Demand)> report;
    /// For each lane, as in a Budget.
    std::int64_t work = std::numeric_limits<std::int64_t>::max();
};

/// Improves `coloring` and `bound` until they meet, the work is used up or the interrupt speaks. Time and
/// memory grow with the number of colors.
void descend(const DemandGraph& graph, Assignment& coloring, Bound& bound, const DescentOptions& options);

} // namespace cannonball::search
