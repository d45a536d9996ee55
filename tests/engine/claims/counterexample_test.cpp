#include "engine/hunt/counterexample.h"
#include "tests/engine/claims/fixture.h"

namespace cannonball::test {
namespace {

CounterexampleOptions limitedTo(std::int64_t inputs, MethodOptions method = {}) {
    method.timeLimit = std::chrono::hours(1);
    return {method, inputs};
}

void expectMinimalCounterexample(const std::string& claim, std::size_t most) {
    SCOPED_TRACE(claim);
    const CounterexampleHunt hunt = findCounterexample(parseClaim(claim), limitedTo(500'000));
    ASSERT_TRUE(hunt.found);
    EXPECT_LE(hunt.found->vertexCount(), most);
    EXPECT_EQ(judged(claim, *hunt.found).witnesses.at(0).text, hunt.check.witnesses.at(0).text);
    EXPECT_EQ(toString(hunt.check.outcome), "fails");
    for (const Ball& ball : hunt.found->balls()) {
        EXPECT_NE(toString(judged(claim, hunt.found->with(std::array{SiteChange{ball.site, 0}})).outcome),
                  "fails");
    }
}

TEST(Counterexample, IsFoundAndCannotLoseABall) {
    expectMinimalCounterexample("deg2 == 3 implies any(c in palettes: free(c))", 4);
    expectMinimalCounterexample("deg2 == 4 implies all(u in neighbors: u.deg2 < 4)", 8);
    expectMinimalCounterexample("x < 500 or z < 20", 1);
}

// The same code on 200,000 inputs. That takes minutes under the sanitizers, so their preset leaves it out.
TEST(Counterexample, ARareOneIsFoundByALongHunt) {
    expectMinimalCounterexample("very_heavy implies sum(c in palettes: max(spare(c), 0)) >= kappa", 4);
    expectMinimalCounterexample("d != 777", 1);
}

TEST(Counterexample, IsNotFoundForALemmaAndSaysWhatWasTried) {
    const Expression lemma = parseClaim("deg2 == 4 implies any(c in palettes: free(c) and spare(c) >= d2)");
    const CounterexampleHunt hunt = findCounterexample(lemma, limitedTo(5000));
    EXPECT_FALSE(hunt.found);
    EXPECT_GT(hunt.met, 0);
    EXPECT_LT(hunt.met, 5000);
    EXPECT_THAT(hunt.summary(), testing::MatchesRegex(".*5,000 inputs.*met the premise.*slack 1.*no proof."));
    EXPECT_EQ(findCounterexample(lemma, limitedTo(5000)).met, hunt.met);
    EXPECT_THAT(findCounterexample(parseClaim("deg2 == 5 implies false"), limitedTo(500)).summary(),
                HasSubstr("None met the premise."));
}

TEST(Counterexample, IsFoundForABuiltInCheckAndUnderAnyMethod) {
    const CheckInfo proper = checksOf(Method::Paper).back();
    EXPECT_TRUE(findCounterexample(proper, limitedTo(500'000, {.asPrinted = true})).found);
    EXPECT_FALSE(findCounterexample(proper, limitedTo(2000)).found);
    EXPECT_TRUE(
        findCounterexample(parseClaim("colors == omega"), limitedTo(50'000, {.method = Method::Layered}))
            .found);
    const CounterexampleHunt sides =
        findCounterexample(parseClaim("colors == omega"), limitedTo(2000, {.method = Method::Bipartite}));
    EXPECT_FALSE(sides.found);
    EXPECT_GT(sides.met, 1000);
}

TEST(Counterexample, EndsOnAStop) {
    const std::stop_source stop;
    std::stop_source(stop).request_stop();
    EXPECT_EQ(findCounterexample(parseClaim("d > 0"), limitedTo(0, {.progress = {stop.get_token()}})).tried,
              0);
}

} // namespace
} // namespace cannonball::test
