// Shorthands for the tests of the claim language.
#pragma once

#include "engine/checks/claims/expression.h"
#include "engine/methods/method.h"
#include "tests/support/cases.h"
#include "tests/support/samples.h"

#include <gmock/gmock.h>

namespace cannonball::test {

using testing::ElementsAre;
using testing::HasSubstr;

inline Check judged(std::string_view claim, const Stack& stack, const MethodOptions& options = {}) {
    return runCheck(Transcript(*color(stack, options)), claimCheck(parseClaim(claim)));
}

/// At (3, -2, 0). With 7 it has κ = 3 and is very heavy.
inline Stack loneBall(Demand demand = 7) {
    return {Stacking(), std::array{Ball{{3, -2, 0}, demand}}};
}

inline std::string repeated(std::string_view text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) {
        all += text;
    }
    return all;
}

} // namespace cannonball::test
