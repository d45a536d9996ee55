#include "engine/graph/brooks.h"
#include "engine/graph/kernels/induced.h"
#include "engine/graph/views.h"
#include "engine/methods/paper/run.h"
#include "tests/support/cases.h"
#include "tests/support/samples.h"

#include <boost/graph/bipartite.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <gtest/gtest.h>

namespace cannonball {
namespace {

template <class Graph>
struct UndirectedModel : boost::VertexListGraphConcept<Graph>,
                         boost::IncidenceGraphConcept<Graph>,
                         boost::AdjacencyGraphConcept<Graph> {};

template <class Iterator>
auto allOf(const std::pair<Iterator, Iterator>& range) {
    return std::vector<typename std::iterator_traits<Iterator>::value_type>(range.first, range.second);
}

TEST(StackGraph, HasTheBallsOfPositiveDemandAndTheirContacts) {
    BOOST_CONCEPT_ASSERT((UndirectedModel<Stack>));
    BOOST_CONCEPT_ASSERT((boost::EdgeListGraphConcept<Stack>));
    const Stack stack = test::sampleStack({5, 4, 4, 20, {.low = 0, .high = 3}});
    ASSERT_LT(stack.vertexCount(), stack.size());
    const std::vector<BallId> ids = allOf(vertices(stack));
    ASSERT_EQ(ids.size(), stack.vertexCount());
    std::vector<StackEdge> expected;
    for (const BallId a : ids) {
        std::vector<BallId> around;
        std::ranges::copy_if(ids, std::back_inserter(around), [&](BallId b) {
            return stack.stacking().touches(stack.site(a), stack.site(b));
        });
        EXPECT_GT(stack.demand(a), 0);
        EXPECT_EQ(allOf(adjacent_vertices(a, stack)), around);
        EXPECT_EQ(out_degree(a, stack), around.size());
        for (const BallId b : around) {
            if (a < b) {
                expected.push_back({a, b});
            }
        }
    }
    EXPECT_EQ(allOf(edges(stack)), expected);
    EXPECT_EQ(num_edges(stack), expected.size());
    EXPECT_EQ(num_edges(Stack()), 0U);
}

TEST(StackGraph, BoostFindsItsComponentsAndOddCycles) {
    const std::vector<Ball> row{{{0, 0, 0}, 1}, {{1, 0, 0}, 1}, {{2, 0, 0}, 0}, {{3, 0, 0}, 1}};
    std::vector<int> components(row.size());
    EXPECT_EQ(boost::connected_components(Stack(Stacking(), row), components.data()), 2);
    EXPECT_TRUE(boost::is_bipartite(test::loadCase("cage-bipartite")));
    std::vector<BallId> cycle;
    boost::find_odd_cycle(test::loadCase("seven-cycle"), std::back_inserter(cycle));
    EXPECT_EQ(cycle.size(), 7U);
}

std::size_t highestDegree(const GraphAfterStep& graph) {
    std::size_t highest = 0;
    for (const BallId id : allOf(vertices(graph))) {
        highest = std::max(highest, out_degree(id, graph));
    }
    return highest;
}

TEST(Views, AreTheBallsStillInNeed) {
    BOOST_CONCEPT_ASSERT((UndirectedModel<GraphAfterStep>));
    const cannonball::Run run(test::loadCase("skeleton"));
    const std::array<std::size_t, 5> sizes{277, 119, 119, 116, 0};
    for (std::size_t step = 0; step < sizes.size(); ++step) {
        EXPECT_EQ(allOf(vertices(graphAfter(run, static_cast<int>(step)))).size(), sizes[step]);
    }
    EXPECT_EQ(highestDegree(graphAfter(run, 2)), 4U);
    EXPECT_EQ(highestDegree(graphAfter(run, 3)), 3U);
}

TEST(Views, BrooksColorsACageThroughItsView) {
    const cannonball::Run run(test::loadCase("cage-odd"));
    const GraphAfterStep g3 = graphAfter(run, 3);
    EXPECT_FALSE(boost::is_bipartite(g3));
    const std::vector<std::uint8_t> classes = brooksColoring(g3);
    EXPECT_EQ(std::ranges::max(classes), 2);
    const std::vector<StackEdge> all = allOf(edges(g3));
    EXPECT_EQ(all.size(), 54U * 3 / 2);
    for (const StackEdge edge : all) {
        EXPECT_NE(classes[edge.source], classes[edge.target]);
    }
}

TEST(Views, TheKernelsCopyOfG1AgreesWithTheView) {
    BOOST_CONCEPT_ASSERT((UndirectedModel<LowDegreeGraph>));
    std::uint64_t seed = 0;
    for (const int width : {1, 61, 62, 63, 64, 600}) {
        for (const int holes : {0, 30}) {
            const Stack stack =
                test::sampleStack({width, 3, 6, holes, {.kind = Pattern::Kind::Skeleton, .seed = ++seed}});
            const cannonball::Run run(stack);
            std::vector<Demand> kappa(stack.size());
            for (BallId id = 0; id < stack.size(); ++id) {
                kappa[id] = run.kappa(id);
            }
            const GraphAfterStep view = graphAfter(run, 1);
            for (const kernels::Instructions instructions : kernels::availableInstructions()) {
                const kernels::Selection heavy(stack, kappa, 2, instructions);
                const LowDegreeGraph copy = kernels::inducedGraph(stack, heavy, 2, instructions);
                const auto ballOf = [&](LowDegreeGraph::Vertex v) { return heavy.ball(v); };
                ASSERT_TRUE(std::ranges::equal(allOf(vertices(copy)), allOf(vertices(view)), {}, ballOf));
                for (LowDegreeGraph::Vertex v = 0; v < copy.size(); ++v) {
                    ASSERT_EQ(heavy.numberOf(ballOf(v)), v);
                    ASSERT_TRUE(std::ranges::equal(copy.neighbors(v),
                                                   allOf(adjacent_vertices(ballOf(v), view)), {}, ballOf));
                }
            }
        }
    }
}

} // namespace
} // namespace cannonball
