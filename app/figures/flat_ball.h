// One ball drawn with a QPainter, with the same marks as in the 3D view.
#pragma once

#include "app/look/picture.h"

#include <QPainter>

namespace cannonball::app {

/// `radius` is in the painter's units and stands in for the look's own. The label is left out where it would
/// be too small to read.
void paintBall(QPainter& painter, QPointF center, double radius, const BallLook& look,
               const Backdrop& backdrop);

} // namespace cannonball::app
