// The graph that some of a stack's balls induce, copied out so that the work on it does not pass over the
// rest. The plain version is a view from views.h.
#pragma once

#include "engine/graph/kernels/selection.h"
#include "engine/graph/low_degree_graph.h"

namespace cannonball::kernels {

/// Its vertices are the selection's numbers, and neighbors are listed in order. Throws std::invalid_argument
/// if a ball has more than 4.
LowDegreeGraph inducedGraph(const Stack& stack, const Selection& selection, int threads,
                            Instructions instructions = widestInstructions());

} // namespace cannonball::kernels
