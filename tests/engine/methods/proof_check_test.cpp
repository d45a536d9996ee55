#include "engine/coloring/proof_check.h"
#include "tests/engine/methods/inputs.h"
#include "tests/support/cases.h"

#include <gmock/gmock.h>

namespace cannonball::test {
namespace {

using Outcome = ProofVerdict::Kind;

Outcome outcomeOf(const Proof& proof, const Stack& stack) {
    return checkProof(proof, stack.stacking(), stack.balls()).kind;
}

Proof weighted(const Stack& stack, std::vector<std::int64_t> weights, std::int64_t capacity) {
    Proof proof{Proof::Kind::Weighting, 0, vertexSites(stack), std::move(weights), capacity};
    std::int64_t total = 0;
    for (std::size_t i = 0; i < proof.balls.size(); ++i) {
        total += proof.weights[i] * stack.demandAt(proof.balls[i]);
    }
    proof.bound = static_cast<Demand>((total + capacity - 1) / capacity);
    return proof;
}

TEST(ProofCheck, TakesTheLeastTrueCapacityAndNoLess) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Stack stack = randomBlock(3, 3, "0..2", seed);
        std::mt19937_64 random(seed);
        std::vector<std::int64_t> weights(stack.vertexCount());
        std::ranges::generate(weights, [&] { return 1 + random() % 9; });
        const std::int64_t heaviest = heaviestSharedColor(stack, vertexSites(stack), weights);
        EXPECT_EQ(outcomeOf(weighted(stack, weights, heaviest), stack), Outcome::Holds) << seed;
        EXPECT_EQ(outcomeOf(weighted(stack, weights, heaviest - 1), stack), Outcome::Fails) << seed;
    }
}

TEST(ProofCheck, JudgesRefutationsAsBruteForceDoes) {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        const Stack stack = tinyStack(seed);
        Proof proof{Proof::Kind::Refutation, fewestColors(stack), vertexSites(stack)};
        EXPECT_EQ(outcomeOf(proof, stack), Outcome::Holds) << seed;
        ++proof.bound;
        EXPECT_EQ(outcomeOf(proof, stack), Outcome::Fails) << seed;
    }
}

TEST(ProofCheck, NamesWhatIsWrong) {
    const Stack stack = loadCase("seven-cycle");
    const Proof sound = BestColoring(stack, {.timeLimit = noTimeLimit}).proof();
    const auto faultOf = [&](const std::function<void(Proof&)>& spoil) {
        Proof proof = sound;
        spoil(proof);
        return checkProof(proof, stack.stacking(), stack.balls()).fault;
    };
    using testing::HasSubstr;
    EXPECT_EQ(faultOf([](Proof&) {}), "");
    EXPECT_EQ(faultOf([](Proof& p) { ++p.bound; }), "its weights give 14 colors, not the lower bound 15");
    EXPECT_THAT(faultOf([](Proof& p) { ++p.capacity; }), HasSubstr("give 11 colors"));
    EXPECT_THAT(faultOf([](Proof& p) { p.capacity = 2, p.bound = 21; }), HasSubstr("weigh 3 can share"));
    EXPECT_THAT(faultOf([](Proof& p) { p.capacity = 0; }), HasSubstr("at least 1"));
    EXPECT_THAT(faultOf([](Proof& p) { p.balls[1] = p.balls[0]; }), HasSubstr("twice"));
    EXPECT_THAT(faultOf([](Proof& p) { p.balls[1].x = 50; }), HasSubstr("is no ball"));
    EXPECT_THAT(faultOf([](Proof& p) { p.weights[0] = -1, p.weights[1] = 3; }), HasSubstr("weighs -1"));
}

TEST(ProofCheck, SaysWhenAProofIsTooLarge) {
    const Stack stack = randomBlock(14, 14, "1000", 1);
    const std::vector<std::int64_t> ones(stack.vertexCount(), 1);
    EXPECT_EQ(outcomeOf(weighted(stack, ones, 1000), stack), Outcome::TooLarge);
    EXPECT_EQ(outcomeOf(weighted(stack, ones, 100), stack), Outcome::Fails);
    EXPECT_EQ(outcomeOf({Proof::Kind::Refutation, 4001, vertexSites(stack)}, stack), Outcome::TooLarge);
}

} // namespace
} // namespace cannonball::test
