#include "engine/graph/brooks.h"
#include "tests/support/property.h"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <numeric>
#include <random>
#include <set>

namespace cannonball {
namespace {

using Node = LowDegreeGraph::Vertex;
using Links = std::vector<std::pair<Node, Node>>;

Node nodeCount(const Links& links) {
    Node count = 0;
    for (const auto& [u, v] : links) {
        count = std::max({count, u + 1, v + 1});
    }
    return count;
}

LowDegreeGraph graphOf(const Links& links) {
    LowDegreeGraph graph(nodeCount(links));
    for (const auto& [u, v] : links) {
        graph.connect(u, v);
    }
    return graph;
}

bool separates(const std::vector<std::uint8_t>& classes, const Links& links) {
    return classes.size() == nodeCount(links) && std::ranges::max(classes) <= 2 &&
           std::ranges::none_of(links,
                                [&](auto link) { return classes[link.first] == classes[link.second]; });
}

bool brooksSeparates(const Links& links) {
    return separates(brooksColoring(graphOf(links)), links);
}

bool isCubic(const Links& links) {
    const LowDegreeGraph graph = graphOf(links);
    const auto [first, last] = vertices(graph);
    return std::all_of(first, last, [&](Node v) { return graph.degree(v) == 3; });
}

/// The construction starts from vertex 0 and follows the order of the edges, so the labels pick its path.
Links relabeled(Links links, std::mt19937& random) {
    std::vector<Node> labels(nodeCount(links));
    std::iota(labels.begin(), labels.end(), 0);
    std::ranges::shuffle(labels, random);
    std::ranges::shuffle(links, random);
    for (auto& [u, v] : links) {
        u = labels[u];
        v = labels[v];
    }
    return links;
}

void expectColoredUnderAnyLabels(const Links& links) {
    ASSERT_TRUE(isCubic(links));
    std::mt19937 random(1);
    for (int trial = 0; trial < 200; ++trial) {
        ASSERT_TRUE(brooksSeparates(relabeled(links, random))) << trial;
    }
}

/// Two cycles of n, the inner in strides of k, joined by spokes. 5 and 2 give the Petersen graph.
Links doubleWheel(Node n, Node k) {
    Links links;
    for (Node i = 0; i < n; ++i) {
        links.insert(links.end(), {{i, (i + 1) % n}, {i, n + i}, {n + i, n + (i + k) % n}});
    }
    return links;
}

/// K4 less an edge on `first` to `first + 3`. The first and the last have degree 2, and must share a class.
void addDiamond(Links& links, Node first) {
    links.insert(links.end(), {{first, first + 1},
                               {first, first + 2},
                               {first + 1, first + 2},
                               {first + 1, first + 3},
                               {first + 2, first + 3}});
}

/// A diamond whose ends meet in `first + 4`, which has an edge to spare.
void addBulb(Links& links, Node first) {
    addDiamond(links, first);
    links.insert(links.end(), {{first, first + 4}, {first + 3, first + 4}});
}

TEST(Brooks, ColorsThreeConnectedCubicGraphs) {
    expectColoredUnderAnyLabels(doubleWheel(3, 1));
    expectColoredUnderAnyLabels(doubleWheel(5, 2));
    expectColoredUnderAnyLabels(doubleWheel(10, 2));
    expectColoredUnderAnyLabels({{0, 3}, {0, 4}, {0, 5}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}});
}

TEST(Brooks, ColorsCubicGraphsThatTwoVerticesSplit) {
    for (Node diamonds = 2; diamonds <= 4; ++diamonds) {
        Links necklace;
        for (Node i = 0; i < diamonds; ++i) {
            addDiamond(necklace, 4 * i);
            necklace.emplace_back(4 * i + 3, 4 * ((i + 1) % diamonds));
        }
        expectColoredUnderAnyLabels(necklace);
    }
    Links theta;
    for (const Node first : {2U, 6U, 10U}) {
        addDiamond(theta, first);
        theta.insert(theta.end(), {{0, first}, {1, first + 3}});
    }
    expectColoredUnderAnyLabels(theta);
}

TEST(Brooks, ColorsCubicGraphsWithACutVertex) {
    Links dumbbell{{4, 9}};
    addBulb(dumbbell, 0);
    addBulb(dumbbell, 5);
    expectColoredUnderAnyLabels(dumbbell);

    Links star;
    for (const Node first : {1U, 6U, 11U}) {
        addBulb(star, first);
        star.emplace_back(0, first + 4);
    }
    expectColoredUnderAnyLabels(star);
}

/// Pairs off three stubs of each vertex until there is no loop and no double edge.
Links randomCubic(Node size, Node first, std::mt19937& random) {
    std::vector<Node> stubs(std::size_t{3} * size);
    for (Node stub = 0; stub < 3 * size; ++stub) {
        stubs[stub] = first + stub / 3;
    }
    while (true) {
        std::ranges::shuffle(stubs, random);
        std::set<std::pair<Node, Node>> links;
        for (std::size_t i = 0; i < stubs.size() && stubs[i] != stubs[i + 1]; i += 2) {
            links.insert(std::minmax(stubs[i], stubs[i + 1]));
        }
        if (2 * links.size() == stubs.size()) {
            return {links.begin(), links.end()};
        }
    }
}

bool hasK4(const Links& links) {
    const LowDegreeGraph graph = graphOf(links);
    return std::any_of(vertices(graph).first, vertices(graph).second, [&](Node v) {
        const auto [a, b, c, spare] = graph.row(v);
        return graph.degree(v) == 3 && graph.adjacent(a, b) && graph.adjacent(b, c) && graph.adjacent(a, c);
    });
}

TEST(Brooks, ColorsRandomGraphsOfDegreeThree) {
    int cubic = 0;
    int bridged = 0;
    test::expectProperty(400, [&] {
        std::mt19937 random(static_cast<unsigned>(test::anyOf(0, 1'000'000)));
        Links links = randomCubic(2 * static_cast<Node>(test::anyOf(3, 12)), 0, random);
        const Links other = randomCubic(2 * static_cast<Node>(test::anyOf(3, 12)), nodeCount(links), random);
        links.insert(links.end(), other.begin(), other.end());
        const int change = test::anyOf(0, 2);
        if (change == 1) {
            // A new vertex in an edge of each part, and a bridge between the two.
            const Node n = nodeCount(links);
            const Node a = std::exchange(links.front().second, n);
            const Node b = std::exchange(links.back().second, n + 1);
            links.insert(links.end(), {{a, n}, {b, n + 1}, {n, n + 1}});
        } else if (change == 2) {
            links.erase(links.begin(), links.begin() + test::anyOf(1, 8));
        }
        RC_PRE(!hasK4(links));
        cubic += isCubic(links) ? 1 : 0;
        bridged += change == 1 ? 1 : 0;
        RC_ASSERT(brooksSeparates(relabeled(links, random)));
    });
    EXPECT_GT(cubic, 200);
    EXPECT_GT(bridged, 100);
}

TEST(Brooks, ColorsAPathOfAMillionVertices) {
    Links path;
    for (Node v = 1; v < 1'000'000; ++v) {
        path.emplace_back(v - 1, v);
    }
    EXPECT_TRUE(brooksSeparates(path));
}

TEST(Brooks, ColorsADeepCubicGraphWithoutRecursion) {
    EXPECT_TRUE(brooksSeparates(doubleWheel(100'001, 1)));
}

TEST(Brooks, TakesAnyBoostGraph) {
    const Links links = doubleWheel(5, 2);
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph(links.begin(),
                                                                                    links.end(), 10);
    EXPECT_TRUE(separates(brooksColoring(graph), links));
    EXPECT_TRUE(brooksColoring(LowDegreeGraph()).empty());
}

TEST(Brooks, RefusesWhatTheTheoremDoesNotCover) {
    EXPECT_THROW(brooksSeparates({{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}), std::invalid_argument);
    EXPECT_THROW(brooksSeparates({{0, 1}, {0, 2}, {0, 3}, {0, 4}}), std::invalid_argument);
    EXPECT_THROW(graphOf({{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}}), std::invalid_argument);
    EXPECT_THROW(graphOf({{1, 1}}), std::invalid_argument);
}

} // namespace
} // namespace cannonball
