// From a fractional coloring to a real one, for a graph of at most 64 balls and any demands. The whole colors
// of each class are kept, and what is left is solved again. Where no class has a whole color, one is rounded
// up.
#pragma once

#include "engine/methods/best/search/assignment.h"
#include "engine/methods/best/search/budget.h"
#include "engine/support/dice.h"

namespace cannonball::search {

/// With at most `colors` colors. It starts over with other choices until the budget runs out, or it is clear
/// that there is no such coloring.
std::optional<Assignment> colorByRounding(const DemandGraph& graph, Demand colors, Dice& dice,
                                          Budget& budget);

} // namespace cannonball::search
