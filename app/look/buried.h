// Most balls of a large solid stack cannot be seen from anywhere: those under three shells of full-size
// balls. Two shells would leave holes that the eye can look through.
#pragma once

#include "app/look/picture.h"
#include "engine/lattice/stack.h"

#include <set>

namespace cannonball::app {

/// The buried balls, in order, if every ball outside `hiddenLayers` is shown at full size.
std::vector<BallRange> buriedBalls(const Stack& stack, const std::set<int>& hiddenLayers);

/// Takes the buried balls out of a picture that shows `stack`, not exploded.
void dropBuried(Picture& picture, const Stack& stack);

} // namespace cannonball::app
