// Pieces of the sentences in witnesses and explanations.
#pragma once

#include "engine/coloring/coloring.h"
#include "engine/support/words.h"

#include <string>
#include <string_view>
#include <vector>

namespace cannonball::phrase {

/// "index 4", "indices 2–3".
std::string indices(Range range);

/// "indices 2–3 of palette 0".
std::string grant(const Coloring& coloring, const Grant& grant);

/// "(0, 0, 0) and (1, 0, 0)". Past three it ends in "and 5 more".
std::string balls(const Stack& stack, std::span<const BallId> ids);

/// Why two balls that need `first` and `second` colors can or cannot agree, with `pooled` colors spare.
std::string clashKind(Demand first, Demand second, Demand pooled);

} // namespace cannonball::phrase
