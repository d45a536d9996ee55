// Heavy sets of balls that can share a color, in a graph of any size, by tabu search. Each move takes in the
// ball that gains most and puts out those that it touches, which may not come back for a few moves.
#pragma once

#include "engine/methods/best/search/budget.h"
#include "engine/support/dice.h"

namespace cannonball::search {

/// The heaviest set that `moves` moves from `start` come to, filled up until no ball can be added. Ascending.
Vertices heavySet(const DemandGraph& graph, std::span<const double> weights, std::span<const Vertex> start,
                  int moves, Dice& dice, Budget& budget);

/// `balls`, which can share a color, with others until none can be added. Ascending.
Vertices filledUp(const DemandGraph& graph, std::span<const Vertex> balls);

} // namespace cannonball::search
