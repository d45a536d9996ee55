#include "engine/io/coordinates/coordinates.h"
#include "tests/engine/io/helpers.h"
#include "tests/support/cases.h"

#include <cmath>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <numbers>
#include <random>
#include <set>

namespace cannonball::test {
namespace {

/// Each atom's demand is its place in the list, from 1, so that it can be found again.
std::string xyzOf(const std::vector<Point>& points, unsigned seed = 1) {
    std::vector<std::string> lines;
    lines.reserve(points.size());
    for (const Point& point : points) {
        lines.push_back(fmt::format("Au {} {} {} {}\n", point.x, point.y, point.z, lines.size() + 1));
    }
    std::ranges::shuffle(lines, std::mt19937(seed));
    return fmt::format("{}\nProperties=species:S:1:pos:R:3:demand:I:1\n{}", points.size(),
                       fmt::join(lines, ""));
}

using ContactSet = std::set<std::pair<Demand, Demand>>;

double distanceOf(const Point& a, const Point& b) {
    return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

ContactSet contactsByDistance(const std::vector<Point>& points) {
    ContactSet contacts;
    for (std::size_t a = 0; a < points.size(); ++a) {
        for (std::size_t b = a + 1; b < points.size(); ++b) {
            if (std::abs(points[a].x - points[b].x) < 1.01 && distanceOf(points[a], points[b]) < 1.01) {
                contacts.emplace(a + 1, b + 1);
            }
        }
    }
    return contacts;
}

ContactSet contactsIn(const Stack& stack) {
    ContactSet contacts;
    for (BallId id = 0; id < stack.size(); ++id) {
        for (const BallId neighbor : stack.neighbors(id)) {
            if (neighbor != noBall && stack.demand(id) < stack.demand(neighbor)) {
                contacts.emplace(stack.demand(id), stack.demand(neighbor));
            }
        }
    }
    return contacts;
}

/// An upright cylinder.
std::vector<Point> clusterOf(const Stacking& stacking, double radius) {
    std::vector<Point> points;
    const int reach = static_cast<int>(2 * radius) + stacking.layers();
    for (int z = 0; z < stacking.layers(); ++z) {
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x) {
                if (const Point center = stacking.center({x, y, z});
                    std::hypot(center.x, center.y) <= radius) {
                    points.push_back(center);
                }
            }
        }
    }
    return points;
}

struct Distortion {
    double scale = 2.88;
    /// The standard deviation of each coordinate, in diameters.
    double noise = 0;
    /// The most that an axis is stretched.
    double strain = 0;
};

std::vector<Point> distorted(std::vector<Point> points, const Distortion& distortion, unsigned seed) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> any(-1, 1);
    std::normal_distribution<double> normal;
    const std::array axes{&Point::x, &Point::y, &Point::z};
    for (std::size_t round = 0; round < 6; ++round) {
        const auto u = axes[round % 3];
        const auto v = axes[(round + 1) % 3];
        const double stretch = round < 3 ? 1 + distortion.strain * any(random) / 2 : 1;
        const double angle = std::numbers::pi * any(random);
        for (Point& point : points) {
            const double along = point.*u * stretch;
            point.*u = along * std::cos(angle) - point.*v * std::sin(angle);
            point.*v = along * std::sin(angle) + point.*v * std::cos(angle);
        }
    }
    for (Point& point : points) {
        for (const auto axis : axes) {
            point.*axis = (point.*axis + 40 + distortion.noise * normal(random)) * distortion.scale;
        }
    }
    return points;
}

Stack recovered(const std::vector<Point>& points, unsigned seed = 1) {
    return readInput(xyzOf(points, seed), "a.xyz").document.stack;
}

TEST(Coordinates, GiveTheSameContactsAtAnyScaleAndRotationWithVacanciesNoiseAndStrain) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        std::mt19937 random(seed);
        std::string arrangements(random() % 6, 'a');
        std::ranges::generate(arrangements, [&] { return random() % 3 == 0 ? 'b' : 'a'; });
        std::vector<Point> points = clusterOf(Stacking::fromArrangements(arrangements), 1.5 + seed % 3);
        std::erase_if(points, [&](const Point&) { return random() % 10 < seed % 4; });
        const Distortion distortion{std::pow(10.0, static_cast<int>(seed % 21) - 10), 0.0075 * (seed % 5),
                                    0.01 * (seed % 7)};
        Stack stack;
        EXPECT_EQ(messageOf([&] { stack = recovered(distorted(points, distortion, seed), seed); }),
                  "accepted")
            << seed;
        EXPECT_TRUE(contactsIn(stack) == contactsByDistance(points)) << seed;
    }
}

