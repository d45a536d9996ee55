#include "tests/bench/methods/greedy.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/graph/smallest_last_ordering.hpp>
#include <boost/property_map/shared_array_property_map.hpp>
#include <chrono>

namespace cannonball::bench {
namespace {

/// Boost's fastest graph. It is directed, so each edge is in it both ways.
using BlownUp = boost::compressed_sparse_row_graph<boost::directedS>;

BlownUp blowUp(const Stack& stack) {
    std::vector<std::size_t> starts{0};
    for (const Demand demand : stack.demands()) {
        starts.push_back(starts.back() + static_cast<std::size_t>(demand));
    }
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    const auto join = [&](std::size_t copy, BallId ball) {
        for (std::size_t other = starts[ball]; other < starts[ball + 1]; ++other) {
            if (other != copy) {
                edges.emplace_back(copy, other);
            }
        }
    };
    for (BallId id = 0; id < stack.size(); ++id) {
        for (std::size_t copy = starts[id]; copy < starts[id + 1]; ++copy) {
            join(copy, id);
            for (const BallId neighbor : stack.neighbors(id)) {
                if (neighbor != noBall) {
                    join(copy, neighbor);
                }
            }
        }
    }
    return {boost::edges_are_sorted, edges.begin(), edges.end(), starts.back()};
}

} // namespace

GreedyResult colorSmallestLast(const Stack& stack, int repeats) {
    const BlownUp graph = blowUp(stack);
    GreedyResult result{0, std::numeric_limits<double>::infinity()};
    for (int repeat = 0; repeat < repeats; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        std::vector<std::size_t> order = boost::smallest_last_vertex_ordering(graph);
        std::vector<std::size_t> colors(order.size());
        const std::size_t count = boost::sequential_vertex_coloring(graph, order.data(), colors.data());
        const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
        result = {static_cast<Demand>(count), std::min(result.seconds, time.count())};
    }
    return result;
}

} // namespace cannonball::bench
