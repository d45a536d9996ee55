#include "engine/shapes/shapes.h"

#include <algorithm>
#include <cmath>
#include <gmock/gmock.h>

namespace cannonball {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::size_t wholeCount(Shape shape, int size) {
    return shapeSites(shape, size, Stacking::fcc(naturalLayers(shape, size))).size();
}

/// Rising, falling, alternating and mixed.
std::vector<Stacking> stackingsOf(int layers) {
    std::string falling;
    std::string mixed;
    for (std::size_t z = 0; std::cmp_less(z, layers); ++z) {
        falling += "ACB"[z % 3];
        mixed += "ABCACBCABC"[z % 10];
    }
    return {Stacking::fcc(layers), Stacking(falling), Stacking::hcp(layers), Stacking(mixed)};
}

Point middleOf(const Stacking& stacking, const std::vector<Site>& sites, std::optional<int> layer) {
    Point sum;
    double count = 0;
    for (const Site site : sites) {
        if (site.z == layer.value_or(site.z)) {
            const Point center = stacking.center(site);
            sum = {sum.x + center.x, sum.y + center.y, sum.z + center.z};
            ++count;
        }
    }
    return {sum.x / count, sum.y / count, sum.z / count};
}

TEST(Shapes, HaveTheFigurateNumbersOfBalls) {
    for (int n = 1; n <= 9; ++n) {
        EXPECT_EQ(wholeCount(Shape::Pyramid, n), n * (n + 1) * (n + 2) / 6);
        EXPECT_EQ(wholeCount(Shape::SquarePyramid, n), n * (n + 1) * (2 * n + 1) / 6);
        EXPECT_EQ(wholeCount(Shape::Block, n), n * n * n);
        EXPECT_EQ(wholeCount(Shape::Hexagon, n), n * (3 * n * (n - 1) + 1));
    }
    EXPECT_EQ(wholeCount(Shape::Sphere, 1), 1);
    EXPECT_EQ(wholeCount(Shape::Sphere, 3), 13);
    EXPECT_EQ(wholeCount(Shape::Sphere, 5), 79);
}

TEST(Shapes, ListEachSiteOnceAndInOrder) {
    for (const Shape shape : allShapes) {
        for (const Stacking& stacking : stackingsOf(naturalLayers(shape, 8))) {
            const std::vector<Site> sites = shapeSites(shape, 8, stacking);
            EXPECT_EQ(std::ranges::adjacent_find(sites, std::greater_equal<>()), sites.end());
            EXPECT_EQ(sites.size(), shapeBallCount(shape, 8, stacking));
            EXPECT_EQ(sites.front().z, 0);
            EXPECT_EQ(sites.back().z, stacking.layers() - 1);
        }
    }
}

TEST(Shapes, StandUprightInEveryStacking) {
    for (const Shape shape : allShapes) {
        for (const Stacking& stacking : stackingsOf(naturalLayers(shape, 14))) {
            const std::vector<Site> sites = shapeSites(shape, 14, stacking);
            const Point axis = middleOf(stacking, sites, std::nullopt);
            for (int z = 0; z < stacking.layers(); ++z) {
                const Point middle = middleOf(stacking, sites, z);
                EXPECT_LT(std::hypot(middle.x - axis.x, middle.y - axis.y), 0.8)
                    << toString(shape) << " " << stacking.letters() << " " << z;
            }
        }
    }
}

TEST(Shapes, EachBallOfACubicPyramidRestsOnThree) {
    for (const Stacking& stacking : {Stacking("ABCABC"), Stacking("ACBACB")}) {
        const std::vector<Site> sites = shapeSites(Shape::Pyramid, 6, stacking);
        for (const Site site : sites) {
            const auto supports = std::ranges::count_if(
                sites, [&](Site other) { return other.z < site.z && stacking.touches(site, other); });
            EXPECT_EQ(supports, site.z == 0 ? 0 : 3) << toString(site);
        }
    }
}

TEST(Shapes, ASphereIsRoundAndFull) {
    for (const Stacking& stacking : stackingsOf(naturalLayers(Shape::Sphere, 20))) {
        const std::vector<Site> sites = shapeSites(Shape::Sphere, 20, stacking);
        const Point middle = middleOf(stacking, sites, std::nullopt);
        double radius = 0;
        for (const Site site : sites) {
            const Point p = stacking.center(site);
            radius = std::max(radius, std::hypot(p.x - middle.x, p.y - middle.y, p.z - middle.z));
        }
        EXPECT_NEAR(radius, 9.75, 0.1);
        // A close packing has √2 centers in a unit of volume.
        const double expected = std::sqrt(2) * 4.18879 * std::pow(9.75, 3);
        EXPECT_NEAR(static_cast<double>(sites.size()) / expected, 1, 0.02);
    }
}

TEST(Shapes, FollowTheNumberOfLayers) {
    EXPECT_EQ(shapeSites(Shape::Block, 3, Stacking::hcp(7)).size(), 63);
    EXPECT_EQ(shapeSites(Shape::Pyramid, 4, Stacking::fcc(2)).size(), 16);
    EXPECT_EQ(shapeSites(Shape::Pyramid, 4, Stacking::fcc(9)).size(), 20);
    EXPECT_EQ(shapeSites(Shape::Sphere, 3, Stacking::fcc(1)).size(), 7);
    EXPECT_EQ(shapeSites(Shape::Sphere, 3, Stacking::fcc(9)).size(), 13);
}

TEST(Shapes, AreRefusedPastTheLimit) {
    EXPECT_EQ(shapeBallCount(Shape::Block, 1000, Stacking::fcc(20)), maxBalls);
    EXPECT_THROW(shapeBallCount(Shape::Block, 1000, Stacking::fcc(21)), InputError);
    for (const Shape shape : allShapes) {
        for (const int size : {maxCoordinate, std::numeric_limits<int>::max()}) {
            EXPECT_THAT([&] { shapeSites(shape, size, Stacking::fcc(maxLayers)); },
                        ThrowsMessage<InputError>(HasSubstr("20 million")));
        }
        EXPECT_THROW(shapeSites(shape, 0, Stacking()), InputError);
    }
}

TEST(Shapes, GoByTheirNames) {
    EXPECT_EQ(shapeNamed("square-pyramid"), Shape::SquarePyramid);
    EXPECT_EQ(shapeNamed("cube"), std::nullopt);
    for (const Shape shape : allShapes) {
        EXPECT_EQ(shapeNamed(toString(shape)), shape);
    }
}

} // namespace
} // namespace cannonball
