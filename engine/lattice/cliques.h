// The cliques of the grid: edges, triangles and tetrahedra. A site without a ball counts with demand 0.
#pragma once

#include "engine/lattice/stack.h"

#include <array>
#include <vector>

namespace cannonball {

/// ω1 to ω4: entry i is the largest total demand of a clique of at most i + 1 balls. The last is ω.
using CliqueNumbers = std::array<Demand, 4>;

CliqueNumbers cliqueNumbers(const Stack& stack);

/// The balls of positive demand of the first clique of at most `size` balls that has the largest total
/// demand.
std::vector<Site> heaviestClique(const Stack& stack, int size = 4);

/// The largest total demand of a clique of `size` sites, 1 to 4, that has this ball as a corner.
Demand heaviestCliqueAt(const Stack& stack, BallId id, int size);

/// The demands of a ball's neighbors, in the order of Stacking::neighbors.
std::array<Demand, 12> neighborDemands(const Stack& stack, BallId id);

/// The other two corners of each of a site's 24 triangles.
std::array<std::array<Site, 2>, 24> trianglesAt(const Stacking& stacking, Site site);

/// The other three corners of each of a site's 8 tetrahedra.
std::array<std::array<Site, 3>, 8> tetrahedraAt(const Stacking& stacking, Site site);

} // namespace cannonball
