// A graph of degree at most 4, as G1, G2 and G3 are, with each vertex's neighbors in one row of a table.
// It models Boost.Graph's VertexListGraph, IncidenceGraph and AdjacencyGraph.
#pragma once

#include "engine/support/buffer.h"

#include <array>
#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>

namespace cannonball {

class LowDegreeGraph {
public:
    using Vertex = std::uint32_t;
    static constexpr Vertex noVertex = std::numeric_limits<Vertex>::max();
    static constexpr std::size_t maxDegree = 4;
    /// A vertex's neighbors, then the vertex itself in the spare places. A loop to which that makes no
    /// difference can run over the whole row, with no branch on the degree.
    using Row = std::array<Vertex, maxDegree>;

    LowDegreeGraph() = default;
    /// With no edges.
    explicit LowDegreeGraph(std::size_t vertices);
    /// Each edge must be in the rows of both its ends.
    explicit LowDegreeGraph(Buffer<Row> rows) : rows_(std::move(rows)) {}

    Vertex size() const { return static_cast<Vertex>(rows_.size()); }
    const Row& row(Vertex v) const { return rows_[v]; }
    std::size_t degree(Vertex v) const {
        const Row& row = rows_[v];
        return std::size_t{row[0] != v} + std::size_t{row[1] != v} + std::size_t{row[2] != v} +
               std::size_t{row[3] != v};
    }
    std::span<const Vertex> neighbors(Vertex v) const { return {rows_[v].data(), degree(v)}; }
    bool adjacent(Vertex u, Vertex v) const;

    /// Does nothing if they are adjacent. Throws std::invalid_argument for a loop or a fifth neighbor.
    void connect(Vertex u, Vertex v);
    /// Takes away the edges of `v`.
    void isolate(Vertex v);

    // The names that Boost.Graph asks for.
    using vertex_descriptor = Vertex;
    using edge_descriptor = std::pair<Vertex, Vertex>;
    struct EdgeFrom {
        Vertex source;
        edge_descriptor operator()(Vertex target) const { return {source, target}; }
    };
    using vertex_iterator = boost::counting_iterator<Vertex>;
    using adjacency_iterator = const Vertex*;
    using out_edge_iterator = boost::transform_iterator<EdgeFrom, adjacency_iterator>;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag,
                                boost::adjacency_graph_tag {};
    static Vertex null_vertex() { return noVertex; }

    friend std::size_t num_vertices(const LowDegreeGraph& graph) { return graph.size(); }
    friend std::pair<vertex_iterator, vertex_iterator> vertices(const LowDegreeGraph& graph) {
        return {vertex_iterator(0), vertex_iterator(graph.size())};
    }
    friend std::size_t out_degree(Vertex v, const LowDegreeGraph& graph) { return graph.degree(v); }
    friend std::pair<const Vertex*, const Vertex*> adjacent_vertices(Vertex v, const LowDegreeGraph& graph) {
        return {graph.row(v).data(), graph.row(v).data() + graph.degree(v)};
    }
    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(Vertex v, const LowDegreeGraph& graph) {
        const auto [first, last] = adjacent_vertices(v, graph);
        return {{first, EdgeFrom{v}}, {last, EdgeFrom{v}}};
    }
    friend Vertex source(edge_descriptor edge, const LowDegreeGraph& /*graph*/) { return edge.first; }
    friend Vertex target(edge_descriptor edge, const LowDegreeGraph& /*graph*/) { return edge.second; }

private:
    Buffer<Row> rows_;
};

/// The graph with the spare places of its rows as loops, for work that ignores loops.
struct WithLoops {
    const LowDegreeGraph& graph;

    friend auto adjacent_vertices(LowDegreeGraph::Vertex v, const WithLoops& view) {
        return std::pair{view.graph.row(v).begin(), view.graph.row(v).end()};
    }
};

} // namespace cannonball
