// Moving through a coloring's story, and what a ball has by a given moment.
#pragma once

#include "engine/coloring/coloring.h"

namespace cannonball {

/// The nearest moment that this coloring has.
Moment clamped(const Coloring& coloring, Moment moment);

/// One on or back, by whole steps or, if `fine`, through their parts. The ends stay where they are.
Moment nextMoment(const Coloring& coloring, Moment moment, bool fine);
Moment previousMoment(const Coloring& coloring, Moment moment, bool fine);

/// Whether every grant has been made: after the last step, and at the result.
bool finishedAt(const Coloring& coloring, Moment moment);

/// The grants that a ball has had by then, and what it still needs.
Grants grantsAt(const Coloring& coloring, BallId id, Moment moment);
Demand remainingAt(const Coloring& coloring, BallId id, Moment moment);

} // namespace cannonball
