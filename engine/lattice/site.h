// A site is a place for a ball: (x, y) on the triangular grid of layer z.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string>
#include <tuple>

namespace cannonball {

/// A number of colors.
using Demand = std::int32_t;

inline constexpr Demand maxDemand = 1'000'000;
inline constexpr int maxCoordinate = 1'000'000;
inline constexpr int maxLayers = 10'000;
inline constexpr std::size_t maxBalls = 20'000'000;

struct Site {
    std::int32_t x = 0;
    std::int32_t y = 0;
    std::int32_t z = 0;

    friend constexpr bool operator==(const Site&, const Site&) = default;
    /// "In order" always means this order: by z, then y, then x.
    friend constexpr std::strong_ordering operator<=>(const Site& a, const Site& b) {
        return std::tie(a.z, a.y, a.x) <=> std::tie(b.z, b.y, b.x);
    }
};

/// A site with its demand. Demand 0 is an empty site that can be painted; it is no vertex of the graph.
struct Ball {
    Site site;
    Demand demand = 0;

    friend constexpr bool operator==(const Ball&, const Ball&) = default;
};

inline constexpr int baseColorCount = 4;

/// The paper's formula (2), which in these coordinates holds for every stacking.
constexpr int baseColor(Site site) {
    return ((site.x + site.z) & 1) + 2 * ((site.y + site.z) & 1);
}

/// (x - y) mod 3, which differs between any two balls that touch in a layer.
constexpr std::uint8_t classInLayer(Site site) {
    return static_cast<std::uint8_t>(((site.x - site.y) % 3 + 3) % 3);
}

/// "(2, 1, 3)"
inline std::string toString(Site site) {
    return "(" + std::to_string(site.x) + ", " + std::to_string(site.y) + ", " + std::to_string(site.z) + ")";
}

} // namespace cannonball
