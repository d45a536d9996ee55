#include "engine/methods/best/search/bound.h"

#include <algorithm>
#include <queue>
#include <unordered_map>
#include <utility>

namespace cannonball::search {
namespace {

Bound evenlyWeighted(const DemandGraph& graph, Proof::Kind kind, Vertices balls, std::size_t capacity) {
    Bound bound{kind, 0, std::move(balls), {}, static_cast<std::int64_t>(capacity)};
    bound.weights.assign(bound.balls.size(), 1);
    bound.colors = bound.colorsFor(graph.demands());
    return bound;
}

/// A closed walk of odd length holds an odd cycle, which is what is left when its even loops are cut out.
Vertices oddCycleWithin(const Vertices& walk) {
    Vertices path;
    std::unordered_map<Vertex, std::size_t> places;
    for (const Vertex v : walk) {
        const auto [found, fresh] = places.emplace(v, path.size());
        const std::size_t place = found->second;
        if (fresh) {
            path.push_back(v);
        } else if ((path.size() - place) % 2 == 1) {
            return {path.begin() + static_cast<std::ptrdiff_t>(place), path.end()};
        }
        for (; path.size() > place + 1; path.pop_back()) {
            places.erase(path.back());
        }
    }
    return path;
}

/// Let an edge cost what its two balls leave of N colors. A cycle of 2k + 1 balls then costs (2k + 1)N less
/// twice its demand, so it needs more than N colors exactly if it costs less than N. That makes it a shortest
/// path, in the graph that has each ball twice: reached by an even and by an odd number of edges.
class OddWalks {
public:
    explicit OddWalks(const DemandGraph& graph)
        : graph_(graph), costs_(std::size_t{2} * graph.size(), unreached), previous_(costs_.size()),
          closed_(graph.size()) {}

    /// An odd walk from `source` back to it that costs less than `colors`, or none.
    Vertices from(Vertex source, Demand colors, Budget& budget) {
        for (const Node node : std::exchange(reached_, {})) {
            costs_[node] = unreached;
        }
        queue_ = {};
        reach(2 * source, 0, 2 * source);
        while (!queue_.empty() && budget.spend(40)) {
            const auto [cost, node] = queue_.top();
            queue_.pop();
            if (node == 2 * source + 1) {
                return walkTo(node);
            }
            if (cost > costs_[node]) {
                continue;
            }
            for (const Vertex u : graph_.neighbors(node / 2)) {
                const Demand further = cost + colors - graph_.demand(node / 2) - graph_.demand(u);
                if (further < colors && !closed_[u]) {
                    reach(2 * u + 1 - node % 2, further, node);
                }
            }
        }
        closed_[source] = true;
        return {};
    }

private:
    using Node = std::uint32_t;
    using Entry = std::pair<Demand, Node>;
    static constexpr Demand unreached = std::numeric_limits<Demand>::max();

    void reach(Node node, Demand cost, Node before) {
        if (cost < costs_[node]) {
            costs_[node] = cost;
            previous_[node] = before;
            reached_.push_back(node);
            queue_.emplace(cost, node);
        }
    }

    Vertices walkTo(Node node) const {
        Vertices walk{node / 2};
        for (; previous_[node] != node; node = previous_[node]) {
            walk.push_back(previous_[node] / 2);
        }
        return walk;
    }

    const DemandGraph& graph_;
    std::vector<Demand> costs_;
    std::vector<Node> previous_;
    std::vector<Node> reached_;
    /// The balls that are known to lie on no such cycle.
    std::vector<bool> closed_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

} // namespace

std::int64_t Bound::weighted(std::span<const Demand> demands) const {
    std::int64_t total = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        total += weights[i] * demands[balls[i]];
    }
    return total;
}

Demand Bound::colorsFor(std::span<const Demand> demands) const {
    return static_cast<Demand>((weighted(demands) + capacity - 1) / capacity);
}

Bound Bound::lifted(std::span<const Vertex> vertices) const {
    return {kind, colors, picked(vertices, balls), weights, capacity};
}

Proof Bound::toProof(const DemandGraph& graph, const Stack& stack) const {
    return {kind, colors, graph.sitesOf(stack, balls), weights, capacity};
}

Bound cliqueBound(const DemandGraph& graph) {
    return evenlyWeighted(graph, Proof::Kind::Clique, heaviestCliqueOf(graph), 1);
}

std::optional<Bound> oddCycleBound(const DemandGraph& graph, Demand known, std::span<const Vertex> sources,
                                   Budget& budget) {
    std::optional<Bound> best;
    OddWalks walks(graph);
    for (std::size_t next = 0; next < sources.size() && budget.spend(20);) {
        const Vertices walk = walks.from(sources[next], best ? best->colors : known, budget);
        if (walk.empty()) {
            ++next;
        } else {
            const Vertices cycle = oddCycleWithin(walk);
            best = evenlyWeighted(graph, Proof::Kind::OddCycle, cycle, cycle.size() / 2);
        }
    }
    return best;
}

} // namespace cannonball::search
