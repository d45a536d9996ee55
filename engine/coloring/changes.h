// What an edit did to a coloring, ball by ball.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/support/progress.h"

namespace cannonball {

/// The balls of `after`, in order, whose grants differ from those at their site `before`. Throws Canceled.
std::vector<Site> changedGrants(const Coloring& before, const Coloring& after, const Progress& progress = {});

} // namespace cannonball
