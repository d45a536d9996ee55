// A Sight as the bytes that the shaders read: one record for each ball, rod and ghost. Places are in pixels
// from the top left, and depths run from -1, the nearest, to 1.
#pragma once

#include "app/figures/contacts.h"
#include "app/render/visible_parts.h"

#include <QByteArray>
#include <array>

namespace cannonball::app {

/// A shader reads these four bytes as a vec4 from 0 to 1.
using ByteVector = std::array<std::uint8_t, 4>;

struct BallInstance {
    QVector4D disc;   ///< x, y, depth and radius.
    ByteVector body;  ///< The color, and the light that reaches it.
    ByteVector band;  ///< The bands' ink, and their number.
    ByteVector halo;  ///< The halo's color, and its width.
    ByteVector state; ///< The fade and the worn palettes.
};

/// What only large balls show.
struct BallDetail {
    /// Four bits for each digit, the first lowest.
    std::uint32_t digits;
    float digitHeight;
    ByteVector ink; ///< The digits' color, and their number.
    Contacts contacts;
};

struct RodInstance {
    enum Shape : std::uint8_t { Edge, Arrow, Ring };
    QVector4D from;   ///< x, y, depth and radius.
    QVector4D to;     ///< x, y, depth and shape.
    ByteVector color; ///< With its opacity.
};

struct Instances {
    QByteArray balls;
    /// Empty while all balls are too small for details.
    QByteArray details;
    /// The ghosts too.
    QByteArray rods;

    std::size_t count() const;
    /// Up to `count` records from `first` on, in the order of drawing: the balls and then the rods.
    Instances part(std::size_t first, std::size_t count) const;
};

Instances instancesOf(const Picture& picture, const Camera& camera, QSize size, double pixelRatio);

} // namespace cannonball::app
