// Balls of a few pixels, too small for any mark. By the hundred thousand they are far quicker to add up here
// than to hand to OpenGL or to a QPainter one by one.
#pragma once

#include "app/look/camera.h"

#include <QImage>

namespace cannonball::app {

bool seenAsSpecks(const Picture& picture, const Camera& camera, QSize size);

/// Whether a ball is also drawn in full, after so many others.
inline bool overSpecks(const DrawnBall& ball, std::size_t others) {
    return ball.inFocus || (ball.halo != Halo::None && others < 5000);
}

/// The balls that are not in focus, on a transparent ground. They must be in the order of their sites.
QImage specksOf(const Picture& picture, const Camera& camera, QSize size);

} // namespace cannonball::app
