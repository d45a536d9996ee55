// The visible parts of a picture as the bytes that the shaders read. Places are in pixels from the top left.
// A depth is a part's place in the order of drawing, from 1, the first, to -1.
#pragma once

#include "app/render/contacts.h"
#include "app/scene/atlas.h"

#include <QByteArray>
#include <QPicture>
#include <QVector2D>
#include <array>

namespace cannonball::app {

/// A shader reads these four bytes as a vec4 from 0 to 1.
using ByteVector = std::array<std::uint8_t, 4>;

struct BallInstance {
    QVector4D disc;  ///< x, y, depth and radius.
    ByteVector body; ///< The color, and the fade.
    ByteVector band; ///< The bands' ink, and their number.
    ByteVector halo; ///< The halo's color, and its width.
    Daylight daylight;
    float core; ///< See marks::coreOf().
};

/// A part of an image.
struct DecalInstance {
    QVector4D box;  ///< Left, top, right and bottom.
    QVector4D cell; ///< The same in the image.
    QVector2D depthAndLight;
};

struct FlatInstance {
    enum Shape : std::uint8_t { Line, Arrow, Ring, Oval, Triangle };
    QVector4D ends;   ///< Two points.
    QVector4D form;   ///< A radius and how far it is flattened, or a third point; the shape; the depth.
    ByteVector color; ///< With its opacity.
};

/// In the order in which they are drawn. Each is one call.
enum Pass : std::uint8_t { SmallBalls, LargeBalls, Specks, Decals, Flats, PassCount };
inline constexpr std::array<qsizetype, PassCount> recordSizes{sizeof(BallInstance), sizeof(BallInstance),
                                                              sizeof(DecalInstance), sizeof(DecalInstance),
                                                              sizeof(FlatInstance)};

struct Instances {
    std::array<QByteArray, PassCount> records;
    QImage specks;
    Atlas atlas;

    /// Takes up to `count` records off the front.
    Instances takeFirst(qsizetype count);
    bool isEmpty() const;
};

/// `atlas` is that of the frame before. `overlay` is drawn over all, in pixels of ordinary density.
Instances instancesOf(const Picture& picture, const Camera& camera, QSize size, double pixelRatio,
                      Atlas atlas = Atlas(), const QPicture& overlay = QPicture());

} // namespace cannonball::app
