// From a list of balls to a Stack's storage: the limits are checked, and the balls put in order.
#pragma once

#include "engine/lattice/strips.h"

namespace cannonball {

/// Whether the site is inside the limits and the stacking.
constexpr bool isAllowed(Site site, int layers) {
    return site.x >= -maxCoordinate && site.x <= maxCoordinate && site.y >= -maxCoordinate &&
           site.y <= maxCoordinate && site.z >= 0 && site.z < layers;
}

/// Throws BallError with `index` for a ball that no stack of this stacking can hold.
void checkBall(const Ball& ball, const Stacking& stacking, std::size_t index);

/// Throws as Stack's constructor does.
std::shared_ptr<const Stack::Layout> layOut(Stacking stacking, std::span<const Ball> balls);

} // namespace cannonball
