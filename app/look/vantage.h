// The direction from which a few balls show best among their neighbors.
#pragma once

#include "app/look/camera.h"
#include "app/look/styler.h"

namespace cannonball::app {

/// `camera` turned, as little as need be, so that the ringed balls of a close-up are least covered.
Camera clearestView(const Picture& closeUp, Camera camera);

/// `camera` turned about z so that, once the layers part, the balls of a tiny stack hide each other least.
Camera turnedToShowAll(const Stack& stack, Camera camera);

/// `camera` turned, if need be, so that nothing in focus hides ball `id` or the balls around it, and moved if
/// that ball would be out of view or too small to read.
Camera viewOfBall(const Styler& styler, BallId id, Camera camera);

} // namespace cannonball::app