TEST(Coordinates, GiveTheCasesBackEvenWithoutATriangle) {
    for (const std::string& name : caseNames()) {
        const Stack stack = loadCase(name);
        std::vector<Point> points;
        for (const Ball& ball : stack.balls()) {
            points.push_back(stack.stacking().center(ball.site));
        }
        Stack found;
        EXPECT_EQ(messageOf([&] { found = recovered(distorted(points, {}, 5)); }), "accepted") << name;
        EXPECT_TRUE(contactsIn(found) == contactsByDistance(points)) << name;
    }
}

TEST(Coordinates, FindTheOneDirectionOfATwinAndTheFewestLayersOfFcc) {
    for (unsigned seed = 0; seed < 5; ++seed) {
        for (const char* arrangements : {"aba", "bbbb", "a"}) {
            const Stacking stacking = Stacking::fromArrangements(arrangements);
            EXPECT_EQ(recovered(distorted(clusterOf(stacking, 4), {.noise = 0.01}, seed)).stacking(),
                      stacking);
        }
    }
}

TEST(Coordinates, KeepLayersThatAreLevel) {
    EXPECT_EQ(recovered(clusterOf(Stacking::fcc(12), 1.6)).stacking(), Stacking::fcc(12));
}

TEST(Coordinates, TakeTheLayerSpacingOfZincAndABentWire) {
    const std::vector<Point> ideal = clusterOf(Stacking::hcp(80), 1.6);
    std::vector<Point> zinc = ideal;
    std::vector<Point> bent = ideal;
    for (std::size_t i = 0; i < ideal.size(); ++i) {
        constexpr double radius = 400;
        zinc[i].z *= 1.856 / 1.633;
        bent[i].x = (radius + ideal[i].x) * std::cos(ideal[i].z / radius);
        bent[i].z = (radius + ideal[i].x) * std::sin(ideal[i].z / radius);
    }
    EXPECT_TRUE(contactsIn(recovered(zinc)) == contactsByDistance(ideal));
    EXPECT_TRUE(contactsIn(recovered(bent)) == contactsByDistance(ideal));
}

TEST(Coordinates, JoinPiecesThatDoNotTouch) {
    std::vector<Point> points = clusterOf(Stacking::fcc(9), 2.5);
    std::erase_if(points, [](const Point& point) { return point.z > 2 && point.z < 4.5; });
    EXPECT_TRUE(contactsIn(recovered(distorted(points, {.noise = 0.01}, 3))) == contactsByDistance(points));
}

TEST(Coordinates, TakeOneAtomAndARow) {
    EXPECT_EQ(recovered({{3, 4, 5}}), stackOf("A", {{{0, 0, 0}, 1}}));
    EXPECT_EQ(contactsIn(recovered({{0, 0, 0}, {0, 0, 2}, {0, 0, 4}})), (ContactSet{{1, 2}, {2, 3}}));
}

std::size_t fittingOf(const std::vector<Point>& points) {
    try {
        return recovered(points).size();
    } catch (const OffLatticeError& error) {
        return error.fitting();
    }
}

TEST(Coordinates, RefuseWhatIsNotClosePacked) {
    for (int side = 2; side <= 6; ++side) {
        std::vector<Point> cubic;
        std::vector<Point> bcc;
        for (int i = 0; i < side * side * side; ++i) {
            const std::array<int, 3> cell{i % side, i / side % side, i / (side * side)};
            const Point corner{1.0 * cell[0], 1.0 * cell[1], 1.0 * cell[2]};
            cubic.push_back(corner);
            bcc.insert(bcc.end(), {corner, {corner.x + 0.5, corner.y + 0.5, corner.z + 0.5}});
        }
        for (const auto& points : {cubic, bcc}) {
            EXPECT_LE(fittingOf(distorted(points, {}, 1)), points.size() * 3 / 4) << side;
        }
    }
    std::vector<Point> icosahedron{{}};
    for (const double a : {-1.0, 1.0}) {
        for (const double b : {-std::numbers::phi, std::numbers::phi}) {
            icosahedron.insert(icosahedron.end(), {{0, a, b}, {a, b, 0}, {b, 0, a}});
        }
    }
    EXPECT_THAT(refusalOf(xyzOf(icosahedron), "a.xyz"),
                AllOf(HasSubstr("not close-packed"), HasSubstr("of 13 atoms fit")));
}

