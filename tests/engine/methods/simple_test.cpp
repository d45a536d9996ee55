#include "tests/engine/methods/inputs.h"
#include "tests/support/cases.h"

#include <gmock/gmock.h>
#include <map>

namespace cannonball::test {
namespace {

using testing::HasSubstr;

/// The coloring, which must be sound, or else the refusal.
std::optional<NotApplicable> refusalBy(Method method, const Stack& stack) {
    try {
        expectSound(*color(stack, {.method = method}));
        return std::nullopt;
    } catch (const NotApplicable& refusal) {
        return refusal;
    }
}

void expectChordlessOddCycle(const Stack& stack, const std::vector<Site>& cycle) {
    ASSERT_EQ(cycle.size() % 2, 1U);
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        EXPECT_GT(stack.demandAt(cycle[i]), 0);
        for (std::size_t j = i + 1; j < cycle.size(); ++j) {
            EXPECT_EQ(stack.stacking().touches(cycle[i], cycle[j]), j == i + 1 || j - i + 1 == cycle.size());
        }
    }
}

TEST(Bipartite, TakesOmegaColorsOrShowsAnOddCycle) {
    std::map<bool, int> refused;
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        const Stack stack = withoutCliquesOf(3, randomBlock(4, 3, "1..30", seed), seed);
        const auto refusal = refusalBy(Method::Bipartite, stack);
        ++refused[refusal.has_value()];
        if (refusal) {
            expectChordlessOddCycle(stack, refusal->witness());
        } else {
            EXPECT_EQ(color(stack, {.method = Method::Bipartite})->colors(), cliqueNumbers(stack).back());
        }
    }
    EXPECT_GT(refused[true], 5);
    EXPECT_GT(refused[false], 5);
}

TEST(Bipartite, NamesTheBallsInTheWay) {
    EXPECT_THAT(refusalBy(Method::Bipartite, loadCase("seven-cycle"))->what(),
                testing::AllOf(HasSubstr("odd cycle of 7 balls"), HasSubstr("(1, -2, 2)")));
    EXPECT_EQ(refusalBy(Method::Bipartite, loadCase("tetrahedron"))->witness().size(), 3U);
}

TEST(Bipartite, ServesOneSideInEachStep) {
    const Stack path(Stacking(), std::array{Ball{{0, 0, 0}, 2}, Ball{{1, 0, 0}, 3}, Ball{{2, 0, 0}, 5}});
    const auto coloring = color(path, {.method = Method::Bipartite});
    EXPECT_EQ(coloring->grants(0), (Grants{{1, 0, {1, 2}}}));
    EXPECT_EQ(coloring->grants(1), (Grants{{2, 0, {6, 8}}}));
    EXPECT_EQ(coloring->colorsAfter(1), 5);
    EXPECT_THAT(coloring->steps()[0].caption, HasSubstr("Side 0 has 2 balls and side 1 has 1."));
}

TEST(ThreeColor, AlwaysWorksOnOneLayer) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        const auto coloring = color(randomBlock(7, 1, seed % 2 == 0 ? "0..9" : "skeleton", seed),
                                    {.method = Method::ThreeColor});
        expectSound(*coloring);
        EXPECT_LE(coloring->colors(), 3 * ((coloring->omega()[1] + 1) / 2));
    }
}

TEST(ThreeColor, ShowsATetrahedron) {
    const Stack stack = loadCase("uniform");
    const auto refusal = refusalBy(Method::ThreeColor, stack);
    EXPECT_THAT(refusal->what(), HasSubstr("form a tetrahedron"));
    EXPECT_EQ(refusal->witness().size(), 4U);
    EXPECT_FALSE(hasThreeColoring(stack, refusal->witness()));
}

TEST(ThreeColor, RefusesOnlyWhatHasNoThreeColoring) {
    std::map<bool, int> refused;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Stack stack = withoutCliquesOf(4, randomBlock(3, 3, "1..9", seed), seed);
        const auto refusal = refusalBy(Method::ThreeColor, stack);
        ++refused[refusal.has_value()];
        if (refusal) {
            EXPECT_THAT(refusal->what(), HasSubstr("no tetrahedron, and yet no 3-coloring"));
            EXPECT_FALSE(hasThreeColoring(stack, refusal->witness()));
        }
    }
    EXPECT_GT(refused[true], 3);
    EXPECT_GT(refused[false], 3);
}

TEST(ThreeColor, ColorsTheCages) {
    for (const char* name : {"seven-cycle", "cage-odd", "cage-odd-twinned"}) {
        EXPECT_FALSE(refusalBy(Method::ThreeColor, loadCase(name))) << name;
    }
}

TEST(Layered, KeepsEachLayerWithinItsOwnBound) {
    int reached = 0;
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        const std::array patterns{"0..4", "1..30", "skeleton", "hotspots", "0..1000000"};
        const Stack block = randomBlock(5, 1 + static_cast<int>(seed % 4), patterns[seed % 5], seed);
        const Stack stack = seed % 3 == 0 ? withoutCliquesOf(3, block, seed) : block;
        const auto coloring = color(stack, {.method = Method::Layered});
        expectSound(*coloring);
        EXPECT_LE(3 * coloring->colors(), 8 * coloring->omega().back() + 2);
        for (int z = 0; z < stack.stacking().layers(); ++z) {
            const Demand w = cliqueNumbers(Stack(stack.stacking(), stack.balls(stack.layer(z)))).back();
            Demand highest = 0;
            for (BallId id = stack.layer(z).begin; id < stack.layer(z).end; ++id) {
                for (const Grant& grant : coloring->grants(id)) {
                    EXPECT_EQ(grant.palette, z % 2);
                    highest = std::max(highest, grant.indices.last);
                }
            }
            EXPECT_LE(highest, (4 * w + 1) / 3);
            reached += highest == (4 * w + 1) / 3 ? 1 : 0;
        }
    }
    EXPECT_GT(reached, 0);
}

TEST(Layered, OwnsThenBorrowsThenColorsTheForest) {
    // w = 9 and k = 3. The first ball borrows the one color of palette 1 that the second leaves.
    const Stack pair(Stacking(), std::array{Ball{{0, 0, 0}, 7}, Ball{{1, 0, 0}, 2}});
    const auto coloring = color(pair, {.method = Method::Layered});
    EXPECT_EQ(coloring->grants(0), (Grants{{1, 0, {1, 3}}, {2, 0, {6, 6}}, {3, 0, {7, 9}}}));
    EXPECT_EQ(coloring->grants(1), (Grants{{1, 0, {4, 5}}}));
    EXPECT_EQ(coloring->guarantee(), 12);
}

TEST(Methods, ColorAStackWithoutBalls) {
    for (const Method method : allMethods) {
        for (const Stack& stack : {Stack(), randomBlock(2, 2, "0", 1)}) {
            const auto coloring = color(stack, {.method = method});
            expectSound(*coloring);
            EXPECT_EQ(coloring->method(), method);
            EXPECT_EQ(coloring->colors(), 0);
        }
    }
}

TEST(Methods, ThrowOnAStop) {
    std::stop_source source;
    source.request_stop();
    for (const Method method : {Method::Layered, Method::Bipartite, Method::ThreeColor}) {
        EXPECT_THROW(color(loadCase("cage-bipartite"), {.method = method, .progress = {source.get_token()}}),
                     Canceled);
    }
}

} // namespace
} // namespace cannonball::test
