// The kernels work on a stretch of a strip at a time. They first copy what they need of the seven rows around
// it, with the gaps filled in, so that each of the 12 neighbors is at a fixed offset.
#pragma once

#include "engine/lattice/strips.h"

#include <algorithm>
#include <type_traits>

namespace cannonball::kernels {

/// Balls side by side in one strip.
struct Stretch {
    StripId strip = 0;
    Surroundings surroundings = 0;
    SiteKey key = 0;
    BallId begin = 0;
    BallId length = 0;
};

/// Cuts `range`, which is not empty, into stretches of at most `longest` balls.
template <class Visit>
void forEachStretch(const Strips& strips, BallRange range, BallId longest, const Visit& visit) {
    StripId index = strips.stripOf(range.begin);
    for (BallId id = range.begin; id < range.end;) {
        const Strip& strip = strips[index];
        const BallId length = std::min(std::min(strip.end(), range.end) - id, longest);
        visit(Stretch{index, strips.surroundings(siteOf(strip.first).z), strip.first + (id - strip.begin), id,
                      length});
        id += length;
        index += id == strip.end() ? 1U : 0U;
    }
}

/// Among the `length` sites from `key` on, calls visit(place among them, first id, count) for each run of
/// sites that the stack has. The search starts at the strip `from`.
template <class Visit>
void forEachPart(const Strips& strips, StripId from, SiteKey key, BallId length, const Visit& visit) {
    const SiteKey stop = key + length;
    for (const Strip* strip = &strips[strips.seek(from, key)]; strip->first < stop; ++strip) {
        const SiteKey first = std::max(strip->first, key);
        visit(static_cast<BallId>(first - key), strip->begin + static_cast<BallId>(first - strip->first),
              static_cast<BallId>(std::min(strip->stop(), stop) - first));
    }
}

/// Calls `visit` with the surroundings as a compile-time constant.
template <class Visit>
void withSurroundings(Surroundings surroundings, const Visit& visit) {
    switch (surroundings) {
    case 0:
        return visit(std::integral_constant<Surroundings, 0>{});
    case 1:
        return visit(std::integral_constant<Surroundings, 1>{});
    case 2:
        return visit(std::integral_constant<Surroundings, 2>{});
    default:
        return visit(std::integral_constant<Surroundings, 3>{});
    }
}

} // namespace cannonball::kernels
