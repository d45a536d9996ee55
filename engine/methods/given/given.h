// Anyone's channels as a Coloring, so that they can be looked at and checked like a method's.
#pragma once

#include "engine/coloring/verifier.h"
#include "engine/support/progress.h"

#include <memory>

namespace cannonball {

/// It has one step and one palette, and may be improper. Channels below 1 and ranges that run backward are
/// left out; its caption has what the verifier finds. Its method is "given", which is not listed and colors
/// nothing. Throws BallError for balls that are no stack.
std::shared_ptr<const Coloring> givenColoring(const Stack& stack, const ClaimedColoring& claim,
                                              const Progress& progress = {});

} // namespace cannonball
