#include "engine/methods/compare.h"
#include "tests/engine/methods/inputs.h"
#include "tests/support/cases.h"

#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

using Ending = BestColoring::Ending;
using testing::HasSubstr;

BestColoring searched(const Stack& stack, const MethodOptions& options = {.timeLimit = noTimeLimit}) {
    BestColoring best(stack, options);
    expectSound(best);
    expectValid(best.proof(), stack);
    EXPECT_LE(best.colors(), color(stack)->colors());
    EXPECT_EQ(best.optimal(), best.colors() == best.lowerBound());
    EXPECT_EQ(best.optimal(), best.verdict().find("optimal") != std::string::npos);
    return best;
}

std::vector<Ranges> allChannels(const Coloring& coloring) {
    std::vector<Ranges> channels(coloring.stack().size());
    for (BallId id = 0; id < channels.size(); ++id) {
        channels[id] = coloring.channels(id);
    }
    return channels;
}

TEST(Best, AgreesWithBruteForce) {
    int aboveOmega = 0;
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        const Stack stack = tinyStack(seed);
        const BestColoring best = searched(stack);
        EXPECT_EQ(best.colors(), fewestColors(stack)) << seed;
        EXPECT_TRUE(best.optimal()) << seed;
        aboveOmega += best.colors() > best.omega().back() ? 1 : 0;
    }
    EXPECT_GT(aboveOmega, 10);
}

TEST(Best, ProvesTheSevenCycleByItsCycle) {
    const std::map<Demand, Demand> optima{{1, 3}, {4, 10}, {30, 70}, {1000, 2334}, {maxDemand, 2'333'334}};
    for (const auto& optimum : optima) {
        const BestColoring best = searched(sevenCycle([&] { return optimum.first; }));
        EXPECT_EQ(best.colors(), optimum.second);
        EXPECT_TRUE(best.optimal());
        EXPECT_EQ(best.proof().kind, Proof::Kind::OddCycle);
    }
    EXPECT_EQ(searched(loadCase("seven-cycle")).steps()[0].caption,
              "An odd cycle of 7 balls demands 42 in all. At most 3 of them can share a color, so it needs "
              "⌈42/3⌉ = 14 colors.");
}

TEST(Best, SolvesEveryKnownCase) {
    for (const std::string& name : caseNames()) {
        EXPECT_TRUE(searched(loadCase(name)).optimal()) << name;
    }
    const BestColoring skeleton = searched(loadCase("skeleton"));
    // One more than ω, which neither a clique nor an odd cycle explains.
    EXPECT_EQ(skeleton.colors(), 73);
    EXPECT_EQ(skeleton.proof().kind, Proof::Kind::Weighting);
}

TEST(Best, TurnsToCaDiCaLWhereCountingFails) {
    int refuted = 0;
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        const Stack stack = withoutCliquesOf(4, randomBlock(4, 3, "1", seed), seed);
        const BestColoring best(stack, {.timeLimit = noTimeLimit});
        expectSound(best);
        EXPECT_TRUE(best.optimal());
        EXPECT_EQ(best.colors(), hasThreeColoring(stack, vertexSites(stack)) ? 3 : 4) << seed;
        if (best.proof().kind == Proof::Kind::Refutation) {
            ++refuted;
            EXPECT_FALSE(hasThreeColoring(stack, best.proof().balls)) << seed;
            EXPECT_THAT(best.steps()[0].caption, HasSubstr("with 3 colors, so it needs 4"));
        }
    }
    EXPECT_GT(refuted, 0);
}

TEST(Best, GivesTheSameColoringOnAnyNumberOfThreads) {
    for (const Stack& stack : {loadCase("skeleton"), loadCase("cage-odd"), randomBlock(6, 4, "1..30", 3)}) {
        const BestColoring alone(stack, {.timeLimit = noTimeLimit, .seed = 5, .threads = 1});
        for (int repeat = 0; repeat < 2; ++repeat) {
            const BestColoring shared(stack, {.timeLimit = noTimeLimit, .seed = 5, .threads = 2});
            EXPECT_EQ(allChannels(shared), allChannels(alone));
            EXPECT_EQ(shared.proof().balls, alone.proof().balls);
        }
    }
}

