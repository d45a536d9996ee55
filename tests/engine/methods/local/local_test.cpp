#include "engine/coloring/changes.h"
#include "engine/coloring/moment.h"
#include "engine/coloring/verifier.h"
#include "engine/methods/local/lemma.h"
#include "engine/methods/method.h"
#include "tests/support/cases.h"
#include "tests/support/paths.h"
#include "tests/support/property.h"
#include "tests/support/samples.h"
#include "tests/support/spoiled_run.h"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <set>

namespace cannonball::test {
namespace {

using testing::HasSubstr;

std::shared_ptr<const Coloring> colorLocally(const Stack& stack, int threads = 0) {
    return color(stack, {.method = methodNamed("local").value(), .threads = threads});
}

Stack anyStack() {
    constexpr std::array patterns{"0..4", "1..30", "hotspots", "skeleton", "skeleton:12", "skeleton:1000000"};
    return sampleStack({anyOf(1, 7), anyOf(1, 7), anyOf(1, 5), 20 * anyOf(0, 3),
                        parsePattern(patterns.at(static_cast<std::size_t>(anyOf(0, 5))),
                                     static_cast<std::uint64_t>(anyOf(0, 1'000'000)))});
}

TEST(Local, MatchesTheKnownGrants) {
    for (const std::string name : {"one-ball", "tetrahedron", "every-step", "step3-clash-hcp",
                                   "cage-odd-twinned", "spiky", "skeleton"}) {
        const auto run = colorLocally(loadCase(name));
        std::string table = "x,y,z,step,palette,first,last\n";
        for (BallId id = 0; id < run->stack().size(); ++id) {
            const Site at = run->stack().site(id);
            for (const auto& [step, palette, indices] : run->grants(id)) {
                table += fmt::format("{},{},{},{},{},{},{}\n", at.x, at.y, at.z, step, palette, indices.first,
                                     indices.last);
            }
        }
        EXPECT_EQ(table, fileContents(sourcePath("tests/cases/" + name + ".local.csv"))) << name;
    }
}

TEST(Local, IsProperAndWithinItsGuarantee) {
    expectProperty(600, [] {
        const auto run = colorLocally(anyStack());
        RC_ASSERT(verify(*run).proper());
        RC_ASSERT(run->colors() <= *run->guarantee());
        RC_ASSERT(9 * std::int64_t{*run->guarantee()} <= 16 * std::int64_t{run->omega()[2]} + 228);
        for (const Check& check : runChecks(Transcript(*run), checksOf(run->method()), {.witnesses = 1})) {
            RC_ASSERT(check.outcome != Outcome::Fails);
        }
    });
}

TEST(Local, GivesTheSameOnAnyNumberOfThreads) {
    const Stack stack = sampleStack({300, 10, 4, 1, parsePattern("skeleton", 3)});
    const auto alone = colorLocally(stack, 1);
    const auto shared = colorLocally(stack, 3);
    EXPECT_TRUE(verify(*shared).proper());
    EXPECT_EQ(alone->paletteWidths(3), shared->paletteWidths(3));
    EXPECT_EQ(alone->steps()[2].caption, shared->steps()[2].caption);
}

TEST(Local, AChangeReachesNoFurtherThanTwoSteps) {
    std::array<int, 3> reached{};
    expectProperty(600, [&] {
        const Stack stack = anyStack();
        const Site at{anyOf(-2, 2), anyOf(-2, 2), anyOf(0, stack.stacking().layers() - 1)};
        const Stack edited = stack.with(std::array{SiteChange{at, anyOf(0, 60)}});
        const auto beside = [&](Site a, Site b) { return stack.stacking().touches(a, b); };
        for (const Site site : changedGrants(*colorLocally(stack), *colorLocally(edited))) {
            const std::size_t steps = site == at ? 0 : (beside(site, at) ? 1 : 2);
            RC_ASSERT(steps < 2U || std::ranges::any_of(
                                        stack.stacking().neighbors(at),
                                        [&](Site between) { return beside(between, site); }));
            ++reached.at(steps);
        }
    });
    EXPECT_THAT(reached, testing::Each(testing::Gt(5)));
}

TEST(Local, TheFixedNumberingIsProperAndWithinTheGuarantee) {
    const auto run = colorLocally(loadCase("skeleton"));
    ClaimedColoring fixed;
    fixed.stacking = run->stack().stacking();
    for (BallId id = 0; id < run->stack().size(); ++id) {
        std::vector<Range> channels;
        for (const auto& [step, palette, indices] : run->grants(id)) {
            for (Demand i = indices.first - 1; i < indices.last; ++i) {
                const Demand channel = (palette < 12 ? 32 * (i / 2) + 20 * (i % 2) : 32 * i) + palette + 1;
                channels.push_back({channel, channel});
            }
        }
        fixed.add({run->stack().site(id), run->stack().demand(id)}, channels);
    }
    EXPECT_TRUE(verify(fixed).proper());
    EXPECT_LE(verify(fixed).highestChannel, run->guarantee());
}

TEST(Local, EachEdgeWithoutTheColorHasOneArrow) {
    const auto run = colorLocally(sampleStack({4, 4, 7, 0, parsePattern("5", 11)}));
    for (BallId v = 0; v < run->stack().size(); ++v) {
        for (const BallId t : run->stack().neighbors(v)) {
            for (int c = 0; c < baseColorCount && t != noBall; ++c) {
                const int arrows =
                    (run->pointsTo(v, t, {3, c}) ? 1 : 0) + (run->pointsTo(t, v, {3, c}) ? 1 : 0);
                ASSERT_EQ(arrows, run->group(v) == c || run->group(t) == c ? 0 : 1);
            }
        }
    }
}

TEST(Local, TheNeighborhoodLemmaMatchesItsTableAtEverySite) {
    using Table = std::map<std::string, int>;
    const Table inA{{"0 6", 1}, {"1 4", 12},       {"2 3", 36},      {"2 2 cover", 6},
                    {"3 3", 8}, {"3 2 cover", 36}, {"4 2 cover", 3}, {"4 1 cover", 6}};
    const Table inB{{"0 6", 1}, {"1 4", 12},       {"2 3", 30},      {"2 2 cover", 9}, {"2 2 pair", 3},
                    {"3 3", 2}, {"3 2 cover", 36}, {"3 1 cover", 6}, {"4 2 cover", 3}, {"4 1 cover", 6}};
    // Its inner layers have all four surroundings, at an odd and at an even height.
    const Stacking stacking("ABCABACBABCBCACBAB");
    std::set<std::pair<Surroundings, int>> kinds;
    for (int z = 1; z + 1 < stacking.layers(); ++z) {
        kinds.emplace(surroundingsOf(stacking, z), z % 2);
        const NeighborShell& shell = NeighborShell::of(stacking, z);
        Table found;
        for (NeighborSet set = 0; set < 1U << 12U; ++set) {
            bool apart = true;
            forEachIn(set, [&](std::size_t k) { apart = apart && (shell.touching.at(k) & set) == 0; });
            const auto any = [&](auto test) {
                return test(shell, set, 1) || test(shell, set, 2) || test(shell, set, 3);
            };
            if (const int slots = local::slots(local::Arrows::of(stacking, z), set); apart) {
                const char* pair = any(local::pairsAllBut) ? " pair" : " nothing";
                const char* lends = any(local::covers) ? " cover" : pair;
                ++found[fmt::format("{} {}{}", std::popcount(set), slots, slots < 3 ? lends : "")];
            }
        }
        EXPECT_EQ(found, stacking.arrangement(z + 1) == Arrangement::A ? inA : inB) << z;
    }
    EXPECT_EQ(kinds.size(), 8U);
}

TEST(Local, TellsWhyABallGotEachGrant) {
    const auto run = colorLocally(loadCase("skeleton"));
    std::string told;
    for (BallId id = 0; id < run->stack().size(); ++id) {
        Grants explained;
        for (const Reason& reason :
             run->stack().demand(id) > 0 ? run->notes(id).reasons : std::vector<Reason>{}) {
            told += reason.text + '\n';
            if (reason.grant) {
                explained.push_back(*reason.grant);
                EXPECT_EQ(run->limiters(id, *reason.grant).empty(), reason.grant->indices.first == 1);
            }
        }
        EXPECT_TRUE(explained == run->grants(id));
        EXPECT_EQ(remainingAt(*run, id, {3, 3}), 0);
    }
    EXPECT_THAT(told, testing::AllOf(HasSubstr("of palette P01, one of its own."), HasSubstr(", above f = "),
                                     HasSubstr("which blocks it."), HasSubstr("Gets nothing of palette E")));
}

/// The first witness against a check, which holds until the run is spoiled.
std::string failure(const std::string& id, const std::function<void(SpoiledRun&)>& spoil) {
    const auto run = colorLocally(loadCase("skeleton"));
    const std::vector<CheckInfo> checks = checksOf(run->method());
    const CheckInfo& info =
        checks.at(static_cast<std::size_t>(std::ranges::find(checks, id, &CheckInfo::id) - checks.begin()));
    SpoiledRun spoiled(*run);
    EXPECT_EQ(runCheck(spoiled, info).outcome, Outcome::Holds) << id;
    spoil(spoiled);
    const Check check = runCheck(spoiled, info);
    EXPECT_EQ(check.outcome, Outcome::Fails) << id;
    return check.witnesses.at(0).text;
}

TEST(Local, EachCheckFailsOnARunSpoiledForIt) {
    const auto lowerKappa = [](SpoiledRun& run) {
        for (BallId id = 0; id < run.stack().size(); ++id) {
            run.kappas[id] = std::max(run.coloring().kappa(id) - 2, 1);
        }
    };
    EXPECT_THAT(failure("no-triangle", withoutStep(1)), HasSubstr("are a triangle"));
    EXPECT_THAT(failure("edge-excess", lowerKappa), HasSubstr("have excesses"));
    EXPECT_THAT(failure("lending", lowerKappa), HasSubstr("to spare, against"));
    EXPECT_THAT(failure("enough", withoutStep(3)), HasSubstr("and gets"));
    EXPECT_THAT(failure("enough", oneColorShort), HasSubstr("and gets"));
    EXPECT_THAT(failure("guarantee", shiftedStep(3, 100)), HasSubstr("The guarantee is"));
    EXPECT_THAT(failure("proper", shiftedStep(2, -1)), HasSubstr("both hold"));
}

} // namespace
} // namespace cannonball::test
