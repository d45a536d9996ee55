// The neighborhood lemma: whichever neighbors are heavy, they leave a ball three extra palettes, or lend it
// the difference.
#pragma once

#include "engine/checks/neighborhoods.h"
#include "engine/methods/local/grid.h"

#include <optional>

namespace cannonball::local {

/// The number of the six extra palettes in which none of these neighbors blocks the ball.
int slots(const Arrows& arrows, NeighborSet heavy);

/// Whether each neighboring site whose base color differs from the ball's by `change` touches one of them.
bool covers(const NeighborShell& shell, NeighborSet heavy, int change);

/// Whether, of the two other colors than that, each uncovered site of the one touches each of the other.
bool pairsAllBut(const NeighborShell& shell, NeighborSet heavy, int change);

NeighborhoodLemma neighborhoodLemma();

} // namespace cannonball::local
