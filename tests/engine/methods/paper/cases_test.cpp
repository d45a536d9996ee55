// The inputs with known answers. Their tables come from a separate program that measures distances.
#include "engine/coloring/verifier.h"
#include "engine/methods/paper/run.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"

#include <algorithm>
#include <fmt/core.h>
#include <gtest/gtest.h>
#include <map>
#include <sstream>

namespace cannonball {
namespace {

struct Known {
    CliqueNumbers omega;
    Demand guarantee;
    std::array<std::size_t, 3> inNeed;
    bool clashesAsPrinted = false;
};

const std::map<std::string, Known> knownCases{
    {"one-ball", {{7, 7, 7, 7}, 18, {1, 1, 1}}},
    {"tetrahedron", {{8, 13, 16, 18}, 33, {1, 1, 1}}},
    {"every-step", {{9, 18, 22, 26}, 44, {13, 13, 12}}},
    {"step2-short", {{9, 12, 12, 12}, 22, {1, 1, 1}}},
    {"step3-clash-fcc", {{6, 12, 12, 12}, 22, {8, 8, 7}, true}},
    {"step3-clash-hcp", {{6, 12, 12, 12}, 22, {8, 8, 7}, true}},
    {"seven-cycle", {{6, 12, 12, 12}, 22, {7, 7, 7}}},
    {"cage-bipartite", {{9, 18, 18, 18}, 33, {18, 18, 18}}},
    {"cage-odd", {{9, 18, 18, 18}, 33, {54, 54, 54}}},
    {"cage-odd-twinned", {{9, 18, 18, 18}, 33, {82, 82, 82}}},
    {"uniform", {{30, 60, 86, 108}, 161, {27, 27, 27}}},
    {"spiky", {{120, 223, 235, 235}, 436, {22, 22, 22}}},
    {"skeleton", {{30, 60, 67, 72}, 128, {119, 119, 116}}},
    {"skeleton-clash", {{30, 60, 67, 71}, 128, {121, 121, 113}, true}},
    {"philadelphia-p1", {{77, 134, 186, 186}, 341, {3, 3, 3}}},
    {"philadelphia-p3", {{45, 85, 110, 110}, 205, {7, 7, 7}}}};

class KnownCase : public testing::TestWithParam<std::string> {};

TEST_P(KnownCase, MatchesBallByBall) {
    const cannonball::Run run(test::loadCase(GetParam()));
    std::istringstream table(
        test::fileContents(test::sourcePath("tests/cases/" + GetParam() + ".expected.csv")));
    std::string line;
    std::getline(table, line);
    ASSERT_EQ(line, "x,y,z,demand,base,kappa,status,d1,d2,d3");
    for (BallId id = 0; id < run.stack().size(); ++id) {
        const Site site = run.stack().site(id);
        ASSERT_TRUE(std::getline(table, line));
        EXPECT_EQ(fmt::format("{},{},{},{},{},{},{},{},{},{}", site.x, site.y, site.z, run.stack().demand(id),
                              run.group(id), run.kappa(id), toString(run.status(id)), run.remaining(id, 1),
                              run.remaining(id, 2), run.remaining(id, 3)),
                  line);
    }
    EXPECT_FALSE(std::getline(table, line));
}

TEST_P(KnownCase, HasItsKnownTotalsAndIsProper) {
    const cannonball::Run run(test::loadCase(GetParam()));
    const Known& known = knownCases.at(GetParam());
    EXPECT_EQ(run.omega(), known.omega);
    EXPECT_EQ(run.guarantee(), known.guarantee);
    EXPECT_EQ((std::array{run.ballsInNeed(1), run.ballsInNeed(2), run.ballsInNeed(3)}), known.inNeed);
    EXPECT_LE(run.colors(), known.guarantee);
    EXPECT_TRUE(verify(run).proper());
    EXPECT_EQ(verify(cannonball::Run(run.stack(), {.asPrinted = true})).proper(), !known.clashesAsPrinted);
}

INSTANTIATE_TEST_SUITE_P(Cases, KnownCase, testing::ValuesIn(test::caseNames()), [](const auto& test) {
    std::string name = test.param;
    std::ranges::replace(name, '-', '_');
    return name;
});

Grants grantsOfStep(const Coloring& coloring, Site site, int step) {
    Grants grants;
    std::ranges::copy_if(coloring.grants(coloring.stack().find(site)), std::back_inserter(grants),
                         [&](const Grant& grant) { return grant.step == step; });
    return grants;
}

TEST(Repairs, Step2TakesWhatIsSpareAndAsPrintedGoesPastKappa) {
    const Stack stack = test::loadCase("step2-short");
    Grants expected{{2, 0, {4, 4}}, {2, 1, {4, 4}}, {2, 2, {4, 4}}};
    EXPECT_EQ(grantsOfStep(cannonball::Run(stack), {0, 0, 1}, 2), expected);
    expected.push_back({2, 0, {5, 5}});
    EXPECT_EQ(grantsOfStep(cannonball::Run(stack, {.asPrinted = true}), {0, 0, 1}, 2), expected);
}

TEST(Repairs, InStep3TheSecondSkipsAndAsPrintedTakesTheSameColors) {
    const Stack stack = test::loadCase("step3-clash-fcc");
    const Site first{-1, 0, 1};
    const Site second{0, 0, 1};
    const Grants loan{{3, 0, {2, 3}}};

    const cannonball::Run repaired(stack);
    ASSERT_EQ(repaired.degreeFour().size(), 2U);
    EXPECT_EQ(repaired.degreeFour()[0].skippedFor, noBall);
    EXPECT_EQ(repaired.degreeFour()[1].ball, stack.find(second));
    EXPECT_EQ(repaired.degreeFour()[1].skippedFor, stack.find(first));
    EXPECT_EQ(grantsOfStep(repaired, first, 3), loan);
    EXPECT_EQ(grantsOfStep(repaired, second, 3), Grants{});

    const cannonball::Run printed(stack, {.asPrinted = true});
    EXPECT_EQ(printed.degreeFour()[1].skippedFor, noBall);
    EXPECT_EQ(grantsOfStep(printed, first, 3), loan);
    EXPECT_EQ(grantsOfStep(printed, second, 3), loan);
}

} // namespace
} // namespace cannonball
