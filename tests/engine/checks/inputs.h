// Inputs and shorthands for the tests of the checks.
#pragma once

#include "engine/methods/paper/claim.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"
#include "tests/support/cases.h"

#include <gmock/gmock.h>

namespace cannonball {

inline void PrintTo(Outcome outcome, std::ostream* out) {
    *out << toString(outcome);
}

inline void PrintTo(Flaw flaw, std::ostream* out) {
    *out << toString(flaw);
}

namespace test {

using testing::ElementsAre;
using testing::HasSubstr;

inline Stack generatedBlock(std::string_view pattern, std::uint64_t seed, int size = 7) {
    constexpr std::array letters{"ABCAB", "ABABA", "ACBCA", "ABCBAC"};
    const Stacking stacking(letters[seed % letters.size()]);
    return {stacking,
            applyPattern(parsePattern(pattern, seed), stacking, shapeSites(Shape::Block, size, stacking))};
}

inline Stack scaledBy(const Stack& stack, Demand factor) {
    std::vector<Ball> balls = stack.balls();
    for (Ball& ball : balls) {
        ball.demand *= factor;
    }
    return {stack.stacking(), balls};
}

inline Check checkOf(const Stack& stack, Claim claim, bool asPrinted = false) {
    const Run run(stack, {.asPrinted = asPrinted});
    return checkClaim(Transcript(run), claim);
}

} // namespace test
} // namespace cannonball
