// Procedures 2.1 and 2.2 of arXiv:1307.2688, which turn a coloring with 2 or 3 classes into a multicoloring.
// A vertex's colors follow from its neighbors' demands alone, so both are functions of one vertex. They take
// any Boost AdjacencyGraph, and call `demandOf` and `classOf` with its vertices. Loops are ignored.
#pragma once

#include "engine/coloring/grant.h"

#include <algorithm>
#include <array>

namespace cannonball {

/// Procedure 2.1, which is optimal on a bipartite graph. Side 0 takes 1 to d(v). Side 1 takes the d(v) colors
/// after m(v), the largest demand among its neighbors. The range is empty for a demand of 0.
template <class Graph, class Vertex, class DemandOf>
Range procedure21(const Graph& graph, Vertex v, int side, const DemandOf& demandOf) {
    Demand m = 0;
    if (side != 0) {
        for (auto [u, end] = adjacent_vertices(v, graph); u != end; ++u) {
            m = std::max<Demand>(m, demandOf(*u) * (*u != v));
        }
    }
    return {m + 1, m + demandOf(v)};
}

/// What a vertex takes from one of the three palettes of Procedure 2.2. It may be empty.
struct Share {
    int palette = 0;
    Range indices;
};

/// Procedure 2.2, for classes 0, 1 and 2. H_j is the graph without class j, and Procedure 2.1 colors it from
/// palette j. A vertex of class c asks ⌈d/2⌉ in H_(c+1), where it is on side 0, and ⌊d/2⌋ in H_(c+2), where
/// it is on side 1. The two shares come in that order.
template <class Graph, class Vertex, class ClassOf, class DemandOf>
std::array<Share, 2> procedure22(const Graph& graph, Vertex v, const ClassOf& classOf,
                                 const DemandOf& demandOf) {
    // Tables and products in place of branches, since the classes are as good as random.
    static constexpr std::array after{1, 2, 0, 1};
    const auto shareOf = [&](int j, int side) {
        const int ceilingClass = after[static_cast<std::size_t>(j) + 1];
        const auto demandInHj = [&](auto u) -> Demand {
            const int c = classOf(u);
            return ((demandOf(u) + (c == ceilingClass)) >> 1) * (c != j);
        };
        return Share{j, procedure21(graph, v, side, demandInHj)};
    };
    const auto own = static_cast<std::size_t>(classOf(v));
    return {shareOf(after[own], 0), shareOf(after[own + 1], 1)};
}

} // namespace cannonball
