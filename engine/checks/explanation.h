// An Explanation is what surrounds one ball of a coloring that has a κ. It costs the same in any stack.
#pragma once

#include "engine/checks/checks.h"
#include "engine/checks/lenders.h"
#include "engine/coloring/moment.h"

namespace cannonball {

struct Explanation {
    Ball ball;
    Demand kappa = 0;
    /// The other two corners of the first triangle that sets κ. A site without a ball has demand 0.
    std::array<Ball, 2> triangle;
    /// "⌈(9 + 2 + 1)/3⌉"
    std::string kappaSum;
    /// In the order of Stacking::neighbors.
    std::array<Ball, 12> neighbors;
    /// By base color, and in the coloring's weights.
    Lenders lenders;
};

/// Needs a ball of positive demand.
Explanation explain(const Coloring& coloring, BallId id);

/// The ball's degree among those in need after `step`, if it is one of them.
std::optional<int> degreeAfter(const Coloring& coloring, BallId id, int step);

/// The first colors that a ball shares with one neighbor.
struct SharedColors {
    BallId other = noBall;
    int palette = 0;
    Range indices;
    /// Soft or hard if both borrowed them in Step 3, and otherwise Broken.
    Flaw flaw = Flaw::Broken;
    /// Then also what each needs, and what is spare for either in their free palettes.
    std::array<Demand, 2> needs{};
    Demand pooled = 0;
};

/// For any coloring. It is empty, and quick, where the coloring says that the ball cannot clash.
std::vector<SharedColors> clashesOf(const Coloring& coloring, BallId id, Moment moment = {Moment::result});
std::string describe(const Coloring& coloring, const SharedColors& shared);

} // namespace cannonball
