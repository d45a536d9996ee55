// The graph G as plain lists. The searches cut it up and scale its demands, which a Stack does not allow.
#pragma once

#include "engine/lattice/stack.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace cannonball::search {

using Vertex = std::uint32_t;
using Vertices = std::vector<Vertex>;

/// Long loops ask it now and then, and give up once it says true.
using Interrupt = std::function<bool()>;

/// Asks at every 1,024th turn of a loop, so that the loop need not mind the cost.
inline bool interruptedAt(std::size_t turn, const Interrupt& interrupt) {
    return turn % 1024 == 1023 && interrupt && interrupt();
}

/// The sum of values[v] over `vertices`.
template <class Values>
auto totalOf(const Values& values, std::span<const Vertex> vertices) {
    typename Values::value_type total = 0;
    for (const Vertex v : vertices) {
        total += values[v];
    }
    return total;
}

class DemandGraph {
public:
    /// The balls of positive demand, in order. Nothing if interrupted.
    static std::optional<DemandGraph> of(const Stack& stack, const Interrupt& interrupt = {});

    /// The graph on `vertices`, whose vertex i is vertices[i].
    DemandGraph induced(std::span<const Vertex> vertices) const;
    /// The same balls with other demands, which may be 0.
    DemandGraph withDemands(std::vector<Demand> demands) const;

    Vertex size() const { return static_cast<Vertex>(balls_.size()); }
    BallId ball(Vertex v) const { return balls_[v]; }
    Demand demand(Vertex v) const { return demands_[v]; }
    std::span<const Demand> demands() const { return demands_; }
    std::span<const Vertex> neighbors(Vertex v) const {
        return {adjacent_.data() + starts_[v], starts_[v + 1] - starts_[v]};
    }
    bool touches(Vertex u, Vertex v) const;
    Vertices vertices() const;
    Demand demandOf(std::span<const Vertex> vertices) const { return totalOf(demands_, vertices); }
    std::vector<Site> sitesOf(const Stack& stack, std::span<const Vertex> vertices) const;

private:
    std::vector<BallId> balls_;
    std::vector<Demand> demands_;
    std::vector<std::uint32_t> starts_{0};
    Vertices adjacent_;
};

/// Visits every maximal clique, and some of the others.
void visitCliques(const DemandGraph& graph, const std::function<void(std::span<const Vertex>)>& visit);

/// A clique of the largest total demand.
Vertices heaviestCliqueOf(const DemandGraph& graph);

/// vertices[i] for each i of `places`: from the vertices of graph.induced(vertices) back to those of the
/// graph.
Vertices picked(std::span<const Vertex> vertices, std::span<const Vertex> places);

/// A ball is easy if it and its neighbors together ask for no more than there are colors: whatever they take,
/// enough is left. Taking it out can make others easy.
struct Peeling {
    /// The balls that never became easy, ascending.
    Vertices core;
    /// The others, in an order in which first-fit finds their colors once the core has its own.
    Vertices easy;
};
Peeling peel(const DemandGraph& graph, Demand colors);

/// Up to `count` connected balls from `first` on. Each is the one that touches most of those before it.
Vertices clusterAround(const DemandGraph& graph, Vertex first, std::size_t count);

} // namespace cannonball::search