TEST(Coordinates, RefuseHeapsAndExtremes) {
    std::vector<Point> heap = clusterOf(Stacking::fcc(4), 6);
    const std::size_t balls = heap.size();
    heap.insert(heap.end(), 100, heap[7]);
    heap.insert(heap.end(), {{1e300, 0, 0}, {0, -1e18, 0}});
    EXPECT_EQ(fittingOf(heap), balls);
    EXPECT_EQ(fittingOf(std::vector<Point>(20'000, {1, 2, 3})), 1U);
}

TEST(Coordinates, LeaveOutMoleculesOnRequest) {
    const Stacking stacking = Stacking::fcc(4);
    std::string atoms;
    const std::vector<Point> slab = clusterOf(Stacking::fcc(3), 4);
    for (const Point& point : slab) {
        atoms += fmt::format("Al {} {} {}\n", point.x, point.y, point.z);
    }
    const Point hollow = stacking.center({-1, -1, 3});
    atoms +=
        fmt::format("O {0} {1} {2}\nO {3} {1} {2}\n", hollow.x, hollow.y, hollow.z - 0.12, hollow.x + 0.5);
    const std::string file =
        fmt::format("{}\nLattice=\"9 0 0 0 9 0 0 0 9\" pbc=\"T T T\"\n{}", slab.size() + 2, atoms);
    EXPECT_THAT(refusalOf(file, "a.xyz"),
                AllOf(StartsWith(fmt::format("a.xyz:{}: 2 O atoms are off the lattice", slab.size() + 3)),
                      HasSubstr(fmt::format("--drop-off-lattice keeps the {} ", slab.size()))));
    const Input input = readInput(file, "a.xyz", {.dropOffLattice = true});
    EXPECT_EQ(input.document.stack.size(), slab.size());
    EXPECT_THAT(input.notices, AllOf(Contains(HasSubstr("periodic")), Contains(HasSubstr("2 O atoms"))));
}

const std::string triangleAtoms = "Au 0 0 0\nAg 2 0 0\nAg 1 1.732 0\n";

TEST(XyzFile, TakesDemandsFromAColumnOrTheSpeciesOrElseOne) {
    const auto demands = [](const std::string& file, const ReadOptions& options = {}) {
        const Stack stack = readInput(file, "a.xyz", options).document.stack;
        return std::vector(stack.demands().begin(), stack.demands().end());
    };
    const ReadOptions bySpecies{.speciesDemands = {{"Ag", 4}, {"Cu", 2}}};
    EXPECT_THAT(demands("3\n\n" + triangleAtoms), ElementsAre(1, 1, 1));
    EXPECT_THAT(demands("3\n\n" + triangleAtoms, bySpecies), ElementsAre(1, 4, 4));
    EXPECT_THAT(readInput("3\n\n" + triangleAtoms, "a", bySpecies).notices, ElementsAre(HasSubstr("\"Cu\"")));
    EXPECT_THAT(
        demands("2\nnote=\"a b\" Properties=Demand:R:1:pos:R:3:species:S:1\n7.000 0 0 0 Ag\n0.0 1 0 0 Ag\n",
                bySpecies),
        ElementsAre(7, 0));
    EXPECT_EQ(previewCoordinates("3\n\n" + triangleAtoms, "a").species.at(1).atoms, 2U);
}

TEST(XyzFile, OpensAsProgramsSaveIt) {
    const Stack triangle = stackOf("A", {{{0, 0, 0}, 1}, {{1, 0, 0}, 1}, {{0, 1, 0}, 1}});
    const std::string frame = "3\nit's \"gold = {x\n" + triangleAtoms;
    for (const std::string& file : std::vector<std::string>{
             frame, frame + "\n\n", frame + frame, asUtf16(frame), replaced(frame, "\n", "\r\n"),
             replaced(frame, " ", "\t "), replaced(frame, "1.732", "1,732"),
             replaced(frame, "1.732", "0.1732D+01"),
             "  3 \n{'Pt': 3}\n" + replaced(triangleAtoms, "\n", " 0.1\n"), triangleAtoms,
             "0 0 0\n2 0 0\n1 1.732 0\n", "3\n\n79 0 0 0\n47 2 0 0\n47 1 1.732 0"}) {
        EXPECT_EQ(readInput(file, "a.xyz").document.stack, triangle) << file;
    }
    EXPECT_THAT(readInput(frame + frame, "a").notices, Contains(HasSubstr("only the first")));
}

TEST(XyzFile, NamesTheLineAndTheCause) {
    const std::string extended = "1\nProperties=species:S:1:pos:R:3:demand:I:1\n";
    expectRefusals("a.xyz", {{"4\n\n" + triangleAtoms, "a.xyz:5: ", "ends too early"},
                             {"2\n\n" + triangleAtoms, "a.xyz:5: ", "more follow"},
                             {"20000001\n\n" + triangleAtoms, "a.xyz:1: ", "20,000,000"},
                             {"gold\n", "a.xyz:1: ", "number of atoms"},
                             {"2\n\nAu 0 0 0\nAu 1 0\n", "a.xyz:4: ", "short"},
                             {"1\n\nAu 0 nan 0\n", "a.xyz:3: ", "y is \"nan\""},
                             {extended + "Au 0 0 0 1.5\n", "a.xyz:3: ", "fraction"},
                             {extended + "Au 0 0 0 1 2\n", "a.xyz:3: ", "more than"},
                             {"1\nProperties=species:S:1\nAu\n", "a.xyz:2: ", "pos:R:3"}});
}

} // namespace
} // namespace cannonball::test
