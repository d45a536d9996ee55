// Putting a list of balls in (z, y, x) order.
#pragma once

#include "engine/lattice/stack.h"
#include "engine/support/buffer.h"

namespace cannonball {

/// The sites must be within the limits, and no demand negative. Throws BallError for the first ball of the
/// list that repeats an earlier one.
Buffer<Ball> sortedWithoutRepeats(std::span<const Ball> balls);

} // namespace cannonball
