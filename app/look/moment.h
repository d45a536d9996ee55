// A moment is a point in a coloring's story: after a step, or partway through one of the paper's.
#pragma once

#include "engine/steps/run.h"

#include <QString>

namespace cannonball::app {

struct Moment {
    static constexpr int input = -1;
    static constexpr int whole = -1;

    int step = input;
    /// In Steps 2 and 3, the last ball that has had its turn, from 0. In Step 4, 0 is the Brooks classes and
    /// 1 to 3 are H0 to H2.
    int part = whole;

    friend bool operator==(const Moment&, const Moment&) = default;
};

/// How many parts one can step through; 0 for a step that has none.
int partCount(const Coloring& coloring, int step);

/// The nearest moment that this coloring has.
Moment clamped(const Coloring& coloring, Moment moment);

/// One on or back, by whole steps or, if `fine`, through their parts. The ends stay where they are.
Moment nextMoment(const Coloring& coloring, Moment moment, bool fine);
Moment previousMoment(const Coloring& coloring, Moment moment, bool fine);

/// The ball whose turn it is, or noBall.
BallId actingBall(const Coloring& coloring, Moment moment);

/// The grants that a ball has had by then, and what it still needs.
Grants grantsAt(const Coloring& coloring, BallId id, Moment moment);
Demand remainingAt(const Coloring& coloring, BallId id, Moment moment);

/// The neighbors whose demand is used(v, c): the largest among those of base color `palette`. None if that is
/// 0.
std::vector<BallId> limitingNeighbors(const Stack& stack, BallId id, int palette);

} // namespace cannonball::app
