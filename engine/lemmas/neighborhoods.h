// Lemma 4.3 is a finite fact. G2 has no triangle, so a ball's neighbors in it do not touch each other, and
// all the ways to choose such neighbors can be listed.
#pragma once

#include "engine/lattice/stacking.h"

#include <vector>

namespace cannonball {

/// A site of base color 0 in the middle of three layers.
inline constexpr Site neighborhoodCenter{1, 1, 1};

struct NeighborhoodCase {
    /// Neighbors of the center, in order, of which no two touch.
    std::vector<Site> neighbors;
    /// The base colors that neither the center nor any of them has, ascending.
    std::vector<int> freeColors;
};

/// "ABC" or "ABA".
Stacking threeLayers(Arrangement arrangement);

/// Every neighborhood of `degree` balls, those with the fewest free colors first.
std::vector<NeighborhoodCase> neighborhoods(Arrangement arrangement, int degree = 4);

} // namespace cannonball
