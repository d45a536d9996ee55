// Asks CaDiCaL whether a number of colors is enough for a small graph.
#pragma once

#include "engine/methods/best/search/budget.h"
#include "engine/methods/best/search/holdings.h"

namespace cannonball::search {

struct Decision {
    /// There is no such coloring.
    bool refuted = false;
    std::optional<Holdings> coloring;
};

/// The work that it takes to write the question down, and so the least budget that can answer it.
std::int64_t workToAsk(const DemandGraph& graph, Demand colors);

/// Neither refuted nor colored if the budget runs out.
Decision decide(const DemandGraph& graph, Demand colors, Budget& budget);

} // namespace cannonball::search
