// A Proof says why no coloring of a stack can have fewer than `bound` colors.
#pragma once

#include "engine/lattice/stack.h"

#include <string>
#include <string_view>
#include <vector>

namespace cannonball {

/// All but a refutation count in the same way: balls that share a color weigh at most `capacity` together, so
/// the sum of weight times demand, over `capacity`, is a lower bound.
struct Proof {
    enum class Kind {
        Clique,     ///< Balls that all touch. The bound is ω.
        OddCycle,   ///< 2k + 1 balls in a ring, of which at most k share a color.
        Weighting,  ///< Any balls, with weights from the fractional coloring.
        Refutation, ///< Balls for which CaDiCaL has ruled out one color fewer.
    };
    Kind kind = Kind::Clique;
    Demand bound = 0;
    /// A cycle's are in its order.
    std::vector<Site> balls;
    /// One for each ball; none for a refutation.
    std::vector<std::int64_t> weights;
    std::int64_t capacity = 1;
};

/// "clique", "odd cycle", "weighting" or "refutation".
std::string_view toString(Proof::Kind kind);

/// The argument in a sentence or two, with its numbers.
std::string explain(const Proof& proof, const Stack& stack);

/// Its balls, with their weights where these differ, so that one can check the sums.
std::string listBalls(const Proof& proof);

/// "(0, 0, 0), (1, 0, 0) and (0, 1, 0)". Past `most` sites it ends in "and 5 more".
std::string listSites(std::span<const Site> sites, std::size_t most = 12);

} // namespace cannonball
