// Most balls of a large solid stack cannot be seen from anywhere.
#pragma once

#include "app/look/picture.h"
#include "engine/lattice/stack.h"

namespace cannonball::app {

/// Takes out the balls that lie deep under full-size balls on every side. `picture` shows `stack`, not
/// exploded.
void dropBuried(Picture& picture, const Stack& stack);

} // namespace cannonball::app
