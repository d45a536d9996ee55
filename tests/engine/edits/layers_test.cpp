#include "engine/edits/layers.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <cmath>
#include <gmock/gmock.h>
#include <random>

namespace cannonball {
namespace {

Stack shaped(Shape shape, int size, const Stacking& stacking) {
    return {stacking, applyPattern({}, stacking, shapeSites(shape, size, stacking))};
}

/// Every stacking of this many layers that starts with AB.
std::vector<Stacking> allStackings(int layers) {
    std::vector<Stacking> all;
    for (int bits = 0; bits < 1 << (layers - 2); ++bits) {
        std::string arrangements;
        for (int z = 2; z < layers; ++z) {
            arrangements += (bits >> (z - 2) & 1) != 0 ? 'b' : 'a';
        }
        all.push_back(Stacking::fromArrangements(arrangements));
    }
    return all;
}

std::vector<Demand> demandsOfLayer(const Stack& stack, int z) {
    const auto demands = stack.demands().subspan(stack.layer(z).begin, stack.layer(z).size());
    return {demands.begin(), demands.end()};
}

double sideways(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

TEST(FlipLayer, ChangesOneArrangementAndSlidesTheLayersAboveTheShortestWay) {
    for (const Stacking& stacking : allStackings(7)) {
        const Stack before = shaped(Shape::Block, 3, stacking);
        for (int z = 2; z < stacking.layers(); ++z) {
            const Stack after = edited(before, flipLayer(before, z));
            ASSERT_TRUE(std::ranges::equal(after.demands(), before.demands()));
            for (int other = 2; other < stacking.layers(); ++other) {
                EXPECT_EQ(after.stacking().arrangement(other) != stacking.arrangement(other), other == z);
            }
            for (BallId id = 0; id < before.size(); ++id) {
                // No point of a layer is further than this from a site.
                const double furthest = before.site(id).z < z ? 0 : 1 / std::sqrt(3.0);
                EXPECT_LE(sideways(stacking.center(before.site(id)), after.stacking().center(after.site(id))),
                          furthest + 1e-9);
            }
        }
    }
}

TEST(FlipLayer, RefusesTheFirstTwoLayers) {
    EXPECT_THROW(flipLayer(shaped(Shape::Block, 2, Stacking::fcc(3)), 1), InputError);
}

TEST(AddLayer, FillsTheHollowsOfTheTopLayer) {
    const Stack before = shaped(Shape::Pyramid, 5, Stacking::fcc(2));
    const Stack after = edited(before, addLayer(before, 7));
    EXPECT_EQ(after.stacking().letters(), "ABC");
    EXPECT_THAT(demandsOfLayer(after, 2), testing::ElementsAre(7, 7, 7, 7, 7, 7));
    for (BallId id = after.layer(2).begin; id < after.layer(2).end; ++id) {
        const auto neighbors = after.neighbors(id);
        EXPECT_EQ(std::count(neighbors.begin(), neighbors.begin() + 3, noBall), 0);
    }
}

TEST(AddLayer, KeepsATowerOnOneBallUpright) {
    Stack stack = shaped(Shape::Block, 1, Stacking());
    for (int z = 1; z <= 60; ++z) {
        stack = edited(stack, addLayer(stack, 1));
        ASSERT_EQ(stack.layer(z).size(), 1U);
        const Site top = stack.site(stack.layer(z).begin);
        EXPECT_TRUE(stack.stacking().touches(top, stack.site(stack.layer(z - 1).begin)));
        EXPECT_LT(sideways(stack.stacking().center(top), stack.stacking().center(stack.site(0))), 1.5);
    }
}

TEST(AddLayer, StopsAtTheLimit) {
    EXPECT_THROW(addLayer(Stack(Stacking::fcc(maxLayers), {}), 1), InputError);
}

TEST(RemoveLayer, KeepsTheDemandsAndArrangementsOfTheRest) {
    const Stack before = shaped(Shape::Block, 3, Stacking::fromArrangements("abba"));
    const Stack after = edited(before, removeLayer(before, 3));
    EXPECT_EQ(after.stacking().arrangements(), "aba");
    EXPECT_EQ(demandsOfLayer(after, 2), demandsOfLayer(before, 2));
    EXPECT_EQ(demandsOfLayer(after, 3), demandsOfLayer(before, 4));
}

TEST(RemoveLayer, EmptiesTheOnlyLayerAndLeavesSomewhereToPaint) {
    const Stack before = shaped(Shape::Block, 3, Stacking());
    const Stack after = edited(before, removeLayer(before, 0));
    EXPECT_EQ(after.size(), 0U);
    EXPECT_FALSE(vacancies(after, 0).empty());
}

TEST(DuplicateLayer, PutsTheCopyOnTop) {
    const Stack before = shaped(Shape::Pyramid, 4, Stacking::fcc(4));
    const Stack after = edited(before, duplicateLayer(before, 1));
    EXPECT_EQ(demandsOfLayer(after, 2), demandsOfLayer(before, 1));
    EXPECT_EQ(demandsOfLayer(after, 4), demandsOfLayer(before, 3));
}

TEST(ArrangeAll, GivesCubicAndHexagonalPacking) {
    const Stack mixed = shaped(Shape::Block, 2, Stacking("ABCBA"));
    EXPECT_EQ(edited(mixed, arrangeAll(mixed, Arrangement::A)).stacking().letters(), "ABCAB");
    EXPECT_EQ(edited(mixed, arrangeAll(mixed, Arrangement::B)).stacking().letters(), "ABABA");
}

TEST(Vacancies, SurroundALoneBall) {
    const Stack stack(Stacking("AB"), std::vector<Ball>{{{0, 0, 0}, 5}});
    EXPECT_EQ(vacancies(stack, 0).size(), 6U);
    EXPECT_EQ(vacancies(stack, 1).size(), 3U);
}

TEST(Edit, EveryKindIsUndoneByItsInverseAndFoundAgainAsADifference) {
    std::mt19937 random(7);
    const auto below = [&random](int bound) {
        return static_cast<int>(random() % static_cast<unsigned>(bound));
    };
    Stack stack = shaped(Shape::Hexagon, 3, Stacking("ABCB"));
    for (int round = 0; round < 400; ++round) {
        const int z = below(stack.stacking().layers());
        const Site site{below(5) - 2, below(5) - 2, z};
        const std::vector<Edit> edits{addLayer(stack, 3),
                                      removeLayer(stack, z),
                                      duplicateLayer(stack, z),
                                      z >= 2 ? flipLayer(stack, z) : Edit(),
                                      changeStacking(stack, Stacking::hcp(1 + below(6)), 2),
                                      {.sites = {{site, below(9)}, {site, below(9)}}},
                                      {.sites = {{site, std::nullopt}}}};
        const Edit& edit = edits[static_cast<std::size_t>(below(7))];
        const Stack next = edited(stack, edit);
        ASSERT_TRUE(edited(next, inverse(stack, edit)) == stack) << "round " << round;
        ASSERT_TRUE(edited(stack, difference(stack, next)) == next) << "round " << round;
        stack = next;
    }
}

TEST(Edit, AnInverseHoldsTheChangeAndNoCopy) {
    const Stack stack = shaped(Shape::Block, 20, Stacking::fcc(20));
    EXPECT_EQ(inverse(stack, {.sites = {{stack.site(5), 99}}}).sites.size(), 1U);
    EXPECT_TRUE(inverse(stack, flipLayer(stack, 4)).sites.empty());
}

} // namespace
} // namespace cannonball
