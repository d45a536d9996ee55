// From one point and a guess at the frame, a walk along the contacts gives the other points their hollows.
// Each step looks only at its neighbors, so noise does not add up and a slow bend does no harm.
#pragma once

#include "engine/fitting/frames.h"

#include <optional>

namespace cannonball {

/// For each point its hollow, or none. No two share one, and together they belong to one stacking.
using Hollows = std::vector<std::optional<Hollow>>;

Hollows walkLattice(const Contacts& contacts, std::uint32_t seed, const Matrix& frame,
                    const Progress& progress);

} // namespace cannonball
