// Pieces of the sentences in witnesses and explanations.
#pragma once

#include "engine/coloring/grant.h"

#include <string>
#include <string_view>
#include <vector>

namespace cannonball::phrase {

/// "1 color", "2 colors".
std::string counted(long long count, std::string_view noun);

/// "index 4", "indices 2–3".
std::string indices(Range range);

/// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& items);

/// Why two balls that need `first` and `second` colors can or cannot agree, with `pooled` colors spare.
std::string clashKind(Demand first, Demand second, Demand pooled);

} // namespace cannonball::phrase
