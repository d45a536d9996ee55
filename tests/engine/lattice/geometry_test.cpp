// The integer rules of the grid, against distances between balls that are placed here, from the letters.
#include "engine/lattice/cliques.h"
#include "tests/support/samples.h"

#include <cmath>
#include <gtest/gtest.h>
#include <map>
#include <set>

namespace cannonball {
namespace {

Point centerFromLetters(const std::string& letters, Site site) {
    int shift = 0;
    for (std::size_t z = 1; z <= static_cast<std::size_t>(site.z); ++z) {
        const std::string pair = letters.substr(z - 1, 2);
        shift += pair == "AB" || pair == "BC" || pair == "CA" ? 1 : -1;
    }
    const double p = site.x + shift / 3.0;
    const double q = site.y + shift / 3.0;
    return {p + q / 2, q * std::sqrt(3.0) / 2, site.z * std::sqrt(6.0) / 3};
}

double distanceBetween(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

bool oneApart(const Stacking& stacking, Site a, Site b) {
    const std::string& letters = stacking.letters();
    return std::abs(distanceBetween(centerFromLetters(letters, a), centerFromLetters(letters, b)) - 1) < 1e-9;
}

/// Each pair of a rising and a falling shift, below and above the middle layer.
const std::array everySurrounding{Stacking("ABC"), Stacking("ABA"), Stacking("CBA"), Stacking("BAB")};

TEST(Geometry, NeighborsAreTheBallsAtDistanceOne) {
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
        const Stack stack = test::sampleStack({5, 5, 6, static_cast<int>(seed) * 12, {.seed = seed}});
        const Stacking& stacking = stack.stacking();
        for (BallId a = 0; a < stack.size(); ++a) {
            const Site site = stack.site(a);
            ASSERT_LT(distanceBetween(stacking.center(site), centerFromLetters(stacking.letters(), site)),
                      1e-9);
            std::vector<BallId> expected;
            for (BallId b = 0; b < stack.size(); ++b) {
                const bool touching = oneApart(stacking, site, stack.site(b));
                ASSERT_EQ(stacking.touches(site, stack.site(b)), touching) << site << stack.site(b);
                if (touching) {
                    expected.push_back(b);
                }
            }
            const std::array<BallId, 12> listed = stack.neighbors(a);
            std::vector<BallId> found(listed.begin(), listed.end());
            std::erase(found, noBall);
            ASSERT_EQ(found, expected) << stacking.letters() << site;
        }
    }
}

TEST(Geometry, BaseColorsFollowThePapersExtensionRule) {
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
        const Stacking stacking = test::randomStacking(6, seed);
        // Formula (1) colors the bottom. Each layer is smaller than the last, so that each ball has three
        // below.
        std::map<Site, int> below;
        for (int z = 0; z < stacking.layers(); ++z) {
            std::map<Site, int> layer;
            for (int y = z - 6; y <= 6 - z; ++y) {
                for (int x = z - 6; x <= 6 - z; ++x) {
                    const Site site{x, y, z};
                    std::set<int> left{0, 1, 2, 3};
                    for (const auto& [support, color] : below) {
                        if (oneApart(stacking, site, support)) {
                            left.erase(color);
                        }
                    }
                    ASSERT_EQ(left.size(), z == 0 ? 4U : 1U) << site;
                    layer[site] = z == 0 ? (x + 6) % 2 + 2 * ((y + 6) % 2) : *left.begin();
                    ASSERT_EQ(baseColor(site), layer[site]) << stacking.letters() << site;
                }
            }
            below = std::move(layer);
        }
    }
}

template <class Cliques>
void expectDifferentCliques(const Stacking& stacking, Site site, const Cliques& cliques) {
    std::set<std::set<Site>> seen;
    for (const auto& others : cliques) {
        std::set<Site> corners(others.begin(), others.end());
        corners.insert(site);
        EXPECT_EQ(corners.size(), others.size() + 1);
        for (const Site a : corners) {
            for (const Site b : corners) {
                EXPECT_EQ(oneApart(stacking, a, b), a != b) << a << b;
            }
        }
        EXPECT_TRUE(seen.insert(corners).second);
    }
}

TEST(Geometry, ASiteHas24TrianglesAnd8Tetrahedra) {
    const Site site{-3, 2, 1};
    for (const Stacking& stacking : everySurrounding) {
        expectDifferentCliques(stacking, site, trianglesAt(stacking, site));
        expectDifferentCliques(stacking, site, tetrahedraAt(stacking, site));
        int touchingPairs = 0;
        for (const Site a : stacking.neighbors(site)) {
            for (const Site b : stacking.neighbors(site)) {
                touchingPairs += a < b && oneApart(stacking, a, b) ? 1 : 0;
            }
        }
        EXPECT_EQ(touchingPairs, 24);
    }
}

TEST(Geometry, TheGridGoesOnBelowAndAboveTheStack) {
    for (const Stacking& stacking : {Stacking("A"), Stacking("BA"), Stacking("ABA")}) {
        for (const Site site : {Site{0, 0, 0}, Site{0, 0, stacking.layers() - 1}}) {
            for (const Site neighbor : stacking.neighbors(site)) {
                EXPECT_NEAR(distanceBetween(stacking.center(site), stacking.center(neighbor)), 1, 1e-9);
            }
        }
    }
}

} // namespace
} // namespace cannonball
