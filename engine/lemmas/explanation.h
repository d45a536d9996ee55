// An Explanation says why one ball got its colors. It reads only the ball's surroundings, so it costs the
// same in any stack.
#pragma once

#include "engine/lemmas/room.h"
#include "engine/steps/run.h"

#include <string>
#include <vector>

namespace cannonball {

struct GrantReason {
    Grant grant;
    Range channels;
    /// The neighbor whose colors the grant had to start above, or noBall.
    BallId limit = noBall;
    /// What the ball took and why, with the numbers.
    std::string text;
};

/// Colors that the ball and a neighbor both borrowed in Step 3, as printed.
struct SharedColors {
    BallId other = noBall;
    int palette = 0;
    Range indices;
    /// What the two need together, and what is spare for either in their free palettes.
    Demand need = 0;
    Demand pooled = 0;
    std::string text;

    bool hard() const { return need > pooled; }
};

struct Explanation {
    Ball ball;
    Demand kappa = 0;
    /// The other two corners of the first triangle that sets κ. A site without a ball has demand 0.
    std::array<Ball, 2> triangle;
    /// In the order of Stacking::neighbors.
    std::array<Ball, 12> neighbors;
    /// d1, d2 and d3.
    std::array<Demand, 3> needs{};
    /// In G1, G2 and G3; none where the ball is not in the graph.
    std::array<std::optional<int>, 3> degrees;
    Room room;
    std::vector<GrantReason> grants;
    /// The neighbor for which the ball gave up its turn in Step 3, or noBall.
    BallId skippedFor = noBall;
    std::vector<SharedColors> clashes;
};

/// Needs a ball of positive demand.
Explanation explain(const Run& run, BallId id);

/// The ball's degree in G1, G2 or G3, if it is in that graph.
std::optional<int> degreeAfter(const Run& run, BallId id, int step);

} // namespace cannonball
