// Brooks' theorem for degree 3, made constructive by Lovász's proof: linear time, no backtracking and no
// recursion.
#pragma once

#include "engine/graph/low_degree_graph.h"

#include <boost/graph/properties.hpp>
#include <vector>

namespace cannonball {

/// A class 0, 1 or 2 for each vertex, different at the two ends of each edge. Throws std::invalid_argument
/// for a graph that the theorem does not cover: one with a vertex of degree 4, or with K4 as a component.
std::vector<std::uint8_t> brooksColoring(const LowDegreeGraph& graph);

/// The same for any undirected Boost graph, by vertex index.
template <class Graph>
std::vector<std::uint8_t> brooksColoring(const Graph& graph) {
    const auto indices = get(boost::vertex_index, graph);
    const auto index = [&](auto v) { return static_cast<LowDegreeGraph::Vertex>(get(indices, v)); };
    LowDegreeGraph copy(num_vertices(graph));
    for (auto [v, end] = vertices(graph); v != end; ++v) {
        for (auto [u, last] = adjacent_vertices(*v, graph); u != last; ++u) {
            copy.connect(index(*v), index(*u));
        }
    }
    return brooksColoring(copy);
}

} // namespace cannonball
