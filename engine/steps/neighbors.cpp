#include "engine/steps/neighbors.h"

#include "engine/lattice/strips.h"

#include <algorithm>

namespace cannonball::steps {
namespace {

/// The base color is a pair of parities, so a step to a neighbor flips the same bits of it everywhere.
constexpr auto colorFlips = [] {
    std::array<std::array<int, 12>, surroundingsCount> flips{};
    for (Surroundings surroundings = 0; surroundings < surroundingsCount; ++surroundings) {
        std::ranges::transform(neighborOffsets(surroundings), flips[surroundings].begin(), baseColor);
    }
    return flips;
}();

} // namespace

PalettesAround::PalettesAround(const Run::Record& record, BallId id) {
    const Strips& strips = *record.stack.layout().strips;
    const Buffer<Demand>& demands = record.stack.layout().demands;
    const Site site = siteOf(strips.key(id));
    const std::array<int, 12>& flips = colorFlips[strips.surroundings(site.z)];
    const std::array<BallId, 12> neighbors = strips.neighbors(id);
    own_ = baseColor(site);
    inG2_ = 1U << own_;
    for (std::size_t k = 0; k < neighbors.size(); ++k) {
        if (const BallId u = neighbors[k]; u != noBall) {
            const auto c = static_cast<std::size_t>(own_ ^ flips[k]);
            used_[c] = std::max(used_[c], demands[u]);
            inG2_ |= (record.heavy.contains(u) ? 1U : 0U) << c;
        }
    }
}

} // namespace cannonball::steps
