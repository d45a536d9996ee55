// Pieces of a cloud that touch nothing else, and so need not share a lattice with it.
#pragma once

#include "engine/fitting/contacts.h"
#include "engine/fitting/lattice_fit.h"

#include <functional>

namespace cannonball {

/// Gives each piece that `fit` does not hold whole its own packing, by `fitPiece`, and sets it beside or
/// above the rest, where it gains no contact. A point alone is no piece: it fits any lattice.
void addLoosePieces(LatticeFit& fit, std::span<const Point> points, const Contacts& contacts,
                    const std::function<LatticeFit(std::span<const Point>)>& fitPiece);

} // namespace cannonball
