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
};

/// 30 each of uniform, sparse, hotspots and skeleton, with 100 to 2,000 balls, mixed stackings and demands up
/// to 30; then Philadelphia P1 and P3.
std::vector<NamedStack> methodInputs(std::uint64_t seed);

} // namespace cannonball::bench
