// The direction from which a few balls show best among their neighbors.
#pragma once

#include "app/look/camera.h"

namespace cannonball::app {

/// `camera` turned, as little as need be, so that the ringed balls of a close-up are least covered.
Camera clearestView(const Picture& closeUp, Camera camera);

} // namespace cannonball::app
