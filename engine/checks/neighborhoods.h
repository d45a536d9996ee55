// Heavy balls form no triangle, so a heavy ball's heavy neighbors do not touch each other. A lemma about them
// is a finite fact, because all the ways to choose such neighbors can be listed.
#pragma once

#include "engine/lattice/stacking.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace cannonball {

/// A site of base color 0 in the middle of three layers.
inline constexpr Site neighborhoodCenter{1, 1, 1};

struct NeighborhoodCase {
    /// Neighbors of the center, in order, of which no two touch.
    std::vector<Site> neighbors;
    /// The base colors that neither the center nor any of them has, ascending.
    std::vector<int> freeColors;
};

/// "ABC" or "ABA".
Stacking threeLayers(Arrangement arrangement);

/// Every neighborhood of `degree` balls, those with the fewest free colors first.
std::vector<NeighborhoodCase> neighborhoods(Arrangement arrangement, int degree = 4);

/// Such a lemma, as the explorer shows it.
struct NeighborhoodLemma {
    /// What the lemma says of one neighborhood.
    struct Verdict {
        std::string text; ///< "Free colors 1 and 3"
        std::string kind; ///< For the tally: "leave 2 free colors".
        /// Other neighbors to single out.
        std::vector<Site> marked;
    };
    std::string title;
    std::string intro;
    /// The number of neighbors to begin with, or none for all.
    std::optional<int> degree;
    /// The step at which a neighborhood can be seen.
    int step = 0;
    std::function<Verdict(const Stacking&, const NeighborhoodCase&)> judge;
};

} // namespace cannonball
