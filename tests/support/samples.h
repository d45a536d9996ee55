// Seeded stacks for tests.
#pragma once

#include "engine/shapes/patterns.h"

#include <iosfwd>

namespace cannonball {

/// So that a failed test prints a site as its coordinates.
std::ostream& operator<<(std::ostream& out, const Site& site);

namespace test {

/// Any mix of (a) and (b), from any two first letters.
Stacking randomStacking(int layers, std::uint64_t seed);

/// A box of sites around x = y = 0.
struct Sample {
    int width = 6;
    int depth = 6;
    int layers = 4;
    /// How many sites in 100 the stack lacks.
    int holes = 0;
    /// Its seed also picks the stacking and the holes.
    Pattern pattern;
};

Stack sampleStack(const Sample& sample);

} // namespace test
} // namespace cannonball
