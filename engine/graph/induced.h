// The graph that some of a stack's balls induce, copied out so that the work on it does not pass over the
// rest. This is a kernel: the plain version is a view from views.h.
#pragma once

#include "engine/graph/low_degree_graph.h"
#include "engine/lattice/stack.h"

namespace cannonball::kernels {

/// Numbers some of a stack's balls from 0, in order.
struct Selection {
    Buffer<BallId> balls;
    /// For each ball of the stack, its place in `balls`, or noVertex.
    Buffer<LowDegreeGraph::Vertex> vertexOf;
};

/// The balls whose demand is above their entry in `bounds`.
Selection selectAbove(const Stack& stack, std::span<const Demand> bounds, int threads);

/// Neighbors are listed in order. Throws std::invalid_argument if a ball has more than 4.
LowDegreeGraph inducedGraph(const Stack& stack, const Selection& selection, int threads);

} // namespace cannonball::kernels
