// The kernels work on a stretch of a strip at a time. They first copy a value for each site of the seven rows
// around it into plain arrays, gaps filled in, so that each of the 12 neighbors is at a fixed offset.
#pragma once

#include "engine/lattice/strips.h"

#include <algorithm>

namespace cannonball::kernels {

/// Balls side by side in one strip.
struct Stretch {
    static constexpr BallId longest = 256;

    StripId strip = 0;
    SiteKey key = 0;
    BallId begin = 0;
    BallId length = 0;
};

template <class Visit>
void forEachStretch(const Strips& strips, BallRange range, const Visit& visit) {
    if (range.begin == range.end) {
        return;
    }
    StripId index = strips.stripOf(range.begin);
    for (BallId id = range.begin; id < range.end;) {
        const Strip& strip = strips[index];
        const BallId length = std::min(std::min(strip.end(), range.end) - id, Stretch::longest);
        visit(Stretch{index, strip.first + (id - strip.begin), id, length});
        id += length;
        index += id == strip.end() ? 1U : 0U;
    }
}

/// Room for a stretch, its two ends, and the rest of a cache line.
inline constexpr std::size_t rowPitch = Stretch::longest + 16;
inline constexpr std::size_t ownPlace = neighborRowCount * rowPitch + 1;

/// Where in Rows the neighbors of a stretch's first ball are, in the order of neighborOffsets.
inline constexpr auto neighborPlaces = [] {
    std::array<std::array<std::size_t, 12>, surroundingsCount> result{};
    for (Surroundings surroundings = 0; surroundings < surroundingsCount; ++surroundings) {
        for (std::size_t row = 0; row < neighborRowCount; ++row) {
            const NeighborRow neighbors = neighborRows(surroundings)[row];
            for (std::size_t i = 0; i < neighbors.count; ++i) {
                result[surroundings][neighbors.first + i] = row * rowPitch + i;
            }
        }
        result[surroundings][leftNeighbor] = ownPlace - 1;
        result[surroundings][rightNeighbor] = ownPlace + 1;
    }
    return result;
}();

/// Ball i of the stretch is at ownPlace + i, and its neighbors at neighborPlaces + i. Past the stretch's end
/// are the leftovers of earlier ones.
template <class T>
struct Rows {
    alignas(64) std::array<T, (neighborRowCount + 1) * rowPitch> values{};
    Surroundings surroundings = 0;

    /// `source` has a value for each ball, and a site that the stack lacks gets `absent`.
    void gather(const Strips& strips, const Stretch& stretch, const T* source, T absent) {
        const auto copyRow = [&](StripId from, SiteKey key, SiteKey length, T* out) {
            const SiteKey stop = key + length;
            std::fill_n(out, length, absent);
            for (const Strip* strip = &strips[strips.seek(from, key)]; strip->first < stop; ++strip) {
                const SiteKey first = std::max(strip->first, key);
                std::copy_n(source + strip->begin + (first - strip->first),
                            std::min(strip->stop(), stop) - first, out + (first - key));
            }
        };
        surroundings = strips.surroundings(siteOf(stretch.key).z);
        for (std::size_t row = 0; row < neighborRowCount; ++row) {
            copyRow(strips.links(stretch.strip)[row], stretch.key + rowKeyOffsets[surroundings][row],
                    stretch.length + 1, &values[row * rowPitch]);
        }
        copyRow(stretch.strip, stretch.key - 1, stretch.length + 2, &values[ownPlace - 1]);
    }
};

} // namespace cannonball::kernels
