// Finding the close packing in a cloud of points, at any scale and rotation.
#pragma once

#include "engine/lattice/stacking.h"
#include "engine/support/progress.h"

#include <optional>
#include <span>

namespace cannonball {

struct LatticeFit {
    Stacking stacking;
    /// For each point its site, or none if it is off the lattice. No two have the same.
    std::vector<std::optional<Site>> sites;
    /// How many separate pieces were out of register with the rest, and have been moved into it.
    std::size_t movedPieces = 0;
};

/// The packing that holds the most points. Where several hold as many, as the four directions of fcc do, it
/// takes level layers, or else the fewest. Throws InputError without a place for too many layers.
LatticeFit fitLattice(std::span<const Point> points, const Progress& progress = {});

/// The sites, if the points are exactly Stacking::center of sites of this stacking.
std::optional<LatticeFit> exactFit(std::span<const Point> points, const Stacking& stacking);

} // namespace cannonball
