// The two sides of a graph of balls, or an odd cycle. boost::find_odd_cycle searches depth first, and its
// cycles wander through the whole stack. Breadth first gives one that is short enough to show.
#pragma once

#include "engine/graph/stack_graph.h"
#include "engine/support/progress.h"

namespace cannonball {

struct Sides {
    /// 0 or 1 for each ball. The first ball of each component is on side 0.
    std::vector<std::uint8_t> sides;
    /// Without a chord. If there is one, `sides` means nothing.
    std::vector<BallId> oddCycle;
};

/// From the first two touching balls that are equally far from the root, up to where their paths meet.
inline std::vector<BallId> cycleThrough(const Stack& stack, std::span<const BallId> parents, BallId a,
                                        BallId b) {
    const auto touch = [&](BallId u, BallId v) {
        return stack.stacking().touches(stack.site(u), stack.site(v));
    };
    std::vector<BallId> up{a};
    std::vector<BallId> down{b};
    while (!touch(parents[up.back()], down.back()) && !touch(parents[down.back()], up.back())) {
        up.push_back(parents[up.back()]);
        down.push_back(parents[down.back()]);
    }
    up.push_back(parents[touch(parents[up.back()], down.back()) ? up.back() : down.back()]);
    up.insert(up.end(), down.rbegin(), down.rend());
    return up;
}

/// `graph` is `stack` or a view of it.
template <class Graph>
Sides findSides(const Graph& graph, const Stack& stack, const Progress& progress) {
    std::vector<std::uint8_t> sides(stack.size());
    std::vector<BallId> parents(stack.size(), noBall);
    std::vector<BallId> queue;
    std::size_t next = 0;
    for (auto [root, last] = vertices(graph); root != last; ++root) {
        if (parents[*root] == noBall) {
            parents[*root] = *root;
            queue.push_back(*root);
        }
        for (; next < queue.size(); ++next) {
            progress.checkpointAt(next);
            const BallId v = queue[next];
            for (auto [u, end] = adjacent_vertices(v, graph); u != end; ++u) {
                if (parents[*u] == noBall) {
                    parents[*u] = v;
                    sides[*u] = sides[v] == 0 ? 1 : 0;
                    queue.push_back(*u);
                } else if (sides[*u] == sides[v]) {
                    return {{}, cycleThrough(stack, parents, v, *u)};
                }
            }
        }
    }
    return {std::move(sides), {}};
}

} // namespace cannonball
