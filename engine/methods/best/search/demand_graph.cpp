#include "engine/methods/best/search/demand_graph.h"

#include "engine/support/lists.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace cannonball::search {

std::optional<DemandGraph> DemandGraph::of(const Stack& stack, const Interrupt& interrupt) {
    DemandGraph graph;
    const std::span<const Demand> demands = stack.demands();
    Vertices vertexOf(stack.size(), noBall);
    for (BallId id = 0; id < stack.size(); ++id) {
        if (demands[id] > 0) {
            vertexOf[id] = graph.size();
            graph.balls_.push_back(id);
            graph.demands_.push_back(demands[id]);
        }
    }
    graph.adjacent_.reserve(std::size_t{12} * graph.size());
    for (Vertex v = 0; v < graph.size(); ++v) {
        if (interruptedAt(v, interrupt)) {
            return std::nullopt;
        }
        for (const BallId other : stack.neighbors(graph.ball(v))) {
            if (other != noBall && vertexOf[other] != noBall) {
                graph.adjacent_.push_back(vertexOf[other]);
            }
        }
        graph.starts_.push_back(static_cast<std::uint32_t>(graph.adjacent_.size()));
    }
    return graph;
}

DemandGraph DemandGraph::induced(std::span<const Vertex> vertices) const {
    DemandGraph part;
    Vertices place(size(), noBall);
    for (const Vertex v : vertices) {
        place[v] = part.size();
        part.balls_.push_back(balls_[v]);
        part.demands_.push_back(demands_[v]);
    }
    part.adjacent_.reserve(std::min(adjacent_.size(), 12 * vertices.size()));
    for (const Vertex v : vertices) {
        for (const Vertex u : neighbors(v)) {
            if (place[u] != noBall) {
                part.adjacent_.push_back(place[u]);
            }
        }
        part.starts_.push_back(static_cast<std::uint32_t>(part.adjacent_.size()));
    }
    return part;
}

DemandGraph DemandGraph::withDemands(std::vector<Demand> demands) const {
    DemandGraph changed = *this;
    changed.demands_ = std::move(demands);
    return changed;
}

bool DemandGraph::touches(Vertex u, Vertex v) const {
    const std::span<const Vertex> around = neighbors(u);
    return std::ranges::find(around, v) != around.end();
}

Vertices DemandGraph::vertices() const {
    Vertices all(size());
    std::iota(all.begin(), all.end(), Vertex{0});
    return all;
}

std::vector<Site> DemandGraph::sitesOf(const Stack& stack, std::span<const Vertex> vertices) const {
    return collected(vertices, [&](Vertex v) { return stack.site(balls_[v]); });
}

void visitCliques(const DemandGraph& graph, const std::function<void(std::span<const Vertex>)>& visit) {
    // The higher neighbors of the clique's first ball, and for each of them the later ones that it touches.
    std::array<Vertex, 12> higher{};
    std::array<unsigned, 12> later{};
    std::array<Vertex, 4> clique{};
    const auto grow = [&](const auto& self, std::size_t size, unsigned candidates) -> void {
        if (candidates == 0) {
            visit(std::span(clique).first(size));
        }
        for (unsigned rest = candidates; rest != 0; rest &= rest - 1) {
            const auto next = static_cast<std::size_t>(std::countr_zero(rest));
            clique.at(size) = higher[next];
            self(self, size + 1, candidates & later[next]);
        }
    };
    for (Vertex v = 0; v < graph.size(); ++v) {
        std::size_t count = 0;
        for (const Vertex u : graph.neighbors(v)) {
            if (u > v) {
                later[count] = 0;
                for (std::size_t i = 0; i < count; ++i) {
                    later[i] |= graph.touches(u, higher[i]) ? 1U << count : 0U;
                }
                higher[count++] = u;
            }
        }
        clique[0] = v;
        grow(grow, 1, (1U << count) - 1);
    }
}

Vertices heaviestCliqueOf(const DemandGraph& graph) {
    Vertices heaviest;
    Demand most = 0;
    visitCliques(graph, [&](std::span<const Vertex> clique) {
        if (const Demand total = graph.demandOf(clique); total > most) {
            most = total;
            heaviest.assign(clique.begin(), clique.end());
        }
    });
    return heaviest;
}

Vertices picked(std::span<const Vertex> vertices, std::span<const Vertex> places) {
    return collected(places, [&](Vertex place) { return vertices[place]; });
}

Peeling peel(const DemandGraph& graph, Demand colors) {
    Peeling peeling;
    std::vector<Demand> load(graph.size());
    for (Vertex v = 0; v < graph.size(); ++v) {
        load[v] = graph.demand(v) + graph.demandOf(graph.neighbors(v));
        if (load[v] <= colors) {
            peeling.easy.push_back(v);
        }
    }
    for (std::size_t next = 0; next < peeling.easy.size(); ++next) {
        const Vertex v = peeling.easy[next];
        for (const Vertex u : graph.neighbors(v)) {
            if (load[u] > colors) {
                load[u] -= graph.demand(v);
                if (load[u] <= colors) {
                    peeling.easy.push_back(u);
                }
            }
        }
    }
    std::ranges::reverse(peeling.easy);
    for (Vertex v = 0; v < graph.size(); ++v) {
        if (load[v] > colors) {
            peeling.core.push_back(v);
        }
    }
    return peeling;
}

Vertices clusterAround(const DemandGraph& graph, Vertex first, std::size_t count) {
    Vertices cluster;
    // The balls seen so far, each with its contacts to the cluster, which are negative once it has joined.
    std::vector<std::pair<Vertex, int>> seen{{first, 1}};
    while (cluster.size() < count && cluster.size() < seen.size()) {
        auto& [next, contacts] = *std::ranges::max_element(seen, {}, &std::pair<Vertex, int>::second);
        contacts = -100;
        cluster.push_back(next);
        for (const Vertex u : graph.neighbors(cluster.back())) {
            if (const auto found = std::ranges::find(seen, u, &std::pair<Vertex, int>::first);
                found != seen.end()) {
                ++found->second;
            } else {
                seen.emplace_back(u, 1);
            }
        }
    }
    return cluster;
}

} // namespace cannonball::search
