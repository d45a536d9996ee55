// Balls of a few pixels, too small for any mark. By the hundred thousand they are far quicker to add up here
// than to hand to OpenGL or to a QPainter one by one.
#pragma once

#include "app/look/camera.h"

#include <QImage>

namespace cannonball::app {

bool seenAsSpecks(const Picture& picture, const Camera& camera, QSize size);

/// The places in `picture.balls` of those that are also drawn in full: the ones in focus, and the ringed ones
/// if they are few. Many rings would be a blur, and their specks have the ring's color.
std::vector<std::size_t> overSpecks(const Picture& picture);

/// The balls that are not in focus, on a transparent ground. They must be in the order of their sites.
QImage specksOf(const Picture& picture, const Camera& camera, QSize size);

} // namespace cannonball::app
