// The very heaviest set of balls that can share a color, by branch and bound.
#pragma once

#include "engine/methods/best/search/budget.h"

namespace cannonball::search {

/// A set is a word with a bit for each ball that has any weight.
inline constexpr std::size_t ballSetSize = 64;

/// Nothing if more than ballSetSize balls have weight, or the budget runs out. Whole weights add up exactly.
std::optional<Vertices> heaviestSet(const DemandGraph& graph, std::span<const double> weights,
                                    Budget& budget);

} // namespace cannonball::search
