// The inputs on which "best" is measured.
#pragma once

#include "engine/lattice/stack.h"

#include <string>
#include <vector>

namespace cannonball::bench {

struct NamedStack {
    /// "skeleton", say.
    std::string family;
    /// "skeleton-07"
    std::string name;
    Stack stack;
    bool hard = false;
};

/// 30 each of uniform, sparse, hotspots and skeleton, with 100 to 2,000 balls, mixed stackings and demands up
/// to 30. Then the hard ones, 20 each with 200 to 300 balls: skeletons with demands up to 100,000, and random
/// maximal sets with no tetrahedron and demands of 30 or of 28 to 30. Last, Philadelphia P1 and P3.
std::vector<NamedStack> methodInputs(std::uint64_t seed);

} // namespace cannonball::bench
