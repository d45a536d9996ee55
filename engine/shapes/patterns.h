// Demand patterns. The same sites, pattern and seed give the same demands on every platform.
#pragma once

#include "engine/lattice/stack.h"

#include <span>
#include <string_view>
#include <vector>

namespace cannonball {

struct Pattern {
    enum class Kind {
        Uniform,  ///< Any of low to high, equally likely; a constant where they are equal.
        Hotspots, ///< Low demands, with a few peaks of up to `high`, which keep Step 2 busy.
        Skeleton, ///< A triangle-free frame near `high`, the rest up to a quarter of it: Steps 3 and 4.
    };
    Kind kind = Kind::Uniform;
    Demand low = 1;
    Demand high = 30;
    std::uint64_t seed = 1;
};

/// From "N", "LO..HI", "hotspots" or "skeleton"; the last two may name their top: "skeleton:120".
/// Throws InputError.
Pattern parsePattern(std::string_view text, std::uint64_t seed);

/// A ball for each of `sites`, which are in order.
std::vector<Ball> applyPattern(const Pattern& pattern, const Stacking& stacking, std::span<const Site> sites);

} // namespace cannonball
