// What the local method fixes on the grid, whatever the demands: its palettes and its arrows.
#pragma once

#include "engine/checks/around.h"
#include "engine/lattice/neighborhood.h"

namespace cannonball::local {

inline constexpr int basePalettes = 12;
inline constexpr int extraPalettes = 8;

/// P(owner, guest).
constexpr int basePalette(int owner, int guest) {
    return 3 * owner + (owner ^ guest) - 1;
}

/// E(color, way).
constexpr int extraPalette(int color, int way) {
    return basePalettes + 2 * color + way;
}

/// f, a demand's share in each of three palettes.
constexpr Demand thirdOf(Demand demand) {
    return (demand + 2) / 3;
}

/// A base color is a pair of parities, so a neighbor's differs from the ball's in the same bits everywhere.
/// The tables are indexed by such a difference, 1 to 3, and hold for a whole layer.
struct Arrows {
    std::array<int, 12> colorChange{};
    /// For each way, the neighbors that can block the ball: their arrow points to it (0), or away from it
    /// (1).
    std::array<std::array<NeighborSet, 2>, baseColorCount> blocking{};

    static const Arrows& of(const Stacking& stacking, int z);
};

} // namespace cannonball::local
