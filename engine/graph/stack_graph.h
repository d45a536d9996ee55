// A Stack is a Boost graph: its vertices are the ids of the balls of positive demand, and its edges join
// those that touch. It models VertexListGraph, IncidenceGraph, AdjacencyGraph and EdgeListGraph, and stores
// nothing. As with boost::filtered_graph, num_vertices is the size that a map by vertex_index needs, so it
// counts the ids of demand 0 too.
#pragma once

#include "engine/lattice/stack.h"

#include <algorithm>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/filter_iterator.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>

namespace cannonball {

/// Two touching balls. It is the same edge from either end.
struct StackEdge {
    BallId source = noBall;
    BallId target = noBall;

    friend bool operator==(const StackEdge& a, const StackEdge& b) {
        return std::minmax(a.source, a.target) == std::minmax(b.source, b.target);
    }
};

namespace detail {

struct HasDemand {
    const Demand* demands = nullptr;
    bool operator()(BallId id) const { return demands[id] > 0; }
};

struct TargetOf {
    BallId operator()(StackEdge edge) const { return edge.target; }
};

/// The edges at one ball, to targets from `least` on, in order. The default is the end.
class OutEdgeIterator
    : public boost::iterator_facade<OutEdgeIterator, StackEdge, boost::forward_traversal_tag, StackEdge> {
public:
    OutEdgeIterator() = default;
    OutEdgeIterator(const Stack& stack, BallId source, BallId least = 0) : source_(source) {
        if (stack.demand(source) == 0) {
            return;
        }
        std::array<BallId, 12> around = stack.neighbors(source);
        std::ranges::reverse(around);
        for (const BallId target : around) {
            if (target != noBall && target >= least && stack.demand(target) > 0) {
                targets_[left_++] = target;
            }
        }
    }

private:
    friend class boost::iterator_core_access;
    StackEdge dereference() const { return {source_, targets_[left_ - 1]}; }
    bool equal(const OutEdgeIterator& other) const { return left_ == other.left_; }
    void increment() { --left_; }

    BallId source_ = noBall;
    std::uint32_t left_ = 0;
    std::array<BallId, 12> targets_{};
};

/// Each edge once, from its lower end.
class EdgeIterator
    : public boost::iterator_facade<EdgeIterator, StackEdge, boost::forward_traversal_tag, StackEdge> {
public:
    EdgeIterator() = default;
    EdgeIterator(const Stack& stack, BallId next) : stack_(&stack), next_(next) { settle(); }

private:
    friend class boost::iterator_core_access;
    StackEdge dereference() const { return *edge_; }
    bool equal(const EdgeIterator& other) const { return next_ == other.next_ && edge_ == other.edge_; }
    void increment() {
        ++edge_;
        settle();
    }
    void settle() {
        for (; edge_ == OutEdgeIterator() && next_ < stack_->size(); ++next_) {
            edge_ = OutEdgeIterator(*stack_, next_, next_);
        }
    }

    const Stack* stack_ = nullptr;
    BallId next_ = 0;
    OutEdgeIterator edge_;
};

} // namespace detail
} // namespace cannonball

template <>
struct boost::graph_traits<cannonball::Stack> {
    using vertex_descriptor = cannonball::BallId;
    using edge_descriptor = cannonball::StackEdge;
    using vertex_iterator =
        filter_iterator<cannonball::detail::HasDemand, counting_iterator<vertex_descriptor>>;
    using out_edge_iterator = cannonball::detail::OutEdgeIterator;
    using in_edge_iterator = out_edge_iterator; // Only because filtered_graph names it.
    using adjacency_iterator = transform_iterator<cannonball::detail::TargetOf, out_edge_iterator>;
    using edge_iterator = cannonball::detail::EdgeIterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using directed_category = undirected_tag;
    using edge_parallel_category = disallow_parallel_edge_tag;
    struct traversal_category : vertex_list_graph_tag,
                                incidence_graph_tag,
                                adjacency_graph_tag,
                                edge_list_graph_tag {};

    static vertex_descriptor null_vertex() { return cannonball::noBall; }
};

template <>
struct boost::graph_traits<const cannonball::Stack> : graph_traits<cannonball::Stack> {};

template <>
struct boost::property_map<cannonball::Stack, boost::vertex_index_t> {
    using type = typed_identity_property_map<cannonball::BallId>;
    using const_type = type;
};

template <>
struct boost::property_map<const cannonball::Stack, boost::vertex_index_t>
    : property_map<cannonball::Stack, vertex_index_t> {};

namespace cannonball {

inline std::size_t num_vertices(const Stack& stack) {
    return stack.size();
}

inline auto vertices(const Stack& stack) {
    using Iterator = boost::graph_traits<Stack>::vertex_iterator;
    const detail::HasDemand hasDemand{stack.demands().data()};
    const auto end = static_cast<BallId>(stack.size());
    return std::pair{Iterator(hasDemand, BallId{0}, end), Iterator(hasDemand, end, end)};
}

inline auto out_edges(BallId id, const Stack& stack) {
    return std::pair{detail::OutEdgeIterator(stack, id), detail::OutEdgeIterator()};
}

inline auto adjacent_vertices(BallId id, const Stack& stack) {
    using Iterator = boost::graph_traits<Stack>::adjacency_iterator;
    return std::pair{Iterator(detail::OutEdgeIterator(stack, id)), Iterator(detail::OutEdgeIterator())};
}

inline std::size_t out_degree(BallId id, const Stack& stack) {
    const auto [first, last] = out_edges(id, stack);
    return static_cast<std::size_t>(std::distance(first, last));
}

inline auto edges(const Stack& stack) {
    return std::pair{detail::EdgeIterator(stack, 0),
                     detail::EdgeIterator(stack, static_cast<BallId>(stack.size()))};
}

/// Counts them, in time that follows the balls.
inline std::size_t num_edges(const Stack& stack) {
    const auto [first, last] = edges(stack);
    return static_cast<std::size_t>(std::distance(first, last));
}

inline BallId source(StackEdge edge, const Stack& /*stack*/) {
    return edge.source;
}

inline BallId target(StackEdge edge, const Stack& /*stack*/) {
    return edge.target;
}

inline boost::typed_identity_property_map<BallId> get(boost::vertex_index_t /*tag*/, const Stack& /*stack*/) {
    return {};
}

inline BallId get(boost::vertex_index_t /*tag*/, const Stack& /*stack*/, BallId id) {
    return id;
}

} // namespace cannonball
