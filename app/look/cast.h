// Who has a part in a step: the balls that take colors in it, and those that limited what they could take.
#pragma once

#include "engine/coloring/moment.h"

#include <vector>

namespace cannonball::app {

enum class Role : std::uint8_t { None, Limiter, Actor };

struct Cast {
    /// By BallId. Empty outside the steps.
    std::vector<Role> roles;
    /// In order.
    std::vector<BallId> actors;
    /// Whether each of them borrows.
    bool borrows = true;
    /// Whether some ball is in need and has no turn.
    bool leavesOthers = false;

    Role of(BallId id) const { return roles.empty() ? Role::None : roles[id]; }
};

/// Partway through a step only the latest part counts.
Cast castAt(const Coloring& coloring, Moment moment);

/// Whether a grant of ball `id` is made at this very moment.
bool madeAt(const Coloring& coloring, BallId id, const Grant& grant, Moment moment);

/// The step in which the first of `balls` clashes, and which of them took channels in it. If it only lacks
/// channels, that shows in the last step.
std::pair<Moment, Site> causeOfFault(const Coloring& coloring, const std::vector<Site>& balls);

} // namespace cannonball::app
