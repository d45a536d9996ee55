#include "engine/lattice/kernels/weigh.h"
#include "tests/support/samples.h"

#include <algorithm>
#include <gtest/gtest.h>

namespace cannonball {
namespace {

/// Grows every clique from `clique` with later balls that touch all of it.
void growCliques(const Stack& stack, std::vector<BallId>& clique, Demand total, CliqueNumbers& omega) {
    for (std::size_t i = clique.empty() ? omega.size() : clique.size() - 1; i < omega.size(); ++i) {
        omega[i] = std::max(omega[i], total);
    }
    for (BallId next = clique.empty() ? 0 : clique.back() + 1; next < stack.size(); ++next) {
        const auto touchesNext = [&](BallId id) {
            return stack.stacking().touches(stack.site(id), stack.site(next));
        };
        if (std::ranges::all_of(clique, touchesNext)) {
            clique.push_back(next);
            growCliques(stack, clique, total + stack.demand(next), omega);
            clique.pop_back();
        }
    }
}

TEST(Cliques, AgreeWithAnExhaustiveSearch) {
    for (std::uint64_t seed = 0; seed < 16; ++seed) {
        const Stack stack =
            test::sampleStack({4, 4, 4, static_cast<int>(seed) * 6, {.low = 0, .seed = seed}});
        CliqueNumbers omega{};
        std::vector<BallId> clique;
        growCliques(stack, clique, 0, omega);
        ASSERT_EQ(cliqueNumbers(stack), omega) << seed;
        for (int size = 1; size <= 4; ++size) {
            const std::vector<Site> heaviest = heaviestClique(stack, size);
            Demand total = 0;
            for (const Site a : heaviest) {
                total += stack.demandAt(a);
                EXPECT_TRUE(std::ranges::all_of(
                    heaviest, [&](Site b) { return a == b || stack.stacking().touches(a, b); }));
            }
            EXPECT_LE(std::ssize(heaviest), size);
            EXPECT_EQ(total, omega[static_cast<std::size_t>(size - 1)]);
        }
    }
}

TEST(Cliques, AnEmptyStackHasNone) {
    EXPECT_EQ(cliqueNumbers(Stack()), CliqueNumbers{});
    EXPECT_TRUE(heaviestClique(Stack()).empty());
}

// The widths lie on both sides of a vector and of a stretch, and the larger stacks span several blocks.
TEST(Cliques, TheKernelAgreesWithThePlainVersionOnEveryInstructionSet) {
    std::uint64_t seed = 0;
    for (const int width : {1, 15, 16, 17, 255, 256, 257, 600}) {
        for (const int holes : {0, 2, 50}) {
            const Stack stack =
                test::sampleStack({width, 3, 6, holes, {.low = 0, .high = maxDemand, .seed = ++seed}});
            CliqueNumbers omega{};
            std::array<Demand, baseColorCount> withinKappa{};
            std::vector<Demand> kappa;
            for (BallId id = 0; id < stack.size(); ++id) {
                for (std::size_t i = 0; i < omega.size(); ++i) {
                    omega[i] = std::max(omega[i], heaviestCliqueAt(stack, id, static_cast<int>(i) + 1));
                }
                kappa.push_back((heaviestCliqueAt(stack, id, 3) + 2) / 3);
                Demand& largest = withinKappa[static_cast<std::size_t>(baseColor(stack.site(id)))];
                largest = std::max(largest, std::min(kappa.back(), stack.demand(id)));
            }
            for (const kernels::Instructions instructions : kernels::availableInstructions()) {
                std::vector<Demand> fast(stack.size());
                const kernels::Weights weights = kernels::weighCliques(stack, fast, 2, instructions);
                EXPECT_EQ(weights.omega, omega);
                EXPECT_EQ(weights.withinKappa, withinKappa);
                EXPECT_TRUE(fast == kappa) << "width " << width << ", set " << static_cast<int>(instructions);
            }
        }
    }
}

} // namespace
} // namespace cannonball
