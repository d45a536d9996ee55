// The plates that the layers rest on, and how far the layers part to show them.
#pragma once

#include "app/look/styler.h"

namespace cannonball::app {

/// With more balls than this a stack is seen as a body, and no longer ball by ball.
inline constexpr std::size_t mostReadableBalls = 2500;

/// So few that none need hide another.
inline constexpr std::size_t fewBalls = 20;

/// The Picture::stretch at which the layers' graphs hide little of each other, and the pile is still a pile.
QVector3D readableStretch(const Stack& stack);

/// Puts a plate under each layer of the picture's balls. A solid pile only stands on one.
void addPlates(Picture& picture, const Styler& styler);

} // namespace cannonball::app
