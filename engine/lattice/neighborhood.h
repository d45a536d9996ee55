// The neighborhood of a site: a ring of six in its layer, and a tripod of three below and above. A tripod
// points one of two ways, so there are four neighborhoods in all, and each is a table made at compile time.
#pragma once

#include "engine/lattice/stacking.h"

#include <algorithm>
#include <array>

namespace cannonball {

/// Which of the four neighborhoods a layer has. Bit 0: the shift rises into it. Bit 1: it rises out of it.
using Surroundings = unsigned;
inline constexpr Surroundings surroundingsCount = 4;

inline Surroundings surroundingsOf(const Stacking& stacking, int z) {
    return (stacking.rise(z) > 0 ? 1U : 0U) | (stacking.rise(z + 1) > 0 ? 2U : 0U);
}

/// From a site to its 12 neighbors, in order.
constexpr std::array<Site, 12> neighborOffsets(Surroundings surroundings) {
    const auto tripod = [](bool forward, int z) {
        return forward ? std::array{Site{0, 0, z}, Site{1, 0, z}, Site{0, 1, z}}
                       : std::array{Site{0, -1, z}, Site{-1, 0, z}, Site{0, 0, z}};
    };
    const auto below = tripod((surroundings & 1U) != 0, -1);
    const auto above = tripod((surroundings & 2U) == 0, 1);
    return {below[0],      below[1],       below[2],      Site{0, -1, 0}, Site{1, -1, 0}, Site{-1, 0, 0},
            Site{1, 0, 0}, Site{-1, 1, 0}, Site{0, 1, 0}, above[0],       above[1],       above[2]};
}

/// Whether two neighbors of one site touch each other.
constexpr bool neighborsTouch(Surroundings surroundings, std::size_t first, std::size_t second) {
    const std::array<Site, 12> offsets = neighborOffsets(surroundings);
    // Seen from whichever is in the site's own layer, the other is one of the same 12 offsets.
    const Site from = offsets[offsets[first].z == 0 ? first : second];
    const Site to = offsets[offsets[first].z == 0 ? second : first];
    return std::ranges::find(offsets, Site{to.x - from.x, to.y - from.y, to.z - from.z}) != offsets.end();
}

/// The sets of `size` neighbors that all touch, as positions in neighborOffsets.
template <std::size_t size, std::size_t count>
using NeighborCliques = std::array<std::array<std::uint8_t, size>, count>;

struct Neighborhood {
    NeighborCliques<2, 24> triangles{};
    NeighborCliques<3, 8> tetrahedra{};
};

constexpr Neighborhood makeNeighborhood(Surroundings surroundings) {
    Neighborhood result;
    std::size_t triangles = 0;
    std::size_t tetrahedra = 0;
    for (std::uint8_t a = 0; a < 12; ++a) {
        for (auto b = static_cast<std::uint8_t>(a + 1); b < 12; ++b) {
            if (!neighborsTouch(surroundings, a, b)) {
                continue;
            }
            result.triangles[triangles++] = {a, b};
            for (auto c = static_cast<std::uint8_t>(b + 1); c < 12; ++c) {
                if (neighborsTouch(surroundings, a, c) && neighborsTouch(surroundings, b, c)) {
                    result.tetrahedra[tetrahedra++] = {a, b, c};
                }
            }
        }
    }
    return result;
}

inline constexpr std::array<Neighborhood, surroundingsCount> cliquesAround{
    makeNeighborhood(0), makeNeighborhood(1), makeNeighborhood(2), makeNeighborhood(3)};

/// The rows that hold a site's neighbors, besides its own: two below, two in its layer and two above.
inline constexpr std::size_t neighborRowCount = 6;

/// One or two neighbors side by side, as positions in neighborOffsets.
struct NeighborRow {
    std::size_t first = 0;
    std::size_t count = 0;
};

constexpr std::array<NeighborRow, neighborRowCount> neighborRows(Surroundings surroundings) {
    const std::size_t below = (surroundings & 1U) != 0 ? 2 : 1;
    const std::size_t above = (surroundings & 2U) == 0 ? 2 : 1;
    return {{{0, below}, {below, 3 - below}, {3, 2}, {7, 2}, {9, above}, {9 + above, 3 - above}}};
}

/// The positions of the two neighbors in a site's own row.
inline constexpr std::size_t leftNeighbor = 5;
inline constexpr std::size_t rightNeighbor = 6;

} // namespace cannonball
