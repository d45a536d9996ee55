// RapidCheck properties with a fixed seed, so that a failure comes back on every run.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <sstream>

namespace cannonball::test {

/// Fails the test, with the shrunk counterexample, unless `property` holds on `cases` inputs.
template <class Property>
void expectProperty(int cases, Property&& property) {
    const rc::detail::TestParams parameters{.seed = 13072688, .maxSuccess = cases};
    const rc::detail::TestResult result =
        rc::detail::checkTestable(std::forward<Property>(property), rc::detail::TestMetadata{}, parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

/// Inside a property: any of `low` to `high`, from the first case on. It shrinks toward `low`.
inline int anyOf(int low, int high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

} // namespace cannonball::test
