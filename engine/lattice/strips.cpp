#include "engine/lattice/strips.h"

#include <algorithm>
#include <limits>

namespace cannonball {

Strips::Strips(Stacking stacking, Buffer<Strip> strips)
    : stacking_(std::move(stacking)), strips_(std::move(strips)) {
    const BallId balls = strips_.empty() ? 0 : strips_.back().end();
    strips_.push_back({std::numeric_limits<SiteKey>::max() / 2, balls, 0});

    for (int z = 0; z < stacking_.layers(); ++z) {
        surroundings_.push_back(static_cast<std::uint8_t>(surroundingsOf(stacking_, z)));
    }
    stripOfBlock_.resize((balls + blockSize - 1) / blockSize);
    BallId block = 0;
    for (StripId strip = 0; strip < all().size(); ++strip) {
        for (; block * blockSize < strips_[strip].end(); ++block) {
            stripOfBlock_[block] = strip;
        }
    }
    link();
}

// The strips are in order, and so are their neighbors in each row: six cursors that only move forward.
void Strips::link() {
    links_.resize(all().size());
    std::array<StripId, neighborRowCount> cursors{};
    for (StripId strip = 0; strip < links_.size(); ++strip) {
        const SiteKey first = strips_[strip].first;
        const auto& offsets = rowKeyOffsets[surroundings(siteOf(first).z)];
        for (std::size_t row = 0; row < neighborRowCount; ++row) {
            while (strips_[cursors[row]].stop() <= first + offsets[row]) {
                ++cursors[row];
            }
        }
        links_[strip] = cursors;
    }
}

StripId Strips::seek(SiteKey key) const {
    const auto found = std::ranges::upper_bound(all(), key, {}, &Strip::stop);
    return static_cast<StripId>(found - all().begin());
}

StripId Strips::gallop(StripId from, SiteKey key) const {
    const std::size_t last = strips_.size() - 1;
    std::size_t low = from;
    std::size_t high = low + 1;
    for (std::size_t stride = 2; strips_[high].stop() <= key; stride *= 2) {
        low = high;
        high = std::min(low + stride, last);
    }
    const Strip* const base = strips_.data();
    return static_cast<StripId>(std::ranges::upper_bound(base + low + 1, base + high, key, {}, &Strip::stop) -
                                base);
}

template <Surroundings surroundings>
std::array<BallId, 12> Strips::neighborsIn(StripId own, BallId id) const {
    static constexpr auto rows = neighborRows(surroundings);
    const Strip& home = strips_[own];
    const SiteKey key = home.first + (id - home.begin);
    std::array<BallId, 12> result{};
    result[leftNeighbor] = home.find(key - 1);
    result[rightNeighbor] = home.find(key + 1);
    for (std::size_t row = 0; row < neighborRowCount; ++row) {
        // Strips never touch end to end, so two sites side by side are in the same one.
        const SiteKey wanted = key + rowKeyOffsets[surroundings][row];
        const Strip& strip = strips_[seek(links_[own][row], wanted)];
        result[rows[row].first] = strip.find(wanted);
        if (rows[row].count == 2) {
            result[rows[row].first + 1] = strip.find(wanted + 1);
        }
    }
    return result;
}

std::array<BallId, 12> Strips::neighbors(BallId id) const {
    const StripId own = stripOf(id);
    switch (surroundings(siteOf(strips_[own].first).z)) {
    case 0:
        return neighborsIn<0>(own, id);
    case 1:
        return neighborsIn<1>(own, id);
    case 2:
        return neighborsIn<2>(own, id);
    default:
        return neighborsIn<3>(own, id);
    }
}

} // namespace cannonball
