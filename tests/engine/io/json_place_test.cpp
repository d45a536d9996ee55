#include "engine/io/json_place.h"

#include <gtest/gtest.h>

namespace cannonball {
namespace {

TEST(LineOfValue, FindsAValueOrTheNearestOneAroundIt) {
    constexpr std::string_view text = "\xef\xbb\xbf{\"a\": [1,\r\n{\"b/c\":\r\n7}],\r\n\"d\": 0}";
    EXPECT_EQ(lineOfValue(text, "/a/1/b~1c"), 3U);
    EXPECT_EQ(lineOfValue(text, "/a/1/missing"), 2U);
    EXPECT_EQ(lineOfValue(text, "/d"), 4U);
    EXPECT_EQ(lineOfValue(text, "/missing"), 1U);
}

} // namespace
} // namespace cannonball
