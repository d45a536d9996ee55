#include "engine/methods/local/grid.h"

namespace cannonball::local {
namespace {

/// Whether a site above touches the triangle on the edge to neighbor `k` that lacks the color `without`.
constexpr bool isCapped(Surroundings surroundings, std::size_t k, int without) {
    const std::array<Site, 12> offsets = neighborOffsets(surroundings);
    return std::ranges::any_of(cliquesAround[surroundings].tetrahedra, [&](const auto& corners) {
        const auto [first, second, top] = corners;
        const bool flat = offsets[first].z == 0 && offsets[second].z == 0 && offsets[top].z == 1;
        return flat && (first == k || second == k) &&
               baseColor(offsets[first == k ? second : first]) != without;
    });
}

constexpr Arrows makeArrows(Surroundings surroundings, bool oddLayer) {
    const std::array<Site, 12> offsets = neighborOffsets(surroundings);
    Arrows arrows;
    std::ranges::transform(offsets, arrows.colorChange.begin(), baseColor);
    for (int without = 1; without < baseColorCount; ++without) {
        for (std::size_t k = 0; k < offsets.size(); ++k) {
            if (arrows.colorChange[k] == without) {
                continue;
            }
            const bool ahead = ((arrows.colorChange[k] ^ without) - without + 3) % 3 == 1;
            const bool turned = offsets[k].z == 0 ? isCapped(surroundings, k, without) : offsets[k].z < 0;
            const bool odd = oddLayer != turned;
            arrows.blocking[static_cast<std::size_t>(without)][ahead != odd ? 1 : 0] |= NeighborSet(1U << k);
        }
    }
    return arrows;
}

} // namespace

const Arrows& Arrows::of(const Stacking& stacking, int z) {
    static constexpr auto all = [] {
        std::array<std::array<Arrows, 2>, surroundingsCount> tables{};
        for (Surroundings surroundings = 0; surroundings < surroundingsCount; ++surroundings) {
            tables[surroundings] = {makeArrows(surroundings, false), makeArrows(surroundings, true)};
        }
        return tables;
    }();
    // Above the top layer the shift is taken to rise. No ball is there, so the other tables need not agree.
    const Surroundings above = z + 1 == stacking.layers() ? 2U : 0U;
    return all[surroundingsOf(stacking, z) | above][static_cast<std::size_t>(z & 1)];
}

} // namespace cannonball::local
