#include "engine/lattice/sorting.h"

#include "engine/lattice/strips.h"

#include <algorithm>

namespace cannonball {
namespace {

/// Balls that fill much of their bounding box are dropped into it and read back, with no comparisons.
/// Gives nothing if they are too sparse for that, or if a site is repeated.
std::optional<Buffer<Ball>> sortedThroughBox(std::span<const Ball> balls) {
    Site low = balls.front().site;
    Site high = low;
    for (const auto& [site, demand] : balls) {
        low = {std::min(low.x, site.x), std::min(low.y, site.y), std::min(low.z, site.z)};
        high = {std::max(high.x, site.x), std::max(high.y, site.y), std::max(high.z, site.z)};
    }
    const auto placeOf = [&](Site site) {
        const std::int64_t row = std::int64_t{site.z - low.z} * (high.y - low.y + 1) + (site.y - low.y);
        return static_cast<std::size_t>(row * (high.x - low.x + 1) + (site.x - low.x));
    };
    constexpr std::size_t mostSitesPerBall = 8;
    if (placeOf(high) >= mostSitesPerBall * balls.size()) {
        return std::nullopt;
    }
    constexpr Demand absent = -1;
    Buffer<Demand> box(placeOf(high) + 1, absent);
    for (const Ball& ball : balls) {
        box[placeOf(ball.site)] = ball.demand;
    }
    Buffer<Ball> sorted;
    sorted.reserve(balls.size());
    auto demand = box.begin();
    for (int z = low.z; z <= high.z; ++z) {
        for (int y = low.y; y <= high.y; ++y) {
            for (int x = low.x; x <= high.x; ++x, ++demand) {
                if (*demand != absent) {
                    sorted.push_back({{x, y, z}, *demand});
                }
            }
        }
    }
    return sorted.size() == balls.size() ? std::optional(std::move(sorted)) : std::nullopt;
}

struct Mention {
    SiteKey key;
    std::uint32_t index;

    friend auto operator<=>(const Mention&, const Mention&) = default;
};

Buffer<Ball> sortedByComparison(std::span<const Ball> balls) {
    Buffer<Mention> mentions(balls.size());
    for (std::uint32_t index = 0; index < balls.size(); ++index) {
        mentions[index] = {keyOf(balls[index].site), index};
    }
    std::sort(mentions.begin(), mentions.end());

    std::size_t repeat = 0;
    for (std::size_t i = 1; i < mentions.size(); ++i) {
        if (mentions[i].key == mentions[i - 1].key &&
            (repeat == 0 || mentions[i].index < mentions[repeat].index)) {
            repeat = i;
        }
    }
    if (repeat != 0) {
        throw BallError(mentions[repeat].index, mentions[repeat - 1].index,
                        "the site " + toString(siteOf(mentions[repeat].key)) + " is repeated");
    }
    Buffer<Ball> sorted;
    sorted.reserve(balls.size());
    for (const Mention& mention : mentions) {
        sorted.push_back(balls[mention.index]);
    }
    return sorted;
}

} // namespace

Buffer<Ball> sortedWithoutRepeats(std::span<const Ball> balls) {
    std::optional<Buffer<Ball>> sorted = balls.empty() ? std::nullopt : sortedThroughBox(balls);
    return sorted ? std::move(*sorted) : sortedByComparison(balls);
}

} // namespace cannonball
