// Finding the close packing among atoms of several species, such as a metal under water.
#pragma once

#include "engine/fitting/lattice_fit.h"

namespace cannonball {

/// fitLattice, if all points fit. Otherwise a packing that takes some species whole, or nearly, and nothing
/// of the others, beats a larger one that mixes parts of them. `species` numbers each point's, from 0.
LatticeFit fitBySpecies(std::span<const Point> points, std::span<const std::uint32_t> species,
                        const Progress& progress = {});

} // namespace cannonball
