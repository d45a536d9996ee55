// Inputs for the methods' tests, and answers by brute force that share nothing with the methods.
#pragma once

#include "engine/methods/best/best.h"

#include <random>

namespace cannonball::test {

/// So long that no test meets it, however slow the machine.
inline constexpr std::chrono::hours noTimeLimit{100};

/// A block of a random stacking, with a pattern such as "1..30" or "skeleton".
Stack randomBlock(int size, int layers, std::string_view pattern, std::uint64_t seed);

/// Takes balls out, in random order, until no clique of `size` is left.
Stack withoutCliquesOf(int size, const Stack& stack, std::uint64_t seed);

/// The seven-cycle, with each ball's demand from `demand`.
Stack sevenCycle(const std::function<Demand()>& demand);

/// Up to 9 balls with demands up to 3. Every other one holds the seven-cycle.
Stack tinyStack(std::uint64_t seed);

Stack multiplied(const Stack& stack, Demand factor);

/// The fewest colors for these balls of the stack, by trying every set for every color.
Demand fewestColors(const Stack& stack, const std::vector<Site>& balls);
Demand fewestColors(const Stack& stack);

/// The most that those of fewer than 64 balls weigh which can share a color, by trying every set.
std::int64_t heaviestSharedColor(const Stack& stack, const std::vector<Site>& balls,
                                 const std::vector<std::int64_t>& weights);

/// By backtracking.
bool hasThreeColoring(const Stack& stack, const std::vector<Site>& balls);

std::vector<Site> vertexSites(const Stack& stack);

/// Proper, with the channels 1 to N and no hole, within its bounds, and with steps that add up.
void expectSound(const Coloring& coloring);

/// Checks the argument from the stack alone. Not for large refutations.
void expectValid(const Proof& proof, const Stack& stack);

} // namespace cannonball::test
