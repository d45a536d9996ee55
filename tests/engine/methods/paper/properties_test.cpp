// Random stackings, holes and demands. Each test also counts how many of its inputs reached the later steps,
// because a property that never gets there proves nothing about them.
#include "engine/coloring/verifier.h"
#include "engine/methods/paper/run.h"
#include "tests/support/property.h"
#include "tests/support/samples.h"

namespace cannonball {
namespace {

using test::anyOf;

/// How many inputs had a ball that did each thing.
struct Reached {
    int step2 = 0;
    int shortfall = 0;
    int step3 = 0;
    int skip = 0;
    int step4 = 0;

    void count(const Run& run) {
        const auto fellShort = [&](BallId id) {
            return run.remaining(id, 1) - run.remaining(id, 2) < run.kappa(id);
        };
        const auto skipped = [](const DegreeFourTurn& turn) { return turn.skippedFor != noBall; };
        step2 += run.veryHeavy().empty() ? 0 : 1;
        shortfall += std::ranges::any_of(run.veryHeavy(), fellShort) ? 1 : 0;
        step3 += run.ballsInNeed(3) < run.ballsInNeed(2) ? 1 : 0;
        skip += std::ranges::any_of(run.degreeFour(), skipped) ? 1 : 0;
        step4 += run.colors() > run.colorsAfter(3) ? 1 : 0;
    }
};

/// Grant by grant, and in all else that a Run records.
void assertKernelsEqualPlainSteps(const Stack& stack, bool asPrinted) {
    const Run plain(stack, {.asPrinted = asPrinted, .plainBalls = maxBalls});
    const Run fast(stack, {.asPrinted = asPrinted, .plainBalls = 0});
    bool same = true;
    for (BallId id = 0; id < stack.size(); ++id) {
        same = same && plain.grants(id) == fast.grants(id) && plain.brooksClass(id) == fast.brooksClass(id) &&
               (stack.demand(id) == 0 || plain.kappa(id) == fast.kappa(id));
    }
    RC_ASSERT(same);
    RC_ASSERT(plain.omega() == fast.omega());
    RC_ASSERT(std::ranges::equal(plain.veryHeavy(), fast.veryHeavy()));
    RC_ASSERT(std::ranges::equal(plain.degreeFour(), fast.degreeFour()));
    RC_ASSERT(std::ranges::equal(plain.steps(), fast.steps(), {}, &StepText::caption, &StepText::caption));
    for (int step = 0; step <= 4; ++step) {
        RC_ASSERT(plain.paletteWidths(step) == fast.paletteWidths(step));
    }
}

/// What a Run says of each step is what its grants add up to.
void assertSummariesFollowGrants(const Run& run) {
    for (int step = 0; step <= 4; ++step) {
        std::vector<Demand> widths(paletteCount);
        std::size_t inNeed = 0;
        bool remainingAgrees = true;
        for (BallId id = 0; id < run.stack().size(); ++id) {
            for (const Grant& grant : run.grants(id)) {
                Demand& width = widths.at(static_cast<std::size_t>(grant.palette));
                width = std::max(width, grant.step <= step ? grant.indices.last : 0);
            }
            remainingAgrees = remainingAgrees && run.remaining(id, step) == run.Coloring::remaining(id, step);
            inNeed += run.remaining(id, step) > 0 ? 1U : 0U;
        }
        RC_ASSERT(remainingAgrees);
        RC_ASSERT(run.paletteWidths(step) == widths);
        RC_ASSERT(run.ballsInNeed(step) == inNeed);
    }
}

Stack anyStack(Pattern::Kind kind, int mostHoles) {
    const Demand high = *rc::gen::element(4, 9, 30, 31, 1000, maxDemand);
    const Pattern pattern{kind, 0, high, static_cast<std::uint64_t>(anyOf(0, 1'000'000))};
    return test::sampleStack({anyOf(3, 8), anyOf(3, 7), anyOf(1, 7), anyOf(0, mostHoles), pattern});
}

/// A peak among neighbors of about a third of its demand that differ in color and do not touch. They keep κ
/// low and use up the palettes, so Step 2 can fall short, which the patterns almost never make it do.
Stack anyCrowdedPeak() {
    const Stacking stacking = test::randomStacking(3, static_cast<std::uint64_t>(anyOf(0, 100)));
    const Ball peak{{anyOf(-1, 0), anyOf(-1, 0), 1}, anyOf(9, 3000)};
    std::vector<Ball> balls;
    for (int tries = 0; tries < 20; ++tries) {
        const Site site = *rc::gen::elementOf(stacking.neighbors(peak.site));
        const auto inTheWay = [&](const Ball& ball) {
            return baseColor(ball.site) == baseColor(site) || stacking.touches(ball.site, site);
        };
        if (std::ranges::none_of(balls, inTheWay)) {
            balls.push_back({site, anyOf(peak.demand / 3, peak.demand / 2)});
        }
    }
    balls.push_back(peak);
    return {stacking, balls};
}

Reached checkRepairedRuns(int cases, const std::function<Stack()>& anyInput) {
    Reached reached;
    test::expectProperty(cases, [&] {
        const Run run(anyInput(), {.plainBalls = 0});
        const Verdict verdict = verify(run);
        RC_ASSERT(verdict.proper());
        RC_ASSERT(verdict.colors == run.colors());
        RC_ASSERT(run.colors() <= guaranteeFor(run.omega()));
        RC_ASSERT(6 * guaranteeFor(run.omega()) <= 11 * run.omega().back() + 31);
        assertKernelsEqualPlainSteps(run.stack(), run.asPrinted());
        assertSummariesFollowGrants(run);
        reached.count(run);
    });
    return reached;
}

TEST(Properties, HoldOnTheSkeletonPattern) {
    const Reached reached = checkRepairedRuns(200, [] { return anyStack(Pattern::Kind::Skeleton, 5); });
    EXPECT_GE(reached.step3, 60);
    EXPECT_GE(reached.skip, 15);
    EXPECT_GE(reached.step4, 160);
}

TEST(Properties, HoldOnHotSpots) {
    const Reached reached = checkRepairedRuns(120, [] { return anyStack(Pattern::Kind::Hotspots, 30); });
    EXPECT_GE(reached.step2, 60);
    EXPECT_GE(reached.step4, 100);
}

TEST(Properties, HoldWhereStep2FallsShort) {
    EXPECT_GE(checkRepairedRuns(200, anyCrowdedPeak).shortfall, 50);
}

TEST(Properties, HoldOnRandomDemandsWithManyHoles) {
    const Reached reached = checkRepairedRuns(120, [] { return anyStack(Pattern::Kind::Uniform, 95); });
    EXPECT_GE(reached.step2, 30);
    EXPECT_GE(reached.step4, 100);
}

TEST(Properties, AsPrintedMeetsEveryDemandAndClashesOnlyInStep3) {
    int improper = 0;
    int pastKappa = 0;
    test::expectProperty(200, [&] {
        const Stack stack = anyOf(0, 1) == 0 ? anyStack(Pattern::Kind::Skeleton, 5) : anyCrowdedPeak();
        const cannonball::Run run(stack, {.asPrinted = true, .plainBalls = 0});
        assertKernelsEqualPlainSteps(run.stack(), run.asPrinted());
        assertSummariesFollowGrants(run);
        const Verdict verdict = verify(run);
        for (const Finding& finding : verdict.findings) {
            RC_ASSERT(finding.kind == Finding::Kind::Clash);
            for (const Site site : finding.balls) {
                RC_ASSERT(run.grants(stack.find(site)).back().step == 3);
            }
        }
        improper += verdict.proper() ? 0 : 1;
        const auto wentPast = [&](BallId id) {
            return run.grants(id).size() > 4 && run.grants(id)[4].step == 2;
        };
        pastKappa += std::ranges::any_of(run.veryHeavy(), wentPast) ? 1 : 0;
    });
    EXPECT_GE(improper, 5);
    EXPECT_GE(pastKappa, 20);
}

} // namespace
} // namespace cannonball
