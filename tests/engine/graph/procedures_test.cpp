#include "engine/graph/procedures.h"
#include "tests/support/property.h"

#include <boost/graph/adjacency_list.hpp>

namespace cannonball {
namespace {

/// A random graph whose edges join different classes.
struct Classed {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph;
    std::vector<std::pair<std::size_t, std::size_t>> links;
    std::vector<int> classes;
    std::vector<Demand> demands;
    /// The largest demand of a vertex or an edge.
    Demand omega2 = 0;

    explicit Classed(int classCount) {
        for (int left = test::anyOf(1, 10); left > 0; --left) {
            const std::size_t v = add_vertex(graph);
            classes.push_back(test::anyOf(0, classCount - 1));
            demands.push_back(test::anyOf(0, 15));
            omega2 = std::max(omega2, demands[v]);
            for (std::size_t u = 0; u < v; ++u) {
                if (classes[u] != classes[v] && test::anyOf(0, 1) == 1) {
                    add_edge(u, v, graph);
                    links.emplace_back(u, v);
                    omega2 = std::max(omega2, demands[u] + demands[v]);
                }
            }
        }
    }
};

bool overlap(Range a, Range b) {
    return std::max(a.first, b.first) <= std::min(a.last, b.last);
}

TEST(Procedure21, IsProperAndOptimal) {
    test::expectProperty(200, [] {
        const Classed input(2);
        const auto colors = [&](std::size_t v) {
            return procedure21(input.graph, v, input.classes[v],
                               [&](std::size_t u) { return input.demands[u]; });
        };
        Demand highest = 0;
        for (std::size_t v = 0; v < input.demands.size(); ++v) {
            RC_ASSERT(colors(v).size() == input.demands[v]);
            highest = std::max(highest, colors(v).last);
        }
        RC_ASSERT(highest == input.omega2);
        for (const auto& [u, v] : input.links) {
            RC_ASSERT(!overlap(colors(u), colors(v)));
        }
    });
}

TEST(Procedure22, IsProperAndEachPaletteIsHalfAnEdgeWide) {
    test::expectProperty(200, [] {
        const Classed input(3);
        const auto shares = [&](std::size_t v) {
            return procedure22(
                input.graph, v, [&](std::size_t u) { return input.classes[u]; },
                [&](std::size_t u) { return input.demands[u]; });
        };
        for (std::size_t v = 0; v < input.demands.size(); ++v) {
            const auto [first, second] = shares(v);
            RC_ASSERT(first.palette == (input.classes[v] + 1) % 3);
            RC_ASSERT(second.palette == (input.classes[v] + 2) % 3);
            RC_ASSERT(first.indices.size() == (input.demands[v] + 1) / 2);
            RC_ASSERT(second.indices.size() == input.demands[v] / 2);
            RC_ASSERT(std::max(first.indices.last, second.indices.last) <= (input.omega2 + 1) / 2);
        }
        for (const auto& [u, v] : input.links) {
            for (const Share& a : shares(u)) {
                for (const Share& b : shares(v)) {
                    RC_ASSERT(a.palette != b.palette || !overlap(a.indices, b.indices));
                }
            }
        }
    });
}

} // namespace
} // namespace cannonball
