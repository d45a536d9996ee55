#include "engine/hunt/hunt.h"
#include "tests/engine/methods/inputs.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

TEST(Hunt, FindsAPaperRatioThatSurvivesMultiplying) {
    std::vector<HuntFind> finds;
    const HuntFind worst = hunt({.timeLimit = noTimeLimit,
                                 .rounds = 3,
                                 .onFind = [&](const HuntFind& find) { finds.push_back(find); }})
                               .worst;
    EXPECT_GT(worst.ratio(), 1.6);
    EXPECT_EQ(finds.back().stack, worst.stack);
    for (std::size_t i = 1; i < finds.size(); ++i) {
        EXPECT_TRUE(finds[i].beats(finds[i - 1]));
    }
    for (const Demand factor : {1, 7, 1000}) {
        const auto coloring = color(multiplied(worst.stack, factor));
        EXPECT_EQ(coloring->colors(), worst.colors * factor);
        EXPECT_EQ(coloring->omega().back(), worst.omega * factor);
    }
}

TEST(Hunt, FindsAnOptimumAsBadAsTheSevenCycle) {
    const HuntFind worst =
        hunt({.goal = HuntGoal::OptimumRatio, .timeLimit = noTimeLimit, .rounds = 4}).worst;
    EXPECT_GE(6 * worst.colors, 7 * worst.omega);
    for (const Demand factor : {1, 1000}) {
        const BestColoring best(multiplied(worst.stack, factor), {.timeLimit = noTimeLimit});
        EXPECT_EQ(best.lowerBound(), worst.colors * factor);
        EXPECT_EQ(best.omega().back(), worst.omega * factor);
        expectValid(best.proof(), best.stack());
    }
}

TEST(Hunt, GivesTheSameOnAnyNumberOfThreads) {
    for (const HuntGoal goal : allHuntGoals) {
        const HuntResult alone = hunt({goal, noTimeLimit, 2, 9, 1});
        const HuntResult shared = hunt({goal, noTimeLimit, 2, 9, 2});
        EXPECT_EQ(shared.worst.stack, alone.worst.stack);
        EXPECT_EQ(shared.tried, alone.tried);
    }
}

TEST(Hunt, HasAnInputEvenIfItIsStoppedAtOnce) {
    std::stop_source source;
    source.request_stop();
    for (const HuntGoal goal : allHuntGoals) {
        const HuntFind worst =
            hunt({.goal = goal, .timeLimit = noTimeLimit, .progress = {source.get_token()}}).worst;
        EXPECT_EQ(worst.stack.vertexCount(), 1U);
        EXPECT_EQ(worst.colors, worst.omega);
        EXPECT_EQ(huntGoalNamed(toString(goal)), goal);
    }
}

TEST(Hunt, TheExamplesThatItFoundHaveTheirRatios) {
    const auto example = [](const std::string& name) {
        return readDocument(fileContents(sourcePath("resources/examples/" + name + ".cannonball")), name)
            .stack;
    };
    for (const Demand factor : {1, 30'000}) {
        const auto paper = color(multiplied(example("worst-paper"), factor));
        EXPECT_EQ(paper->omega().back(), 60 * factor);
        EXPECT_EQ(paper->colors(), 110 * factor);

        const BestColoring best(multiplied(example("worst-optimum"), factor), {.timeLimit = noTimeLimit});
        expectSound(best);
        expectValid(best.proof(), best.stack());
        EXPECT_EQ(best.omega().back(), 90 * factor);
        EXPECT_EQ(best.colors(), 106 * factor);
        EXPECT_TRUE(best.optimal());
    }
    for (const Demand factor : {1, 5'000}) {
        const auto local =
            color(multiplied(example("worst-local"), factor), {.method = *methodNamed("local")});
        EXPECT_EQ(local->omega().back(), 180 * factor);
        EXPECT_EQ(local->colors(), 320 * factor);
    }
}

TEST(Hunt, WritesItsFiguresIntoTheDocument) {
    const Document document = HuntFind{HuntGoal::OptimumRatio, Stack(), 12, 14}.toDocument();
    EXPECT_EQ(document.title, "An optimum at 7/6 of ω");
    EXPECT_THAT(document.notes, testing::HasSubstr("ω is 12, and no coloring has fewer than 14 colors"));
}

TEST(Hunt, OpensTheTitleWithAnyMethodsPhrase) {
    const Method own = addMethod({.name = "own", .listed = false, .phrase = "my own method"});
    EXPECT_EQ((HuntFind{HuntGoal::PaperRatio, Stack(), 12, 14, own}.toDocument().title),
              "My own method at 7/6 of ω");
    EXPECT_EQ((HuntFind{HuntGoal::PaperRatio, Stack(), 12, 14}.toDocument().title),
              "The paper's method at 7/6 of ω");
}

} // namespace
} // namespace cannonball::test
