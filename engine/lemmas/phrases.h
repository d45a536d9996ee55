// Pieces of the sentences in witnesses and explanations.
#pragma once

#include "engine/coloring/grant.h"
#include "engine/support/words.h"

#include <string>
#include <string_view>
#include <vector>

namespace cannonball::phrase {

/// "index 4", "indices 2–3".
std::string indices(Range range);

/// Why two balls that need `first` and `second` colors can or cannot agree, with `pooled` colors spare.
std::string clashKind(Demand first, Demand second, Demand pooled);

} // namespace cannonball::phrase
