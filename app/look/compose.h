// From the balls' looks to a whole Picture: which balls show, the lines between them, and the legend.
#pragma once

#include "app/look/styler.h"

namespace cannonball::app {

/// The stack as the 3D view shows it.
Picture composePicture(const Styler& styler);

/// The same to the eye, without the balls that are buried in a large stack.
Picture composeUnburied(const Styler& styler);

/// Layer z alone, whatever is hidden or sliced, to be seen from the top.
Picture composeLayer(const Styler& styler, int z);

/// The look of ball `id` in a picture, or null if it is not shown.
const DrawnBall* findBall(const Picture& picture, BallId id);

/// A frame of the transition between two pictures whose ids mean the same balls.
Picture blend(const Picture& from, const Picture& to, double share);

/// Whether each id means the same ball in both stacks, perhaps slid to another hollow.
bool sameBalls(const Stack& a, const Stack& b);

} // namespace cannonball::app
