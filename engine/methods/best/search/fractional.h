// The fractional coloring of a small graph: the fewest colors if a color could be split. It is what the
// optimum tends to as the demands are multiplied up. The linear program has a column for each independent
// set, made when it is needed. Its dual gives weights for a proof, which are then checked in whole numbers,
// so that no bound rests on floating point.
#pragma once

#include "engine/methods/best/search/bound.h"
#include "engine/methods/best/search/independent_sets.h"

namespace cannonball::search {

struct FractionalColoring {
    /// The sets of balls that share colors, and how many each shares.
    std::vector<std::pair<BallSet, double>> classes;
    Bound bound;
};

/// For up to 64 balls. Nothing if the budget runs out, or once it is clear that `enough` colors will do.
std::optional<FractionalColoring> colorFractionally(const DemandGraph& graph, double enough, Budget& budget);

} // namespace cannonball::search
