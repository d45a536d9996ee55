#include "engine/coloring/verifier.h"
#include "engine/methods/paper/run.h"
#include "tests/support/cases.h"
#include "tests/support/samples.h"

#include <algorithm>
#include <gtest/gtest.h>

namespace cannonball {
namespace {

TEST(Runs, AreTheSameOnAnyNumberOfThreads) {
    for (const Pattern::Kind kind : {Pattern::Kind::Skeleton, Pattern::Kind::Hotspots}) {
        const Stack stack = test::sampleStack({90, 40, 20, 1, {.kind = kind}});
        const cannonball::Run alone(stack, {.threads = 1});
        ASSERT_TRUE(verify(alone).proper());
        ASSERT_GT(kind == Pattern::Kind::Skeleton ? alone.degreeFour().size() : alone.veryHeavy().size(),
                  1000U);
        for (const int threads : {0, 2, 7}) {
            const cannonball::Run shared(stack, {.threads = threads});
            EXPECT_EQ(shared.omega(), alone.omega());
            for (int step = 0; step <= 4; ++step) {
                EXPECT_EQ(shared.paletteWidths(step), alone.paletteWidths(step));
            }
            for (BallId id = 0; id < stack.size(); ++id) {
                ASSERT_EQ(shared.grants(id), alone.grants(id)) << threads << " threads, " << stack.site(id);
            }
        }
    }
}

TEST(Runs, ColorBallsAtTheLimits) {
    const std::vector<Ball> balls{{{-maxCoordinate, -maxCoordinate, 0}, maxDemand},
                                  {{maxCoordinate - 1, maxCoordinate, maxLayers - 1}, maxDemand},
                                  {{maxCoordinate, maxCoordinate, maxLayers - 1}, maxDemand}};
    const cannonball::Run run(Stack(Stacking::hcp(maxLayers), balls));
    EXPECT_EQ(run.omega(), (CliqueNumbers{1'000'000, 2'000'000, 2'000'000, 2'000'000}));
    EXPECT_EQ(run.kappa(0), 333'334);
    EXPECT_EQ(run.kappa(2), 666'667);
    EXPECT_TRUE(verify(run).proper());
}

TEST(Runs, NeedNoColorWithoutDemand) {
    const std::vector<Ball> emptySites{{{0, 0, 0}, 0}, {{1, 0, 0}, 0}};
    for (const Stack& stack : {Stack(), Stack(Stacking(), emptySites)}) {
        const cannonball::Run run(stack);
        EXPECT_EQ(run.colors(), 0);
        EXPECT_EQ(run.guarantee(), 0);
        EXPECT_EQ(run.steps().at(4).caption, "Nothing to do: no ball has a positive demand.");
    }
    EXPECT_TRUE(cannonball::Run(Stack(Stacking(), emptySites)).grants(0).empty());
}

TEST(Runs, ReportProgressAndCanBeCanceled) {
    const Stack stack = test::loadCase("skeleton");
    std::stop_source source;
    std::vector<double> shares;
    Progress progress{source.get_token(), [&](double share, std::string_view) { shares.push_back(share); }};
    const cannonball::Run finished(stack, {.progress = progress});
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(shares.at(shares.size() - 1), 1);

    progress.listener = [&](double, std::string_view) { source.request_stop(); };
    EXPECT_THROW(cannonball::Run(stack, {.progress = progress}), Canceled);
}

void expectCaption(const Run& run, std::size_t step, std::string_view words) {
    const std::string caption = run.steps().at(step).caption;
    EXPECT_NE(caption.find(words), std::string::npos) << caption;
}

TEST(Captions, UseThisRunsNumbers) {
    const cannonball::Run run(test::loadCase("every-step"));
    std::vector<std::string> titles;
    std::ranges::transform(run.steps(), std::back_inserter(titles), &StepText::title);
    EXPECT_EQ(titles,
              (std::vector<std::string>{"Base", "Own palette", "Very heavy", "Degree 4", "The rest"}));
    expectCaption(run, 0, "22 balls are light (d ≤ κ), 11 heavy and 2 very heavy");
    expectCaption(run, 1, "22 light balls are done; 13 still need more");
    expectCaption(run, 2, "2 very heavy balls borrow");
    expectCaption(run, 3, "1 ball of degree 4 borrows all it needs from a free palette, leaving 12 balls");
    expectCaption(run, 4, std::to_string(run.colors()) + " channels, against a guarantee of 44");
}

TEST(Captions, SayWhyAStepHadNothingToDo) {
    const cannonball::Run level(test::sampleStack({20, 20, 3, 0, {.low = 5, .high = 5}}));
    expectCaption(level, 0, "1,200 balls are light");
    expectCaption(level, 1, "Every ball is light");
    expectCaption(level, 2, "no ball is very heavy");
    expectCaption(level, 3, "G2 is empty");
    expectCaption(level, 4, "G3 is empty");
    expectCaption(cannonball::Run(test::loadCase("seven-cycle")), 3, "no ball has 4 neighbors in G2");
}

TEST(Captions, TellARepairFromTheStepAsPrinted) {
    const Stack tight = test::loadCase("step2-short");
    expectCaption(cannonball::Run(tight), 2, "fewer than κ spare and takes what there is");
    expectCaption(cannonball::Run(tight, {.asPrinted = true}), 2, "takes the rest from past index κ");
    const Stack clash = test::loadCase("step3-clash-hcp");
    expectCaption(cannonball::Run(clash), 3, "1 more skips");
    expectCaption(cannonball::Run(clash, {.asPrinted = true}), 3, "channels can clash");
}

} // namespace
} // namespace cannonball
