// What a ball can borrow: what its neighbors leave of each base palette, up to its κ.
#pragma once

#include "engine/checks/around.h"
#include "engine/coloring/grant.h"

#include <optional>

namespace cannonball {

/// One base palette, as one ball sees it.
struct Lender {
    int palette = 0;
    /// The largest demand among the neighbors of this base color.
    Demand used = 0;
    /// The first neighbor with that demand, or noBall.
    BallId limit = noBall;
    /// The paper's D_c: κ − used. It is negative next to a ball whose demand is above κ.
    Demand margin = 0;
    /// Neither the ball nor a neighbor in G2 has this base color.
    bool free = true;

    /// The indices that can be borrowed. The size is not positive where there are none.
    Range spare() const { return {used + 1, used + margin}; }
    Demand spareCount() const { return std::max(margin, 0); }
};

/// The three palettes other than the ball's own, ascending.
struct Lenders : std::array<Lender, 3> {
    Lenders() = default;
    Lenders(const Around& around, Demand kappa, NeighborSet inG2);

    /// Null for the ball's own palette and for the additional ones.
    const Lender* lender(int palette) const;
    /// Null if no palette is free.
    const Lender* lowestFree() const;
    /// The spare colors of all three palettes, which Step 2 draws on.
    Demand spare() const;
};

/// The number of colors that are spare, in a free palette, for at least one of two balls. By Hall's theorem
/// they can borrow different colors exactly if they need no more than this together.
Demand pooledSpare(const Lenders& a, const Lenders& b);

} // namespace cannonball
