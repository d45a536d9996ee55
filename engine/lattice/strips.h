// The sites of a Stack, stored as strips: longest runs of consecutive x in one row. Ids run along a strip,
// and each strip knows where its neighboring rows start, so a neighbor is an offset and not a search.
#pragma once

#include "engine/lattice/neighborhood.h"
#include "engine/lattice/stack.h"
#include "engine/support/buffer.h"

#include <array>
#include <span>

namespace cannonball {

/// A site as one number that sorts in (z, y, x) order. There is room for a margin around the limits, so
/// adding an offset never carries from one coordinate into the next.
using SiteKey = std::int64_t;

inline constexpr int keyBits = 21;
inline constexpr int keyBias = 1 << (keyBits - 1);

constexpr SiteKey keyOffset(Site offset) {
    return offset.x + (SiteKey{offset.y} << keyBits) + (SiteKey{offset.z} << (2 * keyBits));
}

constexpr SiteKey keyOf(Site site) {
    return keyOffset(site) + keyOffset({keyBias, keyBias, 0});
}

constexpr Site siteOf(SiteKey key) {
    constexpr SiteKey mask = (SiteKey{1} << keyBits) - 1;
    return {static_cast<int>(key & mask) - keyBias, static_cast<int>((key >> keyBits) & mask) - keyBias,
            static_cast<int>(key >> (2 * keyBits))};
}

/// From a site's key to that of its first neighbor in each of neighborRows.
inline constexpr auto rowKeyOffsets = [] {
    std::array<std::array<SiteKey, neighborRowCount>, surroundingsCount> result{};
    for (Surroundings surroundings = 0; surroundings < surroundingsCount; ++surroundings) {
        for (std::size_t row = 0; row < neighborRowCount; ++row) {
            const std::size_t neighbor = neighborRows(surroundings)[row].first;
            result[surroundings][row] = keyOffset(neighborOffsets(surroundings)[neighbor]);
        }
    }
    return result;
}();

using StripId = std::uint32_t;

struct Strip {
    SiteKey first;
    BallId begin;
    BallId length;

    /// The key just past the last site.
    SiteKey stop() const { return first + length; }
    BallId end() const { return begin + length; }
    BallId find(SiteKey key) const {
        const auto along = static_cast<std::uint64_t>(key - first);
        return along < length ? begin + static_cast<BallId>(along) : noBall;
    }
    friend bool operator==(const Strip&, const Strip&) = default;
};

class Strips {
public:
    /// `strips` are in order and do not touch end to end.
    Strips(Stacking stacking, Buffer<Strip> strips);

    const Stacking& stacking() const { return stacking_; }
    /// In memory the last is followed by an empty strip past every site, which ends each search.
    std::span<const Strip> all() const { return {strips_.data(), strips_.size() - 1}; }
    const Strip& operator[](StripId strip) const { return strips_[strip]; }
    Surroundings surroundings(int z) const { return surroundings_[static_cast<std::size_t>(z)]; }

    StripId stripOf(BallId id) const {
        StripId strip = stripOfBlock_[id / blockSize];
        while (strips_[strip].end() <= id) {
            ++strip;
        }
        return strip;
    }

    SiteKey key(BallId id) const {
        const Strip& strip = strips_[stripOf(id)];
        return strip.first + (id - strip.begin);
    }

    /// The first strip from `from` on that holds `key` or lies past it. Quickest when that is near.
    StripId seek(StripId from, SiteKey key) const {
        return strips_[from].stop() > key ? from : gallop(from, key);
    }
    /// The same among all strips.
    StripId seek(SiteKey key) const;
    /// For each of neighborRows, the strip that seek finds for the neighbor of this strip's first site.
    const std::array<StripId, neighborRowCount>& links(StripId strip) const { return links_[strip]; }

    std::array<BallId, 12> neighbors(BallId id) const;

private:
    static constexpr BallId blockSize = 16;

    StripId gallop(StripId from, SiteKey key) const;
    void link();
    template <Surroundings surroundings>
    std::array<BallId, 12> neighborsIn(StripId own, BallId id) const;

    Stacking stacking_;
    Buffer<Strip> strips_;
    Buffer<std::array<StripId, neighborRowCount>> links_;
    Buffer<StripId> stripOfBlock_;
    std::vector<std::uint8_t> surroundings_;
};

/// An edit that changes only demands shares the strips with the stack that it came from.
struct Stack::Layout {
    std::shared_ptr<const Strips> strips;
    Buffer<Demand> demands;
    std::size_t vertexCount = 0;
};

} // namespace cannonball
