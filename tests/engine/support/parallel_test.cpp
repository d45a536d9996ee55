#include "engine/support/parallel.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <latch>
#include <vector>

namespace cannonball {
namespace {

TEST(Parallel, EachItemIsInExactlyOneBlock) {
    for (const std::size_t items : {std::size_t{0}, std::size_t{1}, workBlockSize, 70 * workBlockSize + 1}) {
        for (const int threads : {0, 1, 3, 200}) {
            std::vector<int> visits(items);
            forEachBlock(items, threads, [&](WorkBlock block) {
                EXPECT_EQ(block.begin, block.index * workBlockSize);
                std::for_each(visits.begin() + block.begin, visits.begin() + block.end, [](int& n) { ++n; });
            });
            EXPECT_EQ(std::ranges::count(visits, 1), std::ssize(visits));
        }
    }
}

TEST(Parallel, AnExceptionOnAnyThreadReachesTheCaller) {
    for (const std::size_t thrower : {0U, 1U}) {
        std::latch bothAtWork(2);
        const auto work = [&](WorkBlock block) {
            bothAtWork.arrive_and_wait();
            if (block.index == thrower) {
                throw std::range_error("from a block");
            }
        };
        EXPECT_THROW(forEachBlock(2 * workBlockSize, 2, work), std::range_error);
    }
}

} // namespace
} // namespace cannonball