TEST(Best, FollowsItsSeed) {
    const Stack stack = loadCase("skeleton");
    EXPECT_NE(allChannels(BestColoring(stack, {.timeLimit = noTimeLimit, .seed = 1})),
              allChannels(BestColoring(stack, {.timeLimit = noTimeLimit, .seed = 2})));
}

TEST(Best, GivesTheBestSoFarOnAStop) {
    std::stop_source source;
    const auto stopAt80 = [&](double, std::string_view text) {
        if (text == "80 colors, lower bound 72") {
            source.request_stop();
        }
    };
    const BestColoring best =
        searched(loadCase("skeleton"),
                 {.timeLimit = noTimeLimit, .threads = 1, .progress = {source.get_token(), stopAt80}});
    EXPECT_EQ(best.ending(), Ending::Stopped);
    EXPECT_LE(best.colors(), 80);
    EXPECT_EQ(best.milestones().back().colors, best.colors());
    EXPECT_THAT(best.verdict(), HasSubstr("canceled"));
}

TEST(Best, StatesTheGapWhenItHasNoTime) {
    for (const Stack& stack : {loadCase("skeleton"), randomBlock(60, 6, "skeleton", 1)}) {
        const BestColoring best = searched(stack, {.timeLimit = std::chrono::seconds(0)});
        EXPECT_EQ(best.ending(), Ending::TimeUp);
        EXPECT_THAT(best.verdict(),
                    HasSubstr("a gap of " + std::to_string(best.colors() - best.lowerBound())));
    }
}

TEST(Best, CountsLargeDemandsInBlocks) {
    const BestColoring exact = searched(multiplied(loadCase("skeleton"), 33'333));
    EXPECT_TRUE(exact.optimal());
    EXPECT_EQ(exact.lowerBound(), 218 * 33'333 / 3);
    EXPECT_EQ(exact.blockSize(), 33'333);
}

TEST(Best, RefinesLargeDemandsToTheLastColor) {
    int aboveOmega = 0;
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
        const BestColoring best =
            searched(randomBlock(7, 5, seed % 4 == 0 ? "1..1000000" : "skeleton:1000000", seed));
        EXPECT_TRUE(best.optimal()) << seed;
        aboveOmega += best.colors() > best.omega().back() ? 1 : 0;
    }
    EXPECT_GT(aboveOmega, 0);
}

TEST(Best, SolvesStacksWithoutATetrahedron) {
    for (const char* demands : {"30", "28..30"}) {
        const BestColoring best = searched(withoutCliquesOf(4, randomBlock(6, 4, demands, 2), 2));
        EXPECT_TRUE(best.optimal()) << demands;
        EXPECT_GT(best.colors(), best.omega().back()) << demands;
    }
}

TEST(Compare, HasAResultForEveryMethod) {
    const auto results = compareMethods(loadCase("skeleton"), {.timeLimit = noTimeLimit});
    ASSERT_EQ(results.size(), allMethods.size());
    for (std::size_t i = 0; i < results.size(); ++i) {
        const bool applies = allMethods[i] != Method::Bipartite && allMethods[i] != Method::ThreeColor;
        EXPECT_EQ(results[i].method, allMethods[i]);
        EXPECT_EQ(results[i].coloring != nullptr, applies);
        EXPECT_EQ(results[i].refusal.empty(), applies);
        EXPECT_EQ(results[i].obstacle.empty(), applies);
    }
    EXPECT_DOUBLE_EQ(results.front().ratio(), results.front().coloring->colors() / 72.0);
    EXPECT_DOUBLE_EQ(results.back().ratio(), 73 / 72.0);
    EXPECT_DOUBLE_EQ(compareMethods(Stack()).front().ratio(), 1);
    EXPECT_EQ(compareMethods(Stack(), {}, methods()).size(), methods().size());
}

} // namespace
} // namespace cannonball::test
