// Each way to a lower bound by itself, since in a search the first that works hides the others.
#include "engine/methods/best/search/fractional.h"
#include "engine/methods/best/search/satisfiability.h"
#include "tests/engine/methods/inputs.h"

#include <gtest/gtest.h>

namespace cannonball::test {
namespace {

using search::Budget;
using search::DemandGraph;

constexpr std::int64_t endlessWork = std::int64_t{1} << 60;

TEST(Bounds, CaDiCaLAgreesWithBruteForce) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Stack stack = tinyStack(seed);
        const DemandGraph graph = *DemandGraph::of(stack);
        const Demand fewest = fewestColors(stack);
        Budget budget(endlessWork);
        EXPECT_TRUE(decide(graph, fewest - 1, budget).refuted) << seed;
        const search::Decision enough = decide(graph, fewest, budget);
        ASSERT_TRUE(enough.coloring) << seed;
        for (search::Vertex v = 0; v < graph.size(); ++v) {
            EXPECT_EQ(enough.coloring->count(v), graph.demand(v));
            for (const search::Vertex u : graph.neighbors(v)) {
                EXPECT_EQ(enough.coloring->row(v)[0] & enough.coloring->row(u)[0], 0U);
            }
        }
    }
}

TEST(Bounds, CaDiCaLClaimsNothingWhenItGivesUp) {
    const DemandGraph graph = *DemandGraph::of(sevenCycle([] { return 30; }));
    Budget budget(workToAsk(graph, 69) + 1);
    const search::Decision decision = decide(graph, 69, budget);
    EXPECT_FALSE(decision.refuted);
    EXPECT_FALSE(decision.coloring);
}

TEST(Bounds, WeightsAreValidAndMeetTheFractionalColoring) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Stack stack =
            withoutCliquesOf(3 + static_cast<int>(seed % 2), randomBlock(3, 3, "900..1000", seed), seed);
        const DemandGraph graph = *DemandGraph::of(stack);
        Budget budget(endlessWork);
        search::FractionalColoring fractional(graph, seed);
        ASSERT_EQ(fractional.lower(0, budget), search::FractionalColoring::Ending::Least);
        const search::Bound bound = fractional.bound(budget).value();
        expectValid(bound.toProof(graph, stack), stack);
        EXPECT_EQ(bound.colors, std::ceil(fractional.colors() - 1e-3)) << seed;
    }
}

TEST(Bounds, ALargeGraphNeedsAsMuchAsItsHardestPart) {
    const Stack stack = loadCase("skeleton");
    const DemandGraph graph = *DemandGraph::of(stack);
    search::FractionalColoring fractional(graph, 1);
    Budget little(1000);
    EXPECT_EQ(fractional.lower(0, little), search::FractionalColoring::Ending::Unfinished);
    Budget budget(endlessWork);
    ASSERT_EQ(fractional.lower(0, budget), search::FractionalColoring::Ending::Least);
    EXPECT_NEAR(fractional.colors(), 218.0 / 3, 1e-6);
    expectValid(fractional.bound(budget)->toProof(graph, stack), stack);
    EXPECT_EQ(fractional.bound(budget)->colors, 73);
}

TEST(Bounds, OddCyclesMatchTheWeightsWhereThereIsNothingElse) {
    std::mt19937_64 random(1);
    int raised = 0;
    for (int repeat = 0; repeat < 100; ++repeat) {
        const Stack stack = sevenCycle([&] { return static_cast<Demand>(10 + random() % 20); });
        const DemandGraph graph = *DemandGraph::of(stack);
        Budget budget(endlessWork);
        const Demand omega = cliqueNumbers(stack).back();
        const auto cycle = oddCycleBound(graph, omega, graph.vertices(), budget);
        EXPECT_EQ(cycle ? cycle->colors : omega, fractionalBound(graph, 0, budget)->colors);
        raised += cycle ? 1 : 0;
    }
    EXPECT_GT(raised, 5);
    EXPECT_LT(raised, 95);
}

TEST(Bounds, OddCyclesAreFoundInLargeFrames) {
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        const Stack stack = withoutCliquesOf(3, randomBlock(10, 6, "29..30", seed), seed);
        const DemandGraph graph = *DemandGraph::of(stack);
        Budget budget(endlessWork);
        const auto cycle = oddCycleBound(graph, 60, graph.vertices(), budget);
        ASSERT_TRUE(cycle);
        EXPECT_GT(cycle->colors, 60);
        expectValid(cycle->toProof(graph, stack), stack);
    }
}

TEST(Bounds, ATriangleThatIsInNoTetrahedronCountsForOmega) {
    for (const char* letters : {"ABA", "ACA"}) {
        for (const Site third : {Site{0, 0, 1}, Site{1, 1, 1}}) {
            const Stack stack(Stacking(letters),
                              std::array{Ball{{1, 0, 1}, 5}, Ball{{0, 1, 1}, 5}, Ball{third, 5}});
            EXPECT_EQ(cliqueNumbers(stack), (CliqueNumbers{5, 10, 15, 15}));
            EXPECT_EQ(color(stack)->omega().back(), 15);
            EXPECT_EQ(heaviestClique(stack).size(), 3U);
        }
    }
}

TEST(Bounds, TheCliqueIsOmega) {
    for (std::uint64_t seed = 0; seed < 50; ++seed) {
        const Stack stack = randomBlock(4, 4, "0..5", seed);
        EXPECT_EQ(cliqueBound(*DemandGraph::of(stack)).colors, cliqueNumbers(stack).back());
    }
}

} // namespace
} // namespace cannonball::test
